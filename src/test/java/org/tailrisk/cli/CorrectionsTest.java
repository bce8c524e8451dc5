package org.tailrisk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tailrisk.api.Analysis;
import org.tailrisk.testing.Cli;
import org.tailrisk.testing.Prices;
import org.tailrisk.testing.SharedSpark;
import org.tailrisk.testing.Tables;

class CorrectionsTest {
  private static final int DAYS = 700;
  private static final String RUN = "run --input {} --market MARKET --output {} --detail-top 0 ";

  @TempDir Path dir;

  private static void scale(Prices prices, String ticker, int from, int to, double factor) {
    prices
        .rows()
        .replaceAll(
            row ->
                row.ticker().equals(ticker)
                        && !row.date().isBefore(prices.date(from))
                        && !row.date().isAfter(prices.date(to))
                    ? new Prices.Row(
                        ticker,
                        row.date(),
                        Double.toString(factor * Double.parseDouble(row.value())))
                    : row);
  }

  private Path file(String name, String... lines) throws IOException {
    return Files.write(dir.resolve(name), List.of(lines));
  }

  private Tables tables(String name) {
    return new Tables(dir.resolve(name));
  }

  @Test
  void correctedFaultsGiveTheFiguresOfCleanDataInEveryCommand() throws IOException {
    Prices prices = new Prices(DAYS, "A", "B");
    Path held =
        file(
            "held.csv",
            "portfolio,date,ticker,market value",
            "P," + prices.date(DAYS - 20) + ",A,600",
            "P," + prices.date(DAYS - 20) + ",B,400");
    Path clean =
        Prices.write(
            dir.resolve("clean.csv"),
            prices.rows().stream()
                .filter(row -> !(row.ticker().equals("B") && row.date().equals(prices.date(650))))
                .toList());
    scale(prices, "A", 690, DAYS - 1, 0.5);
    scale(prices, "MARKET", 600, DAYS - 1, 10);
    scale(prices, "B", 650, 650, 3);
    Path dirty = prices.write(dir.resolve("dirty.csv"));
    Path rulings =
        file(
            "rulings.csv",
            "Symbol;Date;Correction;Ratio;Comment",
            "A;" + prices.date(690) + ";2-for-1;;by the exchange's notice",
            "A;" + prices.date(690) + ";split;2;",
            "MARKET;" + prices.date(600) + ";Reverse split;10:1;",
            "B;" + prices.date(650) + ";Drop;;",
            "NOBODY;" + prices.date(650) + ";drop;;",
            "B;2025-12-28;genuine;;");
    String from = " --from " + prices.date(680);
    for (String command :
        List.of("backfill --every week" + from, "backtest", "walkforward" + from)) {
      String line = command + " --market MARKET --portfolios {} --input {} --output {}";
      Cli.succeeds(line, held, clean, dir.resolve("clean"));
      assertThat(
              Cli.succeeds(line + " --corrections {}", held, dirty, dir.resolve("dirty"), rulings)
                  .err())
          .contains("'NOBODY'", "no such ticker", "'B' on 2025-12-28 was not applied")
          .doesNotContain("larger");
    }
    for (String query :
        List.of(
            "SELECT as_of_date, ticker, round(value_at_risk, 8), round(mes, 8), flags FROM forecasts",
            "SELECT as_of_date, round(value, 6), round(value_at_risk_amount, 5) FROM portfolios",
            "SELECT ticker, measure, estimator, round(mean_score, 8) FROM backtests",
            "SELECT ticker, date, round(loss, 8), round(value_at_risk, 8) FROM walkforward")) {
      assertThat(tables("dirty").lines(query + " ORDER BY ALL"))
          .isNotEmpty()
          .isEqualTo(tables("clean").lines(query + " ORDER BY ALL"));
    }
    assertThat(
            tables("dirty")
                .lines(
                    "SELECT ticker, date, kind, round(new_value / old_value, 9) FROM adjustments WHERE as_of_date = '2025-12-31' ORDER BY 1"))
        .containsExactly(
            "A " + prices.date(690) + " split 2.0",
            "B " + prices.date(650) + " drop null",
            "MARKET " + prices.date(600) + " split 0.1");
    assertThat(tables("dirty").number("SELECT count(*) FROM adjustments WHERE date > as_of_date"))
        .isZero();
    assertThat(tables("clean").number("SELECT count(*) FROM adjustments")).isZero();
  }

