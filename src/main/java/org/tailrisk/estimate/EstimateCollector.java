package org.tailrisk.estimate;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns values and interval widths into the estimates of one sample at one k. */
final class EstimateCollector {
  private final List<Estimate> out;
  private final TailFit fit;

  EstimateCollector(List<Estimate> out, TailFit fit) {
    this.out = out;
    this.fit = fit;
  }

  /** The measure, estimator and level that the rows of one value share. */
  record Name(Measure measure, Estimator estimator, double level) {}

  /** A value without an interval. */
  void point(Name name, double value, @Nullable Reason failure) {
    add(name, null, value, Double.NaN, Double.NaN, failure, null);
  }

  /** Limits value − bias ± half-width. */
  void additive(Name name, double value, List<IntervalWidth> widths, @Nullable Reason failure) {
    for (IntervalWidth width : widths) {
      double centre = value - width.bias();
      double lower = centre - width.halfWidth();
      double upper = centre + width.halfWidth();
      add(name, width.method(), value, lower, upper, failure, width.failure());
    }
  }

  /** Limits value·exp(span·(−bias ± half-width)). */
  void relative(
      Name name, double value, double span, List<IntervalWidth> widths, @Nullable Reason failure) {
    for (IntervalWidth width : widths) {
      double centre = width.bias() == 0 ? value : value * Math.exp(-span * width.bias());
      double factor = Math.exp(span * width.halfWidth());
      add(name, width.method(), value, centre / factor, centre * factor, failure, width.failure());
    }
  }

  /** A base value at the tail probability k/n, extrapolated to a smaller probability. */
  void extrapolated(
      Name name,
      double base,
      double probability,
      List<IntervalWidth> widths,
      @Nullable Reason failure) {
    double span = Math.log(fit.p() / probability);
    Reason reason = failure == null && !(span > 0) ? Reason.NOT_AN_EXTRAPOLATION : failure;
    relative(name, base * Math.exp(fit.gamma() * span), span, widths, reason);
  }

  /** The one gate to the output: no number gets past it that is infinite, or NaN unexplained. */
  void add(
      Name name,
      @Nullable CiMethod method,
      double value,
      double lower,
      double upper,
      @Nullable Reason valueFailure,
      @Nullable Reason intervalFailure) {
    Reason reason =
        valueFailure == null && !Double.isFinite(value) ? Reason.OVERFLOW : valueFailure;
    boolean hasValue = reason == null;
    if (hasValue && method != null) {
      boolean finite = Double.isFinite(lower) && Double.isFinite(upper);
      reason = intervalFailure == null && !finite ? Reason.OVERFLOW : intervalFailure;
    }
    out.add(
        new Estimate(
            name.measure,
            name.estimator,
            method,
            name.level,
            hasValue ? value : Double.NaN,
            reason == null ? lower : Double.NaN,
            reason == null ? upper : Double.NaN,
            fit.n(),
            fit.k(),
            reason));
  }
}
