package org.tailrisk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tailrisk.engine.Schedule;
import org.tailrisk.simulate.Weekdays;
import org.tailrisk.testing.Cli;
import org.tailrisk.testing.Prices;
import org.tailrisk.testing.Tables;

class BackfillTest {
  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(strings = {"", "--window 300"})
  void eachDateEqualsARunOnDataCutAtIt(String window) throws IOException {
    Prices prices = new Prices(600, "A", "LATE", "DIES", "SPIKY");
    prices.keep("LATE", 300, 600);
    prices.keep("DIES", 0, 555);
    // On 2025-10-31, so that only the next month knows it for a spike.
    prices.set("SPIKY", 556, "10000");
    prices.set("A", 580, "oops");
    Path history = dir.resolve("history");
    Cli.succeeds(
        "backfill --input {} --market MARKET --output {} --from 2025-09-01 --every month " + window,
        prices.write(dir.resolve("all.csv")),
        history);
    List<String> dates = new Tables(history).lines("SELECT as_of_date FROM runs ORDER BY 1");
    assertThat(dates).containsExactly("2025-09-30", "2025-10-31", "2025-11-28", "2025-12-31");
    assertThat(
            new Tables(history)
                .lines("SELECT min(as_of_date) FROM series WHERE flags LIKE '%spike%'"))
        .containsExactly("2025-11-28");
    Path nightly = dir.resolve("nightly");
    for (String date : dates) {
      Path cut =
          Prices.write(
              dir.resolve("cut.csv"),
              prices.rows().stream()
                  .filter(row -> !row.date().isAfter(LocalDate.parse(date)))
                  .toList());
      Cli.succeeds("run --input {} --market MARKET --output {} " + window, cut, nightly);
      assertThat(new Tables(history).results(date)).isEqualTo(new Tables(nightly).results(date));
    }
  }

  @Test
  void theDatesBeforeABatchThatFailsStand() throws IOException {
    Prices prices = new Prices(600, "A", "B");
    for (int day = 590; day < 600; day++) {
      prices.set("A", day, "-1");
    }
    Path out = dir.resolve("out");
    Cli.run(
            "backfill --input {} --output {} --every day --from 2025-10-01 --max-reject-share 0.001",
            prices.write(dir.resolve("in.csv")),
            out)
        .assertRefused("non_positive_price");
    // Four batches of 12 weekdays. The fifth has the bad prices.
    for (String table : List.of("runs", "series")) {
      assertThat(
              new Tables(out)
                  .lines(
                      "SELECT count(DISTINCT as_of_date) || ' to ' || max(as_of_date) FROM "
                          + table))
          .containsExactly("48 to 2025-12-05");
    }
    assertThat(out.resolve("_tailrisk")).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({
    "day, 2025-12-29, 2025-12-31, 2025-12-29 2025-12-30 2025-12-31",
    "week, 2025-12-15, 2025-12-30, 2025-12-19 2025-12-26",
    "year, 2020-01-01, 2030-01-01, 2024-12-31 2025-12-31"
  })
  void itsDatesAreTheLastTradingDays(String every, LocalDate from, LocalDate to, String expected) {
    Schedule schedule =
        new Schedule(from, to, Schedule.Period.valueOf(every.toUpperCase(Locale.ROOT)));
    assertThat(
            IntStream.of(schedule.days(Weekdays.last(400)))
                .mapToObj(day -> LocalDate.ofEpochDay(day).toString()))
        .containsExactly(expected.split(" "));
  }

  @Test
  void aBacktestScoresLikeWithLikeUntilTheNextPublishedDate() throws IOException {
    Prices prices = new Prices(900, "A", "B");
    Path input = prices.write(dir.resolve("in.csv"));
    Path againstB = Files.writeString(dir.resolve("about.csv"), "ticker,market\nA,B\n");
    Path out = dir.resolve("out");
    Cli.succeeds("backfill --input {} --market MARKET --output {} --every year", input, out);
    assertThat(Cli.succeeds("backtest --input {} --output {} --to 2023-12-31", input, out).out())
        .contains("up to 2024-12-31");
    Cli.run("backtest --input {} --output {} --metadata {}", input, out, againstB)
        .assertRefused("another market");
    prices.rows().removeIf(row -> row.date().getDayOfWeek() != DayOfWeek.FRIDAY);
    Cli.run("backtest --input {} --output {}", prices.write(dir.resolve("weekly.csv")), out)
        .assertRefused("days apart");

    Cli.succeeds(
        "run --input {} --market MARKET --output {} --metadata {} --as-of 2023-12-29",
        input,
        out,
        againstB);
    Cli.succeeds("backtest --input {} --output {} --worst-days 100", input, out);
    assertThat(
            new Tables(out)
                .lines(
                    "SELECT DISTINCT year(first_date) FROM backtests WHERE ticker = 'A' AND measure = 'qmes' AND as_of_date = '2025-12-31'"))
        .containsExactly("2025");
  }

  @Test
  void otherOptionsBreakTheHistory() throws IOException {
    Path input = new Prices(900, "A", "B").write(dir.resolve("in.csv"));
    Path out = dir.resolve("out");
    Cli.succeeds("backfill --input {} --output {} --every year --alpha 0.99", input, out);
    Cli.succeeds("backtest --input {} --output {}", input, out);
    assertThat(Cli.succeeds("run --input {} --output {} --report", input, out).err())
        .contains("rank_change is empty");
    assertThat(
            new Tables(out)
                .lines("SELECT rank_change FROM rankings WHERE as_of_date = '2025-12-31'"))
        .containsOnly("null");
    assertThat(Files.readString(out.resolve("report.html")))
        .contains("\"backtests\":{\"calibration_p_value\":[]", "\"history\":{\"date\":[20453]");
  }

  @Test
  void aBacktestCountsTheLossesBeyondEachPublishedEstimate() throws IOException {
    Path input = new Prices(1200, "A", "B", "C").write(dir.resolve("in.csv"));
    Path out = dir.resolve("out");
    Cli.run("backtest --input {} --output {}", input, out).assertRefused("backfill");
    Cli.succeeds(
        "backfill --input {} --market MARKET --output {} --every year --alpha 0.99", input, out);
    Cli.succeeds("backtest --input {} --output {} --worst-days 6", input, out);
    Tables tables = new Tables(out);
    assertThat(
            tables.lines(
                "SELECT ticker, days, exceedances FROM backtests WHERE (measure, estimator) = ('var', 'calibrated') AND ticker IS NOT NULL ORDER BY 1"))
        .hasSize(4)
        .isEqualTo(
            tables.lines(
                """
            SELECT l.ticker, count(*), count(*) FILTER (l.loss > e.estimate) FROM losses l
            ASOF JOIN (FROM estimates WHERE (measure, estimator) = ('var', 'calibrated')) e ON l.ticker = e.ticker AND l.date > e.as_of_date
            GROUP BY 1 ORDER BY 1"""));
    assertThat(
            tables.number(
                "SELECT realised_loss FROM backtests WHERE (ticker, measure, estimator) = ('A', 'qmes', 'calibrated')"))
        .isCloseTo(
            tables.number(
                "SELECT avg(loss) FROM (FROM losses WHERE ticker = 'A' AND date > (SELECT min(as_of_date) FROM runs) ORDER BY market_loss DESC LIMIT 6)"),
            within(1e-12));
    assertThat(tables.lines("SELECT DISTINCT tickers FROM backtests WHERE ticker IS NULL"))
        .containsExactly("3");
  }
}
