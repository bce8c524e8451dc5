package org.tailrisk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tailrisk.testing.Cli;
import org.tailrisk.testing.Prices;
import org.tailrisk.testing.Tables;

/**
 * The crisis is from day 100 to day 160. YOUNG lists after it, HALF in it, and PARIS is in euros.
 */
class StressRunTest {
  private static final int DAYS = 700;
  private static final int FROM = 100;
  private static final int TO = 160;
  private static final double TINY = 1e-12;

  @TempDir static Path dir;
  private static Prices prices;
  private static Tables tables;
  private static Cli run;

  @BeforeAll
  static void runTheScenarios() throws IOException {
    prices = new Prices(DAYS, "A", "B", "YOUNG", "HALF", "PARIS");
    prices.keep("YOUNG", 300, DAYS);
    prices.keep("HALF", 130, DAYS);
    double[] market = IntStream.range(0, DAYS).mapToDouble(day -> price("MARKET", day)).toArray();
    Random random = new Random(1);
    prices.addLosses(
        "TWIN",
        day ->
            day == 0 ? 0 : Math.log(market[day - 1] / market[day]) + 1e-4 * random.nextGaussian());
    // The later split must not hide the one in the crisis.
    prices.addLosses(
        "SPLIT", day -> day == 120 || day == 165 ? Math.log(2) : 0.005 * random.nextGaussian());
    prices.addLosses("LATE", day -> day == 600 ? Math.log(2) : 0.005 * random.nextGaussian());
    prices.write(dir.resolve("prices.csv"));
    write(
        "fx",
        IntStream.range(0, DAYS)
            .mapToObj(day -> prices.date(day) + "," + rate(day))
            .collect(Collectors.joining("|", "date,EURUSD|", "")));
    write("firms", "ticker,currency|A,USD|B,USD|YOUNG,USD|HALF,USD|PARIS,EUR");
    write(
        "books",
        "portfolio,ticker,market_value,currency|Long,A,600,USD|Long,YOUNG,200,USD|Long,CASH,200,USD"
            + "|Flat,A,500,USD|Flat,B,-500,USD|Owing,A,100,USD|Owing,B,-300,USD"
            + "|Abroad,PARIS,100,EUR|Abroad,CASH,50,EUR|Blind,A,900,USD|Blind,GHOST,-100,USD"
            + "|Dark,A,100,USD|Dark,GHOST,100,USD|Idle,CASH,100,USD");
    write(
        "scenarios",
        ("scenario,from,to,ticker,shock|crisis,%s,%s,,|ancient,1987-10-01,1987-10-30,,"
                + "|future,2025-12-01,2026-01-15,,|crash,,,MARKET,-40%%|euro,,,EURUSD,-0.1"
                + "|both,,,A,-0.3|both,,,USD/EUR,25%%|twins,,,MARKET,-0.2|twins,,,TWIN,-0.1"
                + "|typo,,,MARKT,-0.2")
            .formatted(prices.date(FROM), prices.date(TO)));
    run = run("out", "--window 300 --scenarios " + dir.resolve("scenarios.csv"));
    tables = new Tables(dir.resolve("out"));
  }

  @Test
  void aReplayIsTheFallBetweenTwoClosesEvenBeforeTheWindow() {
    assertThat(figure("loss", "crisis", "A")).isCloseTo(1 - growth("A", FROM, TO), within(TINY));
    assertThat(figure("loss_upper - loss_lower + proxied_share", "crisis", "A")).isZero();
    assertThat(
            tables.lines(
                "SELECT ticker FROM stress WHERE scenario = 'crisis' AND flags LIKE '%split%'"))
        .containsExactly("SPLIT");
  }

  @Test
  void theMarketStandsInForTheDaysThatATickerLacks() {
    assertThat(figure("loss", "crisis", "YOUNG"))
        .isCloseTo(1 - Math.pow(growth("MARKET", FROM, TO), beta("YOUNG")), within(TINY));
    assertThat(figure("loss", "crisis", "HALF"))
        .isCloseTo(
            1 - Math.pow(growth("MARKET", FROM, 130), beta("HALF")) * growth("HALF", 130, TO),
            within(TINY));
    assertThat(
            tables.lines(
                "SELECT ticker, proxied_share, loss_lower < loss AND loss < loss_upper FROM stress WHERE scenario = 'crisis' AND flags LIKE '%proxied%' ORDER BY ticker"))
        .containsExactly("HALF 0.5 true", "Long 0.25 true", "YOUNG 1.0 true");
  }

