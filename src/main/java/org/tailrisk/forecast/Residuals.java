package org.tailrisk.forecast;

import org.tailrisk.series.DatedLosses;
import org.tailrisk.stats.volatility.VolatilityFilter;

/**
 * The losses over their volatilities.
 *
 * @param values zero where the price stood still, and for a false print and its reversal
 * @param carryOver the share of a loss that is repeated in the next period; zero unless it is both
 *     large and clearly more than noise
 */
record Residuals(double[] values, double carryOver) {
  private static final double LEAST_CARRY_OVER = 0.15;
  private static final double CLEAR_STANDARD_ERRORS = 4;

  /** Feeds the losses to a filter that has seen none. */
  static Residuals of(VolatilityFilter filter, DatedLosses losses, double[] marketVarianceRatio) {
    int[] days = losses.days();
    double[] values = losses.values();
    double[] residuals = new double[values.length];
    LagRegression lag = new LagRegression();
    int lastJump = 0;
    double previous = 0;
    for (int t = 0; t < values.length; t++) {
      double variance = filter.variance(marketVarianceRatio[t]);
      VolatilityFilter.Outcome outcome = filter.add(days[t], values[t], variance);
      double inverse = 1 / Math.sqrt(variance);
      if (outcome == VolatilityFilter.Outcome.ORDINARY) {
        residuals[t] = values[t] * inverse;
        lag.add(previous * inverse, residuals[t]);
      } else if (outcome == VolatilityFilter.Outcome.JUMP) {
        residuals[t] = values[t] * inverse;
        lastJump = t;
      } else if (outcome == VolatilityFilter.Outcome.REVERSAL) {
        residuals[lastJump] = 0;
      }
      previous = outcome == VolatilityFilter.Outcome.ORDINARY ? values[t] : 0;
    }
    return new Residuals(residuals, lag.clearSlope());
  }

  /** Least squares of a residual on the loss before it. */
  private static final class LagRegression {
    private double count;
    private double sumBefore;
    private double sumAfter;
    private double squaresBefore;
    private double squaresAfter;
    private double products;

    void add(double before, double after) {
      count++;
      sumBefore += before;
      sumAfter += after;
      squaresBefore += before * before;
      squaresAfter += after * after;
      products += before * after;
    }

    double clearSlope() {
      double covariance = products - sumBefore * sumAfter / count;
      double before = squaresBefore - sumBefore * sumBefore / count;
      double after = squaresAfter - sumAfter * sumAfter / count;
      double slope = covariance / before;
      double statistic = Math.abs(covariance) * Math.sqrt(count / (before * after));
      boolean clear = Math.abs(slope) > LEAST_CARRY_OVER && statistic > CLEAR_STANDARD_ERRORS;
      return clear ? Math.max(-1, Math.min(1, slope)) : 0;
    }
  }
}