  @Test
  void theConsolesLinesSettleTheFaultsThatItLeadsWith() throws IOException {
    Prices prices = new Prices(DAYS, "CRASH", "OLD", "SPIKE", "WITH");
    scale(prices, "CRASH", 697, DAYS - 1, 0.5);
    scale(prices, "OLD", 100, 100, 2);
    scale(prices, "SPIKE", 696, 696, 0.6);
    scale(prices, "MARKET", 600, DAYS - 1, 0.9);
    scale(prices, "WITH", 600, 600, 0.7);
    Path input = prices.write(dir.resolve("in.csv"));
    Path held = file("held.csv", "portfolio,ticker,weight", "P,CRASH,1");
    Cli.succeeds(RUN + "--as-of {}", input, dir.resolve("plain"), prices.date(690));
    String crash = "CRASH," + prices.date(697);
    String spike = "SPIKE," + prices.date(696);
    assertThat(
            Cli.succeeds(RUN, input, dir.resolve("plain")).out().split("Faults in the data", -1)[1])
        .contains(
            "CRASH " + prices.date(697) + " (new)",
            crash + ",2:1  or  " + crash + ",genuine",
            spike + ",drop  or  " + spike + ",genuine",
            "long-run figures: spike (1 series)",
            "likely real: spike (1 series)")
        .doesNotContain("OLD ", "WITH");

    Path rulings =
        file("rulings.csv", "ticker,date,action", crash + ",genuine", spike + ",genuine");
    assertThat(
            Cli.succeeds(
                    RUN + "--corrections {} --portfolios {}",
                    input,
                    dir.resolve("ruled"),
                    rulings,
                    held)
                .out())
        .contains("No fault in the data is new or recent.");
    String volatility =
        "SELECT max(volatility) FROM forecasts WHERE as_of_date = '2025-12-31' AND ticker = ";
    for (String ticker : List.of("'CRASH'", "'SPIKE'")) {
      assertThat(tables("ruled").number(volatility + ticker))
          .isGreaterThan(2 * tables("plain").number(volatility + ticker));
    }
    assertThat(tables("ruled").number(volatility + "'P'"))
        .isCloseTo(tables("ruled").number(volatility + "'CRASH'"), within(1e-3));
    assertThat(
            tables("ruled")
                .lines("SELECT flags FROM forecasts WHERE ticker IN ('CRASH', 'SPIKE', 'P')"))
        .noneMatch(flags -> flags.matches(".*(split|spike|jump).*"));
  }

  @Test
  void aRulingEndsAGapOrAStandstillAndAWrongSplitIsWarnedOf() throws IOException {
    Prices prices = new Prices(DAYS, "GAP", "HALT", "STILL", "FINE");
    prices
        .rows()
        .removeIf(
            row ->
                row.ticker().matches("GAP|HALT")
                    && row.date().isAfter(prices.date(499))
                    && row.date().isBefore(prices.date(row.ticker().equals("GAP") ? 590 : 580)));
    IntStream.range(600, 610).forEach(day -> prices.set("STILL", day, "100"));
    Path rulings =
        file(
            "rulings.csv",
            "ticker,date,action",
            "HALT," + prices.date(580) + ",genuine",
            "STILL," + prices.date(609) + ",genuine",
            "FINE," + prices.date(300) + ",3:2");
    assertThat(
            Cli.succeeds(
                    RUN + "--corrections {}",
                    prices.write(dir.resolve("in.csv")),
                    dir.resolve("out"),
                    rulings)
                .err())
        .contains(
            "'FINE' on " + prices.date(300) + " was applied, but makes that day's move larger");
    assertThat(
            tables("out")
                .lines(
                    "SELECT ticker FROM series WHERE flags LIKE '%gaps%' OR flags LIKE '%stale%'"))
        .containsExactly("GAP");
    assertThat(
            tables("out")
                .lines("SELECT ticker, date, new_value FROM adjustments WHERE kind = 'gap'"))
        .containsExactly("GAP " + prices.date(590) + " null");
  }

