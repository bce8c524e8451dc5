package org.tailrisk.series;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.CiMethod;
import org.tailrisk.estimate.Estimate;
import org.tailrisk.estimate.Estimator;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.Measure;
import org.tailrisk.estimate.PairAnalysis;
import org.tailrisk.estimate.Reason;
import org.tailrisk.estimate.SeriesAnalysis;

/**
 * One ticker's long-run estimates as of one date.
 *
 * @param flags the faults of its data, and the cautions about these estimates
 * @param analysis null for a skipped series
 * @param k the number of losses in its own tail
 * @param pair null without a usable market, and where too few days pair
 */
public record SeriesResult(
    SeriesView view,
    Verdict verdict,
    Flags flags,
    @Nullable SeriesAnalysis analysis,
    int k,
    @Nullable PairAnalysis pair,
    List<Estimate> estimates) {

  public SeriesResult {
    estimates = List.copyOf(estimates);
  }

  public String ticker() {
    return view.ticker();
  }

  /** A copy with further flags. */
  public SeriesResult flagged(Set<Flag> more) {
    return with(verdict, flags.with(more));
  }

  /** A copy with one more flag, whose latest cause was on a day. */
  public SeriesResult flagged(Flag flag, int day) {
    return with(verdict, flags.with(flag, day));
  }

  /** A copy that says why it is not ranked, unless a reason is known already. */
  public SeriesResult notRanked(Reason reason, String detail) {
    return with(verdict.notRanked(reason, detail), flags);
  }

  /** The worst loss that was dropped with a gap, if it would have been in the tail. */
  public @Nullable Pause droppedFromTail() {
    double threshold = analysis == null ? Double.POSITIVE_INFINITY : analysis.sample().largest(k);
    return view.losses().pauses().stream()
        .filter(pause -> !pause.closure() && pause.loss() > threshold)
        .max(Comparator.comparingDouble(Pause::loss))
        .orElse(null);
  }

  /** The estimates at another k; none for a skipped series. */
  public List<Estimate> estimatesAt(int otherK) {
    List<Estimate> rows = analysis == null ? new ArrayList<>() : analysis.estimates(otherK);
    if (pair != null) {
      rows.addAll(pair.estimates(otherK));
    }
    return rows;
  }

  public @Nullable Estimate find(Measure measure, Estimator estimator, CiMethod method) {
    for (Estimate row : estimates) {
      if (row.measure() == measure && row.estimator() == estimator && row.ciMethod() == method) {
        return row;
      }
    }
    return null;
  }

  private SeriesResult with(Verdict newVerdict, Flags newFlags) {
    return new SeriesResult(view, newVerdict, newFlags, analysis, k, pair, estimates);
  }
}