  @Test
  void aShockToTheMarketAloneIsLrmes() {
    assertThat(
            tables.lines(
                "SELECT count(*), max(abs(loss - lrmes)) < 1e-12, bool_and(loss_lower < loss AND loss < loss_upper) FROM stress JOIN systemic USING (ticker) WHERE scenario = 'crash' AND role = 'stock'"))
        .containsExactly("8 true true");
    assertThat(figure("loss", "crash", "MARKET")).isEqualTo(0.4);
  }

  @Test
  void shockedSeriesAndRatesMoveByJustTheirShocks() {
    assertThat(figure("loss", "both", "A")).isEqualTo(0.3);
    double today = rate(DAYS - 1);
    for (String scenario : List.of("euro", "both", "crisis")) {
      double euro = Map.of("euro", 0.9, "both", 0.8, "crisis", rate(TO) / rate(FROM)).get(scenario);
      double stock = 1 - figure("loss", scenario, "PARIS");
      assertThat(figure("amount", scenario, "Abroad"))
          .isCloseTo(today * (100 * (1 - stock * euro) + 50 * (1 - euro)), within(1e-9));
    }
  }

  @Test
  void thePartsAddUpWhateverTheNetValue() {
    double a = figure("loss", "crash", "A");
    double b = figure("loss", "crash", "B");
    assertThat(figure("amount", "crash", "Flat")).isCloseTo(500 * (a - b), within(1e-9));
    assertThat(figure("loss", "crash", "Flat")).isCloseTo((a - b) / 2, within(TINY));
    assertThat(figure("amount", "crash", "Owing")).isCloseTo(100 * a - 300 * b, within(1e-9));
    assertThat(figure("amount", "crash", "Idle")).isZero();
    assertThat(
            tables.lines(
                "SELECT count(*), max(abs(loss - parts) + abs(amount - money)) < 1e-9 FROM stress JOIN (SELECT scenario, portfolio AS ticker, sum(contribution) AS parts, sum(contribution_amount) AS money FROM stress_contributions GROUP BY ALL) USING (scenario, ticker) WHERE reason IS NULL AND scenario <> 'ancient'"))
        .containsExactly(6 * 4 + " true");
  }

  @Test
  void aHoldingWithoutPricesLosesEvenWhenShort() {
    double a = figure("loss", "crash", "A");
    assertThat(figure("amount", "crash", "Blind"))
        .isCloseTo(900 * a + 100 * Math.max(a, 0.4), within(1e-9));
    assertThat(figure("proxied_share", "crash", "Blind")).isCloseTo(0.1, within(TINY));
    assertThat(
            tables.lines(
                "SELECT loss, reason FROM stress WHERE scenario = 'crash' AND ticker = 'Dark'"))
        .containsExactly("null unpriced");
  }

  @Test
  void stocksAndPortfoliosAreRankedApart() {
    assertThat(
            tables.lines(
                "SELECT bool_and(rank = wanted), count(rank) FILTER (role = 'market') FROM (SELECT *, rank() OVER (PARTITION BY scenario, role ORDER BY loss DESC) AS wanted FROM stress WHERE loss IS NOT NULL)"))
        .containsExactly("true 0");
    assertThat(run.out())
        .contains("Each portfolio's worst stress scenario:", "no figure in 4 of 8");
  }

  @Test
  void aScenarioThatCannotBeAppliedHasAReasonAndAWarning() {
    assertThat(
            tables.lines(
                "SELECT scenario, reason, count(*), count(loss) FROM stress WHERE scenario IN ('ancient', 'future', 'twins', 'typo') AND ticker NOT IN ('Dark', 'Idle') GROUP BY ALL ORDER BY ALL"))
        .containsExactly(
            "ancient not_covered 14 0",
            "future ends_after_date 14 0",
            "twins collinear_shocks 14 0",
            "typo unknown_series 14 0");
    assertThat(run.err())
        .contains(
            "no prices cover its dates",
            "ends after the date",
            "(MARKET, TWIN) move",
            "'MARKT' is no ticker");
  }

