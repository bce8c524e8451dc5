package org.tailrisk.backtest;

import org.tailrisk.estimate.Measure;
import org.tailrisk.estimate.MeasureDefinition;

/**
 * The identification functions and the scale-free consistent scores of Nolde and Ziegel (2017), for
 * a loss x against a positive forecast r with the tail probability p.
 */
public enum Scoring {
  VALUE_AT_RISK {
    @Override
    public double identificationValue(double x, double r, double p) {
      return (x > r ? 1 : 0) - p;
    }

    @Override
    public double identificationVariance(double p) {
      return p * (1 - p);
    }

    @Override
    public double score(double x, double r, double p) {
      return p * Math.log(r) + (x > r ? Math.log(x / r) : 0);
    }
  },

  EXPECTILE {
    @Override
    public double identificationValue(double x, double r, double p) {
      return (x > r ? 1 - p : p) * (x / r - 1);
    }

    /** 2γ/(1−2γ)·p at γ = 1/3, the usual tail of daily returns. */
    @Override
    public double identificationVariance(double p) {
      return 2 * p;
    }

    @Override
    public double score(double x, double r, double p) {
      double beyond = x > r ? (2 * p - 1) * (Math.log(x / r) + 1 - x / r) : 0;
      return beyond + p * (Math.log(r) - 1 + x / r);
    }
  };

  static Scoring of(Measure measure) {
    return switch (MeasureDefinition.of(measure).score()) {
      case QUANTILE -> VALUE_AT_RISK;
      case EXPECTILE -> EXPECTILE;
      case CRASH_DAYS, NONE ->
          throw new IllegalArgumentException(measure.label() + " has no daily score");
    };
  }

  /** Has mean zero for a right forecast, and a positive mean for one that is too low. */
  public abstract double identificationValue(double x, double r, double p);

  /** The variance of {@link #identificationValue} for a right forecast. */
  public abstract double identificationVariance(double p);

  /** Lower is better; the right forecast has the lowest expected score. */
  public abstract double score(double x, double r, double p);
}
