package org.tailrisk.simulate;

import java.time.LocalDate;
import java.util.Locale;
import java.util.SplittableRandom;

/**
 * Market values, balance sheets, positions and exchange rates for the stocks of a {@link
 * FactorUniverse}, as CSV. A firm's assets follow its market value slowly, so its leverage rises
 * when its price falls.
 */
public record SimulatedBooks(
    String marketCaps, String balanceSheets, String portfolios, String exchangeRates) {
  /** The currency that the books are kept in. */
  public static final String CURRENCY = "USD";

  /** Limits on the two accounts, of each kind. */
  public static final String LIMITS =
      """
      portfolio,measure,horizon,tail_level,scenario,limit,reference
      *,var,20,0.99,,20%%,
      GROWTH,var,20,0.99,,2,%s
      GROWTH,es,10,0.975,,1500000 %s,
      LONG_SHORT,stress,,,*,1500000 %2$s,
      """
          .formatted(FactorUniverse.MARKET, CURRENCY);

  /** The share of the way to its market value that a firm's size moves in a quarter. */
  private static final double QUARTERLY_CATCH_UP = 0.1;

  private static final int LONGS = 12;
  private static final int SHORTS = 4;

  /** {@code calendar} holds the epoch days of the prices. */
  public static SimulatedBooks of(long seed, int tickers, int[] calendar) {
    FactorUniverse universe = new FactorUniverse(seed, calendar.length);
    StringBuilder caps = new StringBuilder("ticker,date,market_cap,currency\n");
    StringBuilder sheets = new StringBuilder("ticker,date,assets,equity,published,currency\n");
    StringBuilder positions =
        new StringBuilder("account,date,ticker,asset_class,currency,market_value\n");
    // A separate random stream keeps these draws from changing the simulated prices.
    SplittableRandom random = new SplittableRandom(~seed);
    for (int number = 0; number < tickers; number++) {
      FactorUniverse.Stock stock = universe.stock(number);
      addFirm(stock, calendar, random, caps, sheets);
      if (number < LONGS + SHORTS) {
        addPositions(number, stock.ticker(), calendar, positions);
      }
    }
    positions.append(
        line(
            "GROWTH,%s,CASH,Cash,EUR,400000", LocalDate.ofEpochDay(calendar[calendar.length - 1])));
    return new SimulatedBooks(
        caps.toString(), sheets.toString(), positions.toString(), euroRates(random, calendar));
  }

  /**
   * One account is traded at each year's end, and the other is hedged. Every third stock is in
   * euros.
   */
  private static void addPositions(
      int number, String ticker, int[] calendar, StringBuilder positions) {
    String currency = number % 3 == 2 ? "EUR" : CURRENCY;
    positions.append(
        line(
            "LONG_SHORT,,%s,Equity,%s,%d",
            ticker, currency, number < LONGS ? 500_000 : -1_400_000));
    for (int t = 0; t < calendar.length && number < LONGS; t++) {
      LocalDate date = LocalDate.ofEpochDay(calendar[t]);
      if (t + 1 == calendar.length
          || LocalDate.ofEpochDay(calendar[t + 1]).getYear() > date.getYear()) {
        int amount = 250_000 * (1 + (number + date.getYear()) % 5);
        positions.append(line("GROWTH,%s,%s,Equity,%s,%d", date, ticker, currency, amount));
      }
    }
  }

  private static String euroRates(SplittableRandom random, int[] calendar) {
    StringBuilder rates = new StringBuilder("date,EURUSD\n");
    double rate = 1.1;
    for (int day : calendar) {
      rate *= Math.exp(0.005 * random.nextGaussian());
      rates.append(line("%s,%.5f", LocalDate.ofEpochDay(day), rate));
    }
    return rates.toString();
  }

  /** Its last market value is that of the metadata. */
  private static void addFirm(
      FactorUniverse.Stock stock,
      int[] calendar,
      SplittableRandom random,
      StringBuilder caps,
      StringBuilder sheets) {
    double[] prices = new double[calendar.length];
    for (int t = 0; t < prices.length; t++) {
      prices[t] = FactorUniverse.nextPrice(t == 0 ? 1 : prices[t - 1], stock.nextLoss());
    }
    double shares = stock.marketCap() / prices[prices.length - 1];
    double leverage =
        switch (stock.sector()) {
          case "Financials" -> random.nextDouble(6, 18);
          case "Real Estate" -> random.nextDouble(3, 7);
          default -> random.nextDouble(1.3, 3);
        };
    double size = shares * prices[0];
    for (int t = 0; t < prices.length; t++) {
      LocalDate date = LocalDate.ofEpochDay(calendar[t]);
      if (t + 1 < prices.length
          && LocalDate.ofEpochDay(calendar[t + 1]).getMonth() == date.getMonth()) {
        continue;
      }
      double cap = shares * prices[t];
      caps.append(line("%s,%s,%.0f,%s", stock.ticker(), date, cap, CURRENCY));
      if (date.getMonthValue() % 3 == 0) {
        size *= Math.pow(cap / size, QUARTERLY_CATCH_UP);
        LocalDate end = date.withDayOfMonth(date.lengthOfMonth());
        LocalDate published = end.plusDays(random.nextInt(25, 55));
        sheets.append(
            line(
                "%s,%s,%.0f,%.0f,%s,%s",
                stock.ticker(), end, leverage * size, size, published, CURRENCY));
      }
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  private static String line(String format, Object... cells) {
    return String.format(Locale.ROOT, format, cells) + "\n";
  }
}
