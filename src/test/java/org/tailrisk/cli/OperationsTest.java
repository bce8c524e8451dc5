package org.tailrisk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.connector.catalog.CatalogPlugin;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tailrisk.store.folder.Backlog;
import org.tailrisk.store.folder.OutputFolder;
import org.tailrisk.support.RunId;
import org.tailrisk.table.TableGroup;
import org.tailrisk.testing.Cli;
import org.tailrisk.testing.Prices;
import org.tailrisk.testing.SharedSpark;
import org.tailrisk.testing.Tables;

/** What a scheduler and an operator use: the summary, the age limit, and deleting dates. */
class OperationsTest {
  private static final List<String> DATES = List.of("2025-10-31", "2025-11-28", "2025-12-31");

  @TempDir static Path data;
  private static Path prices;
  private static Cli backfill;

  @TempDir Path dir;

  @BeforeAll
  static void publishThreeDates() throws IOException {
    prices = new Prices(400, "A", "B").write(data.resolve("prices.csv"));
    Path out = data.resolve("out");
    backfill =
        Cli.succeeds(
            "backfill --input {} --market MARKET --from 2025-10-01 --output {} --report --json",
            prices,
            out);
    Cli.succeeds("backtest --input {} --output {}", prices, out);
  }

  @BeforeEach
  void copyThem() throws IOException {
    copy(data.resolve("out"), dir);
  }

