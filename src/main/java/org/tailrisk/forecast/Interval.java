package org.tailrisk.forecast;

import java.io.Serializable;
import java.util.function.DoubleUnaryOperator;

/** A value with its confidence limits. All three are NaN where there is no value. */
public record Interval(double value, double lower, double upper) implements Serializable {
  public static final Interval NONE = new Interval(Double.NaN, Double.NaN, Double.NaN);

  public boolean isPresent() {
    return !Double.isNaN(value);
  }

  /** With no part above the same part of another. */
  Interval atMost(Interval most) {
    return new Interval(
        Math.min(value, most.value), Math.min(lower, most.lower), Math.min(upper, most.upper));
  }

  /** Widened, if need be, to hold another value. */
  Interval widenedToInclude(double other) {
    return new Interval(value, Math.min(lower, other), Math.max(upper, other));
  }

  /** With a value and an upper limit that are at least another's value. */
  Interval noLessThan(Interval least) {
    return new Interval(Math.max(value, least.value), lower, Math.max(upper, least.value));
  }

  /** Each part under a function that does not fall. */
  public Interval map(DoubleUnaryOperator function) {
    return new Interval(
        function.applyAsDouble(value),
        function.applyAsDouble(lower),
        function.applyAsDouble(upper));
  }

  /** The sum of two values whose errors are independent. */
  Interval plus(Interval other) {
    double sum = value + other.value;
    return new Interval(
        sum,
        sum - Math.hypot(value - lower, other.value - other.lower),
        sum + Math.hypot(upper - value, other.upper - other.value));
  }

  /** The product of two values whose errors are independent. */
  Interval times(Interval other) {
    double product = value * other.value;
    double[] own = {lower * other.value - product, upper * other.value - product};
    double[] others = {value * other.lower - product, value * other.upper - product};
    return new Interval(
        product,
        product - Math.hypot(Math.min(own[0], own[1]), Math.min(others[0], others[1])),
        product + Math.hypot(Math.max(own[0], own[1]), Math.max(others[0], others[1])));
  }

  /** A value without any error, or whose error is not known. */
  public static Interval exactly(double value) {
    return new Interval(value, value, value);
  }
}
