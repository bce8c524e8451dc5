package org.tailrisk.packaged;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrisk.packaged.Nights.FIRST;
import static org.tailrisk.packaged.Nights.SECOND;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.assertj.core.api.SoftAssertions;
import org.assertj.core.api.junit.jupiter.InjectSoftAssertions;
import org.assertj.core.api.junit.jupiter.SoftAssertionsExtension;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tailrisk.table.Column;
import org.tailrisk.table.PortfolioRow;
import org.tailrisk.table.RankingRow;
import org.tailrisk.table.StudyRow;
import org.tailrisk.table.Table;
import org.tailrisk.table.TableGroup;
import org.tailrisk.testing.Cli;
import org.tailrisk.testing.Tables;

/** Publishing to Iceberg and Delta, and reading from them and from Hive, with their own jars. */
@Tag("connectors")
@ExtendWith(SoftAssertionsExtension.class)
class CatalogTest {
  private static final String OF_FIRST_RELEASE = "2024-12-31";
  private static final String NIGHT = "run --market MARKET --input {} --output {} --as-of {}";

  private static final String ICEBERG_EXTENSIONS =
      "org.apache.iceberg.spark.extensions.IcebergSparkSessionExtensions";

  @TempDir static Path data;
  private static Nights nights;

  @TempDir Path dir;
  @InjectSoftAssertions SoftAssertions softly;
  private Lake lake;
  private Path out;
  private String target;

  @BeforeAll
  static void runOnTheLocalDisk() throws IOException {
    nights = Nights.in(data);
  }

  @ParameterizedTest
  @CsvSource({
    "SPARK_4, iceberg, true",
    "SPARK_3, iceberg, true",
    "SPARK_4, delta, false",
    "SPARK_3, delta, true"
  })
  void theCatalogFollowsTheFolder(Release release, String format, boolean metastore)
      throws Exception {
    lake = Lake.install(dir, release, format, metastore);
    out = dir.resolve("out [1]");
    target = lake.catalog() + ".risk";
    leaveWhatAKilledCreationDoes();
    loadAHistoryThroughTheLauncher();
    if (lake.isIceberg()) {
      lake.spark().configure("spark.sql.extensions " + ICEBERG_EXTENSIONS);
    }
    try (Driver driver = lake.driver()) {
      if (!metastore) {
        lake.register(driver, "risk");
      }
      softly.check(() -> assertANewColumnIsAddedAndAUsersOwnIsKept(driver));
      softly.check(() -> assertEqualsTheFolder(driver));
      softly.check(() -> assertTablesAreDescribed(driver));
      softly.check(() -> assertAnotherOwnersTableIsLeftAlone(driver));
      softly.check(() -> assertTheirTablesAreRead(driver, metastore));
      if (lake.isIceberg()) {
        softly.check(() -> assertAViewKeepsItsName(driver));
        mixTheDatesInOneFile(driver);
      }
      replaceANewTableWithTheUsersOwn(driver);
      beginARerunWithoutPaths(driver);
    }
    lake.spark().configure("spark.sql.extensions");
    try (Driver driver = lake.driver()) {
      assertThat(dates(driver, "runs")).containsExactly(OF_FIRST_RELEASE);
      assertThat(dates(driver, "rankings")).contains(SECOND);

      assertThat(
              driver
                  .succeeds(NIGHT + " --publish-to {}", nights.prices(), out, FIRST, target)
                  .err())
          .containsOnlyOnce(target + ".portfolios was not created by tailrisk");
      assertThat(dates(driver, "runs")).containsExactly(OF_FIRST_RELEASE, FIRST, SECOND);
      assertThat(dates(driver, "paths")).isEmpty();
      assertThat(driver.sql("SELECT * FROM " + nameOf("portfolios")))
          .containsExactly(SECOND + " mine");
      assertEqualsTheFolder(driver, PortfolioRow.TABLE);
      driver.sql("DROP TABLE IF EXISTS " + target + ".portfolios");
      FileUtils.deleteDirectory(lake.folderOf("risk", "portfolios").toFile());
      assertDeletedDatesLeaveTheCatalog(driver);
    }
  }

  private void leaveWhatAKilledCreationDoes() throws IOException {
    Files.createDirectories(lake.commitsOf("risk", "series"));
    Files.writeString(
        Files.createDirectories(lake.commitsOf("risk", "runs"))
            .resolve(".00000000000000000000.json.1.tmp"),
        "{");
  }

  private void replaceANewTableWithTheUsersOwn(Driver driver) throws Exception {
    driver.sql("DROP TABLE " + target + ".portfolios");
    FileUtils.deleteDirectory(lake.folderOf("risk", "portfolios").toFile());
    driver.sql(
        "CREATE TABLE %s.portfolios USING %s AS SELECT DATE '%s' AS as_of_date, 'mine' AS note"
            .formatted(target, lake.format(), SECOND));
  }

