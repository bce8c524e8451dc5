package org.tailrisk.backtest;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.jspecify.annotations.Nullable;

/**
 * Tests whether daily terms have mean zero, allowing for dependence between days and between
 * tickers: the variance is that of their sums over batches of the calendar.
 *
 * <p>A calm period has almost no variance of its own, and would reject any forecast. So the
 * variance is never taken below what the hypothesis implies.
 */
final class MeanTest implements Serializable {
  private static final long serialVersionUID = 1;

  private final ExactSum[] sums =
      Stream.generate(ExactSum::new).limit(Period.BATCHES).toArray(ExactSum[]::new);
  private final long[] counts = new long[Period.BATCHES];
  private final ExactSum impliedVariances = new ExactSum();
  private final ExactSum impliedDeviations = new ExactSum();

  /** Kept, since every test and conclusion asks for it. */
  private @Nullable Double mean;

  /** One ticker's terms. */
  static final class Terms {
    private final double[] sums = new double[Period.BATCHES];
    private final int[] counts = new int[Period.BATCHES];
    private double impliedVariance;

    void add(int batch, double term, double variance) {
      sums[batch] += term;
      counts[batch]++;
      impliedVariance += variance;
    }
  }

  /** {@code dependence} is how much clustering inflates the variance of the ticker's terms. */
  static MeanTest of(Terms terms, double dependence) {
    MeanTest test = new MeanTest();
    for (int batch = 0; batch < Period.BATCHES; batch++) {
      test.sums[batch].add(terms.sums[batch]);
      test.counts[batch] = terms.counts[batch];
    }
    test.impliedVariances.add(terms.impliedVariance * dependence);
    test.impliedDeviations.add(Math.sqrt(terms.impliedVariance * dependence));
    return test;
  }

  void add(MeanTest other) {
    mean = null;
    for (int batch = 0; batch < Period.BATCHES; batch++) {
      sums[batch].add(other.sums[batch]);
      counts[batch] += other.counts[batch];
    }
    impliedVariances.add(other.impliedVariances);
    impliedDeviations.add(other.impliedDeviations);
  }

  double mean() {
    if (mean == null) {
      mean = Stream.of(sums).mapToDouble(ExactSum::value).sum() / Arrays.stream(counts).sum();
    }
    return mean;
  }

  /**
   * The t statistic; NaN with fewer than two batches.
   *
   * @param assumeFullDependence whether the least variance is that of perfectly correlated tickers,
   *     rather than independent ones. A period with few exceedances needs this, since it shows
   *     little of how tickers crash together.
   */
  double statistic(boolean assumeFullDependence) {
    double mean = mean();
    double squares = 0;
    for (int batch = 0; batch < Period.BATCHES; batch++) {
      squares += Math.pow(sums[batch].value() - counts[batch] * mean, 2);
    }
    double implied =
        assumeFullDependence ? Math.pow(impliedDeviations.value(), 2) : impliedVariances.value();
    double variance = Math.max(implied, squares * batches() / (batches() - 1));
    return batches() < 2 ? Double.NaN : mean * Arrays.stream(counts).sum() / Math.sqrt(variance);
  }

  /** Whether the mean would be significant if tickers did not crash together. */
  boolean significantIfIndependent() {
    return Math.abs(mean()) * Arrays.stream(counts).sum()
        > 1.96 * Math.sqrt(impliedVariances.value());
  }

  /** Two-sided. */
  double pValue(boolean assumeFullDependence) {
    double statistic = statistic(assumeFullDependence);
    return Double.isFinite(statistic)
        ? 2 * new TDistribution(null, batches() - 1.0).cumulativeProbability(-Math.abs(statistic))
        : Double.NaN;
  }

  private int batches() {
    int batches = 0;
    for (long count : counts) {
      batches += count > 0 ? 1 : 0;
    }
    return batches;
  }
}
