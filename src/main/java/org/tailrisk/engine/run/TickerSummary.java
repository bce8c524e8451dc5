package org.tailrisk.engine.run;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.tailrisk.series.Flags;
import org.tailrisk.series.History;
import org.tailrisk.series.Pause;
import org.tailrisk.series.Role;
import org.tailrisk.series.SeriesJudge;
import org.tailrisk.series.SeriesResult;
import org.tailrisk.series.Status;
import org.tailrisk.series.ValueKind;
import org.tailrisk.series.Verdict;

/**
 * What the driver learns of one ticker on one date. Its size does not grow with the history.
 *
 * @param currency the one that the rows of its prices give, if any
 * @param looksLike the kind of the values, where it contradicts the declared one
 */
public record TickerSummary(
    String ticker,
    Role role,
    @Nullable String market,
    @Nullable String currency,
    Verdict verdict,
    Flags flags,
    @Nullable ValueKind looksLike,
    Extent extent,
    FamilyResults results)
    implements Serializable {

  /**
   * How many values a series has, and when.
   *
   * @param values those that were read and accepted, so none for a portfolio
   * @param spacing the median number of days between them
   * @param lastRegularDay the day of the last, unless that stands alone after a gap
   * @param lastClosure the latest closure of its exchange that a loss spans
   * @param droppedFromTail the worst loss that was dropped with a gap, if it would have been in the
   *     tail
   */
  public record Extent(
      int values,
      double spacing,
      int lastRegularDay,
      int rowsAfterDelisting,
      @Nullable Pause lastClosure,
      @Nullable Pause droppedFromTail)
      implements Serializable {}

  static TickerSummary of(SeriesResult series, Role role, boolean built, FamilyResults results) {
    History history = series.view().history();
    Extent extent =
        new Extent(
            built ? 0 : history.days().length + history.duplicateDays().length,
            series.view().losses().spacing(),
            SeriesJudge.lastRegularDay(history, series.view().losses(), series.view().rules()),
            history.rowsAfterDelisting(),
            series.view().losses().pauses().stream()
                .filter(Pause::closure)
                .reduce((earlier, later) -> later)
                .orElse(null),
            series.droppedFromTail());
    return new TickerSummary(
        series.ticker(),
        role,
        series.view().marketName(),
        history.currency(),
        series.verdict(),
        series.flags(),
        series.view().checks().looksLike(),
        extent,
        results);
  }

  public Status status() {
    return verdict.status();
  }

  double spacing() {
    return extent.spacing;
  }
}
