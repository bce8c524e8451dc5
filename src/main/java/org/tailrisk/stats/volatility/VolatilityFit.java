package org.tailrisk.stats.volatility;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The weights of a {@link VolatilityFilter} for one series.
 *
 * <p>The series' own weights come from Fisher scoring of a Student likelihood, which no single loss
 * can sway. They are then drawn toward the typical weights: at a chi-squared distance Q from those,
 * they count for Q/(Q + evidence). A short or ordinary series so keeps the typical weights, and one
 * that is clearly different gets its own.
 */
public final class VolatilityFit {
  private static final int SIZE = Weights.COUNT;
  private static final double DEGREES = 6;

  /** The Fisher information of one Student loss on the logarithm of its variance. */
  private static final double INFORMATION = DEGREES / (2 * (DEGREES + 3));

  /** Keeps every variance above zero. */
  private static final double LEAST_LEVEL = 0.01;

  /** The share of a series' departure from the typical weights that no weights are taken to fit. */
  private static final double MISFIT = 0.3;

  private static final double GREATEST_MARKET = 0.8;
  private static final int MAX_STEPS = 6;

  /** A step that changes the log variances by less than this, in mean square, is the last. */
  private static final double SMALL_STEP = 0.03;

  /** The information matrix costs the most and needs the least precision, so it uses a sample. */
  private static final int INFORMATION_SAMPLE = 800;

  private final double[] gradient = new double[SIZE];
  private final double[][] information = new double[SIZE][SIZE];
  private final Tuning.Variance tuning;
  private double[] own;
  private double[] shrunk;
  private int moved;
  private double distanceFromTypical;

  private VolatilityFit(Tuning.Variance tuning) {
    this.tuning = tuning;
    own = tuning.typical().toArray();
    shrunk = own;
  }

  /**
   * Fits losses that hold at least one move.
   *
   * @param marketVarianceRatio for each loss, the market's variance ratio before it
   */
  public static VolatilityFit of(
      Tuning tuning,
      int[] days,
      double[] losses,
      double[] marketVarianceRatio,
      Moves moves,
      IntPredicate genuineDays) {
    VolatilityFit fit = new VolatilityFit(tuning.variance());
    double firstVariance = Moves.firstVariance(losses, 0, losses.length);
    for (int step = 0; step < MAX_STEPS; step++) {
      double[] before = fit.shrunk;
      fit.score(
          new VolatilityFilter(tuning, fit.weights(), firstVariance, moves).trusting(genuineDays),
          days,
          losses,
          marketVarianceRatio);
      fit.step();
      if (fit.distance(fit.shrunk, before, before) <= SMALL_STEP * INFORMATION * fit.moved) {
        break;
      }
    }
    return fit;
  }

  /** The weights to forecast with. */
  public Weights weights() {
    return Weights.of(shrunk);
  }

  /** The filter's next variance under the series' own weights, over that under {@link #weights}. */
  public double ownVarianceRatio(VolatilityFilter filter, double marketVarianceRatio) {
    return filter.variance(Weights.of(own), marketVarianceRatio)
        / filter.variance(marketVarianceRatio);
  }

  /** The standard error of the logarithm of the filter's next volatility. */
  public double standardError(VolatilityFilter filter, double marketVarianceRatio) {
    double[] slopes = new double[SIZE];
    filter.slopes(marketVarianceRatio, slopes);
    // No weight can be off by much more than 1, however little the sample says of it.
    double[][] bounded = new double[SIZE][];
    for (int i = 0; i < SIZE; i++) {
      bounded[i] = information[i].clone();
      bounded[i][i] += 4;
    }
    double sampling = dot(slopes, BoundedStep.solve(bounded, slopes, new boolean[SIZE]));
    return Math.sqrt(sampling + MISFIT * MISFIT * distanceFromTypical / (INFORMATION * moved)) / 2;
  }

  private void score(
      VolatilityFilter filter, int[] days, double[] losses, double[] marketVarianceRatio) {
    double[] slopes = new double[SIZE];
    double[] slopeSums = new double[SIZE];
    double[] products = new double[SIZE * SIZE];
    Arrays.fill(gradient, 0);
    int stride = 1 + losses.length / INFORMATION_SAMPLE;
    int untilSample = 0;
    int sampled = 0;
    double scores = 0;
    moved = 0;
    for (int t = 0; t < losses.length; t++) {
      double variance = filter.variance(marketVarianceRatio[t]);
      filter.slopes(marketVarianceRatio[t], slopes);
      VolatilityFilter.Outcome outcome = filter.add(days[t], losses[t], variance);
      if (outcome == VolatilityFilter.Outcome.STILL
          || outcome == VolatilityFilter.Outcome.REVERSAL) {
        continue;
      }
      double square = losses[t] * losses[t];
      double score = (DEGREES + 1) / 2 * square / ((DEGREES - 2) * variance + square);
      scores += score;
      moved++;
      for (int i = 0; i < SIZE; i++) {
        gradient[i] += score * slopes[i];
        slopeSums[i] += slopes[i];
      }
      if (untilSample-- == 0) {
        untilSample = stride - 1;
        sampled++;
        addProducts(slopes, products);
      }
    }
    for (int i = 0; i < SIZE; i++) {
      // Centred scores leave the scale alone, which the residuals' quantiles set.
      gradient[i] -= scores / moved * slopeSums[i];
      for (int j = 0; j <= i; j++) {
        information[i][j] = INFORMATION * products[i * SIZE + j] * moved / sampled;
        information[j][i] = information[i][j];
      }
    }
  }

  private static void addProducts(double[] slopes, double[] products) {
    for (int i = 0; i < SIZE; i++) {
      for (int j = 0; j <= i; j++) {
        products[i * SIZE + j] += slopes[i] * slopes[j];
      }
    }
  }

  private void step() {
    double[] current = shrunk;
    double[] least = new double[SIZE];
    Arrays.setAll(least, i -> Math.min(0, (i == Weights.LEVEL ? LEAST_LEVEL : 0) - current[i]));
    double[] step = BoundedStep.of(gradient, information, least, new boolean[SIZE]);
    own = new double[SIZE];
    Arrays.setAll(own, i -> current[i] + step[i]);
    own[Weights.MARKET] = Math.min(own[Weights.MARKET], GREATEST_MARKET);

    double[] typical = tuning.typical().toArray();
    distanceFromTypical = distance(own, typical, current);
    double share = distanceFromTypical / (distanceFromTypical + tuning.evidence());
    shrunk = new double[SIZE];
    Arrays.setAll(shrunk, i -> typical[i] + share * (own[i] - typical[i]));
  }

  /** The chi-squared distance of two sets of weights, apart from a change in the current scale. */
  private double distance(double[] first, double[] second, double[] current) {
    double[] difference = new double[SIZE];
    Arrays.setAll(difference, i -> first[i] - second[i]);
    double[] scale = current.clone();
    scale[Weights.MARKET] = 0;
    scale[Weights.SEASON] = 0;
    double along = product(difference, scale);
    return Math.max(0, product(difference, difference) - along * along / product(scale, scale));
  }

  private double product(double[] left, double[] right) {
    double sum = 0;
    for (int i = 0; i < SIZE; i++) {
      sum += left[i] * dot(information[i], right);
    }
    return sum;
  }

  private static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int i = 0; i < SIZE; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }
}
