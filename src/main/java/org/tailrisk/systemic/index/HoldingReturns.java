package org.tailrisk.systemic.index;

import java.util.Arrays;

/**
 * One holding's simple returns on a calendar of trading days. A day is a position in that calendar,
 * and each day's return depends on nothing later.
 */
public final class HoldingReturns {
  /** After more trading days than this without a price, a holding is taken to have ended. */
  public static final int LONGEST_PAUSE = 30;

  /** Keeps the sums finite when prices are absurd. */
  private static final double LARGEST_RETURN = 1e9;

  private final double[] returns;
  private final boolean[] quoted;

  private HoldingReturns(int days) {
    returns = new double[days];
    quoted = new boolean[days];
    Arrays.fill(returns, Double.NaN);
  }

  /**
   * From positive prices on ascending epoch days. The move across a pause counts on the day that
   * the price returns, unless the holding had ended.
   */
  public static HoldingReturns ofPrices(int[] calendar, int[] days, double[] prices) {
    HoldingReturns holding = new HoldingReturns(calendar.length);
    int previous = -1;
    int previousDay = 0;
    for (int i = 0, t = 0; i < days.length && t < calendar.length; ) {
      if (days[i] < calendar[t]) {
        i++;
      } else if (days[i] > calendar[t]) {
        t++;
      } else {
        holding.quoted[t] = true;
        if (previous >= 0 && t - previousDay - 1 <= LONGEST_PAUSE) {
          holding.returns[t] = Math.min(LARGEST_RETURN, prices[i] / prices[previous] - 1);
        }
        previous = i++;
        previousDay = t++;
      }
    }
    return holding;
  }

  /** From simple returns on ascending epoch days. */
  public static HoldingReturns ofReturns(int[] calendar, int[] days, double[] returns) {
    HoldingReturns holding = new HoldingReturns(calendar.length);
    for (int i = 0, t = 0; i < days.length && t < calendar.length; ) {
      if (days[i] < calendar[t]) {
        i++;
      } else if (days[i] > calendar[t]) {
        t++;
      } else {
        holding.quoted[t] = true;
        holding.returns[t++] = Math.max(-LARGEST_RETURN, Math.min(LARGEST_RETURN, returns[i++]));
      }
    }
    return holding;
  }

  /** NaN on a day without a return. */
  double on(int day) {
    return returns[day];
  }

  /** Whether the holding has been quoted by a day, and has not ended since. */
  boolean isAlive(int day) {
    for (int t = day; t >= Math.max(0, day - LONGEST_PAUSE); t--) {
      if (quoted[t]) {
        return true;
      }
    }
    return false;
  }

  /** Whether the holding has a first price on a day, and so no return yet. */
  boolean startsOn(int day) {
    return quoted[day] && Double.isNaN(returns[day]);
  }
}
