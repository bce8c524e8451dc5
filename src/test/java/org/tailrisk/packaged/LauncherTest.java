package org.tailrisk.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tailrisk.testing.Cli;
import org.tailrisk.testing.Prices;
import org.tailrisk.testing.Tables;

/** The launcher of an installation that has no Spark of its own. */
@Tag("packaged")
class LauncherTest {
  @TempDir Path dir;
  private Path cache;

  @BeforeEach
  void install() throws IOException {
    for (Path file : Tables.files(Path.of("conf"))) {
      copy(file, file.toString());
    }
    copy(SparkHome.LAUNCHER, "scripts/tailrisk");
    copy(SparkHome.JAR, "lib/tailrisk.jar");
    copy(Path.of("pom.xml"), "lib/pom.xml");
    new Prices(300, "A").write(dir.resolve("prices.csv"));
    cache = dir.resolve("my cache");
  }

  @Test
  void keepsAnArchiveOfSparksClassesAndDoesWithoutADamagedOne() throws Exception {
    try (Command first = run("077", "private")) {
      assertPublished(first, "private", "rw-------", "rwx------");
    }
    try (Command one = run("002", "shared");
        Command other = run("022", "usual")) {
      assertPublished(one, "shared", "rw-rw-r--", "rwxrwxr-x");
      assertPublished(other, "usual", "rw-r--r--", "rwxr-xr-x");
    }
    assertThat(Stream.of("shared", "usual").filter(this::loadedSparkFromTheArchive)).isNotEmpty();

    List<Path> archives =
        Tables.files(cache).stream().filter(file -> file.toString().contains(".jsa")).toList();
    assertThat(archives).hasSize(1);
    assertThat(archives.get(0).toFile().setWritable(true)).isTrue();
    try (RandomAccessFile archive = new RandomAccessFile(archives.get(0).toFile(), "rw")) {
      archive.seek(archive.length() / 2);
      archive.write(new byte[1 << 20]);
    }
    try (Command damaged = run("022", "damaged")) {
      assertPublished(damaged, "damaged", "rw-r--r--", "rwxr-xr-x");
    }
    assertThat(loadedSparkFromTheArchive("damaged")).isFalse();
  }

  @Test
  void showsHelpThoughItCanKeepNothing() throws Exception {
    cache = dir.resolve("prices.csv/cache");
    Map<String, String> environment = Map.of("XDG_CACHE_HOME", cache.toString());
    Cli help = Command.succeeds(dir, environment, "{} run --help", dir.resolve("scripts/tailrisk"));
    assertThat(help.out()).contains("--max-age");
    assertThat(help.err()).isEmpty();
    for (String wrong : List.of("--jars", "--packages delta")) {
      try (Command command =
          new Command(dir, environment, "{} run " + wrong, dir.resolve("scripts/tailrisk"))) {
        command.result().assertRefused("needs");
      }
    }
  }

  /** With {@code --dry-run} among its options, Java shows its settings and runs nothing. */
  @ParameterizedTest
  @CsvSource({
    "TAILRISK_JAVA_OPTS, -XX:+UseG1GC, G1",
    "TAILRISK_JAVA_OPTS, @my.options, Serial",
    "JAVA_TOOL_OPTIONS, -XX:+UseG1GC, G1",
    "JDK_JAVA_OPTIONS, -XX:+UseSerialGC, Serial",
    "TAILRISK_JAVA_OPTS, -Downer=O'Brien, Parallel"
  })
  void givesJavaTheUsersOptions(String variable, String options, String collector)
      throws Exception {
    Files.writeString(dir.resolve("my.options"), "-XX:+UseSerialGC");
    Map<String, String> environment = Map.of("XDG_CACHE_HOME", cache.toString(), variable, options);
    Cli result =
        Command.succeeds(
            dir,
            environment,
            "{} run --conf {} --conf spark.driver.defaultJavaOptions=-Dfirst=1"
                + " --conf spark.driver.extraClassPath=mine.jar --conf spark.driver.memory=1gb",
            dir.resolve("scripts/tailrisk"),
            "spark.driver.extraJavaOptions=-Dsecond='two words' -XshowSettings:properties"
                + " -XX:+PrintCommandLineFlags --dry-run");
    assertThat(result.out()).contains("+Use" + collector + "GC", "MaxHeapSize=" + (1 << 30));
    assertThat(result.err()).contains("first = 1", "second = two words", "path = mine.jar");
    Command.succeeds(dir, environment, "{} --version", dir.resolve("scripts/tailrisk"));
  }

  private Command run(String umask, String output) throws IOException {
    return new Command(
        dir,
        Map.of(
            "XDG_CACHE_HOME",
            cache.toString(),
            "TAILRISK_JAVA_OPTS",
            "-XX:TieredStopAtLevel=1 -Xlog:class+load:file=" + output + ".classes"),
        "bash -c {} - scripts/tailrisk run --input prices.csv --report --json --output {}",
        "umask " + umask + "; exec \"$@\"",
        output);
  }

  private void assertPublished(Command command, String output, String ofFiles, String ofFolders)
      throws Exception {
    Cli result = command.result();
    assertThat(result.status()).as(result.err()).isZero();
    assertThat(result.out()).hasLineCount(1).startsWith("{\"exit_status\":0,");
    try (Stream<Path> all = Files.walk(dir.resolve(output))) {
      for (Path path : all.toList()) {
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
            .as(path.toString())
            .isEqualTo(Files.isDirectory(path) ? ofFolders : ofFiles);
      }
    }
  }

  private boolean loadedSparkFromTheArchive(String output) {
    try {
      return Files.readString(dir.resolve(output + ".classes"))
          .contains("org.apache.spark.SparkContext source: shared objects file");
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  private void copy(Path file, String to) throws IOException {
    Files.createDirectories(dir.resolve(to).getParent());
    Files.copy(file, dir.resolve(to));
  }
}