  @Test
  void theDefaultFallsOfABackfillAreThoseOfDataCutAtEachDate() throws IOException {
    LocalDate date = LocalDate.of(2024, 12, 31);
    Path cut =
        Prices.write(
            dir.resolve("cut.csv"),
            prices.rows().stream().filter(row -> !row.date().isAfter(date)).toList());
    String options =
        " --market MARKET --forecast-levels 0.99 --detail-top 0 --input {} --output {}";
    Cli.succeeds(
        "backfill --from 2024-12-01 --every year" + options,
        dir.resolve("prices.csv"),
        dir.resolve("filled"));
    Cli.succeeds("run" + options, cut, dir.resolve("cut"));
    String query = "FROM stress WHERE as_of_date = '" + date + "' ORDER BY ALL";
    Tables filled = new Tables(dir.resolve("filled"));
    assertThat(filled.lines(query))
        .hasSize(3 * 9)
        .isEqualTo(new Tables(dir.resolve("cut")).lines(query));
    assertThat(
            filled.lines("SELECT DISTINCT scenario = from_date || ' to ' || to_date FROM stress"))
        .containsExactly("true");
  }

  @Test
  void theyCanBeTurnedOff() {
    assertThat(run("off", "--scenarios none").out()).doesNotContain("stress scenario");
    assertThat(new Tables(dir.resolve("off")).names())
        .doesNotContain("stress", "stress_contributions");
  }

  @Test
  void theExampleFileRunsEvenWithoutForecasts() throws IOException {
    Prices decades = new Prices(7000, "A");
    Path input =
        Files.writeString(
            dir.resolve("decades.csv"),
            Files.readString(decades.write(dir.resolve("decades.csv"))).replace("MARKET", "SP500"));
    Cli.succeeds(
        "run --input {} --market SP500 --currency USD --fx-rates {} --scenarios jobs/scenarios.csv --forecast-levels none --output {}",
        input,
        dir.resolve("fx.csv"),
        dir.resolve("example"));
    assertThat(new Tables(dir.resolve("example")).lines("SELECT count(*), count(loss) FROM stress"))
        .containsExactly("20 20");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "scenario,ticker,shock|s,A,-20; may or may not be in per cent",
        "scenario,ticker,shock|s,A,5; may or may not be in per cent",
        "scenario,ticker,shock (%)|s,A,-0.5; no known unit",
        "scenario,ticker,shock|s,A,-100%; 100% or more",
        "scenario,ticker,shock|s,A,down; no number",
        "scenario,ticker,shock|s,A,; no number",
        "scenario,ticker,shock|s,A,-0.1|s,A,-0.2; twice",
        "scenario,ticker,shock|s,A,-0.1|,B,-0.2; has no scenario",
        "scenario,from,to|s,2020-03-01,2020-02-01; must end after it starts",
        "scenario,from,to|s,2020-03-01,; no date",
        "scenario,from,to,ticker,shock|s,2020-02-01,2020-03-01,A,-0.1; needs either",
        "scenario,from,to,ticker,shock|s,2020-02-01,2020-03-01,,|s,,,A,-0.1; several rows",
        "scenario,ticker|s,A; ticker and shock"
      })
  void aMalformedFileIsRefused(String file, String message) throws IOException {
    Cli.run(
            "run --input {} --scenarios {} --output {}",
            dir.resolve("prices.csv"),
            write("bad", file),
            dir.resolve("refused"))
        .assertRefused(message);
  }

  private static Cli run(String output, String options) {
    return Cli.succeeds(
        "run --input {} --metadata {} --portfolios {} --fx-rates {} --output {} --market MARKET --currency USD --forecast-levels 0.99 --detail-top 0 "
            + options,
        dir.resolve("prices.csv"),
        dir.resolve("firms.csv"),
        dir.resolve("books.csv"),
        dir.resolve("fx.csv"),
        dir.resolve(output));
  }

  private static double figure(String column, String scenario, String ticker) {
    return tables.number(
        "SELECT %s FROM stress WHERE scenario = '%s' AND ticker = '%s'"
            .formatted(column, scenario, ticker));
  }

  private static double beta(String ticker) {
    return tables.number("SELECT beta FROM forecasts WHERE ticker = '" + ticker + "'");
  }

  private static double rate(int day) {
    return 1.1 + 0.1 * Math.sin(day / 9.0);
  }

  private static double growth(String ticker, int from, int to) {
    return price(ticker, to) / price(ticker, from);
  }

  private static double price(String ticker, int day) {
    return prices.rows().stream()
        .filter(row -> row.ticker().equals(ticker) && row.date().equals(prices.date(day)))
        .mapToDouble(row -> Double.parseDouble(row.value()))
        .findFirst()
        .orElseThrow();
  }

  private static Path write(String name, String lines) throws IOException {
    return Files.writeString(dir.resolve(name + ".csv"), lines.replace('|', '\n') + "\n");
  }
}
