package org.tailrisk.forecast;

import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;
import org.tailrisk.stats.Sample;
import org.tailrisk.stats.volatility.Tuning;

/**
 * The fitted tail of the losses divided by their volatilities, and its uncertainty.
 *
 * @param law its index is Hill's, drawn toward the typical one
 * @param ownIndex Hill's index alone
 * @param dependence the block variance of the number of residuals in the tail, over that of
 *     independent ones; at least 1
 */
record ResidualTail(TailLaw law, double ownIndex, double dependence, double rootMeanSquare) {
  private static final int SMALLEST_TAIL = 3;

  /** In Hill's index no log excess counts for more, so a missed split cannot sway it. */
  private static final double GREATEST_LOG_EXCESS = 1.8;

  /** The same for a residual in the mean and the mean square. */
  private static final double GREATEST_RESIDUAL = 12;

  /**
   * Hill's index is too high for a tail that is lighter than a power law; the limits allow this.
   */
  private static final double LIGHT_TAIL_BIAS = 0.7;

  /** The standard errors below the typical index at which that counts half as much. */
  private static final double CLEARLY_LIGHT = 3;

  /** The standard errors by which a mean loss must pass zero to be believed. */
  private static final double CLEAR_MEAN = 4;

  private static final double LEAST_INDEX = 0.02;
  private static final double GREATEST_INDEX = 0.8;

  /** Sorting only the residuals above this is enough for the usual levels. */
  private static final double LARGE = 1.1;

  /** The periods that show whether a series that was often stale has come to life. */
  private static final int RECENT = 250;

  /** Null with too few positive residuals. A residual of zero is a period without a move. */
  static @Nullable ResidualTail of(double[] residuals, Tuning.Tail tuning) {
    int n = residuals.length;
    double[] large = new double[n];
    int moves = 0;
    double sum = 0;
    double squares = 0;
    for (int t = 0; t < n; t++) {
      double residual = residuals[t];
      large[t] = residual > LARGE ? residual : 0;
      moves += residual != 0 ? 1 : 0;
      double bounded =
          Math.abs(residual) < GREATEST_RESIDUAL
              ? residual
              : Math.copySign(GREATEST_RESIDUAL, residual);
      sum += bounded;
      squares += bounded * bounded;
    }
    double size = tuning.sizeFactor() * Math.pow(Math.log(Math.max(1, moves)), 2);
    int k = Math.max(SMALLEST_TAIL, (int) Math.min(size, tuning.greatestShare() * moves));
    Sample largest = Sample.of(large);
    if (largest.positives() <= k) {
      largest = Sample.of(residuals);
      k = Math.min(k, largest.positives() / 2);
    }
    if (k < SMALLEST_TAIL) {
      return null;
    }
    double periods = Math.min(n, moves / recentShareOfMoves(residuals));
    double hill = censoredHill(largest, k);
    double index = shrunk(hill, k, tuning);
    TailLaw law =
        new TailLaw(largest, new SortedOnDemand(residuals), k, periods, sum / periods, index);
    return new ResidualTail(law, hill, dependence(largest, k), Math.sqrt(squares / periods));
  }

  /**
   * A measure of the law at the tail probability p, with limits at z standard errors. These count
   * the error of the threshold and that of the index, and reach as far as Hill's own limits.
   */
  Interval interval(ToDoubleBiFunction<TailLaw, Double> measure, double p, double z) {
    double value = measure.applyAsDouble(law, p);
    double countError = z * Math.sqrt(dependence / Math.max(law.k(), p * law.periods()));
    double likelier = Math.min(p * Math.exp(countError), (p + 0.5) / 2);
    double indexError = Math.exp(z * Math.sqrt(dependence / law.k()));
    TailLaw lighter =
        law.withIndex(bounded(Math.min(law.index(), LIGHT_TAIL_BIAS * ownIndex / indexError)));
    TailLaw heavier = law.withIndex(bounded(Math.max(law.index(), ownIndex * indexError)));
    double below =
        Math.hypot(
            value - measure.applyAsDouble(law, likelier),
            value - measure.applyAsDouble(lighter, p));
    double above =
        Math.hypot(
            measure.applyAsDouble(law, p * Math.exp(-countError)) - value,
            measure.applyAsDouble(heavier, p) - value);
    return new Interval(value, value - below, value + above);
  }

  /**
   * The residuals' mean, with limits. Its value is zero unless it is clearly a loss, since past
   * gains are no promise.
   */
  Interval mean(double z) {
    double error = rootMeanSquare / Math.sqrt(law.periods());
    return Interval.exactly(law.mean() > CLEAR_MEAN * error ? law.mean() : 0)
        .widenedToInclude(law.mean() - z * error)
        .widenedToInclude(law.mean() + z * error);
  }

  /** Bad data can make a tail look heavy but not light, so a clearly light one is believed. */
  private static double shrunk(double hill, int k, Tuning.Tail tuning) {
    double lightness = Math.max(0, Math.log(tuning.typicalIndex() / hill)) * Math.sqrt(k);
    double count = tuning.typicalCount() / (1 + Math.pow(lightness / CLEARLY_LIGHT, 4));
    return (k * hill + count * tuning.typicalIndex()) / (k + count);
  }

  private static double recentShareOfMoves(double[] residuals) {
    int recent = Math.min(RECENT, residuals.length);
    int moves = 0;
    for (int t = residuals.length - recent; t < residuals.length; t++) {
      moves += residuals[t] != 0 ? 1 : 0;
    }
    return (double) moves / recent;
  }

  /** The likelihood's maximum when the largest excesses are known only to pass a limit. */
  private static double censoredHill(Sample largest, int k) {
    double sum = 0;
    int uncensored = 0;
    for (int rank = 0; rank < k; rank++) {
      double excess = largest.logLargest(rank) - largest.logLargest(k);
      sum += Math.min(excess, GREATEST_LOG_EXCESS);
      uncensored += excess < GREATEST_LOG_EXCESS ? 1 : 0;
    }
    return bounded(sum / Math.max(1, uncensored));
  }

  /** From blocks of ln²n periods, as in the paper. */
  private static double dependence(Sample largest, int k) {
    int n = largest.size();
    int blocks = Math.max(2, (int) (n / Math.pow(Math.log(n), 2)));
    int[] counts = new int[blocks];
    for (int rank = 0; rank < k; rank++) {
      counts[(int) ((long) largest.time(rank) * blocks / n)]++;
    }
    double mean = (double) k / blocks;
    double squares = 0;
    for (int count : counts) {
      squares += (count - mean) * (count - mean);
    }
    return Math.max(1, squares / (blocks - 1) / mean);
  }

  private static double bounded(double index) {
    return Math.max(LEAST_INDEX, Math.min(GREATEST_INDEX, index));
  }
}
