package org.tailrisk.source.layout;

import java.io.Serializable;
import java.util.List;
import org.tailrisk.reference.AmountUnit;
import org.tailrisk.source.AmountColumns;
import org.tailrisk.source.Shape;
import org.tailrisk.source.text.Cells;

/**
 * Which columns of a table are read.
 *
 * @param time the column with the time of day, where that is not in the date; else -1
 * @param ticker the ticker column of the long shape, else -1
 * @param values one column, except in the wide shape
 * @param tickers the ticker of each value column in the wide shape
 * @param details for each value column, those that are read with it
 * @param crsp whether CRSP's codes and signs hold
 * @param description in words, for the log
 * @param unit what the header of a reference file says of its amounts
 * @param notes what the user should be told of the choice
 */
public record Columns(
    Shape shape,
    int date,
    int time,
    int ticker,
    int[] values,
    List<String> tickers,
    List<DetailColumns> details,
    boolean crsp,
    String description,
    AmountUnit unit,
    List<String> notes)
    implements Serializable {
  /**
   * The tickers of the value columns, except in the long shape, given the one that the file's path
   * names.
   */
  public List<String> tickers(String ofFile) {
    return shape == Shape.SINGLE ? List.of(ofFile) : tickers;
  }

  Columns with(AmountColumns.Checked checked) {
    return new Columns(
        shape,
        date,
        time,
        ticker,
        values,
        tickers,
        details,
        crsp,
        description + checked.remarks(),
        checked.unit(),
        notes);
  }

  /** A record's date, with its time of day if that has a column of its own. */
  String dateText(String[] cells) {
    return time < 0
        ? Cells.at(cells, date)
        : withTime(Cells.at(cells, date), Cells.at(cells, time));
  }

  /** Joins a date and a time such as 16:00, 1600 or 160000. */
  public static String withTime(String date, String time) {
    if (time.indexOf(':') > 0) {
      return date + " " + time;
    }
    if (!time.matches("\\d{3,6}")) {
      return date;
    }
    String digits = time.length() % 2 == 1 ? "0" + time : time;
    return date + " " + digits.replaceAll("(..)(?=.)", "$1:");
  }
}
