package org.tailrisk.source.text;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tailrisk.series.Reject;
import org.tailrisk.source.DateOrder;
import org.tailrisk.source.Limits;

/**
 * Reads dates in the form that one source has. A month or a quarter without a day is its last day.
 *
 * @param countsAreDates whether bare counts are dates: spreadsheet serials, or Unix times
 * @param sixDigitDays whether six digits are a day, such as 240131, rather than a month, such as
 *     202401
 */
public record Dates(DateOrder order, boolean countsAreDates, boolean sixDigitDays, ZoneRule zones)
    implements Serializable {
  /** The epoch day of what is no date. */
  public static final int NONE = Reject.UNDATED;

  private static final Pattern TIME =
      Pattern.compile(
          "(?:[T\\h,]+|\\h+at\\h+)\\d{1,2}:\\d{2}[\\w\\h:.+\\-/()\\[\\]]*$|(?<=\\d)T\\d{4,6}Z?$|(?<=^\\d{8}) \\d{6}$|(?<=\\p{L}{3}\\d{4}):\\d{2}:\\d{2}:[\\d.]+$");
  private static final Pattern TOKEN =
      Pattern.compile("(\\d+)(?:st|nd|rd|th)?|[\\p{L}&&[^年月日년월일]]+");
  private static final Pattern COUNT = Pattern.compile("(\\d{1,19})(?:\\.0+)?");
  private static final Pattern QUARTER =
      Pattern.compile("(?i)(?:Q([1-4])|([1-4])Q)[\\h/-]?(\\d{4})|(\\d{4})[\\h/:-]?Q([1-4])");
  private static final Pattern SIX_DIGITS = Pattern.compile("(\\d{6})(?:\\.0+| \\d+:.*)?");
  private static final int SPREADSHEET_EPOCH = 25_569;

  Dates(DateOrder order, boolean countsAreDates, boolean sixDigitDays) {
    this(order, countsAreDates, sixDigitDays, ZoneRule.AS_SHOWN);
  }

  /** Whether the text is a date in any form. */
  public static boolean isDate(String text, boolean countsAreDates) {
    if (Numbers.isPlainFraction(text) && !text.endsWith(".0")) {
      return false;
    }
    for (DateOrder order : DateOrder.values()) {
      if (new Dates(order, countsAreDates, /* sixDigitDays= */ false).parse(text) != NONE
          || (text.length() == 6
              && new Dates(order, countsAreDates, /* sixDigitDays= */ true).parse(text) != NONE)) {
        return true;
      }
    }
    return false;
  }

  /** The epoch day of a trimmed cell, or {@link #NONE}. */
  public int parse(String text) {
    return stamp(text).day();
  }

  /** The date and time of a trimmed cell, in the user's zone where that applies. */
  public Stamp stamp(String text) {
    if (text.length() < 5 || text.length() > 64) {
      return Stamp.NONE;
    }
    if (isIso(text)) {
      return new Stamp(day(text), /* time= */ 0, Stamp.ZONELESS);
    }
    Matcher count = COUNT.matcher(text);
    if (count.matches() && count.group(1).length() > 8) {
      return countsAreDates ? zones.apply(unixTime(count.group(1))) : Stamp.NONE;
    }
    Matcher time = TIME.matcher(text);
    return time.find()
        ? zones.apply(Stamp.at(day(text.substring(0, time.start())), time.group()))
        : new Stamp(day(text), /* time= */ 0, Stamp.ZONELESS);
  }

  /**
   * Seconds, or thousandths, millionths or billionths of one, which the number of digits tells
   * apart.
   */
  private static Stamp unixTime(String digits) {
    int decimals = (digits.length() - 9) / 3 * 3;
    boolean usual =
        digits.length() - decimals == 9
            || (digits.length() - decimals == 10 && digits.charAt(0) < '9');
    return usual
        ? Stamp.since1970(Long.parseLong(digits), (long) Math.pow(10, decimals), 0)
        : Stamp.NONE;
  }

  /** The digits of a cell that is six of them, with or without a time of day; otherwise null. */
  static @Nullable String sixDigits(String text) {
    Matcher six = SIX_DIGITS.matcher(text);
    return six.matches() ? six.group(1) : null;
  }

  private int day(String text) {
    if (isIso(text)) {
      return of(text.substring(0, 4), text.substring(5, 7), text.substring(8));
    }
    Matcher count = COUNT.matcher(text);
    if (count.matches()) {
      return fromDigits(count.group(1));
    }
    Matcher quarter = QUARTER.matcher(text);
    if (quarter.matches()) {
      return endOfQuarter(quarter);
    }
    List<String> numbers = new ArrayList<>(3);
    int month = 0;
    int otherWords = 0;
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      if (token.group(1) != null) {
        numbers.add(token.group(1));
      } else if (MonthNames.number(token.group()) > 0) {
        // The last one counts: "mar." is also a Tuesday, and weekdays come first.
        month = MonthNames.number(token.group());
      } else {
        otherWords++;
      }
    }

    if (otherWords > (month > 0 ? 3 : 1) || numbers.stream().anyMatch(n -> n.length() > 4)) {
      return NONE;
    }
    if (numbers.size() == 3 && (month == 0 || otherWords == 0)) {
      return fromParts(numbers.get(0), numbers.get(1), numbers.get(2), order);
    }
    if (month > 0) {
      return withMonthName(numbers, Integer.toString(month));
    }
    boolean yearAndMonth = text.matches("\\d{4}[-/M]\\d{2}");
    return yearAndMonth ? endOfMonth(numbers.get(0), numbers.get(1)) : NONE;
  }

  /** Whether the text has the form 2024-01-31, which most dates have. */
  static boolean isIso(String text) {
    boolean iso = text.length() == 10;
    for (int i = 0; iso && i < 10; i++) {
      char c = text.charAt(i);
      iso = (i == 4 || i == 7) ? c == '-' : (c >= '0' && c <= '9');
    }
    return iso;
  }

  private int withMonthName(List<String> numbers, String month) {
    if (numbers.size() == 1) {
      return numbers.get(0).length() == 4 ? endOfMonth(numbers.get(0), month) : NONE;
    }
    return numbers.size() == 2
        ? fromParts(numbers.get(0), month, numbers.get(1), DateOrder.DMY)
        : NONE;
  }

  private int fromDigits(String digits) {
    if (sixDigitDays && (digits.length() == 5 || digits.length() == 6)) {
      // A number has lost the zero in front of it.
      String six = digits.length() == 5 ? "0" + digits : digits;
      return fromParts(six.substring(0, 2), six.substring(2, 4), six.substring(4), order);
    }
    switch (digits.length()) {
      case 8 -> {
        int day = of(digits.substring(0, 4), digits.substring(4, 6), digits.substring(6));
        return day != NONE
            ? day
            : fromParts(digits.substring(0, 2), digits.substring(2, 4), digits.substring(4), order);
      }
      case 6 -> {
        return endOfMonth(digits.substring(0, 4), digits.substring(4));
      }
      case 5 -> {
        // A smaller count may as well be from 1960 or 1970, as in SAS or R.
        int day = Integer.parseInt(digits) - SPREADSHEET_EPOCH;
        return countsAreDates && day >= 0 ? day : NONE;
      }
      default -> {
        return NONE;
      }
    }
  }

  private static int fromParts(String first, String second, String third, DateOrder order) {
    // A year of four digits in front leaves no doubt, whatever the rest of the file does.
    return switch (first.length() == 4 ? DateOrder.YMD : order) {
      case YMD -> of(first, second, third);
      case DMY -> of(third, second, first);
      case MDY -> of(third, first, second);
    };
  }

  private static int endOfQuarter(Matcher quarter) {
    boolean yearFirst = quarter.group(4) != null;
    String number = quarter.group(yearFirst ? 5 : quarter.group(1) != null ? 1 : 2);
    return endOfMonth(
        quarter.group(yearFirst ? 4 : 3), Integer.toString(3 * Integer.parseInt(number)));
  }

  private static int endOfMonth(String year, String month) {
    int first = of(year, month, "1");
    return first == NONE ? NONE : first + LocalDate.ofEpochDay(first).lengthOfMonth() - 1;
  }

  private static int of(String yearText, String monthText, String dayText) {
    int year = Integer.parseInt(yearText);
    int month = Integer.parseInt(monthText);
    int day = Integer.parseInt(dayText);
    if (yearText.length() == 2) {
      int nextYear = Year.now(ZoneOffset.UTC).getValue() + 1;
      year = nextYear - Math.floorMod(nextYear - year, 100);
    }
    if (month < 1 || month > 12 || !YearMonth.of(year, month).isValidDay(day)) {
      return NONE;
    }
    int epochDay = (int) LocalDate.of(year, month, day).toEpochDay();
    return epochDay >= Limits.FIRST_DAY && epochDay <= Limits.LAST_DAY ? epochDay : NONE;
  }
}
