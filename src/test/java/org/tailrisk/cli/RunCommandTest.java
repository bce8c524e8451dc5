package org.tailrisk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.TimeZone;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.JavaSparkStatusTracker;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tailrisk.testing.Cli;
import org.tailrisk.testing.Fixtures;
import org.tailrisk.testing.Prices;
import org.tailrisk.testing.SharedSpark;
import org.tailrisk.testing.Tables;

@ExtendWith(SharedSpark.class)
class RunCommandTest {
  @TempDir Path dir;

  private Tables run(Path input, String options) throws IOException {
    Path out = Files.createTempDirectory(dir, "out");
    Cli.succeeds("run --input {} --output {} " + options, input, out);
    return new Tables(out);
  }

  @Test
  void everySeriesIsAccountedFor() throws IOException {
    Prices prices = new Prices(900, "GOOD", "SHORT", "ENDED", "EARLY", "EMPTY");
    prices.keep("SHORT", 800, 900);
    prices.keep("ENDED", 0, 800);
    prices.keep("MARKET", 400, 900);
    prices.keep("EARLY", 0, 400);
    prices.keep("EMPTY", 0, 1);
    prices.set("EMPTY", 0, "");
    prices.addLosses("FLAT", day -> 0);
    prices.addLosses("RISING", day -> -0.001 * (1 + day % 3));
    double[] wild = Fixtures.studentLosses(1, 900, 0.5);
    prices.addLosses("WILD", day -> wild[day] * 1e-5);
    Tables tables = run(prices.write(dir.resolve("in.csv")), "--market MARKET");
    assertThat(tables.lines("SELECT ticker, status, reason FROM series"))
        .containsExactlyInAnyOrder(
            "GOOD ok null",
            "MARKET ok null",
            "SHORT skipped too_short",
            "EMPTY skipped too_short",
            "ENDED ended ended",
            "EARLY ended ended",
            "FLAT skipped constant",
            "RISING skipped threshold_not_positive",
            "WILD ok infinite_mean");
    assertThat(
            tables.lines(
                "SELECT DISTINCT reason FROM estimates WHERE ticker = 'EARLY' AND measure = 'qmes'"))
        .containsExactly("no_market_overlap");
    assertThat(
            tables.lines(
                "SELECT DISTINCT estimate > 0 FROM estimates WHERE (ticker, measure, estimator) = ('WILD', 'var', 'weissman')"))
        .containsExactly("true");
    assertThat(tables.lines("SELECT ticker FROM rankings")).containsExactly("GOOD");
    assertThat(
            tables.lines(
                "SELECT series_seen, series_ok, series_ended, series_skipped, format_version FROM runs"))
        .containsExactly("9 3 2 4 1");
  }

  @Test
  void orderFilesZoneAndLocaleChangeNothing() throws IOException {
    Prices prices = new Prices(600, "I", "i", "B", "C");
    List<String> plain =
        run(prices.write(dir.resolve("in.csv")), "--market MARKET").results(Prices.LAST_DATE);
    Collections.shuffle(prices.rows(), new Random(1));
    for (int part = 0; part < 30; part++) {
      Prices.write(
          dir.resolve("parts/" + part + ".csv"),
          prices.rows().subList(100 * part, 100 * part + 100));
    }
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    Tables shuffled;
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
      shuffled = run(dir.resolve("parts"), "--market MARKET");
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
    assertThat(shuffled.results(Prices.LAST_DATE)).isNotEmpty().isEqualTo(plain);
  }

