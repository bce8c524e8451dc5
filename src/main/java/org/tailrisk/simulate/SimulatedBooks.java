package org.tailrisk.simulate;

import java.time.LocalDate;
import java.util.Locale;
import java.util.SplittableRandom;

/**
 * Market values, balance sheets and a portfolio for the stocks of a {@link FactorUniverse}, as CSV.
 * A firm's assets follow its market value slowly, so its leverage rises when its price falls.
 */
public record SimulatedBooks(String marketCaps, String balanceSheets, String portfolios) {
  /** The name of the portfolio. */
  public static final String PORTFOLIO = "LONG_SHORT";

  /** The share of the way to its market value that a firm's size moves in a quarter. */
  private static final double QUARTERLY_CATCH_UP = 0.1;

  private static final int LONGS = 12;
  private static final int SHORTS = 4;

  /** {@code calendar} holds the epoch days of the prices. */
  public static SimulatedBooks of(long seed, int tickers, int[] calendar) {
    FactorUniverse universe = new FactorUniverse(seed, calendar.length);
    StringBuilder caps = new StringBuilder("ticker,date,market_cap\n");
    StringBuilder sheets = new StringBuilder("ticker,date,assets,equity,published\n");
    StringBuilder weights = new StringBuilder("portfolio,ticker,weight\n");
    // A separate random stream keeps these draws from changing the simulated prices.
    SplittableRandom random = new SplittableRandom(~seed);
    for (int number = 0; number < tickers; number++) {
      FactorUniverse.Stock stock = universe.stock(number);
      addFirm(stock, calendar, random, caps, sheets);
      if (number < LONGS + SHORTS) {
        double weight = number < LONGS ? 0.1 : -0.05;
        weights.append(line("%s,%s,%.2f", PORTFOLIO, stock.ticker(), weight));
      }
    }
    return new SimulatedBooks(caps.toString(), sheets.toString(), weights.toString());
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
      caps.append(line("%s,%s,%.0f", stock.ticker(), date, cap));
      if (date.getMonthValue() % 3 == 0) {
        size *= Math.pow(cap / size, QUARTERLY_CATCH_UP);
        LocalDate end = date.withDayOfMonth(date.lengthOfMonth());
        LocalDate published = end.plusDays(random.nextInt(25, 55));
        sheets.append(
            line("%s,%s,%.0f,%.0f,%s", stock.ticker(), end, leverage * size, size, published));
      }
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  private static String line(String format, Object... cells) {
    return String.format(Locale.ROOT, format, cells) + "\n";
  }
}
