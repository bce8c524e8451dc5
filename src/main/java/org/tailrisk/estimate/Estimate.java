package org.tailrisk.estimate;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * An estimate with its interval. A number that cannot be had is NaN here (null in the tables), and
 * {@code reason} says why.
 *
 * @param ciMethod null for an estimator that has no interval
 * @param tailLevel the level that was asked for; NaN for a tail index
 */
public record Estimate(
    Measure measure,
    Estimator estimator,
    @Nullable CiMethod ciMethod,
    double tailLevel,
    double value,
    double lower,
    double upper,
    int n,
    int k,
    @Nullable Reason reason)
    implements Serializable {

  /** Whether there is a value, with or without an interval. */
  public boolean isPresent() {
    return !Double.isNaN(value);
  }
}