  @Test
  void theInputIsReadOnce(SparkSession spark) throws IOException {
    Path input =
        new Prices(6000, "A", "B", "C", "D", "E", "F", "G", "H").write(dir.resolve("in.csv"));
    spark.sparkContext().setJobGroup("counted", "", false);
    try {
      run(input, "--market MARKET --paths 10:20:5");
    } finally {
      spark.sparkContext().clearJobGroup();
    }
    JavaSparkStatusTracker tracker =
        JavaSparkContext.fromSparkContext(spark.sparkContext()).statusTracker();
    int[] jobs = tracker.getJobIdsForGroup("counted");
    assertThat(jobs).as("group, analyse, write, and the top tickers' plots").hasSize(4);
    assertThat(
            IntStream.of(jobs)
                .flatMap(job -> IntStream.of(tracker.getJobInfo(job).stageIds()))
                .mapToObj(tracker::getStageInfo)
                // A session that has run many stages forgets the skipped ones first.
                .filter(Objects::nonNull)
                .filter(
                    stage ->
                        stage.name().contains("Universe")
                            && stage.name().startsWith("keyBy")
                            && stage.numCompletedTasks() > 0))
        .as("stages that read the input")
        .hasSize(1);
  }

  @Test
  void pathsHoldTheEstimatesOfEachK() throws IOException {
    Path input = new Prices(600, "A").write(dir.resolve("in.csv"));
    Tables paths = run(input, "--market MARKET --paths 20:420:200");
    assertThat(paths.lines("FROM paths WHERE k = 20 ORDER BY ALL"))
        .isEqualTo(run(input, "--market MARKET --k 20").lines("FROM estimates ORDER BY ALL"));
    assertThat(paths.lines("SELECT DISTINCT reason FROM paths WHERE k = 420"))
        .containsExactly("threshold_not_positive");
  }

  @Test
  void theCrossSectionFollowsTheMetadata() throws IOException {
    Prices prices = new Prices(700, "A", "B", "C", "D", "INDEX");
    Path input = prices.write(dir.resolve("in.csv"));
    Path metadata =
        Files.writeString(
            dir.resolve("about.csv"),
            "ticker,name,sector,market_cap,market\nA,\"A, Inc.\",X,100,\nB,,X,300,\nC,,Y,50,INDEX\nD,,Y,,ABSENT\n");
    Path out = dir.resolve("out");
    for (int day : new int[] {400, 699, 300}) {
      Cli.succeeds(
          "run --input {} --metadata {} --market MARKET --output {} --as-of {}",
          input,
          metadata,
          out,
          prices.date(day));
    }
    Tables tables = new Tables(out);
    String latest = " FROM rankings WHERE as_of_date = '" + Prices.LAST_DATE + "'";
    assertThat(tables.lines("SELECT ticker, name, market" + latest))
        .containsExactlyInAnyOrder("A A, Inc. MARKET", "B null MARKET", "C null INDEX");
    assertThat(tables.lines("SELECT DISTINCT reason FROM series WHERE ticker = 'D'"))
        .containsExactly("unknown_market");
    assertThat(
            tables.lines(
                "SELECT risk_rank = rank() OVER (ORDER BY mes DESC) AND sector_rank = rank() OVER (PARTITION BY sector ORDER BY mes DESC)"
                    + " AND risk_rank BETWEEN rank_lower AND rank_upper AND abs(loss_share - market_cap * (1 - exp(-mes)) / sum(market_cap * (1 - exp(-mes))) OVER ()) < 1e-12"
                    + latest))
        .containsOnly("true");
    assertThat(
            tables.lines(
                "SELECT now.rank_change = was.risk_rank - now.risk_rank FROM (SELECT *"
                    + latest
                    + ") now JOIN rankings was USING (ticker) WHERE was.as_of_date = '"
                    + prices.date(400)
                    + "'"))
        .containsOnly("true")
        .hasSize(3);
    assertThat(
            tables.lines(
                "SELECT rank_change FROM rankings WHERE as_of_date = '" + prices.date(300) + "'"))
        .containsOnly("null");
    assertThat(
            tables.lines(
                "SELECT sector, tickers, market_cap FROM sectors WHERE as_of_date = '"
                    + Prices.LAST_DATE
                    + "'"))
        .containsExactlyInAnyOrder("X 2 400.0", "Y 1 50.0");
  }