  /** A Hadoop catalog has no views. */
  private void assertAViewKeepsItsName(Driver driver) throws Exception {
    driver.sql("SET spark.sql.catalog.memory=org.apache.iceberg.spark.SparkCatalog");
    driver.sql(
        "SET `spark.sql.catalog.memory.catalog-impl`=org.apache.iceberg.inmemory.InMemoryCatalog");
    driver.sql("CREATE NAMESPACE memory.Risk");
    driver.sql("CREATE VIEW memory.Risk.portfolios AS SELECT 'mine' AS note");
    assertThat(
            driver
                .succeeds(
                    NIGHT + " --publish-to memory.Risk",
                    nights.prices(),
                    dir.resolve("other"),
                    FIRST)
                .err())
        .contains("memory.Risk.portfolios was not created by tailrisk");
    assertThat(driver.sql("SELECT as_of_date FROM memory.Risk.runs")).containsExactly(FIRST);
    assertThat(driver.sql("SELECT * FROM memory.Risk.portfolios")).containsExactly("mine");
  }

  private void mixTheDatesInOneFile(Driver driver) throws Exception {
    driver.sql(
        "ALTER TABLE lake.risk.series SET TBLPROPERTIES ('write.delete.mode' = 'merge-on-read')");
    for (String table : List.of("risk.series", "risk.rankings", "risk.runs")) {
      driver.sql("ALTER TABLE lake." + table + " DROP PARTITION FIELD as_of_date");
      driver.sql(
          "CALL lake.system.rewrite_data_files(table => '%s', options => map('rewrite-all', 'true'))"
              .formatted(table));
      assertThat(driver.sql("SELECT count(*) FROM lake." + table + ".data_files"))
          .containsExactly("1");
    }
  }

