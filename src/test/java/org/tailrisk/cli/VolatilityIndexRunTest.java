package org.tailrisk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tailrisk.testing.Cli;
import org.tailrisk.testing.Prices;
import org.tailrisk.testing.Tables;

/**
 * VIX doubles shortly before the end, and has one day more than the market. STALE stops early, and
 * INVERSE is a fund with a beta of −3.
 */
class VolatilityIndexRunTest {
  private static final int DAYS = 500;
  private static final int LAST = DAYS - 2;
  private static final String RISK =
      "SELECT value_at_risk FROM forecasts WHERE ticker IN ('A', 'MARKET') ORDER BY ticker";
  private static final String DOING_WITHOUT =
      "SELECT ticker FROM forecasts WHERE flags LIKE '%no_volatility_index%'";

  @TempDir static Path dir;
  private static Prices prices;
  private static Path input;
  private static Cli used;
  private static Cli missing;

  @BeforeAll
  static void runWithAndWithoutTheIndex() throws IOException {
    prices = new Prices(DAYS, "A");
    double[] market =
        prices.rows().stream()
            .limit(DAYS)
            .mapToDouble(row -> Double.parseDouble(row.value()))
            .toArray();
    Random random = new Random(1);
    prices.addLosses(
        "INVERSE",
        day ->
            day == 0
                ? 0
                : 3 * Math.log(market[day] / market[day - 1]) + 0.002 * random.nextGaussian());
    prices.addLosses("VIX", day -> day == LAST - 15 ? -Math.log(2) : 0.005 * random.nextGaussian());
    prices.addLosses("STALE", day -> 0.005 * random.nextGaussian());
    prices.keep("STALE", 0, LAST - 6);
    for (String ticker : new String[] {"MARKET", "A", "INVERSE"}) {
      prices.keep(ticker, 0, LAST + 1);
    }
    input = prices.write(dir.resolve("in.csv"));
    Path book =
        Files.writeString(
            dir.resolve("book.csv"), "portfolio,ticker,market_value\nP,A,900\nP,INVERSE,100\n");
    Path scenarios =
        Files.writeString(
            dir.resolve("shocks.csv"),
            "scenario,ticker,shock\ncrash,MARKET,-0.4\ndip,MARKET,-0.05\n");
    used = run("VIX", "--portfolios " + book + " --scenarios " + scenarios);
    missing = run("ABSENT", "--as-of " + prices.date(LAST));
  }

  @Test
  void aHighIndexRaisesTheForecasts() {
    for (String ticker : new String[] {"MARKET", "A"}) {
      String query = "SELECT value_at_risk FROM forecasts WHERE ticker = '" + ticker + "'";
      assertThat(tables("VIX").number(query)).isGreaterThan(tables("ABSENT").number(query));
    }
    assertThat(tables("VIX").lines(DOING_WITHOUT)).doesNotContain("MARKET", "A", "P");
  }

  @Test
  void itIsNotRankedAndSetsNoDate() {
    assertThat(tables("VIX").lines("SELECT role FROM series WHERE ticker = 'VIX'"))
        .containsExactly("volatility_index");
    assertThat(
            tables("VIX")
                .lines(
                    "SELECT ticker FROM rankings UNION SELECT ticker FROM stress WHERE rank IS NOT NULL"))
        .contains("A")
        .doesNotContain("VIX");
    assertThat(tables("VIX").lines("SELECT DISTINCT as_of_date FROM series"))
        .containsExactly(prices.date(LAST).toString());
  }

  @Test
  void itsJumpsAreNoFaults() {
    String query = "SELECT ticker FROM series WHERE flags LIKE '%suspected_split%'";
    assertThat(tables("ABSENT").lines(query)).contains("VIX");
    assertThat(tables("VIX").lines(query)).doesNotContain("VIX");
  }

  @Test
  void aMissingOrStaleIndexIsDoneWithout() {
    assertThat(missing.err()).contains("'ABSENT' is not in the input");
    assertThat(run("STALE", "--as-of " + prices.date(LAST)).err()).contains("no fresh value");
    assertThat(tables("STALE").lines(RISK)).hasSize(2).isEqualTo(tables("ABSENT").lines(RISK));
    assertThat(tables("STALE").lines(DOING_WITHOUT)).contains("MARKET", "A");
    assertThat(tables("ABSENT").lines(DOING_WITHOUT)).contains("MARKET", "A");
  }

  @Test
  void aBacktestKeepsItOutOfThePoolUnasked() {
    Path output = dir.resolve("history");
    Cli.succeeds(
        "run --input {} --market MARKET --volatility-index VIX --forecast-levels none --detail-top 0 --as-of {} --output {}",
        input,
        prices.date(400),
        output);
    Cli.succeeds("backtest --input {} --output {}", input, output);
    assertThat(new Tables(output).lines("SELECT max(tickers) FROM backtests")).containsExactly("3");
  }

  @Test
  void theLargeGainOfAnInverseFundIsFlagged() {
    Tables tables = tables("VIX");
    assertThat(
            tables.lines("SELECT scenario, ticker FROM stress WHERE flags LIKE '%doubtful_gain%'"))
        .containsExactlyInAnyOrder("crash INVERSE", "crash P");
    assertThat(
            tables.number(
                "SELECT loss - lrmes FROM stress JOIN systemic USING (ticker) WHERE scenario = 'crash' AND ticker = 'INVERSE'"))
        .isCloseTo(0, within(1e-12));
    assertThat(used.err()).contains("far too low: INVERSE in P");
  }

  private static Cli run(String index, String options) {
    return Cli.succeeds(
        "run --input {} --market MARKET --forecast-levels 0.99 --detail-top 0 --volatility-index {} --output {} "
            + options,
        input,
        index,
        dir.resolve(index));
  }

  private static Tables tables(String index) {
    return new Tables(dir.resolve(index));
  }
}
