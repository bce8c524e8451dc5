package org.tailrisk.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tailrisk.testing.Docs;
import org.tailrisk.testing.Prices;
import org.tailrisk.testing.Tables;

/** Runs the manual's commands for a catalog word for word, but for the warehouse's place. */
@Tag("connectors")
class CatalogManualTest {
  @ParameterizedTest
  @CsvSource({"iceberg, risk/runs/data", "delta, risk.db/runs"})
  void theyRunWhereMavenHasLeftPomsWithoutJars(String format, String runs, @TempDir Path temporary)
      throws Exception {
    Path dir = Files.createDirectory(temporary.resolve("my desk"));
    for (Path file : Tables.files(Path.of("conf"))) {
      copy(file, dir.resolve(file));
    }
    // Delta's usual 50 tasks for each commit would make the test slow.
    Files.writeString(
        dir.resolve("conf/spark-defaults.conf"),
        "spark.databricks.delta.snapshotPartitions 1\n",
        StandardOpenOption.APPEND);
    copy(SparkHome.LAUNCHER, dir.resolve("scripts/tailrisk"));
    copy(SparkHome.JAR, dir.resolve("lib/tailrisk.jar"));
    copy(Path.of("pom.xml"), dir.resolve("lib/pom.xml"));
    for (Path jar : Release.SPARK_4.jars(format)) {
      String pom = jar.toString().replaceAll("\\.jar$", ".pom");
      String inRepository = pom.replaceAll(".*/(io/delta/|org/apache/iceberg/)", "$1");
      if (!inRepository.equals(pom)) {
        copy(Path.of(pom), temporary.resolve(".m2/repository").resolve(inRepository));
      }
    }
    assertThat(Tables.files(temporary.resolve(".m2"))).isNotEmpty();
    new Prices(300, "A").write(dir.resolve("prices.csv"));
    Files.writeString(dir.resolve("nightly.conf"), "input = prices.csv\noutput = out\n");

    String command =
        Docs.blocks("guides/catalogs.md", "sh").stream()
            .filter(block -> block.contains("--packages") && block.contains(format))
            .findFirst()
            .orElseThrow();
    Command.succeeds(
        dir,
        Map.of(
            "XDG_CACHE_HOME",
            dir.resolve("cache").toString(),
            "TAILRISK_JAVA_OPTS",
            Driver.QUICK_START + " -Duser.home=" + temporary),
        "bash -e -c {}",
        command.replace("/data/lake", "\"$PWD/lake\""));

    assertThat(dir.resolve("lake/" + runs + "/as_of_date=" + Prices.LAST_DATE))
        .isNotEmptyDirectory();
  }

  private static void copy(Path file, Path to) throws IOException {
    Files.createDirectories(to.getParent());
    Files.copy(file, to);
  }
}
