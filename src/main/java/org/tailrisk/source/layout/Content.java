package org.tailrisk.source.layout;

import java.util.List;
import org.tailrisk.source.text.Cells;
import org.tailrisk.source.text.Dates;
import org.tailrisk.source.text.Numbers;

/** What the first cells of a column are. */
public enum Content {
  EMPTY,
  DATES,
  /** Whole numbers without a sign, which may be codes as well as amounts. */
  INTEGERS,
  NUMBERS,
  TEXT;

  /** {@code countsAreDates} admits bare counts, such as Unix times. */
  static Content of(
      List<String[]> rows, int column, boolean countsAreDates, boolean holdsMostDates) {
    int present = 0;
    int dates = 0;
    int numbers = 0;
    int integers = 0;
    for (String[] row : rows) {
      String cell = Cells.at(row, column);
      if (Numbers.isPlainFraction(cell) && !countsAreDates) {
        present++;
        numbers++;
      } else if (!cell.isEmpty() && !Numbers.isMissing(cell)) {
        boolean integer = cell.chars().allMatch(c -> c >= '0' && c <= '9');
        // Many a stock code of six digits could be a date.
        boolean stockCode = integer && cell.length() == 6 && !countsAreDates && !holdsMostDates;
        present++;
        dates += !stockCode && Dates.isDate(cell, countsAreDates) ? 1 : 0;
        numbers += Numbers.isNumber(cell) ? 1 : 0;
        integers += integer ? 1 : 0;
      }
    }
    if (present == 0) {
      return EMPTY;
    }
    if (2 * dates > rows.size()) {
      return DATES;
    }
    return integers == present
        ? INTEGERS
        : 2 * numbers > present && numbers > integers ? NUMBERS : TEXT;
  }

  public boolean isNumeric() {
    return this == INTEGERS || this == NUMBERS;
  }
}
