package org.tailrisk.forecast;

import org.tailrisk.series.DatedLosses;
import org.tailrisk.stats.volatility.VolatilityFilter;

/**
 * The losses over their volatilities.
 *
 * @param values zero where the price stood still, and for a false print and its reversal
 */
record Residuals(double[] values, CarryOver carryOver) {

  /** Feeds the losses to a filter that has seen none. */
  static Residuals of(ScaleFilter filter, DatedLosses losses, MarketState[] market) {
    double[] values = losses.values();
    double[] residuals = new double[values.length];
    LagRegression lag = new LagRegression();
    LagRegression secondLag = new LagRegression();
    int lastJump = 0;
    double previous = 0;
    double beforePrevious = 0;
    for (int t = 0; t < values.length; t++) {
      double variance = filter.closes().variance(market[t].varianceRatio());
      double effect = filter.rangeEffect(market[t], variance);
      VolatilityFilter.Outcome outcome = filter.add(losses, t, variance);
      double inverse = (effect == 0 ? 1 : Math.exp(-effect)) / Math.sqrt(variance);
      if (outcome == VolatilityFilter.Outcome.ORDINARY) {
        residuals[t] = values[t] * inverse;
        lag.add(previous * inverse, residuals[t]);
        secondLag.add(beforePrevious * inverse, residuals[t]);
      } else if (outcome == VolatilityFilter.Outcome.JUMP) {
        residuals[t] = values[t] * inverse;
        lastJump = t;
      } else if (outcome == VolatilityFilter.Outcome.REVERSAL) {
        residuals[lastJump] = 0;
      }
      beforePrevious = previous;
      previous = outcome == VolatilityFilter.Outcome.ORDINARY ? values[t] : 0;
    }
    return new Residuals(
        residuals, new CarryOver(lag.slope(), lag.standardError(), secondLag.slope()));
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

    double slope() {
      return (products - sumBefore * sumAfter / count) / spreadBefore();
    }

    /** As it would be if nothing carried over. */
    double standardError() {
      return Math.sqrt((squaresAfter - sumAfter * sumAfter / count) / (count * spreadBefore()));
    }

    private double spreadBefore() {
      return squaresBefore - sumBefore * sumBefore / count;
    }
  }
}
