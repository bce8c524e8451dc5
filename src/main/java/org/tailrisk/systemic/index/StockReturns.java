package org.tailrisk.systemic.index;

import java.util.Arrays;

/**
 * One stock's simple returns on a calendar of trading days. A day is a position in that calendar,
 * and each day's return depends on nothing later.
 */
public final class StockReturns {
  /** After more trading days than this without a price, a stock is taken to have ended. */
  private static final int LONGEST_PAUSE = 30;

  /** Keeps the sums finite when prices are absurd. */
  private static final double LARGEST_RETURN = 1e9;

  private final double[] returns;
  private final boolean[] quoted;

  private StockReturns(int days) {
    returns = new double[days];
    quoted = new boolean[days];
    Arrays.fill(returns, Double.NaN);
  }

  /**
   * From positive prices on ascending epoch days. The move across a pause counts on the day that
   * the price returns, unless the stock had ended.
   */
  public static StockReturns ofPrices(int[] calendar, int[] days, double[] prices) {
    StockReturns stock = new StockReturns(calendar.length);
    int previous = -1;
    int previousDay = 0;
    for (int i = 0, t = 0; i < days.length && t < calendar.length; ) {
      if (days[i] < calendar[t]) {
        i++;
      } else if (days[i] > calendar[t]) {
        t++;
      } else {
        stock.quoted[t] = true;
        if (previous >= 0 && t - previousDay - 1 <= LONGEST_PAUSE) {
          stock.returns[t] = Math.min(LARGEST_RETURN, prices[i] / prices[previous] - 1);
        }
        previous = i++;
        previousDay = t++;
      }
    }
    return stock;
  }

  /** From simple returns on ascending epoch days. */
  public static StockReturns ofReturns(int[] calendar, int[] days, double[] returns) {
    StockReturns stock = new StockReturns(calendar.length);
    for (int i = 0, t = 0; i < days.length && t < calendar.length; ) {
      if (days[i] < calendar[t]) {
        i++;
      } else if (days[i] > calendar[t]) {
        t++;
      } else {
        stock.quoted[t] = true;
        stock.returns[t++] = Math.max(-LARGEST_RETURN, Math.min(LARGEST_RETURN, returns[i++]));
      }
    }
    return stock;
  }

  /**
   * The returns to an investor in another currency, (1 + r)·xₜ/xₛ − 1, where x is a day's rate and
   * s the day of the stock's previous price.
   */
  public StockReturns convertedAt(double[] rates) {
    StockReturns converted = new StockReturns(returns.length);
    int previous = -1;
    for (int t = 0; t < returns.length; t++) {
      if (quoted[t]) {
        int start = previous >= 0 && t - previous - 1 <= LONGEST_PAUSE ? previous : t - 1;
        converted.quoted[t] = true;
        converted.returns[t] =
            start < 0 ? Double.NaN : (1 + returns[t]) * rates[t] / rates[start] - 1;
        previous = t;
      }
    }
    return converted;
  }

  /** Whether an index should hold the stock over a day: it is alive, and has an earlier price. */
  public boolean isListed(int day) {
    return isAlive(day) && !startsOn(day);
  }

  /** NaN on a day without a return. */
  double on(int day) {
    return returns[day];
  }

  /** Whether the stock has been quoted by a day, and has not ended since. */
  private boolean isAlive(int day) {
    for (int t = day; t >= Math.max(0, day - LONGEST_PAUSE); t--) {
      if (quoted[t]) {
        return true;
      }
    }
    return false;
  }

  /** Whether the stock has a first price on a day, and so no return yet. */
  private boolean startsOn(int day) {
    return quoted[day] && Double.isNaN(returns[day]);
  }
}