  @Test
  void withoutAMarketItRanksByVarAndWarnsOfUnequalLevels() throws IOException {
    Prices prices = new Prices(600, "A");
    prices.keep("A", 200, 600);
    Cli result =
        Cli.succeeds(
            "run --input {} --output {} --alpha 1/n", prices.write(dir.resolve("in.csv")), dir);
    assertThat(result.err()).contains("the level differs between tickers");
    assertThat(new Tables(dir).lines("SELECT ranked_by, mes FROM rankings"))
        .containsExactly("var null", "var null");
  }

  @Test
  void weeklyAmongDailySeriesAndTinyReturnsAreFlagged() throws IOException {
    Prices prices = new Prices(1500, "DAILY", "WEEKLY");
    prices
        .rows()
        .removeIf(
            row -> row.ticker().equals("WEEKLY") && row.date().getDayOfWeek() != DayOfWeek.FRIDAY);
    Tables tables = run(prices.write(dir.resolve("in.csv")), "--market MARKET");
    assertThat(tables.lines("SELECT ticker FROM rankings WHERE flags LIKE '%other_frequency%'"))
        .containsExactly("WEEKLY");
    assertThat(tables.lines("SELECT warnings FROM runs").get(0))
        .contains("longer periods in WEEKLY");
    assertThat(
            run(Fixtures.reference("simulated_losses.csv"), "--values percent-returns")
                .lines("SELECT flags FROM rankings"))
        .hasSize(2)
        .allMatch(flags -> flags.contains("unusual_scale"));
  }

  @Test
  void figuresThatCannotBeTrueAreFlagged() throws IOException {
    Tables tables =
        run(
            new Prices(600, "A", "B", "C", "D", "E", "F").write(dir.resolve("in.csv")),
            "--market MARKET --loss simple --alpha 0.9999999");
    assertThat(
            tables.lines(
                "SELECT greatest(mes, expected_shortfall) > 1, flags LIKE '%beyond_total_loss%' FROM rankings"))
        .containsOnly("true true", "false false");
  }

  @Test
  void rejectsAreKeptAndTooManyPublishNothing() throws IOException {
    Prices prices = new Prices(500, "A");
    prices.set("A", 10, "oops");
    prices.set("A", 20, "-3");
    prices.set("A", 30, "NaN");
    prices.rows().add(new Prices.Row("A", prices.date(40), "1"));
    Path input = prices.write(dir.resolve("in.csv"));
    Tables tables = run(input, "");
    assertThat(tables.lines("SELECT reason FROM rejects WHERE ticker = 'A'"))
        .containsExactlyInAnyOrder(
            "unreadable_value",
            "non_positive_price",
            "conflicting_duplicate",
            "conflicting_duplicate");
    assertThat(
            tables.lines("SELECT n, missing_values, rejected_rows FROM series WHERE ticker = 'A'"))
        .containsExactly("495 1 4");
    Cli.run("run --input {} --output {} --max-reject-share 0.002", input, dir.resolve("none"))
        .assertRefused("--max-reject-share", "oops");
    assertThat(Tables.files(dir.resolve("none"))).isEmpty();
  }

  @Test
  void aRerunReplacesItsDateInEveryTableAndTouchesNoOther() throws IOException {
    Prices prices = new Prices(400, "A", "B");
    Path out = dir.resolve("it's [an] output");
    Path input = prices.write(dir.resolve("in.csv"));
    Cli.succeeds("run --input {} --output {} --as-of 2025-12-01", input, out);
    List<Path> earlier = Tables.files(out);
    Cli.succeeds("run --input {} --output {} --paths 10:20:10", input, out);
    prices.rows().removeIf(row -> row.ticker().equals("B"));
    Cli.succeeds("run --input {} --output {}", prices.write(input), out);
    assertThat(Tables.files(out)).containsAll(earlier).hasSize(2 * earlier.size());
    Tables moved = new Tables(Files.move(out, dir.resolve("plain")));
    assertThat(
            moved.lines("SELECT ticker FROM series WHERE as_of_date = '" + Prices.LAST_DATE + "'"))
        .containsExactly("A", "MARKET");
  }
}
