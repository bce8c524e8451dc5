package org.tailrisk.portfolio;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Each holding's share of a portfolio's risk, by Euler's rule: the beta of its part of the returns
 * to the whole. The shares sum to 1, and that of a hedge is negative.
 *
 * <p>A beta is the mean of three exponentially weighted regressions through the origin, with
 * half-lives of a month, half a year and three years.
 */
final class RiskShares {
  /** How many trading days count. */
  private static final int WINDOW = 1260;

  private static final List<double[]> DECAYS = List.of(decay(21), decay(126), decay(756));

  private final HoldingsSeries series;
  private final int first;

  /** A part's beta is the sum of its returns times these, which start at the first day. */
  private final double[] kernel;

  /** As of index t. */
  RiskShares(HoldingsSeries series, int t) {
    this.series = series;
    first = Math.max(0, t + 1 - WINDOW);
    kernel = new double[t + 1 - first];
    double[] returns = series.returns();
    for (double[] decay : DECAYS) {
      double squares = 0;
      for (int day = first; day <= t; day++) {
        squares += decay[t - day] * returns[day] * returns[day];
      }
      for (int day = first; day <= t; day++) {
        kernel[day - first] += decay[t - day] * returns[day] / squares / DECAYS.size();
      }
    }
  }

  /** NaN where the portfolio has not moved. */
  double of(int holding) {
    IntToDoubleFunction part = series.part(holding);
    double share = 0;
    for (int i = 0; i < kernel.length; i++) {
      share += kernel[i] * part.applyAsDouble(first + i);
    }
    return share;
  }

  private static double[] decay(double halfLife) {
    return IntStream.range(0, WINDOW)
        .mapToDouble(age -> StrictMath.pow(0.5, age / halfLife))
        .toArray();
  }
}
