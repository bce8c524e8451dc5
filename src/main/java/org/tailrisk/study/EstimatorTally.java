package org.tailrisk.study;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.CiMethod;
import org.tailrisk.estimate.Estimate;
import org.tailrisk.estimate.Estimator;
import org.tailrisk.estimate.Measure;

/**
 * How one estimator and interval fared over many samples. Errors and widths are in logs, except for
 * a tail index. A figure that no sample contributed to is NaN.
 */
public final class EstimatorTally implements Serializable {
  private static final long serialVersionUID = 1;

  private final Measure measure;
  private final Estimator estimator;
  private final @Nullable CiMethod ciMethod;
  private final double level;
  private final double truth;
  private final double truthError;
  private final double target;
  private final double missPenalty;
  private final MedianSketch widths = new MedianSketch();
  private int estimates;
  private int intervals;
  private int truthAbove;
  private int truthBelow;
  private long kSum;
  private double errorSum;
  private double squaredErrorSum;
  private double scoreSum;

  /** An empty tally for rows like this one. */
  EstimatorTally(Estimate row, Truth.Value truth, double confidence) {
    measure = row.measure();
    estimator = row.estimator();
    ciMethod = row.ciMethod();
    level = row.tailLevel();
    this.truth = truth.value();
    truthError = truth.standardError();
    target = scaled(truth.value());
    missPenalty = 2 / (1 - confidence);
  }

  void add(Estimate row) {
    if (!row.isPresent()) {
      return;
    }
    double error = scaled(row.value()) - target;
    estimates++;
    kSum += row.k();
    errorSum += error;
    squaredErrorSum += error * error;
    double lower = scaled(row.lower());
    double upper = scaled(row.upper());
    if (Double.isFinite(upper - lower)) {
      intervals++;
      truthAbove += target > upper ? 1 : 0;
      truthBelow += target < lower ? 1 : 0;
      double missedBy = Math.max(0, Math.max(target - upper, lower - target));
      scoreSum += upper - lower + missPenalty * missedBy;
      widths.add(upper - lower);
    }
  }

  void add(EstimatorTally other) {
    estimates += other.estimates;
    intervals += other.intervals;
    truthAbove += other.truthAbove;
    truthBelow += other.truthBelow;
    kSum += other.kSum;
    errorSum += other.errorSum;
    squaredErrorSum += other.squaredErrorSum;
    scoreSum += other.scoreSum;
    widths.add(other.widths);
  }

  public Measure measure() {
    return measure;
  }

  public Estimator estimator() {
    return estimator;
  }

  public @Nullable CiMethod ciMethod() {
    return ciMethod;
  }

  public double level() {
    return level;
  }

  public double truth() {
    return truth;
  }

  public double truthError() {
    return truthError;
  }

  public boolean inLogs() {
    return measure != Measure.TAIL_INDEX;
  }

  /** The samples that gave an estimate. */
  public int estimates() {
    return estimates;
  }

  /** The samples that gave an interval. */
  public int intervals() {
    return intervals;
  }

  public double meanK() {
    return (double) kSum / estimates;
  }

  public double missRate() {
    return (double) (truthAbove + truthBelow) / intervals;
  }

  /** The share of intervals that lay wholly below the truth, and so understated the risk. */
  public double understatedRate() {
    return (double) truthAbove / intervals;
  }

  public double bias() {
    return errorSum / estimates;
  }

  public double rmse() {
    return Math.sqrt(squaredErrorSum / estimates);
  }

  public double medianWidth() {
    return widths.median();
  }

  /** The mean of Winkler's score: the width, plus 2/(1 − confidence) times the size of a miss. */
  public double intervalScore() {
    return scoreSum / intervals;
  }

  private double scaled(double value) {
    return inLogs() ? Math.log(value) : value;
  }
}
