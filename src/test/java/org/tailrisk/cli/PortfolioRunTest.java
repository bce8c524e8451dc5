package org.tailrisk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tailrisk.forecast.Series;
import org.tailrisk.testing.Cli;
import org.tailrisk.testing.Prices;
import org.tailrisk.testing.Tables;

/** Portfolios from their file to their tables. Each expected value comes from another route. */
class PortfolioRunTest {
  private static final int DAYS = 900;
  private static final String LEVEL = " AND tail_level = 0.99";

  @TempDir static Path dir;
  private static Prices prices;
  private static Path input;
  private static Tables weights;
  private static Cli result;

  @BeforeAll
  static void run() throws IOException {
    prices = new Prices(DAYS, "A", "B", "BRK-B", "GONE");
    double[] calm = Series.times(Series.ordinary(DAYS, 1), 0.1);
    double[] wild = Series.times(Series.ordinary(DAYS, 2), 3);
    prices.addLosses("BOND", day -> calm[day]);
    prices.addLosses("WILD", day -> wild[day]);
    prices.addLosses("NEW", day -> wild[day]);
    prices.keep("NEW", DAYS - 100, DAYS);
    prices.addLosses("YOUNG", day -> wild[day]);
    prices.keep("YOUNG", DAYS - 400, DAYS);
    prices.keep("GONE", 0, DAYS - 40);
    prices.addLosses("SHUT", day -> wild[day]);
    prices.set("SHUT", DAYS - 1, "");
    input = prices.write(dir.resolve("prices.csv"));
    Path book =
        write(
            "weights.csv",
            """
        portfolio,ticker,weight,date
        MOVED,BOND,1,%s
        MOVED,WILD,1,%s
        ONE_DATE,A,0.5,%3$s
        ONE_DATE,BRK.B,0.5,%3$s
        UNDATED,A,0.5,
        UNDATED,BRK-B,0.5,
        FULL,A,0.7,
        FULL,WILD,0.3,
        LISTING,A,0.7,
        LISTING,NEW,0.3,
        FULL_SHORT,A,0.7,
        FULL_SHORT,WILD,-0.3,
        LISTING_SHORT,A,0.7,
        LISTING_SHORT,NEW,-0.3,
        ESTABLISHED,A,0.7,
        ESTABLISHED,YOUNG,0.3,
        HOLIDAY,A,0.7,
        HOLIDAY,SHUT,0.3,
        SOME_ABSENT,A,0.8,
        SOME_ABSENT,ABSENT,0.1,
        SOME_ABSENT,GONE,0.1,
        MOST_ABSENT,A,0.4,
        MOST_ABSENT,WILDE,0.6,
        SOLD,A,1,%1$s
        SOLD,A,0,%2$s
        """
                .formatted(prices.date(0), prices.date(DAYS - 3), prices.date(DAYS - 1)));
    weights = new Tables(dir.resolve("weights"));
    result = run(book, weights, "");
  }

  @Test
  void aPortfolioIsForecastFromTheHoldingsOfTheDate() {
    assertThat(forecast("MOVED")).isCloseTo(forecast("WILD"), withinPercentage(1e-6));
    assertThat(weights.number("SELECT max_loss FROM series WHERE ticker = 'MOVED'"))
        .isLessThan(weights.number("SELECT max_loss / 2 FROM series WHERE ticker = 'WILD'"));
    assertThat(
            weights.lines(
                "SELECT DISTINCT value_at_risk_share, expected_shortfall_share FROM portfolios WHERE portfolio = 'SOLD'"))
        .containsExactly("0.0 0.0");
  }

  @Test
  void oneDateIsAsGoodAsNoneAndSpellingsAreMatched() {
    for (String table : List.of("forecasts", "estimates")) {
      String rows = "SELECT * EXCLUDE (ticker) FROM " + table + " WHERE ticker = '%s' ORDER BY ALL";
      assertThat(weights.lines(rows.formatted("ONE_DATE")))
          .isNotEmpty()
          .isEqualTo(weights.lines(rows.formatted("UNDATED")));
    }
    assertThat(result.err()).contains("BRK.B to BRK-B", "WILDE (did you mean WILD?)");
  }