  private static void copy(Path from, Path to) throws IOException {
    for (Path file : Tables.files(from)) {
      Path copy = to.resolve(from.relativize(file));
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy);
    }
  }

  @Test
  void theSummaryIsOneLineOfJsonThatAgreesWithTheTables() throws IOException {
    JsonNode summary = json(backfill);
    assertThat(summary.get("error").isNull()).isTrue();
    assertThat(summary.get("dates")).map(JsonNode::asText).isEqualTo(DATES);
    assertThat(
            new Tables(dir)
                .lines("SELECT run_id, as_of_date, series_ranked FROM runs ORDER BY 2 DESC"))
        .startsWith(
            summary.get("run_id").asText() + " " + summary.get("as_of_date").asText() + " 2");
    assertThat(summary.get("series_ranked").intValue()).isEqualTo(2);
    assertThat(summary.get("warnings"))
        .map(warning -> "Warning: " + warning.asText())
        .isEqualTo(backfill.err().lines().filter(line -> line.startsWith("Warning")).toList());
  }

  @Test
  void optionsThatCannotBeParsedHaveASummaryToo() throws IOException {
    Cli result = Cli.run("run --json --output {} --nonsense", dir);
    assertThat(result.status()).isEqualTo(2);
    assertThat(json(result).get("error").asText()).contains("--nonsense");
  }

  @Test
  void dataOlderThanTheLimitPublishNothing() throws IOException {
    String night = "run --input {} --market MARKET --output {} --json --max-age ";
    for (String late : List.of("2 --as-of 2026-01-03", "0")) {
      Cli result = Cli.run(night + late, prices, dir);
      assertThat(result.status()).as(result.err()).isEqualTo(3);
      assertThat(json(result).get("error").asText()).contains("end on 2025-12-31", "--max-age");
    }
    // Values after the date asked for do not make it fresh: 30 November is a Sunday.
    assertThat(Cli.run(night + "1 --as-of 2025-11-30", prices, dir).status()).isEqualTo(3);
    assertThat(dates()).isEqualTo(DATES);
    Cli.succeeds(night + "3 --as-of 2026-01-03", prices, dir);
    Cli.run("run --input {} --output {} --max-age -1", prices, dir).assertRefused("--max-age");
  }

  @Test
  void aWithdrawnDateLeavesEveryTableAndTheReport() throws IOException {
    long before = Files.size(dir.resolve("report.html"));
    assertThat(Cli.succeeds("withdraw --output {} --as-of 2025-12-31", dir).out())
        .contains("Its latest date is 2025-11-28.");
    assertThat(dates()).isEqualTo(DATES.subList(0, 2));
    assertThat(dir.resolve("runs/as_of=2025-12-31")).doesNotExist();
    assertThat(Tables.files(dir)).noneMatch(file -> file.toString().contains("2025-12-31"));
    long after = Files.size(dir.resolve("report.html"));
    Cli.succeeds("report --output {} --as-of 2025-11-28", dir);
    assertThat(after).isEqualTo(Files.size(dir.resolve("report.html"))).isNotEqualTo(before);
    Cli.run("withdraw --output {} --as-of 2025-12-31", dir).assertRefused("no results of");
    Cli.run("withdraw --output {} --as-of 2025-12-31", dir.resolve("typo"))
        .assertRefused("holds no results");
    assertThat(dir.resolve("typo")).doesNotExist();
  }

  @Test
  void aDateOfTheFirstReleaseIsWithdrawnWithAWarningOfWhatRestsOnIt() throws IOException {
    Path old = dir.resolve("old");
    copy(Path.of("src/test/resources/formats/format-1"), old);
    Cli.succeeds("run --input {} --market MARKET --output {}", prices, old);
    Cli.succeeds("backtest --input {} --output {}", prices, old);
    Cli result = Cli.succeeds("withdraw --output {} --as-of 2024-12-31", old);
    assertThat(result.err()).contains("The backtests of 2025-12-31");
    assertThat(Tables.files(old)).noneMatch(file -> file.toString().contains("2024-12-31"));
    assertThat(Cli.succeeds("withdraw --output {} --as-of 2025-11-28", dir).err())
        .contains("The rank changes of 2025-12-31 are measured from 2025-11-28");
  }

  @Test
  void withdrawTakesTheNightlyJobFileAndSaysWhatElseGoes() throws IOException {
    Path job =
        Files.writeString(
            dir.resolve("nightly.conf"), "input = " + prices + "\noutput = " + dir + "\n");
    assertThat(Cli.succeeds("walkforward --config {} --from 2025-12-01", job).out())
        .contains("Too few cases to judge by", "VaR and ES at 0.999");
    assertThat(Cli.succeeds("withdraw --config {} --as-of 2025-12-31", job).err())
        .contains("The walkforward that ended on 2025-12-31 goes too");
    assertThat(new Tables(dir).names()).doesNotContain("walkforward");
  }

  @Test
  void pruningKeepsTheLimitItselfAndOthersFiles() throws IOException {
    Path note = Files.writeString(dir.resolve("series/as_of=2025-10-31/note.txt"), "mine");
    assertThat(Cli.succeeds("prune --output {} --keep-days 32 --dry-run", dir).out())
        .contains("Would delete 2 dates, from 2025-10-31 to 2025-11-28.");
    Cli.run("prune --output {} --before 2026-01-01", dir).assertRefused("the latest date");
    Cli.run("prune --output {}", dir).assertRefused("--before", "--keep-days");
    assertThat(dates()).isEqualTo(DATES);
    Cli.succeeds("prune --output {} --keep-days 33", dir);
    assertThat(dates()).isEqualTo(DATES.subList(1, 3));
    assertThat(Tables.files(dir))
        .filteredOn(file -> file.toString().contains("2025-10-31"))
        .containsExactly(note);
  }

  @Test
  void aCatalogThatCannotServeIsRefusedBeforeAnyWork() {
    String night = "run --input {} --output {} --publish-to {}";
    Path out = dir.resolve("new");
    Cli.run(night, prices, out, "risk").assertRefused("CATALOG.NAMESPACE");
    Cli.run(night, prices, out, "lake.risk; DROP TABLE x").assertRefused("CATALOG.NAMESPACE");
    Cli.run(night, prices, out, "lake.risk").assertRefused("spark.sql.catalog.lake");
    Cli.run(night, prices, out, "spark_catalog.risk").assertRefused("Iceberg or Delta");
    assertThat(out).doesNotExist();
  }

  /** Its name tells the format. */
  public static final class BrokenIceberg implements CatalogPlugin {
    @Override
    public void initialize(String name, CaseInsensitiveStringMap options) {
      switch (options.get("fault")) {
        case "down" -> throw new IllegalStateException("Connection refused");
        case "version" -> throw new NoSuchMethodError("of another Spark");
        default -> {
          while (!Thread.interrupted()) {
            LockSupport.park();
          }
          throw new IllegalStateException("Interrupted");
        }
      }
    }

    @Override
    public String name() {
      return "broken";
    }
  }

  @ParameterizedTest
  @CsvSource({"down, Connection refused", "version, of another Spark", "silent, No answer in"})
  void aBrokenCatalogCostsTheFolderNothing(String fault, String message) throws IOException {
    Map<String, String> settings =
        Map.of(
            "spark.sql.catalog.broken",
            BrokenIceberg.class.getName(),
            "spark.sql.catalog.broken.fault",
            fault,
            "spark.tailrisk.catalog.timeout",
            fault.equals("silent") ? "1s" : "1h");
    Path out = dir.resolve("new");
    String night = "run --input {} --output {} --report --json --publish-to broken.Risk --as-of {}";
    settings.forEach(SharedSpark.session().conf()::set);
    try {
      Cli result = Cli.run(night, prices, out, DATES.get(0));
      assertThat(result.status()).as(result.err()).isEqualTo(1);
      assertThat(json(result).get("error").asText()).contains("is up to date, but", message);
      assertThat(json(result).get("as_of_date").asText()).isEqualTo(DATES.get(0));
      assertThat(out.resolve("report.html")).exists();
    } finally {
      settings.keySet().forEach(SharedSpark.session().conf()::unset);
    }
    // Once the folder has the catalog, even the loss of its settings is no reason to stop.
    Path limits =
        Files.writeString(
            dir.resolve("limits.csv"),
            "portfolio,measure,horizon,level,limit\nA,var,1,0.99,0.01%\n");
    Cli result =
        Cli.run(night + " --fail-on-breach --limits {}", prices, out, DATES.get(1), limits);
    assertThat(json(result).get("breaches")).hasSize(1);
    assertThat(result.status()).as("the catalog's status, not the breach's").isEqualTo(2);
    assertThat(result.err()).contains("is up to date, but", "Spark has no catalog named");
    assertThat(Backlog.open(folder(out), "broken.Risk").dates(TableGroup.RUN))
        .map(LocalDate::toString)
        .isEqualTo(new Tables(out).lines("SELECT as_of_date FROM runs ORDER BY 1"))
        .isEqualTo(DATES.subList(0, 2));
  }

  @Test
  void aBacklogKeepsItsNamesCaseAndPassesOverStrayFiles() throws IOException {
    Path home = dir.resolve("_tailrisk/catalogs");
    // As release 1.1.0 left the backlog of lake.Risk, and as desktops and file servers add to it.
    for (String file :
        List.of(
            "lake.risk/known",
            "lake.risk/runs.2025-10-31",
            "lake.risk/.DS_Store",
            ".DS_Store",
            "Thumbs.db",
            "@eaDir/index")) {
      Files.createDirectories(home.resolve(file).getParent());
      Files.createFile(home.resolve(file));
    }
    Backlog backlog = Backlog.open(folder(dir), "lake.Risk");
    assertThat(Cli.succeeds("withdraw --output {} --as-of 2025-11-28", dir).err().lines())
        .filteredOn(line -> line.contains("The catalog is behind"))
        .singleElement()
        .asString()
        .contains("--publish-to lake.Risk");
    List<LocalDate> behind = backlog.dates(TableGroup.RUN);
    assertThat(behind).map(LocalDate::toString).isEqualTo(DATES.subList(0, 2));

    backlog.remove(TableGroup.RUN, behind);
    Files.writeString(home.resolve("lake.Risk/.DS_Store"), "");
    assertThat(backlog.isEmpty()).isTrue();
  }

  @Test
  void aWithdrawalThatDiedAmongTheTablesIsFinishedByRepeatingIt() throws IOException {
    Path work = Files.createDirectories(dir.resolve("_tailrisk").resolve(RunId.next()));
    Files.createFile(work.resolve("runs.2025-11-28.remove"));
    assertThat(Cli.succeeds("withdraw --output {} --as-of 2025-11-28", dir).out())
        .contains("Withdrew 2025-11-28", "Report: ");
  }

  @Test
  void aWithdrawalThatDiedAtTheReportIsFinishedByRepeatingIt() throws IOException {
    String withdraw = "withdraw --output {} --as-of 2025-12-31";
    Path report = dir.resolve("report.html");
    Path aside = Files.move(report, dir.resolve("aside"));
    Files.createDirectory(report);
    assertThat(Cli.run(withdraw, dir).status()).isEqualTo(1);
    Files.delete(report);
    Files.move(aside, report);

    Cli.succeeds(withdraw, dir);
    long size = Files.size(report);
    Cli.succeeds("report --output {} --as-of 2025-11-28", dir);
    assertThat(report).hasSize(size);
    Cli.run(withdraw, dir).assertRefused("no results of");
  }

  private static OutputFolder folder(Path path) throws IOException {
    return OutputFolder.at(path.toString(), new Configuration());
  }

  private List<String> dates() {
    return new Tables(dir).lines("SELECT as_of_date FROM runs ORDER BY 1");
  }

  private static JsonNode json(Cli result) throws IOException {
    assertThat(result.out()).hasLineCount(1);
    JsonNode summary = new ObjectMapper().readTree(result.out());
    assertThat(summary.get("exit_status").intValue()).isEqualTo(result.status());
    return summary;
  }
}
