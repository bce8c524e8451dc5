package org.tailrisk.table;

import java.time.LocalDate;
import java.util.List;
import org.tailrisk.series.SeriesView;

/** A value that the job changed or dropped, or that the user ruled on. */
public record AdjustmentRow(
    @Meaning("The series.") String ticker,
    @Meaning("The date of the value.") LocalDate date,
    @Meaning("What was done, as a code.") String kind,
    @Meaning("The value in the input; for a gap, the loss across it.") double oldValue,
    @Meaning("The value that was used, in the shares of the day before; null if it was dropped.")
        double newValue,
    @Meaning("Why, in words.") String reason) {

  /** The table {@code adjustments}. */
  public static final Table<AdjustmentRow> TABLE =
      new Table<>(
          "adjustments",
          AdjustmentRow.class,
          "The values that the job changed or dropped, and the user's corrections.");

  public static List<AdjustmentRow> of(SeriesView series) {
    return series.changes().stream()
        .map(
            change ->
                new AdjustmentRow(
                    series.ticker(),
                    LocalDate.ofEpochDay(change.day()),
                    change.kind().label(),
                    change.oldValue(),
                    change.newValue(),
                    change.reason()))
        .toList();
  }
}
