package org.tailrisk.backtest.walkforward;

import org.tailrisk.backtest.Scoring;
import org.tailrisk.estimate.Labelled;

/** The measures that are forecast, each with the way in which a day is scored. */
public enum ScoredMeasure implements Labelled {
  /** By the pinball loss. */
  VAR {
    @Override
    boolean isScored(Outcome day) {
      return true;
    }

    @Override
    double score(Outcome day) {
      return (day.loss() - day.value()) * ((day.loss() > day.value() ? 1 : 0) - day.p());
    }

    @Override
    double identificationValue(Outcome day) {
      return Scoring.VALUE_AT_RISK.identificationValue(day.loss(), day.value(), day.p());
    }

    @Override
    double identificationVariance(Outcome day) {
      return Scoring.VALUE_AT_RISK.identificationVariance(day.p());
    }
  },

  /** Jointly with VaR, by the scale-free score of Fissler and Ziegel (2016). */
  ES {
    @Override
    boolean isScored(Outcome day) {
      return day.value() > 0 && Double.isFinite(day.threshold());
    }

    @Override
    double score(Outcome day) {
      return identificationValue(day) / day.p() + Math.log(day.value());
    }

    @Override
    double identificationValue(Outcome day) {
      double excess = Math.max(0, day.loss() - day.threshold());
      return (excess + day.p() * (day.threshold() - day.value())) / day.value();
    }

    /** That of an exponential excess, which is less than a heavy tail has. */
    @Override
    double identificationVariance(Outcome day) {
      double meanExcess = 1 - day.threshold() / day.value();
      return 2 * day.p() * meanExcess * meanExcess;
    }
  },

  /** As in a backtest. */
  EXPECTILE {
    @Override
    boolean isScored(Outcome day) {
      return day.value() > 0;
    }

    @Override
    double score(Outcome day) {
      return Scoring.EXPECTILE.score(day.loss(), day.value(), day.p());
    }

    @Override
    double identificationValue(Outcome day) {
      return Scoring.EXPECTILE.identificationValue(day.loss(), day.value(), day.p());
    }

    @Override
    double identificationVariance(Outcome day) {
      return Scoring.EXPECTILE.identificationVariance(day.p());
    }
  },

  /** By the squared error on the days when the market exceeds its VaR (Fissler and Hoga 2024). */
  MES {
    @Override
    boolean isScored(Outcome day) {
      return day.isExceeded();
    }

    @Override
    double score(Outcome day) {
      return identificationValue(day) * identificationValue(day);
    }

    @Override
    double identificationValue(Outcome day) {
      return day.loss() - day.value();
    }

    @Override
    double identificationVariance(Outcome day) {
      return day.volatility() * day.volatility();
    }
  };

  /**
   * One forecast, and what followed it.
   *
   * @param p the forecast's tail probability
   * @param trigger the loss that is compared with the threshold: the market's for MES, else its own
   * @param threshold the VaR that goes with ES, the market's for MES, and else the value itself
   */
  record Outcome(
      double value, double p, double loss, double trigger, double threshold, double volatility) {
    boolean isExceeded() {
      return trigger > threshold;
    }
  }

  /** Whether it is the mean of the losses on the days of an exceedance. */
  boolean isConditionalMean() {
    return this == ES || this == MES;
  }

  /** Whether a perfect forecast scores zero, so that the ratio of two scores has a meaning. */
  boolean hasScoreRatio() {
    return this == VAR || this == MES;
  }

  abstract boolean isScored(Outcome day);

  /** Lower is better, and the right forecast has the lowest expected score. */
  abstract double score(Outcome day);

  /** Has mean zero for a right forecast, and a positive mean for one that is too low. */
  abstract double identificationValue(Outcome day);

  /** The least variance of {@link #identificationValue} for a right forecast. */
  abstract double identificationVariance(Outcome day);
}
