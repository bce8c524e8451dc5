package org.tailrisk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tailrisk.testing.Cli;
import org.tailrisk.testing.Prices;
import org.tailrisk.testing.Tables;

class HorizonsRunTest {
  @TempDir static Path dir;
  private static Prices prices;
  private static Path input;
  private static Tables tables;

  @BeforeAll
  static void runAndWalk() throws IOException {
    prices = new Prices(500, "A", "B", "SHORT");
    prices.keep("SHORT", 400, 500);
    input = prices.write(dir.resolve("in.csv"));
    Path book =
        Files.writeString(dir.resolve("book.csv"), "portfolio,ticker,market_value\nP,A,1000\n");
    String options = " --input {} --market MARKET --horizons 20,10 --output {}";
    Cli.succeeds(
        "run --portfolios {} --as-of " + prices.date(450) + options,
        book,
        input,
        dir.resolve("out"));
    Cli.succeeds("walkforward" + options, input, dir.resolve("out"));
    tables = new Tables(dir.resolve("out"));
  }

  @Test
  void everySeriesHasFiguresOrAReason() {
    assertThat(
            tables.lines(
                "SELECT ticker, count(*), count(stressed_expected_shortfall), count(stress_to), min(reason) FROM horizons GROUP BY 1"))
        .containsExactlyInAnyOrder(
            "A 6 6 6 null",
            "B 6 6 6 null",
            "MARKET 6 6 6 null",
            "P 6 6 6 null",
            "SHORT 6 0 0 too_short");
  }

  @Test
  void aPortfolioHasThemInMoney() {
    assertThat(
            tables.lines(
                "SELECT abs(value_at_risk_amount - 1000 * (1 - exp(-value_at_risk))) < 1e-6,"
                    + " stressed_expected_shortfall_amount >= expected_shortfall_amount, expectile_amount < value_at_risk_amount"
                    + " FROM portfolios JOIN horizons USING (horizon, tail_level) WHERE ticker = 'A'"))
        .hasSize(6)
        .containsOnly("true true true");
  }

  @Test
  void aSpanIsForecastAsByARunTheDayBeforeIt() {
    assertThat(
            tables.lines(
                "SELECT w.value_at_risk = h.value_at_risk AND w.expectile = h.expectile FROM walkforward w JOIN horizons h"
                    + " USING (ticker, horizon, tail_level) WHERE date = '"
                    + prices.date(451)
                    + "'"))
        .hasSize(18)
        .containsOnly("true");
  }

  @Test
  void aSpansLossIsTheSumOfItsDaysAndEndsWithThePeriod() {
    assertThat(
            tables.lines(
                "WITH days AS (SELECT ticker, date, sum(loss) OVER span AS total, count(*) OVER span AS n FROM walkforward"
                    + " WHERE horizon = 1 AND tail_level = 0.99 WINDOW span AS (PARTITION BY ticker ORDER BY date ROWS BETWEEN CURRENT ROW AND 9 FOLLOWING))"
                    + " SELECT DISTINCT abs(total - loss) < 1e-12, n FROM walkforward JOIN days USING (ticker, date) WHERE horizon = 10"))
        .containsExactly("true 10");
    assertThat(tables.lines("SELECT DISTINCT model FROM walkforward_scores WHERE horizon = 20"))
        .containsExactlyInAnyOrder("forecast", "root_time", "historical");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "10,", "2.5", "-1", "9999", "10 --forecast-levels none"})
  void wrongHorizonsAreRefused(String horizons) {
    Cli.run("run --input {} --output {} --horizons " + horizons, input, dir.resolve("none"))
        .assertRefused("--horizons");
  }
}
