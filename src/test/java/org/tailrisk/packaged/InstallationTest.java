package org.tailrisk.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tailrisk.support.Product;
import org.tailrisk.testing.Cli;
import org.tailrisk.testing.Docs;
import org.tailrisk.testing.Prices;
import org.tailrisk.testing.Tables;

@Tag("packaged")
class InstallationTest {
  private static final Path CHECKOUT = Path.of("").toAbsolutePath();

  @TempDir Path dir;

  @Test
  void theJarHoldsNoClassThatAClusterCouldAlsoHave() throws IOException {
    try (JarFile jar = new JarFile("target/tailrisk.jar")) {
      assertThat(jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")))
          .isNotEmpty()
          .allMatch(name -> name.startsWith("org/tailrisk/"));
    }
  }

  @Test
  void theTarballRunsFromAPathWithASpace() throws Exception {
    Path home = Files.createDirectory(dir.resolve("risk tools"));
    Command.succeeds(
        home,
        Map.of(),
        "tar xzf {} --strip-components=1",
        CHECKOUT.resolve("target/tailrisk-" + Product.version() + ".tar.gz"));
    new Prices(300, "A").write(dir.resolve("my prices.csv"));
    Cli result =
        Command.succeeds(
            dir,
            Map.of("XDG_CACHE_HOME", home.resolve("cache").toString()),
            "{} run --config jobs/nightly.conf --market MARKET --input {}",
            home.resolve("scripts/tailrisk"),
            "my prices.csv");
    assertThat(result.err().lines().skip(1))
        .allMatch(line -> line.startsWith("Reading the input") || line.startsWith("Analysing"));
    assertThat(new Tables(dir.resolve("out")).lines("SELECT ticker FROM rankings"))
        .containsExactly("A");
  }

  @Test
  void aFreshCloneRunsTheDemoAndServesAsALibraryOnBothSparks() throws Exception {
    Path clone = dir.resolve("my clone");
    Command.succeeds(dir, Map.of(), "git clone -q {} {}", CHECKOUT, clone);
    assertThat(Command.succeeds(clone, Map.of(), "scripts/tailrisk demo").out())
        .contains("Simulated data", "report.html");

    Command.succeeds(clone, Map.of(), "mvn -B -q install -Dmaven.test.skip=true");
    Path project = dir.resolve("project");
    Path sources = Files.createDirectories(project.resolve("src/main/java"));
    Files.writeString(
        project.resolve("pom.xml"),
        """
        <project><modelVersion>4.0.0</modelVersion><groupId>test</groupId><artifactId>user</artifactId><version>1</version>
        <properties><maven.compiler.release>17</maven.compiler.release></properties>
        <dependencies>%s
        <dependency><groupId>org.apache.spark</groupId><artifactId>${spark}</artifactId><version>${v}</version></dependency>
        </dependencies></project>"""
            .formatted(Docs.blocks("reference/library.md", "xml").get(0)));
    Files.writeString(
        sources.resolve("Example.java"), Docs.blocks("reference/library.md", "java").get(0));
    Files.writeString(
        sources.resolve("SqlExample.java"), Docs.blocks("reference/library.md", "java").get(1));
    for (String spark :
        List.of("-Dspark=spark-sql_2.12 -Dv=3.5.10", "-Dspark=spark-sql_2.13 -Dv=4.1.4")) {
      Command.succeeds(
          project,
          Map.of(),
          "mvn -B -q org.apache.maven.plugins:maven-compiler-plugin:3.14.1:compile org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath -Dmdep.outputFile=classpath "
              + spark);
      String classpath = "target/classes:" + Files.readString(project.resolve("classpath"));
      for (int i = 0; i < 2; i++) {
        Cli result =
            Command.succeeds(
                project,
                Map.of("SPARK_LOCAL_IP", "127.0.0.1"),
                "java {} -Dspark.master=local[2] -Dspark.ui.enabled=false -cp {} {}",
                "@" + clone.resolve("conf/jvm.options"),
                classpath,
                List.of("Example", "SqlExample").get(i));
        assertThat(result.out())
            .isEqualToIgnoringWhitespace(Docs.blocks("reference/library.md", "text").get(i));
      }
    }
  }
}