  @ParameterizedTest
  @CsvSource({
    "LISTING, FULL, 1, 1.7",
    "LISTING_SHORT, FULL_SHORT, 1, 1.7",
    "ESTABLISHED, FULL, 0.85, 1.15"
  })
  void aProxyDoesNotUnderstateAShortHistory(
      String proxied, String full, double least, double most) {
    assertThat(forecast(proxied) / forecast(full)).isBetween(least, most);
  }

  @Test
  void whatLacksPricesIsReportedAndTooMuchOfItGivesAReason() {
    assertThat(
            weights.lines(
                "SELECT portfolio, round(unpriced_share, 4), round(proxied_share, 4), value_at_risk_share > 0, reason FROM portfolios WHERE horizon = 1 AND unpriced_share > 0"
                    + LEVEL
                    + " ORDER BY 1"))
        .containsExactly(
            "LISTING 0.1812 0.1812 true null",
            "LISTING_SHORT 0.1812 0.1812 true null",
            "MOST_ABSENT 0.6 0.0 null unpriced",
            "SOME_ABSENT 0.2 0.0 true null");
    assertThat(forecast("SOME_ABSENT")).isGreaterThan(forecast("A"));
    assertThat(
            weights.lines(
                "SELECT DISTINCT ticker FROM forecasts WHERE flags LIKE '%unpriced_holdings%'"))
        .containsExactlyInAnyOrder("LISTING", "LISTING_SHORT", "MOST_ABSENT", "SOME_ABSENT");
  }

  @Test
  void aHoldingStandsStillWhileItsExchangeIsShut() {
    assertThat(
            weights.number(
                "SELECT 1 - exp(-last_loss) FROM forecasts WHERE ticker = 'HOLIDAY'" + LEVEL))
        .isCloseTo(-0.7 * move("A", DAYS - 1), within(1e-12));
  }

  @Test
  void contributionsAndTheirSumsAddUpToTheForecast() {
    assertThat(
            weights.lines(
                "SELECT count(*), max(abs(parts / expected_shortfall - 1)) < 1e-9 FROM forecasts JOIN (SELECT portfolio AS ticker, tail_level, sum(contribution) AS parts FROM contribution_sums GROUP BY portfolio, tail_level, summed_by) USING (ticker, tail_level) WHERE parts > 0"))
        .containsExactly(10 * 3 * 2 + " true");
  }

  @Test
  void quantitiesDriftAndAHedgedBookHasAmounts() throws IOException {
    int stated = DAYS - 30;
    double hedge = -1000 * price("A", DAYS - 1) / price("B", DAYS - 1);
    Tables out = new Tables(dir.resolve("money"));
    run(
        write(
            "money.csv",
            "portfolio,ticker,quantity,date\nHELD,A,100,%s\nHELD,B,300,%1$s\nHEDGED,A,1000,\nHEDGED,B,%s,\n"
                .formatted(prices.date(stated), hedge)),
        out,
        "");
    double value = 100 * price("A", DAYS - 1) + 300 * price("B", DAYS - 1);
    assertThat(
            out.number(
                "SELECT value FROM portfolios WHERE horizon = 1 AND portfolio = 'HELD'" + LEVEL))
        .isCloseTo(value, withinPercentage(1e-9));
    assertThat(
            out.number(
                "SELECT weight FROM contributions WHERE portfolio = 'HELD' AND ticker = 'A'"
                    + LEVEL))
        .isCloseTo(100 * price("A", DAYS - 1) / value, within(1e-12));
    assertThat(
            out.lines(
                "SELECT portfolio, abs(value_at_risk_amount / base_value / (1 - exp(-value_at_risk)) - 1) < 1e-12, expected_shortfall_amount / base_value / (1 - exp(-expected_shortfall)) BETWEEN 0.98 AND 0.99999, base_value = value, p.flags FROM portfolios p JOIN forecasts f ON portfolio = ticker AND p.tail_level = f.tail_level WHERE f.tail_level = 0.99 AND horizon = 1 ORDER BY 1"))
        .containsExactly("HEDGED true true false share_of_gross_value", "HELD true true true ");
    assertThat(
            out.number(
                "SELECT gross_value FROM portfolios WHERE horizon = 1 AND portfolio = 'HEDGED'"
                    + LEVEL))
        .isCloseTo(2000 * price("A", DAYS - 1), withinPercentage(1e-9));
  }

