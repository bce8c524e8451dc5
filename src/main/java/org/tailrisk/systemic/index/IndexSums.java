package org.tailrisk.systemic.index;

import java.io.Serializable;

/**
 * An index's weighted returns on a calendar of trading days, gathered stock by stock. Parts that
 * were gathered apart can be added in any order.
 *
 * <p>A stock without a return on a day is not taken to be flat: the others take up its weight. A
 * day on which no more than half of the weight has a return is not a day of the index.
 */
public final class IndexSums implements Serializable {
  private static final long serialVersionUID = 1;

  /** Sums of weights that differ by less than this share are equal but for rounding. */
  private static final double ROUNDING = 1e-9;

  /** The most days that are left out in a row and still count towards the next day's return. */
  private static final int MOST_DAYS_CARRIED = 5;

  private final int[] stocks;
  private final DailySums held;
  private final DailySums priced;
  private final DailySums earned;

  /** For a calendar of so many trading days. */
  public IndexSums(int days) {
    stocks = new int[days];
    held = new DailySums(days);
    priced = new DailySums(days);
    earned = new DailySums(days);
  }

  /** Holds a stock over a day, at its positive market value from before that day. */
  public void hold(int day, StockReturns stock, double marketCap) {
    stocks[day]++;
    held.add(day, marketCap);
    if (!Double.isNaN(stock.on(day))) {
      priced.add(day, marketCap);
      earned.add(day, marketCap * stock.on(day));
    }
  }

  /** Adds what another part holds over a day. */
  public void add(int day, IndexSums other) {
    stocks[day] += other.stocks[day];
    held.add(day, other.held);
    priced.add(day, other.priced);
    earned.add(day, other.earned);
  }

  /** How many stocks are held over a day. */
  public int stocks(int day) {
    return stocks[day];
  }

  /**
   * The index's returns.
   *
   * @param fromPrices whether a stock's next return includes the days that it missed. What the
   *     others earned on a day that is left out then joins the next day's return too.
   */
  public IndexReturns returns(boolean fromPrices) {
    double[] returns = new double[stocks.length];
    double[] unpriced = new double[stocks.length];
    double carried = 0;
    int leftOut = MOST_DAYS_CARRIED + 1;
    for (int t = 0; t < returns.length; t++) {
      double all = held.on(t);
      double known = priced.on(t);
      returns[t] = Double.NaN;
      unpriced[t] = known > 0 && known < all * (1 - ROUNDING) ? 1 - known / all : 0;
      if (known > all * (0.5 + ROUNDING)) {
        double earnedByAll = earned.on(t) * (all / known);
        double change = earnedByAll / all;
        returns[t] =
            fromPrices && leftOut <= MOST_DAYS_CARRIED ? compound(carried, change) : change;
        carried = 0;
        leftOut = 0;
      } else if (known > 0) {
        carried = compound(carried, earned.on(t) / all);
        leftOut++;
      }
    }
    return new IndexReturns(returns, unpriced);
  }

  private static double compound(double first, double second) {
    return first + second + first * second;
  }
}
