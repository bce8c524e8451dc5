package org.tailrisk.packaged;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrisk.packaged.Nights.FIRST;
import static org.tailrisk.packaged.Nights.SECOND;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tailrisk.testing.Cli;
import org.tailrisk.testing.Docs;
import org.tailrisk.testing.Tables;

/** The manual's own command for YARN's cluster mode, with input and output on HDFS. */
@Tag("connectors")
class YarnTest {
  private static final String NIGHTLY = "run --config nightly.conf";

  @TempDir static Path data;
  private static Nights nights;
  private static Command cluster;

  @TempDir Path dir;

  @BeforeAll
  static void startHdfsAndYarn() throws Exception {
    String classpath =
        Release.SPARK_4.jars("minicluster").stream()
            .map(Path::toString)
            .collect(Collectors.joining(":"));
    cluster =
        new Command(
            data,
            Map.of("JAVA_HOME", System.getProperty("java.home")),
            "java {} -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx1g {} -cp {} {}",
            "@" + Path.of("conf/jvm.options").toAbsolutePath(),
            "-Djava.io.tmpdir=" + data,
            classpath,
            Release.CONNECTORS.resolve("MiniCluster.java"));
    nights = Nights.in(data);
    cluster.await("The cluster is up");
    cluster.assertListensOnLoopbackOnly();
  }

  @AfterAll
  static void stopThem() {
    cluster.close();
  }

  @ParameterizedTest
  @EnumSource(names = {"SPARK_4", "SPARK_3_WITH_YARN"})
  void runsInClusterMode(Release release) throws Exception {
    SparkHome spark = install(release);
    String input = "hdfs:///" + release + "/prices.csv";
    String output = "hdfs:///" + release + "/out";
    Files.writeString(
        spark.home().resolve("nightly.conf"),
        Files.readString(Path.of("jobs/nightly.conf"))
            .replace("output = out", "output = " + output + "\ninput = " + input));
    try (Driver driver = new Driver(spark, List.of())) {
      driver.copy(nights.prices().toUri(), input);
      for (String date : List.of(FIRST, SECOND)) {
        driver.succeeds(
            "run --market MARKET --report --input {} --output {} --as-of {}", input, output, date);
      }

      Cli rerun = submit(spark, NIGHTLY + " --market MARKET --label yarn");
      assertThat(rerun.status()).as(rerun.err()).isZero();
      assertThat(driverLog(rerun, "stdout")).contains("As of " + SECOND);
      assertThat(driverLog(rerun, "stderr")).contains("Analysing", "INFO DAGScheduler");
      Tables tables = nights.assertPublishedIn(output, driver);
      assertThat(tables.lines("SELECT spark_version FROM runs WHERE label = 'yarn'"))
          .containsExactly(release.version);
    }

    // This command starts no session, which YARN must not take for a failure.
    Cli report = submit(spark, "report --output " + output);
    assertThat(report.status()).as(report.err()).isZero();

    // spark-submit has one status for every failure, so the job's own comes with the reason.
    Cli wrong = submit(spark, NIGHTLY + " --market NOPE");
    assertThat(wrong.status()).isEqualTo(1);
    assertThat(wrong.err()).containsPattern("tailrisk ended with status 2: .*NOPE");
    assertThat(driverLog(wrong, "stderr")).containsPattern("Error: .*NOPE");
  }

  private SparkHome install(Release release) throws Exception {
    SparkHome spark = SparkHome.install(dir, release, "spark,yarn");
    for (Path file : Tables.files(data.resolve("conf"))) {
      Files.copy(file, dir.resolve("conf").resolve(file.getFileName()));
    }
    Files.copy(SparkHome.JAR, Files.createDirectory(dir.resolve("lib")).resolve("tailrisk.jar"));
    spark.configure(
        """
        spark.yarn.jars local:%s/jars/*
        spark.ui.enabled false
        spark.executor.instances 1
        spark.yarn.am.waitTime 600s
        spark.yarn.appMasterEnv.SPARK_LOCAL_IP 127.0.0.1
        spark.executorEnv.SPARK_LOCAL_IP 127.0.0.1
        spark.driver.extraJavaOptions -XX:TieredStopAtLevel=1
        spark.executor.extraJavaOptions -XX:TieredStopAtLevel=1"""
            .formatted(dir));
    return spark;
  }

  private static Cli submit(SparkHome spark, String command) throws Exception {
    String manual =
        Docs.blocks("guides/operations.md", "sh").stream()
            .flatMap(block -> Stream.of(block.replace("\\\n", "").split("\n", -1)))
            .filter(line -> line.startsWith("spark-submit --master yarn"))
            .findFirst()
            .orElseThrow();
    assertThat(manual).endsWith(NIGHTLY);
    try (Command job = spark.start(manual.replace(NIGHTLY, command))) {
      return job.result();
    }
  }

  /** What {@code yarn logs} would show of the application's first container. */
  private static String driverLog(Cli submitted, String stream) throws IOException {
    Matcher id = Pattern.compile("application_(\\d+_\\d+)").matcher(submitted.err());
    assertThat(id.find()).as(submitted.err()).isTrue();
    return Files.readString(
        data.resolve("logs")
            .resolve(id.group())
            .resolve("container_" + id.group(1) + "_01_000001")
            .resolve(stream));
  }
}
