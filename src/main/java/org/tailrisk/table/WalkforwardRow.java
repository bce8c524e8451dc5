package org.tailrisk.table;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** One loss, and what was forecast for it the day before at one level. */
public record WalkforwardRow(
    @Meaning("The series.") String ticker,
    @Meaning("The date of the loss, or the first day of its span.") LocalDate date,
    @Meaning("The level of the row's forecasts.") double tailLevel,
    @Meaning("Its loss since its previous value, or the total of the span.") double loss,
    @Meaning("Its market's loss on that date; only at horizon 1.") double marketLoss,
    @Meaning("The VaR that was forecast the day before.") double valueAtRisk,
    @Meaning("The ES that was forecast the day before.") double expectedShortfall,
    @Meaning("The expectile that was forecast the day before.") double expectile,
    @Meaning("The MES that was forecast the day before.") double mes,
    @Meaning("The number of periods that the loss is over; null, for 1, before release 1.2.0.")
        @Nullable Integer horizon) {

  /** The table {@code walkforward}. */
  public static final Table<WalkforwardRow> TABLE =
      new Table<>("walkforward", WalkforwardRow.class, "Each past loss beside its forecasts.");
}