  /** Each night has only its own file. On the second, WILD is sold. */
  @Test
  void lastNightsHoldingsAreScoredFromTheTables() throws IOException {
    Tables out = new Tables(dir.resolve("nights"));
    String[] nights = {"A,100\nWILD,50", "A,100", "A,100"};
    Cli last = null;
    for (int night = 0; night < nights.length; night++) {
      last =
          run(
              write("BOOK.csv", "ticker,quantity\n" + nights[night]),
              out,
              "--as-of " + prices.date(DAYS - 3 + night));
    }
    String on = " FROM portfolios WHERE horizon = 1" + LEVEL + " AND as_of_date = '%s'";
    double lost =
        100 * (price("A", DAYS - 3) - price("A", DAYS - 2))
            + 50 * (price("WILD", DAYS - 3) - price("WILD", DAYS - 2));
    assertThat(out.number("SELECT last_loss_amount" + on.formatted(prices.date(DAYS - 2))))
        .isCloseTo(lost, within(1e-8));
    double before = out.number("SELECT value_at_risk_amount" + on.formatted(prices.date(DAYS - 3)));
    double untraded =
        100
            * price("A", DAYS - 3)
            * out.number(
                "SELECT 1 - exp(-value_at_risk) FROM forecasts WHERE ticker = 'A' AND as_of_date = '"
                    + prices.date(DAYS - 3)
                    + "'"
                    + LEVEL);
    assertThat(
            out.number("SELECT value_at_risk_change_trading" + on.formatted(prices.date(DAYS - 2))))
        .isCloseTo(untraded - before, within(1e-6));
    assertThat(
            out.number("SELECT value_at_risk_change_trading" + on.formatted(prices.date(DAYS - 1))))
        .isCloseTo(0, within(1e-6));
    assertThat(
            out.lines("SELECT observed_days, traffic_light" + on.formatted(prices.date(DAYS - 1))))
        .containsExactly("2 green");
    assertThat(last.out()).contains("0 from trading");
    assertThat(last.out().indexOf("BOOK")).isLessThan(last.out().indexOf("Who loses most"));
  }

  @Test
  void exceptionsAreCountedAndAWalkEqualsTheBackfill() throws IOException {
    Path book =
        write(
            "dated.csv",
            "portfolio,ticker,quantity,date\nP,A,100,%s\nP,NEW,5,%1$s\nP,B,100,%s\nP,WILD,20,%2$s\n"
                .formatted(prices.date(DAYS - 60), prices.date(DAYS - 8)));
    String options =
        " --input {} --market MARKET --portfolios {} --forecast-levels 0.7 --detail-top 0 --output {} --from "
            + prices.date(DAYS - 16);
    Tables out = new Tables(dir.resolve("daily"));
    Cli.succeeds("backfill --every day" + options, input, book, out.folder());
    Cli.succeeds("walkforward" + options, input, book, out.folder());
    String next =
        "SELECT *, lead(as_of_date) OVER (ORDER BY as_of_date) AS date FROM forecasts WHERE ticker = 'P'";
    assertThat(
            out.lines(
                "SELECT count(*), bool_and(w.value_at_risk = f.value_at_risk AND w.mes = f.mes) FROM walkforward w JOIN ("
                    + next
                    + ") f USING (ticker, date)"))
        .containsExactly("15 true");
    double exceptions =
        out.number(
            "SELECT count(*) FROM walkforward WHERE ticker = 'P' AND loss > value_at_risk AND date > '"
                + prices.date(DAYS - 16)
                + "'");
    assertThat(exceptions).isPositive();
    assertThat(
            out.lines(
                "SELECT exceptions, observed_days FROM portfolios WHERE horizon = 1 AND as_of_date = '"
                    + Prices.LAST_DATE
                    + "'"))
        .containsExactly((int) exceptions + " 15");
  }

