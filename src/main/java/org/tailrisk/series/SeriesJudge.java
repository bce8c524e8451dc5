package org.tailrisk.series;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Estimate;
import org.tailrisk.estimate.Estimator;
import org.tailrisk.estimate.Measure;
import org.tailrisk.estimate.Reason;
import org.tailrisk.stats.Sample;
import org.tailrisk.stats.volatility.Moves;

/** Decides whether a series can be analysed. */
public final class SeriesJudge {
  /** The tail index of shares is seldom below this. */
  private static final double LIGHTEST_USUAL_INDEX = 0.2;

  private SeriesJudge() {}

  /** The objection to losses before any estimation, if there is one. */
  static @Nullable Verdict screen(SeriesView series) {
    LossRules rules = series.rules();
    ValueKind looksLike = series.checks().looksLike();
    if (looksLike != null) {
      return Verdict.skipped(
          Reason.WRONG_KIND_OF_VALUES,
          "the values look like " + looksLike + ", not " + rules.values());
    }
    double[] y = series.losses().values();
    if (y.length < rules.minObservations()) {
      return Verdict.skipped(
          Reason.TOO_SHORT,
          y.length + " losses, and option 'min-observations' is " + rules.minObservations());
    }
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    for (double loss : y) {
      min = loss < min ? loss : min;
      max = loss > max ? loss : max;
    }
    if (!withinRange(min) || !withinRange(max)) {
      return Verdict.skipped(Reason.OVERFLOW, "a loss is too large to compute with");
    }
    // Rounding alone separates the losses of a price that changes at a fixed rate.
    boolean constant = max - min <= 1e-9 * Math.max(Math.abs(max), Math.abs(min));
    return constant ? Verdict.skipped(Reason.CONSTANT, "every loss is the same") : null;
  }

  /** Whether the values can be what they were declared to be. */
  public static boolean plausible(History history, Losses losses, LossRules rules) {
    for (double loss : losses.values()) {
      if (!withinRange(loss)) {
        return false;
      }
    }
    return KindCheck.contradiction(history, losses, rules.values()) == null;
  }

  /** Fourth powers of the losses are summed for the autocorrelations. */
  private static boolean withinRange(double loss) {
    return Math.abs(loss) < Moves.GREATEST;
  }

  /** Whether the likelihood, which does not assume a power law, rules out a heavy tail. */
  static boolean hasLightTail(List<Estimate> estimates) {
    return estimates.stream()
            .filter(row -> row.measure() == Measure.TAIL_INDEX && row.estimator() == Estimator.ML)
            .mapToDouble(Estimate::upper)
            .max()
            .orElse(Double.NaN)
        < LIGHTEST_USUAL_INDEX;
  }

  static Verdict unusableTail(Reason reason, Sample sample, int k) {
    return Verdict.skipped(
        reason, "no tail to fit at k = " + k + " among " + sample.positives() + " positive losses");
  }

  /** The day of its last value, or of the one before where the last stands alone after a gap. */
  public static int lastRegularDay(History history, Losses losses, LossRules rules) {
    int[] days = history.days();
    int last = days.length - 1;
    return last >= 1 && rules.isGap(days[last - 1], days[last], losses.spacing())
        ? days[last - 1]
        : history.lastDay();
  }
}
