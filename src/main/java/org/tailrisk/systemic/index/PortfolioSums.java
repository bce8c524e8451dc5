package org.tailrisk.systemic.index;

import java.io.Serializable;

/**
 * A portfolio's weighted returns on a calendar of trading days, gathered holding by holding. Parts
 * that were gathered apart can be added in any order.
 *
 * <p>A holding without a return on a day is not taken to be flat. The other holdings of its side,
 * long or short, take up its weight. A day on which no more than half of the gross weight has a
 * return is not a day of the portfolio.
 */
public final class PortfolioSums implements Serializable {
  private static final long serialVersionUID = 1;

  /** Sums of weights that differ by less than this share are equal but for rounding. */
  private static final double ROUNDING = 1e-9;

  /** The most days that are left out in a row and still count towards the next day's return. */
  private static final int MOST_DAYS_CARRIED = 5;

  private final int days;
  private final Side longs;
  private final Side shorts;

  /** The absolute weights held, those that have a return, and the signed weighted returns. */
  private record Side(DailySums held, DailySums priced, DailySums earned) implements Serializable {
    Side(int days) {
      this(new DailySums(days), new DailySums(days), new DailySums(days));
    }

    void add(Side other) {
      held.add(other.held);
      priced.add(other.priced);
      earned.add(other.earned);
    }

    double earnedByAll(int day) {
      double known = priced.on(day);
      return known > 0 ? earned.on(day) * (held.on(day) / known) : 0;
    }
  }

  /** For a calendar of so many trading days. */
  public PortfolioSums(int days) {
    this.days = days;
    longs = new Side(days);
    shorts = new Side(days);
  }

  /** Records that a weight is held over some days, whether or not it has prices. */
  public void hold(double weight, int first, int end) {
    Side side = weight > 0 ? longs : shorts;
    for (int t = first; t < end; t++) {
      side.held.add(t, Math.abs(weight));
    }
  }

  /** Adds the returns of a holding, whose weight {@link #hold} records, over some days. */
  public void earn(HoldingReturns holding, double weight, int first, int end) {
    Side side = weight > 0 ? longs : shorts;
    for (int t = first; t < end; t++) {
      double change = holding.on(t);
      if (!Double.isNaN(change)) {
        side.priced.add(t, Math.abs(weight));
        side.earned.add(t, weight * change);
      }
    }
  }

  /** Holds a firm, for as long as it is quoted, at its market value before each day. */
  public void holdByValue(HoldingReturns holding, double[] marketCaps) {
    for (int t = 0; t < days; t++) {
      if (marketCaps[t] > 0 && holding.isAlive(t) && !holding.startsOn(t)) {
        hold(marketCaps[t], t, t + 1);
        earn(holding, marketCaps[t], t, t + 1);
      }
    }
  }

  /** Adds another part of the same portfolio to this one, and returns this one. */
  public PortfolioSums add(PortfolioSums other) {
    longs.add(other.longs);
    shorts.add(other.shorts);
    return this;
  }

  /**
   * The portfolio's returns.
   *
   * @param byValue whether the weights are amounts, to be divided by each day's total
   * @param fromPrices whether a holding's next return includes the days that it missed. What the
   *     others earned on a day that is left out then joins the next day's return too.
   */
  public PortfolioReturns returns(boolean byValue, boolean fromPrices) {
    double[] returns = new double[days];
    double[] unpriced = new double[days];
    double carried = 0;
    int leftOut = MOST_DAYS_CARRIED + 1;
    for (int t = 0; t < returns.length; t++) {
      double held = longs.held.on(t) + shorts.held.on(t);
      double priced = longs.priced.on(t) + shorts.priced.on(t);
      double capital = byValue ? held : 1;
      returns[t] = Double.NaN;
      unpriced[t] = priced > 0 && priced < held * (1 - ROUNDING) ? 1 - priced / held : 0;
      if (priced > held * (0.5 + ROUNDING)) {
        double earned = (longs.earnedByAll(t) + shorts.earnedByAll(t)) / capital;
        returns[t] =
            fromPrices && leftOut <= MOST_DAYS_CARRIED ? compound(carried, earned) : earned;
        carried = 0;
        leftOut = 0;
      } else if (priced > 0) {
        carried = compound(carried, (longs.earned.on(t) + shorts.earned.on(t)) / capital);
        leftOut++;
      }
    }
    return new PortfolioReturns(returns, unpriced);
  }

  private static double compound(double first, double second) {
    return first + second + first * second;
  }
}