  /**
   * The rates are those of WILD, so that dollars in cash must have its risk for an investor in
   * euros.
   */
  @Test
  void aPortfolioBearsTheRiskOfItsCurrencies() throws IOException {
    Path rates =
        write(
            "rates.csv",
            IntStream.range(0, DAYS)
                .mapToObj(day -> prices.date(day) + "," + 1 / price("WILD", day) + ",0.8")
                .collect(Collectors.joining("\n", "date,EURUSD,EURGBP\n", "")));
    Path book =
        write(
            "world.csv",
            """
    portfolio,ticker,asset class,quantity,currency
    DOLLARS,USD,Cash,1000,USD
    STOCK,A,Equity,10,USD
    PENCE,A,Equity,10,GBp
    BOTH,A,Equity,10,USD
    BOTH,B,Equity,10,GBP
    OPTION,A,Equity,10,EUR
    OPTION,A,Option,10,EUR
    """);
    Tables out = new Tables(dir.resolve("world"));
    run(book, out, "--currency EUR --fx-rates " + rates);
    String of = " FROM portfolios WHERE horizon = 1" + LEVEL + " AND portfolio = ";
    assertThat(out.number("SELECT -ln(1 - value_at_risk_share)" + of + "'DOLLARS'"))
        .isCloseTo(forecast("WILD"), withinPercentage(1e-6));
    assertThat(out.number("SELECT value" + of + "'STOCK'"))
        .isCloseTo(10 * price("A", DAYS - 1) * price("WILD", DAYS - 1), withinPercentage(1e-9));
    assertThat(out.number("SELECT value" + of + "'PENCE'"))
        .isCloseTo(price("A", DAYS - 1) / 10 / 0.8, withinPercentage(1e-9));
    assertThat(out.lines("SELECT reason, flags" + of + "'OPTION'"))
        .containsExactly("unpriced unpriced_holdings,derivatives");

    run(book, out, "");
    assertThat(out.lines("SELECT value, value_at_risk_amount, reason" + of + "'BOTH'"))
        .containsExactly("null null no_exchange_rate");
    assertThat(out.lines("SELECT currency, reason" + of + "'PENCE'")).containsExactly("GBP null");
    run(
        write("world.csv", "portfolio,ticker,weight,currency\nBOTH,A,0.5,USD\nBOTH,B,0.5,GBP"),
        out,
        "");
    assertThat(out.lines("SELECT reason, flags" + of + "'BOTH'"))
        .containsExactly("null mixed_currencies");
    run(
        write("world.csv", "portfolio,ticker,quantity\nBOTH,A,5"),
        out,
        "--currency EUR --fx-rates " + rates);
    assertThat(out.lines("SELECT flags" + of + "'BOTH'")).containsExactly("assumed_currency");

    Path unnamed = write("world.csv", "portfolio,ticker,Value\nBOTH,A,1000");
    String inEuros = "--currency EUR --fx-rates " + rates;
    assertThat(run(unnamed, out, inEuros).err()).contains("'Value=market_value in USD'");
    Cli.succeeds(
        "run --input {} --portfolios {} --column {} --output {} " + inEuros,
        input,
        unnamed,
        "Value=market_value in USD",
        out.folder());
    assertThat(out.lines("SELECT flags" + of + "'BOTH'")).containsExactly("");
    assertThat(out.number("SELECT value" + of + "'BOTH'"))
        .isCloseTo(1000 * price("WILD", DAYS - 1), withinPercentage(1e-9));
  }

