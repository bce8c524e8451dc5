package org.tailrisk.forecast;

import java.io.Serializable;
import java.util.Arrays;
import org.tailrisk.series.DatedLosses;

/**
 * The twelve months in which a series moved most.
 *
 * @param firstDay the epoch day of their first loss
 * @param volatility the root mean square of their losses, in which the largest hundredth count as
 *     the next largest, so that a missed split or a wrong price cannot set it
 * @param isCrisis whether they stand out from the rest of the history
 */
public record StressedYear(int firstDay, int lastDay, double volatility, boolean isCrisis)
    implements Serializable {
  private static final int DAYS = 365;

  /**
   * The least volatility of a crisis, over the mean size of all other losses. A normal law has
   * 1.25, and an ordinary year of a stock about 1.4.
   */
  private static final double CRISIS = 2.25;

  /** Follows one series. The sizes of the losses decide, as one day can rule their squares. */
  static final class Search {
    private int seen;
    private int first;
    private double inYear;
    private double inAll;
    private double most = -1;
    private int worstFirst;
    private int worstLast;
    private double volatility;

    /** Each call's losses continue those of the call before, and are at least one. */
    StressedYear upTo(DatedLosses losses) {
      double before = most;
      for (; seen < losses.size(); seen++) {
        double size = Math.abs(losses.loss(seen));
        inYear += size;
        inAll += size;
        for (; losses.day(first) <= losses.day(seen) - DAYS; first++) {
          inYear -= Math.abs(losses.loss(first));
        }
        if (inYear > most) {
          most = inYear;
          worstFirst = first;
          worstLast = seen;
        }
      }
      int count = worstLast - worstFirst + 1;
      if (most != before) {
        volatility = cappedRootMeanSquare(losses.range(worstFirst, worstLast + 1).values());
      }
      // The rest must be a year too, or there is nothing to stand out from.
      boolean crisis = seen >= 2 * count && volatility > CRISIS * (inAll - most) / (seen - count);
      return new StressedYear(losses.day(worstFirst), losses.day(worstLast), volatility, crisis);
    }

    private static double cappedRootMeanSquare(double[] losses) {
      double[] squares = new double[losses.length];
      Arrays.setAll(squares, t -> losses[t] * losses[t]);
      Arrays.sort(squares);
      double cap = squares[squares.length - 1 - squares.length / 100];
      return Math.sqrt(
          Arrays.stream(squares).map(square -> Math.min(square, cap)).sum() / squares.length);
    }
  }
}
