package org.tailrisk.series;

import java.io.Serializable;
import java.time.LocalDate;

/**
 * The user's ruling on one day of one ticker.
 *
 * @param action {@code GENUINE}, {@code DROP} or {@code SPLIT}
 * @param ratio the new shares for each old one; 1 unless it is a split
 * @param note the user's own words, which may be empty
 */
public record Correction(String ticker, int day, ValueChange.Kind action, double ratio, String note)
    implements Serializable {

  /** Such as {@code drop for 'AAA' on 2020-03-16}. */
  public String describe() {
    return action.label() + " for '" + ticker + "' on " + LocalDate.ofEpochDay(day);
  }

  ValueChange change(double oldValue, double newValue, String done) {
    return new ValueChange(
        day,
        action,
        oldValue,
        newValue,
        "The file of corrections " + done + (note.isEmpty() ? "." : ": " + note));
  }
}