  @Test
  void theAnniversaryOfAShockIsFlaggedForAPortfolioOrAMarketButNotAStock() throws IOException {
    Prices shocked = new Prices(DAYS);
    // Bounded losses have no surprises of their own.
    double[] losses = new Random(1).doubles(DAYS, -0.01, 0.01).toArray();
    // Fifty-two weeks before the day that is forecast.
    shocked.addLosses("A", day -> day == DAYS - 260 ? 0.08 : losses[day]);
    shocked.addLosses("B", day -> losses[day]);
    shocked.addLosses("INDEX", day -> day == DAYS - 260 ? 0.08 : losses[DAYS - 1 - day]);
    Tables out = new Tables(dir.resolve("season"));
    Cli night =
        Cli.succeeds(
            "run --input {} --market INDEX --portfolios {} --horizons 1,10 --output {}",
            shocked.write(dir.resolve("shocked.csv")),
            write("season.csv", "portfolio,ticker,weight\nHIT,A,1\nSPARED,B,1"),
            out.folder());
    assertThat(night.err()).contains("by a quarter or more for HIT.");
    assertThat(
            out.lines("SELECT DISTINCT ticker FROM forecasts WHERE flags LIKE '%seasonal_peak%'"))
        .containsExactlyInAnyOrder("HIT", "INDEX");
    assertThat(
            out.lines("SELECT DISTINCT horizon FROM portfolios WHERE flags LIKE '%seasonal_peak%'"))
        .containsExactly("1");
  }

  @Test
  void aQuantityIsValuedAtTheQuotedCloseAndKeepsItsWorthThroughASplit() throws IOException {
    // The adjusted close is a tenth lower for later dividends, and the shares are split ten days
    // ago.
    Path quoted =
        write(
            "quoted.csv",
            IntStream.range(0, DAYS)
                .mapToObj(
                    day ->
                        prices.date(day)
                            + ","
                            + price("A", day) * (day < DAYS - 10 ? 2 : 1)
                            + ","
                            + 0.9 * price("A", day))
                .collect(Collectors.joining("\n", "Date,Close,Adj Close\n", "")));
    Tables out = new Tables(dir.resolve("quoted"));
    Cli.succeeds(
        "run --input {} --portfolios {} --output {}",
        quoted,
        write(
            "shares.csv",
            "portfolio,ticker,quantity,date\nOLD,quoted,10,"
                + prices.date(DAYS - 20)
                + "\nNEW,quoted,20,"),
        out.folder());
    for (String name : List.of("OLD", "NEW")) {
      assertThat(
              out.number(
                  "SELECT value FROM portfolios WHERE horizon = 1 AND portfolio = '"
                      + name
                      + "'"
                      + LEVEL))
          .isCloseTo(20 * price("A", DAYS - 1), withinPercentage(1e-9));
    }
  }

