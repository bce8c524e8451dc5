package org.tailrisk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tailrisk.testing.Cli;
import org.tailrisk.testing.Prices;
import org.tailrisk.testing.Tables;

/** Three firms with the same books, of which C keeps them in yen, at 100 and then 125 a dollar. */
class CurrencyRunTest {
  private static final int DAYS = 400;
  private static final String RUN =
      "run --input {} --metadata {} --market-caps {} --balance-sheets {} --output {} --forecast-levels 0.99 ";

  @TempDir Path dir;
  private final Prices prices = new Prices(DAYS, "A", "B", "C");
  private final LocalDate eve = prices.date(DAYS - 2);
  private Tables tables;

  @BeforeEach
  void writeTheInput() throws IOException {
    tables = new Tables(dir.resolve("out"));
    Prices.write(dir.resolve("prices.csv"), prices.rows());
    write("firms", "ticker,sector,currency|A,Banks,USD|B,Banks,USD|C,Banks,JPY");
    write("caps", "date,A,B,C|%s,100,100,10000|%s,100,100,10000".formatted(prices.date(0), eve));
    write(
        "books",
        "ticker,date,assets,equity,currency|A,2025-09-30,2100,100,|B,2025-09-30,2100,100,USD|C,2025-09-30,210000,10000,");
    write("fx", "date,USDJPY|%s,100|%s,125".formatted(eve, Prices.LAST_DATE));
  }

  @Test
  void amountsAreConvertedAtEachDatesRate() {
    String rates = "--market MARKET --fx-rates " + dir.resolve("fx.csv");
    run(rates + " --currency JPY --as-of " + eve);
    assertThat(tables.lines("SELECT DISTINCT round(market_cap), round(debt) FROM systemic"))
        .containsExactly("10000.0 200000.0");

    Cli dollars = run(rates + " --currency usd");
    assertThat(dollars.out()).contains("(in USD, on the scale");
    assertThat(dollars.err()).contains("srisk_change is empty", "was in JPY");
    String last = " WHERE as_of_date = '" + Prices.LAST_DATE + "'";
    assertThat(
            tables.lines(
                "SELECT round(market_cap), round(debt), srisk_change, abs(srisk - 0.08 * 1600 + 0.92 * 80 * (1 - lrmes)) < 1e-9 FROM systemic"
                    + last
                    + " AND ticker = 'C'"))
        .containsExactly("80.0 1600.0 null true");
    assertThat(
            tables.number(
                "SELECT crash_loss / (1 - exp(-mes)) FROM rankings" + last + " AND ticker = 'C'"))
        .isCloseTo(80, within(1e-9));
    assertThat(tables.number("SELECT market_cap FROM sectors" + last)).isCloseTo(280, within(1e-9));
    assertThat(tables.lines("SELECT currency FROM runs ORDER BY as_of_date"))
        .containsExactly("JPY", "USD");
  }

  @Test
  void withoutRatesTheCurrencyOfMostFirmsServesAndTheRestAreLeftOut() {
    assertThat(run("--market MARKET").err()).contains("Amounts in JPY are left out");
    assertThat(
            tables.lines(
                "SELECT ticker, s.reason, s.market_cap, s.debt, loss_share > 0 FROM systemic s JOIN rankings USING (ticker) ORDER BY 1"))
        .containsExactly(
            "A null 100.0 2000.0 true",
            "B null 100.0 2000.0 true",
            "C no_exchange_rate null null null");
    assertThat(tables.lines("SELECT currency, srisk_firms FROM runs")).containsExactly("USD 2");
  }

  @Test
  void aCurrencyThatOneFirmNamesIsNotTakenForTheOthers() throws IOException {
    write("firms", "ticker,currency|A,|B,|C,JPY");
    write("books", "ticker,date,assets,equity|A,2025-09-30,2100,100|C,2025-09-30,210000,10000");
    assertThat(run("--market MARKET").err()).contains("Amounts in JPY are left out");
    assertThat(tables.lines("SELECT currency, srisk_firms FROM runs")).containsExactly("null 1");
  }

  /** Only C has any weight, so at a steady rate the market has C's losses. */
  @Test
  void theValueWeightedMarketNeedsRatesAndMostMarketValues() throws IOException {
    write("caps", "date,A,B,C|" + prices.date(0) + ",0,0,10000");
    attempt("--market value-weighted --currency USD").assertRefused("value-weighted", "JPY");

    write(
        "fx",
        IntStream.range(0, DAYS)
            .mapToObj(day -> prices.date(day) + ",100")
            .collect(Collectors.joining("|", "date,JPY=X|", "")));
    run("--market value-weighted --currency USD --fx-rates " + dir.resolve("fx.csv"));
    assertThat(tables.number("SELECT beta FROM systemic WHERE ticker = 'C'"))
        .isCloseTo(1, within(1e-6));

    write("caps", "date,C|" + prices.date(0) + ",10000");
    attempt("--market value-weighted").assertRefused("value-weighted", "3 of the 4 stocks");
  }

  @Test
  void ratesNeedACurrency() {
    attempt("--fx-rates " + dir.resolve("fx.csv")).assertRefused("--currency");
    attempt("--currency dollars").assertRefused("ISO code");
  }

  private Cli run(String options) {
    Cli run = attempt(options);
    assertThat(run.status()).as(run.err()).isZero();
    return run;
  }

  private Cli attempt(String options) {
    return Cli.run(
        RUN + options,
        Stream.of("prices.csv", "firms.csv", "caps.csv", "books.csv", "out")
            .map(dir::resolve)
            .toArray());
  }

  private void write(String name, String lines) throws IOException {
    Files.writeString(dir.resolve(name + ".csv"), lines.replace('|', '\n') + "\n");
  }
}
