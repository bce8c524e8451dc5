package org.tailrisk.source.lookup;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.tailrisk.source.DateOrder;
import org.tailrisk.source.text.Dates;
import org.tailrisk.source.text.ZoneRule;

/** Finds dates in text that is not known to hold any, where bare digits would prove nothing. */
public final class WrittenDates {
  private static final Pattern DATE =
      Pattern.compile(
          "(?<![\\d\\p{L}])(?:\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?"
              + "|\\d\\d?(?:[-/.]\\d\\d?[-/.]|(?:st|nd|rd|th)?[-/. ]{0,2}\\p{L}{3,10}[-/., ]{0,2})(?:\\d{4}|\\d\\d)"
              + "|\\p{L}{3,10}[-. ]{1,2}\\d\\d?(?:st|nd|rd|th)?[-, ]{1,2}\\d{4})(?!\\d)");

  private static final Pattern QUARTER = Pattern.compile("(?i).*(?:\\dQ|Q\\d).*");

  private WrittenDates() {}

  /** The dates in a line, from the left. */
  public static List<String> in(String line) {
    return DATE.matcher(line)
        .results()
        .map(MatchResult::group)
        .filter(text -> Dates.isDate(text, /* countsAreDates= */ false))
        .toList();
  }

  /** Whether a cell is a date, with or without a time. */
  public static boolean isDate(String cell) {
    return DATE.matcher(cell).lookingAt() && Dates.isDate(cell, /* countsAreDates= */ false);
  }

  /** Whether a cell names a quarter, as 2007Q4 does, which may be a fiscal one. */
  public static boolean isQuarter(String cell) {
    return QUARTER.matcher(cell).matches();
  }

  /** Whether a cell is a recent day written as 20240131, which a lone amount could be too. */
  static boolean isCompactDate(String cell) {
    return cell.matches("(?:19|20)\\d\\d(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\\d|3[01])");
  }

  /** Whether two cells are one date in two forms, under any order of day and month. */
  static boolean canBeSameDay(String cell, String other) {
    for (DateOrder order : DateOrder.values()) {
      Dates dates =
          new Dates(
              order,
              /* countsAreDates= */ true,
              /* sixDigitDays= */ false,
              ZoneRule.of(null, List.of()));
      if (dates.parse(cell) != Dates.NONE && dates.parse(cell) == dates.parse(other)) {
        return true;
      }
    }
    return false;
  }
}