  @Test
  void aFrameOfReturnsIsCorrectedToo() throws IOException {
    Prices prices = new Prices(300, "A");
    prices
        .rows()
        .replaceAll(
            row ->
                new Prices.Row(
                    row.ticker(),
                    row.date(),
                    Double.toString(Math.sin(1e3 * Double.parseDouble(row.value())) / 50)));
    prices.set("A", 200, "-0.49");
    Dataset<Row> returns =
        SharedSpark.session()
            .read()
            .option("header", true)
            .csv(prices.write(dir.resolve("in.csv")).toString())
            .withColumnRenamed("close", "return");
    Path rulings = file("rulings.csv", "ticker,date,action", "A," + prices.date(200) + ",2:1");
    try (Analysis.Result result =
        Analysis.of(returns)
            .option("values", "returns")
            .option("corrections", rulings.toString())
            .run()) {
      assertThat(result.table("adjustments").first().<Double>getAs("new_value"))
          .isCloseTo(0.02, within(1e-12));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A,2025-01-06,halve|is not genuine, drop",
        "A,2025-01-06,split|needs one ratio",
        "A,2025-01-06,0:1|is not genuine, drop",
        "A,soon,drop|needs a ticker and a date",
        "A,2025-01-03,drop|contradicts"
      })
  void aRulingThatIsNotUnderstoodIsRefused(String row, String message) throws IOException {
    Cli.run(
            RUN + "--corrections {}",
            new Prices(5, "A").write(dir.resolve("in.csv")),
            dir.resolve("out"),
            file("rulings.csv", "ticker,date,action", "A,2025-01-03,genuine", row))
        .assertRefused(message);
  }

  @Test
  void eachJudgementOfAFactorIsListedOnceItIsKnown() throws IOException {
    Prices prices = new Prices(DAYS, "DONE", "EARLY", "LATE", "PLAIN", "REVERSED");
    Stream.of("EARLY", "LATE", "PLAIN", "REVERSED")
        .forEach(ticker -> scale(prices, ticker, 695, DAYS - 1, 0.5));
    Map<String, Integer> stated = Map.of("EARLY", 694, "LATE", 696);
    List<String> lines = new ArrayList<>(List.of("tic,datadate,prccd,ajexdi"));
    for (Prices.Row row : prices.rows()) {
      boolean before =
          !row.ticker().equals("MARKET")
              && row.date().isBefore(prices.date(stated.getOrDefault(row.ticker(), 695)));
      lines.add(
          row.ticker()
              + ","
              + row.date()
              + ","
              + row.value()
              + ","
              + (!before ? 1 : row.ticker().equals("REVERSED") ? 0.5 : 2));
    }
    Cli.succeeds(
        "backfill --every day --from {} --input {} --output {} --detail-top 0",
        prices.date(694),
        Files.write(dir.resolve("in.csv"), lines),
        dir.resolve("out"));
    LocalDate day = prices.date(695);
    assertThat(
            tables("out")
                .lines(
                    "SELECT ticker, date, kind, round(new_value / old_value, 9), min(as_of_date) FROM adjustments GROUP BY ALL ORDER BY 1"))
        .containsExactly(
            "DONE " + day + " factor_ignored 1.0 " + day,
            "EARLY " + day + " split_moved 2.0 " + day,
            "LATE " + day + " split_moved 2.0 " + prices.date(696),
            "REVERSED " + day + " factor_reversed 2.0 " + day);
  }
}
