package org.tailrisk.source.holdings;

import static org.tailrisk.support.InputException.quote;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.tailrisk.reference.Statement;
import org.tailrisk.source.DateOrder;
import org.tailrisk.source.lookup.ColumnChoice;
import org.tailrisk.source.lookup.ColumnRole;
import org.tailrisk.source.lookup.ReferenceTable;
import org.tailrisk.source.text.Dates;

/** Gives each holding the day of its statement, from a column or else from the titles. */
final class StatementDates {
  private static final Pattern CUSIP = Pattern.compile("\\d{3}[0-9A-Z]{5}\\d");
  private static final Pattern NEW_YORK_TIME = Pattern.compile("[AP]M E[SD]?T\\b");

  private StatementDates() {}

  /** The day of a cell that was read as {@code parsed}. */
  static int day(Section section, int row, String cell, int parsed) {
    if (parsed == Dates.NONE && !cell.isEmpty()) {
      throw section.fault(row, quote(cell) + " is not a date");
    }
    return cell.isEmpty() ? Statement.UNDATED : parsed;
  }

  static int[] of(
      Section section, HoldingRows rows, ColumnChoice columns, Consumer<String> warnings) {
    ReferenceTable table = rows.table();
    int identifier = columns.column(ColumnRole.IDENTIFIER);
    boolean american =
        2 * table.cells(identifier).limit(20).filter(CUSIP.asMatchPredicate()).count()
                > Math.min(20, table.size())
            || section.titles().stream().anyMatch(NEW_YORK_TIME.asPredicate());
    int column = columns.column(ColumnRole.DATE);
    if (column >= 0) {
      int[] days = days(table, column, american, warnings);
      Arrays.setAll(
          days, row -> day(section, rows.number(row), table.text(row, column), days[row]));
      return days;
    }
    int[] days = new int[table.size()];
    Arrays.fill(days, titleDay(section, american, warnings));
    return days;
  }

  private static int titleDay(Section section, boolean american, Consumer<String> warnings) {
    String date = Titles.date(section, warnings);
    if (date == null) {
      return Statement.UNDATED;
    }
    ReferenceTable cell = section.table().part(List.of(""), List.<String[]>of(new String[] {date}));
    int[] dayFirst = cell.days(0, DateOrder.DMY);
    if (american || Arrays.equals(dayFirst, cell.days(0, DateOrder.MDY)) || date.contains(".")) {
      int day = american ? days(cell, 0, american, warnings)[0] : dayFirst[0];
      return day == Dates.NONE ? Statement.UNDATED : day;
    }
    warnings.accept(
        "%s: day and month cannot be told apart in %s, so the holdings have no date. Give option 'date-order=dmy' or option 'date-order=mdy'."
            .formatted(section.file(), quote(date)));
    return Statement.UNDATED;
  }

  /** An export has one date, which often reads both ways. An American one has the month first. */
  private static int[] days(
      ReferenceTable table, int column, boolean american, Consumer<String> warnings) {
    if (!american || table.cells(column).distinct().limit(2).count() > 1) {
      return table.days(column);
    }
    int[] days = table.days(column, DateOrder.MDY);
    if (!Arrays.equals(days, table.days(column, DateOrder.DMY))) {
      warnings.accept(
          "%s: %s was read with the month first, since the file has CUSIPs or New York's time. If that is wrong, give option 'date-order=dmy'."
              .formatted(table.name(), quote(table.text(0, column))));
    }
    return days;
  }
}
