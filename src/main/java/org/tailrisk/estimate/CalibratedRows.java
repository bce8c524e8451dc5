package org.tailrisk.estimate;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.EstimateCollector.Name;
import org.tailrisk.stats.Sample;
import org.tailrisk.stats.dependence.Clustering;
import org.tailrisk.stats.tail.CalibratedTail;
import org.tailrisk.stats.tail.Calibration;
import org.tailrisk.stats.tail.LogEstimate;
import org.tailrisk.stats.tail.LogEstimate.Interval;
import org.tailrisk.stats.tail.TailEvidence;

/** The calibrated expectile, VaR and ES of one series, at any k. */
final class CalibratedRows {
  private final Sample sample;
  private final Settings settings;
  private final Calibration constants;
  private final TailEvidence evidence;
  private final double quantile;
  private final int automaticK;

  /** The latest fit: large values of k all share one. */
  private @Nullable Fit latest;

  CalibratedRows(Sample sample, Settings settings, Calibration constants) {
    this(new TailEvidence(sample), AutoK.of(sample), settings, constants);
  }

  private CalibratedRows(
      TailEvidence evidence, int automaticK, Settings settings, Calibration constants) {
    sample = evidence.sample();
    this.settings = settings;
    this.constants = constants;
    this.evidence = evidence;
    quantile = evidence.clustering().studentQuantile(settings.z());
    this.automaticK = automaticK;
  }

  /** The same with alpha and tau at another level, sharing the work that no level affects. */
  CalibratedRows at(Level level) {
    return new CalibratedRows(
        evidence, automaticK, settings.withAlpha(level).withTau(level), constants);
  }

  /** A fitted tail, and where on it the levels alpha and tau lie. */
  record Fit(CalibratedTail tail, double alphaSpan, double tauSpan) {}

  void add(EstimateCollector rows, int k) {
    Reason failure = failure(k);
    Reason noMean = meanFailure(k);
    double alphaSpan = failure == null ? fit(k).alphaSpan : 0;
    double tauSpan = noMean == null ? fit(k).tauSpan : 0;
    addRow(
        rows,
        Measure.EXPECTILE,
        beyond(tauSpan, noMean),
        () -> interval(fit(k).tail.expectile(tauSpan)));
    addRow(
        rows,
        Measure.VAR,
        beyond(alphaSpan, failure),
        () -> interval(fit(k).tail.quantile(alphaSpan)));
    addRow(
        rows,
        Measure.ES,
        beyond(alphaSpan, noMean),
        () -> interval(fit(k).tail.shortfall(alphaSpan)));
  }

  /** The influence values of log VaR; null where there is no estimate. */
  double @Nullable [] varInfluence(int k) {
    if (failure(k) != null || !(fit(k).alphaSpan > 0)) {
      return null;
    }
    return fit(k).tail.quantileInfluence(fit(k).alphaSpan);
  }

  /** The ES of the row that {@link #add} gives; null where there is none. */
  @Nullable Interval shortfall(int k) {
    return shortfall(k, settings.alpha().tailProbability(sample.size()));
  }

  /** The ES at any tail probability; null where there is none. */
  @Nullable Interval shortfall(int k, double probability) {
    if (meanFailure(k) != null) {
      return null;
    }
    double span = fit(k).tail.quantileSpan(probability);
    return span > 0 ? interval(fit(k).tail.shortfall(span)) : null;
  }

  /** The influence values of log ES; null where there is no estimate. */
  double @Nullable [] shortfallInfluence(int k) {
    return shortfall(k) == null ? null : fit(k).tail.shortfallInfluence(fit(k).alphaSpan);
  }

  Interval interval(LogEstimate estimate) {
    return estimate.interval(quantile);
  }

  Calibration constants() {
    return constants;
  }

  int automaticK() {
    return automaticK;
  }

  /**
   * The number K of losses to fit: a multiple of k, as far as that multiple of the automatic k. It
   * stays within a third of the positive losses.
   */
  int depth(int k) {
    int base = Math.max(Math.min(k, automaticK), CalibratedTail.LEAST_DEPTH);
    int multiple = (int) Math.round(constants.get(Calibration.Constant.DEPTH) * base);
    return Math.min(Math.max(k, multiple), sample.positives() / 3);
  }

  Clustering clustering() {
    return evidence.clustering();
  }

  /** Only for a k at which a tail can be fitted. */
  Fit fit(int k) {
    int depth = depth(k);
    if (latest == null || latest.tail.depth() != depth) {
      int n = sample.size();
      CalibratedTail tail = new CalibratedTail(evidence, depth, constants);
      latest =
          new Fit(
              tail,
              tail.quantileSpan(settings.alpha().tailProbability(n)),
              tail.hasMean() ? tail.expectileSpan(settings.tau().tailProbability(n)) : 0);
    }
    return latest;
  }

  /** Why measures that need a finite mean cannot be estimated at k, if so. */
  @Nullable Reason meanFailure(int k) {
    Reason failure = failure(k);
    if (failure == null && (sample.hill(k) >= 1 || !fit(k).tail.hasMean())) {
      return Reason.INFINITE_MEAN;
    }
    return failure;
  }

  /** The estimate is asked for only if there is no failure. */
  void addRow(
      EstimateCollector rows,
      Measure measure,
      @Nullable Reason failure,
      Supplier<Interval> source) {
    boolean ofExpectile = measure == Measure.EXPECTILE || measure == Measure.XMES;
    Level level = ofExpectile ? settings.tau() : settings.alpha();
    Name name = new Name(measure, Estimator.CALIBRATED, level.value(sample.size()));
    if (failure != null) {
      rows.add(name, CiMethod.CALIBRATED, Double.NaN, Double.NaN, Double.NaN, failure, null);
      return;
    }
    Interval found = source.get();
    rows.add(name, CiMethod.CALIBRATED, found.value(), found.lower(), found.upper(), null, null);
  }

  /** The failure, or else the reason for a level that is not beyond the threshold. */
  static @Nullable Reason beyond(double span, @Nullable Reason failure) {
    return failure == null && !(span > 0) ? Reason.NOT_AN_EXTRAPOLATION : failure;
  }

  private @Nullable Reason failure(int k) {
    if (k >= sample.positives()) {
      return Reason.THRESHOLD_NOT_POSITIVE;
    }
    int depth = depth(k);
    if (depth < CalibratedTail.LEAST_DEPTH) {
      return Reason.TOO_SHORT;
    }
    return sample.hill(Math.min(k, depth)) > 0 ? null : Reason.FLAT_TAIL;
  }
}
