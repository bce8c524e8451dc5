package org.tailrisk.series;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.tailrisk.estimate.Flag;

/** Looks for the marks that bad data leave in losses. It flags them and repairs nothing. */
final class PriceFaults {
  private static final int NEIGHBOURS = 5;
  private static final double SMALLEST_JUMP = 0.2;
  private static final int STALE_RUN = 5;
  private static final double STALE_SHARE = 0.2;

  private PriceFaults() {}

  /** Each flag that the losses earn, with the day of its latest cause. */
  static Map<Flag, Integer> of(Losses losses, LossRules rules) {
    Map<Flag, Integer> found = new EnumMap<>(Flag.class);
    double[] y = losses.values();
    // Losses given as such may be in any unit, so the size of a jump says nothing.
    boolean fractions = rules.values() != ValueKind.LOSSES;
    int run = 0;
    int zeros = 0;
    int lastZero = 0;
    int reversal = -1;
    for (int t = 0; t < y.length; t++) {
      if (y[t] == 0) {
        zeros++;
        lastZero = t;
        if (++run >= STALE_RUN) {
          found.put(Flag.STALE_PRICES, losses.days()[t]);
        }
        continue;
      }
      run = 0;
      if (fractions && Math.abs(y[t]) > SMALLEST_JUMP && t != reversal) {
        int undone = undoneOn(y, t, rules);
        if (undone > 0) {
          found.put(Flag.SPIKE, losses.days()[t]);
          reversal = undone;
        } else if (isSplit(y, t, rules)) {
          found.put(Flag.SUSPECTED_SPLIT, losses.days()[t]);
        }
      }
    }
    if (zeros > STALE_SHARE * y.length) {
      found.putIfAbsent(Flag.STALE_PRICES, losses.days()[lastZero]);
    }
    return found;
  }

  /** The day, within a week, that undoes a jump out of calm; -1 where none does. */
  private static int undoneOn(double[] y, int t, LossRules rules) {
    double jump = logLoss(y[t], rules);
    for (int later = t + 1; later <= t + NEIGHBOURS && later < y.length; later++) {
      // Medians, since one bad print is often near another.
      double usual =
          Math.max(
              medianMove(y, t - 2 * NEIGHBOURS, t),
              medianMove(y, later + 1, later + 1 + 2 * NEIGHBOURS));
      if (Math.abs(jump) > 12 * usual
          && Math.abs(jump + logLoss(y[later], rules))
              < Math.max(0.15 * Math.abs(jump), 2 * usual)) {
        return later;
      }
      if (Math.abs(y[later]) > Math.abs(jump) / 2) {
        // A wrong level is as calm as the right one, and a crash is not.
        return -1;
      }
    }
    return -1;
  }

  private static double medianMove(double[] y, int from, int to) {
    double[] moves =
        Arrays.stream(y, Math.max(0, from), Math.min(y.length, to)).map(Math::abs).toArray();
    return moves.length == 0 ? 0 : new Median().evaluate(moves);
  }

  /**
   * A real crash shakes the days around it, and a split does not. The nearer the jump is to a usual
   * split ratio, the less calm it takes.
   */
  private static boolean isSplit(double[] y, int t, LossRules rules) {
    double jump = Math.abs(logLoss(y[t], rules));
    double ratio = Math.exp(jump);
    double usual = usualMove(y, t, rules);
    if (ratio >= 1.8) {
      boolean whole = Math.abs(ratio / Math.rint(ratio) - 1) < 0.03;
      return jump > (whole ? 10 : 20) * usual;
    }
    return Math.abs(ratio / 1.5 - 1) < 0.03 && jump > 20 * usual;
  }

  /** The mean move on the rougher side of a day. */
  private static double usualMove(double[] y, int t, LossRules rules) {
    return Math.max(
        meanMove(y, Math.max(0, t - NEIGHBOURS), t, rules),
        meanMove(y, t + 1, Math.min(y.length, t + 1 + NEIGHBOURS), rules));
  }

  private static double meanMove(double[] y, int from, int to, LossRules rules) {
    double sum = 0;
    for (int t = from; t < to; t++) {
      sum += Math.abs(logLoss(y[t], rules));
    }
    return sum / Math.max(1, to - from);
  }

  private static double logLoss(double loss, LossRules rules) {
    return rules.logarithmic() ? loss : -Math.log1p(-loss);
  }
}
