package org.tailrisk.estimate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.EstimateCollector.Name;
import org.tailrisk.stats.Sample;
import org.tailrisk.stats.tail.GeneralisedPareto;
import org.tailrisk.stats.tail.TailIndices;

/** The four estimates of the tail index. */
final class TailIndexRows {
  private TailIndexRows() {}

  static void add(
      EstimateCollector rows, Sample sample, TailFit fit, Uncertainty uncertainty, double z) {
    double dependence = uncertainty.at(fit).dependence();
    Reason failure = fit.failure();
    int k = fit.k();
    double hill = failure == null ? sample.hill(k) : Double.NaN;
    rows.additive(
        name(Estimator.HILL),
        hill,
        IntervalWidth.ofTailIndex(hill, fit, dependence, uncertainty.secondOrder(), z),
        failure);

    double expectileBased = TailIndices.expectileBased(sample, k, fit.laws());
    rows.point(
        name(Estimator.EXPECTILE_BASED),
        expectileBased,
        explain(expectileBased, failure, Reason.EXPECTILE_NOT_POSITIVE));

    double moment = failure == null ? TailIndices.moment(sample, k) : Double.NaN;
    rows.point(name(Estimator.MOMENT), moment, explain(moment, failure, Reason.FLAT_TAIL));

    double ml = failure == null ? GeneralisedPareto.shape(sample, k) : Double.NaN;
    // The estimator is asymptotically normal only for a shape above −1/2.
    boolean regular = ml > -0.5;
    double variance = regular ? (1 + ml) * (1 + ml) / k : Double.NaN;
    Reason ifUnknown = regular ? Reason.TOO_FEW_BLOCKS : Reason.IRREGULAR_LIKELIHOOD;
    rows.additive(
        name(Estimator.ML),
        ml,
        List.of(
            IntervalWidth.of(CiMethod.IID, variance, z, ifUnknown),
            IntervalWidth.of(CiMethod.D, variance * dependence, z, ifUnknown)),
        explain(ml, failure, Reason.NO_LIKELIHOOD_MAXIMUM));
  }

  private static Name name(Estimator estimator) {
    return new Name(Measure.TAIL_INDEX, estimator, Double.NaN);
  }

  private static @Nullable Reason explain(double value, @Nullable Reason failure, Reason ifNaN) {
    return failure == null && Double.isNaN(value) ? ifNaN : failure;
  }
}
