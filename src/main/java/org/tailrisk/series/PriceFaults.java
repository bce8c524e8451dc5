package org.tailrisk.series;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import org.tailrisk.estimate.Flag;
import org.tailrisk.stats.volatility.Moves;

/**
 * Looks for the marks that bad prices leave in losses. Where the forecasts have a rule for a fault,
 * the same rule finds it here.
 */
final class PriceFaults {
  private static final int NEIGHBOURS = 5;
  private static final double SMALLEST_SPLIT = 0.2;
  private static final int STALE_RUN = 5;

  /** Prices are also stale when they stand still in over a third of so many periods. */
  private static final int STALE_SPAN = 60;

  /** A market leaps when it makes so many of the mean moves of the span before. */
  private static final double MARKET_LEAP = 3;

  private static final int USUAL_SPAN = 250;

  /** A jump of more times the market's is not explained by it. */
  private static final double GREATEST_BETA = 5;

  private PriceFaults() {}

  /** Each flag that the losses earn, with the day of its latest cause. */
  static Map<Flag, Integer> of(Losses losses, LossRules rules, JumpSearch jumps) {
    Map<Flag, Integer> found = new EnumMap<>(Flag.class);
    double[] y = losses.values();
    jumps.lastSpikeDay().ifPresent(day -> found.put(Flag.SPIKE, day));
    // Losses given as such may be in any unit, so the size of a jump says nothing.
    boolean fractions = rules.values() != ValueKind.LOSSES;
    BitSet stale = unexplainedStandstills(losses);
    int run = 0;
    int stillInSpan = 0;
    for (int t = 0; t < y.length; t++) {
      stillInSpan -= t >= STALE_SPAN && stale.get(t - STALE_SPAN) ? 1 : 0;
      if (stale.get(t)) {
        run++;
        stillInSpan++;
        if (run >= STALE_RUN || 3 * stillInSpan > STALE_SPAN) {
          found.put(Flag.STALE_PRICES, losses.days()[t]);
        }
        continue;
      }
      run = 0;
      if (fractions
          && Math.abs(y[t]) > SMALLEST_SPLIT
          && !jumps.explains(t)
          && !losses.genuineDays().contains(losses.days()[t])
          && isSplit(y, t, rules)) {
        found.put(Flag.SUSPECTED_SPLIT, losses.days()[t]);
      }
    }
    return found;
  }

  /** The periods without a move, but for each run of them that has a genuine day. */
  private static BitSet unexplainedStandstills(Losses losses) {
    BitSet still = new BitSet();
    double[] y = losses.values();
    for (int t = 0; t < y.length; t++) {
      if (!Moves.isMove(y[t])) {
        still.set(t);
      }
    }
    for (int day : losses.genuineDays()) {
      int t = Arrays.binarySearch(losses.days(), day);
      if (t >= 0 && still.get(t)) {
        still.clear(still.previousClearBit(t) + 1, still.nextClearBit(t));
      }
    }
    return still;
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

  /** Whether the market leapt the same way on a day, and far enough to explain a series' jump. */
  static boolean isMarketWide(int day, Losses own, DatedLosses market) {
    int t = market.countBefore(day);
    double usual =
        Arrays.stream(market.range(Math.max(0, t - USUAL_SPAN), t).values())
            .map(Math::abs)
            .average()
            .orElse(Double.NaN);
    double beta = own.dated().on(day) / market.on(day);
    return Math.abs(market.on(day)) > MARKET_LEAP * usual && beta > 0 && beta < GREATEST_BETA;
  }
}