  @Test
  void holesWeekendsAndBankruptciesGiveNoFalseComfort() throws IOException {
    Prices odd = new Prices(DAYS, "A", "B");
    List<Prices.Row> rows = new ArrayList<>(odd.rows());
    for (Prices.Row row : odd.rows().stream().filter(one -> one.ticker().equals("B")).toList()) {
      if (row.date().isBefore(odd.date(DAYS - 200)) || row.date().isAfter(odd.date(DAYS - 9))) {
        rows.add(new Prices.Row("HOLE", row.date(), row.value()));
      }
      rows.add(
          new Prices.Row(
              "BUST", row.date(), row.date().isAfter(odd.date(DAYS - 4)) ? "0" : row.value()));
    }
    double[] coin = Series.ordinary(2 * DAYS, 3);
    double level = 100;
    for (LocalDate date = odd.date(0); !date.isAfter(odd.date(DAYS - 1)); date = date.plusDays(1)) {
      level *= Math.exp(coin[(int) (date.toEpochDay() % coin.length)]);
      rows.add(new Prices.Row("COIN", date, Double.toString(level)));
    }
    Path file = Prices.write(dir.resolve("odd.csv"), rows);
    Path book =
        write(
            "odd-book.csv",
            "portfolio,ticker,weight\nWHOLE,A,0.7\nWHOLE,B,0.3\nHOLED,A,0.7\nHOLED,HOLE,0.3\nMIXED,A,0.999\nMIXED,COIN,0.001\nBROKE,A,0.9\nBROKE,BUST,0.1");
    Tables out = new Tables(dir.resolve("odd"));
    // A Friday, and the Monday after it.
    for (int day : new int[] {DAYS - 4, DAYS - 3}) {
      Cli.succeeds(
          "run --input {} --portfolios {} --detail-top 0 --output {} --as-of {}",
          file,
          book,
          out.folder(),
          odd.date(day));
    }
    String monday =
        " FROM portfolios WHERE horizon = 1 AND as_of_date = '2025-12-29'"
            + LEVEL
            + " AND portfolio = ";
    assertThat(out.number("SELECT value_at_risk_share" + monday + "'HOLED'"))
        .isGreaterThan(out.number("SELECT value_at_risk_share" + monday + "'WHOLE'"));
    assertThat(out.number("SELECT unpriced_share" + monday + "'HOLED'"))
        .isCloseTo(0.3 * 192 / 250, within(1e-9));
    assertThat(out.number("SELECT last_loss_share" + monday + "'MIXED'"))
        .isCloseTo(-move("A", DAYS - 3), within(2e-4));
    assertThat(
            out.lines(
                "SELECT DISTINCT n FROM series WHERE ticker IN ('A', 'MIXED') AND as_of_date = '2025-12-29'"))
        .hasSize(1);
    assertThat(out.lines("SELECT last_loss_share, exceeded" + monday + "'BROKE'"))
        .containsExactly("null null");
  }

  @Test
  void laterHoldingsAndAbsentOnesAreNamedEvenWithoutForecasts() throws IOException {
    Path book =
        write(
            "later.csv",
            "portfolio,ticker,weight,date\nP,A,0.9,2025-12-01\nP,NOPE,0.1,2025-12-01\nP,B,1,2026-01-02");
    assertThat(run(book, new Tables(dir.resolve("later")), "--forecast-levels none").err())
        .contains("lacks these holdings: NOPE", "--as-of 2026-01-02");
  }

  @Test
  void aFundMayHaveTheNameOfItsOwnTicker() throws IOException {
    Tables out = new Tables(dir.resolve("fund"));
    run(write("MARKET.csv", "ticker,weight\nA,1"), out, "");
    assertThat(out.lines("SELECT DISTINCT portfolio FROM portfolios"))
        .containsExactly("MARKET holdings");
  }

  private static Cli run(Path book, Tables out, String options) {
    return Cli.succeeds(
        "run --input {} --market MARKET --portfolios {} --detail-top 1 --output {} " + options,
        input,
        book,
        out.folder());
  }

  private static Path write(String name, String text) throws IOException {
    return Files.writeString(dir.resolve(name), text);
  }

  private static double forecast(String ticker) {
    return weights.number(
        "SELECT value_at_risk FROM forecasts WHERE ticker = '" + ticker + "'" + LEVEL);
  }

  private static double move(String ticker, int day) {
    return price(ticker, day) / price(ticker, day - 1) - 1;
  }

  private static double price(String ticker, int day) {
    return prices.rows().stream()
        .filter(row -> row.ticker().equals(ticker) && row.date().equals(prices.date(day)))
        .mapToDouble(row -> Double.parseDouble(row.value()))
        .sum();
  }
}