  /** Under a strict umask, which the catalog's files must respect too. */
  private void loadAHistoryThroughTheLauncher() throws Exception {
    Path stored = Path.of("src/test/resources/formats/format-1");
    for (Path file : Tables.files(stored)) {
      Path copy = out.resolve(stored.relativize(file));
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy);
    }
    // The table of limits has a column whose name is a keyword of SQL.
    Path limits =
        Files.writeString(
            dir.resolve("limits.csv"),
            "portfolio,measure,horizon,level,limit\nMARKET,var,1,0.99,5%\n");
    Cli.succeeds(NIGHT + " --paths 20:40:10 --limits {}", nights.prices(), out, SECOND, limits);
    Cli.succeeds(
        "walkforward --market MARKET --input {} --output {} --from {}",
        nights.prices(),
        out,
        FIRST);
    Cli.succeeds(
        "study --models ar --n 300 --samples 5 --k 20 --levels 0.99 --truth-days 50000 --output {}",
        out);
    Map<String, String> environment = new HashMap<>(lake.spark().environment());
    environment.put("TAILRISK_JAR", SparkHome.JAR.toString());
    environment.put("SPARK_SUBMIT_OPTS", Driver.QUICK_START);
    Command.succeeds(
        lake.spark().home(),
        environment,
        "bash -c {} - {} publish --master local[2] --output {} --publish-to {} "
            + lake.launcherOptions(),
        "umask 077; exec \"$@\"",
        SparkHome.LAUNCHER,
        out,
        target);
    assertThat(Tables.files(lake.folderOf("risk", "rankings")))
        .filteredOn(file -> file.toString().endsWith(".parquet"))
        .isNotEmpty()
        .allSatisfy(file -> assertThat(Files.getPosixFilePermissions(file)).hasSize(2));
  }

  private void assertANewColumnIsAddedAndAUsersOwnIsKept(Driver driver) throws Exception {
    driver.sql("CREATE NAMESPACE IF NOT EXISTS " + target);
    driver.sql(
        "CREATE TABLE %s.backtests (as_of_date DATE, note STRING, MEASURE STRING) USING %s PARTITIONED BY (as_of_date) TBLPROPERTIES ('tailrisk.table' = 'backtests')"
            .formatted(target, lake.format()));
    driver.sql("INSERT INTO " + target + ".backtests VALUES (DATE '2020-01-02', 'mine', 'var')");
    driver.succeeds(
        "backtest --input {} --output {} --publish-to {}", nights.prices(), out, target);
    assertThat(driver.sql("SELECT DISTINCT note, days > 0 FROM " + target + ".backtests"))
        .containsExactlyInAnyOrder("mine null", "null true");
    driver.sql("DELETE FROM " + target + ".backtests WHERE as_of_date = DATE '2020-01-02'");
  }

  private void assertTablesAreDescribed(Driver driver) throws Exception {
    List<String> lines = driver.sql("DESCRIBE TABLE " + target + ".rankings");
    for (Column column : RankingRow.TABLE.columns()) {
      assertThat(lines)
          .anyMatch(line -> line.startsWith(column.name()) && line.endsWith(column.meaning()));
    }
    assertThat(String.join("\n", lines)).containsPattern("(?s)# Partition.*as_of_date");
  }

  private void assertAnotherOwnersTableIsLeftAlone(Driver driver) throws Exception {
    String theirs = lake.catalog() + ".theirs";
    driver.sql("CREATE NAMESPACE " + theirs);
    driver.sql("CREATE TABLE " + theirs + ".series (as_of_date DATE) USING " + lake.format());
    List<Path> before = Tables.files(lake.warehouse());
    driver
        .run(NIGHT + " --publish-to {}", nights.prices(), dir.resolve("refused"), FIRST, theirs)
        .assertRefused(theirs + ".series was not created by tailrisk");
    assertThat(Tables.files(lake.warehouse())).isEqualTo(before);
    assertThat(dir.resolve("refused")).doesNotExist();
  }

  /** The rows that were deleted are still in the table's files, and only marked as deleted. */
  private void assertTheirTablesAreRead(Driver driver, boolean metastore) throws Exception {
    String prices = lake.catalog() + ".theirs.prices";
    driver.sql(
        "CREATE TEMP VIEW given (ticker STRING, date DATE, close DOUBLE) USING csv OPTIONS (header true, path '%s')"
            .formatted(nights.prices()));
    driver.sql(
        "CREATE TABLE %s (ticker STRING, date DATE, close DOUBLE) USING %s TBLPROPERTIES (%s)"
            .formatted(
                prices,
                lake.format(),
                lake.isIceberg()
                    ? "'write.delete.mode' = 'merge-on-read'"
                    : "'delta.enableDeletionVectors' = 'true'"));
    driver.sql(
        "INSERT INTO %s SELECT /*+ REPARTITION(1) */ * FROM (SELECT * FROM given UNION ALL SELECT 'GONE', date, close FROM given WHERE ticker = 'A')"
            .formatted(prices));
    driver.sql("DELETE FROM " + prices + " WHERE ticker = 'GONE'");
    List<String> inputs =
        new ArrayList<>(
            List.of("--table=" + prices, "--input=" + lake.folderOf("theirs", "prices")));
    if (metastore) {
      driver.sql("CREATE TABLE in_hive STORED AS TEXTFILE AS SELECT * FROM given");
      inputs.add("--table=in_hive");
    }
    for (String input : inputs) {
      Tables read = new Tables(Files.createTempDirectory(dir, "read"));
      driver.succeeds("run --market MARKET --output {} {}", read.folder(), input);
      for (String table : List.of("series", "estimates")) {
        String query = "FROM " + table + " WHERE as_of_date = '" + SECOND + "' ORDER BY ALL";
        assertThat(read.lines(query)).as(input).isEqualTo(nights.local().lines(query));
      }
    }
  }

  /** Returns once the first of the tables is being replaced, for the caller to kill the driver. */
  private void beginARerunWithoutPaths(Driver driver) throws Exception {
    Path commits = lake.commitsOf("risk", TableGroup.RUN.tables().get(0).name());
    long before = count(commits);
    driver.begin(NIGHT + " --publish-to {}", nights.prices(), out, SECOND, target);
    for (Instant limit = Instant.now().plus(Duration.ofMinutes(10)); count(commits) == before; ) {
      assertThat(Instant.now()).isBefore(limit);
      Thread.sleep(20);
    }
  }

  private void assertDeletedDatesLeaveTheCatalog(Driver driver) throws Exception {
    assertThat(driver.succeeds("withdraw --output {} --as-of {}", out, SECOND).err())
        .contains("The catalog is behind", "--publish-to " + target);
    assertThat(
            driver.succeeds("prune --output {} --keep-days 0 --publish-to {}", out, target).err())
        .doesNotContain("The catalog is behind");
    for (Table<?> table : TableGroup.allTables()) {
      assertThat(dates(driver, table.name())).as(table.name()).isSubsetOf(FIRST);
    }
    assertThat(dates(driver, "runs")).containsExactly(FIRST);
  }

  private void assertEqualsTheFolder(Driver driver, Table<?>... except) throws Exception {
    for (Table<?> table :
        Stream.concat(TableGroup.allTables().stream(), Stream.of(StudyRow.TABLE)).toList()) {
      if (List.of(except).contains(table)) {
        continue;
      }
      List<String> expected = List.of();
      String columns = "*";
      if (!Tables.files(out.resolve(table.name())).isEmpty()) {
        driver.sql(
            "CREATE OR REPLACE TEMP VIEW folder USING parquet OPTIONS (mergeSchema true, recursiveFileLookup true, path '%s/out ???/%s')"
                .formatted(dir, table.name()));
        columns =
            driver.sql("SHOW COLUMNS IN folder").stream()
                .collect(Collectors.joining("`, `", "`", "`"));
        expected = rows(driver, columns, "folder");
      }
      assertThat(rows(driver, columns, nameOf(table.name()))).as(table.name()).isEqualTo(expected);
    }
  }

  private static List<String> rows(Driver driver, String columns, String table) throws Exception {
    return driver.sql("SELECT to_json(struct(" + columns + ")) FROM " + table).stream()
        .sorted()
        .toList();
  }

  private List<String> dates(Driver driver, String table) throws Exception {
    return driver.sql("SELECT as_of_date FROM " + nameOf(table)).stream()
        .distinct()
        .sorted()
        .toList();
  }

  /** A Delta table goes by its folder, which serves without a metastore too. */
  private String nameOf(String table) {
    return lake.isIceberg() ? target + "." + table : "delta.`" + lake.folderOf("risk", table) + "`";
  }

  private static long count(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.count();
    }
  }
}
