package org.tailrisk.source.text;

import static org.tailrisk.support.InputException.quote;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrisk.source.DateOrder;
import org.tailrisk.source.ReadOptions;
import org.tailrisk.support.InputException;

/** Decides the form of a whole file's dates, and above all the order of day and month. */
public final class DateDetector {
  private static final int MAX_REMEMBERED = 100_000;

  private static final int ENOUGH_DATES = 40;

  private final boolean countsAreDates;
  private final Set<String> seenSixDigits = new HashSet<>();
  private final Reading asMonths = new Reading();
  private final Set<String> seen = new HashSet<>();
  private final Map<DateOrder, Reading> readings = new EnumMap<>(DateOrder.class);
  private @Nullable String ambiguousExample;

  /** How the dates fare under one order. */
  private static final class Reading {
    int readable;
    int previous = Dates.NONE;
    int stepsWithinAMonth;

    void add(int day) {
      if (day != Dates.NONE) {
        readable++;
        stepsWithinAMonth += Math.abs((long) day - previous) <= 31 ? 1 : 0;
        previous = day;
      }
    }

    boolean beats(Reading other) {
      return readable > other.readable
          || (readable == other.readable && stepsWithinAMonth > other.stepsWithinAMonth);
    }
  }

  public DateDetector(boolean countsAreDates) {
    this.countsAreDates = countsAreDates;
    for (DateOrder order : DateOrder.values()) {
      readings.put(order, new Reading());
    }
  }

  public void add(String text) {
    if (Dates.isIso(text) || seen.size() >= MAX_REMEMBERED || !seen.add(text)) {
      return;
    }
    String digits = Dates.sixDigits(text);
    if (digits != null) {
      if (!seenSixDigits.add(digits)) {
        return;
      }
      asMonths.add(
          new Dates(DateOrder.YMD, countsAreDates, /* sixDigitDays= */ false).parse(digits));
    }
    int[] days =
        readings.keySet().stream()
            .mapToInt(
                order -> new Dates(order, countsAreDates, /* sixDigitDays= */ true).parse(text))
            .toArray();
    if (digits == null && days[0] == days[1] && days[1] == days[2]) {
      return;
    }
    int i = 0;
    for (Reading reading : readings.values()) {
      reading.add(days[i++]);
    }
    if (ambiguousExample == null
        && days[1] != days[2]
        && days[1] != Dates.NONE
        && days[2] != Dates.NONE) {
      ambiguousExample = text;
    }
  }

  /** Whether more dates are needed to tell the day from the month. */
  public boolean undecided() {
    if (!seenSixDigits.isEmpty() && seenSixDigits.size() < ENOUGH_DATES) {
      return true;
    }
    return !areMonths()
        && ambiguousExample != null
        && Math.abs(reading(DateOrder.DMY).readable - reading(DateOrder.MDY).readable) < 3;
  }

  /** Whether more dates are needed to see how a zone that the user gave applies. */
  public boolean needsMoreDatesForZone(ReadOptions options) {
    return options.timeZone() != null && !seen.isEmpty() && seen.size() < ENOUGH_DATES;
  }

  /** The form that reads the most dates so far, for a first look at a table. */
  public Dates likeliest() {
    DateOrder best = DateOrder.YMD;
    for (DateOrder order : DateOrder.values()) {
      best = reading(order).beats(reading(best)) ? order : best;
    }
    return new Dates(best, countsAreDates, hasSixDigitDays());
  }

  /** The form of the dates, or a refusal where they could be read two ways. */
  public Dates decide(String source, ReadOptions options) {
    boolean sixDigitDays = hasSixDigitDays();
    DateOrder order =
        options.dateOrder() != null && (options.fixesDateOrder() || undecided())
            ? options.dateOrder()
            : areMonths() ? DateOrder.YMD : order(source);
    Dates asShown = new Dates(order, countsAreDates, sixDigitDays);
    List<Stamp> stamps =
        options.timeZone() == null
            ? List.of()
            : seen.stream().map(asShown::stamp).filter(stamp -> stamp.day() != Dates.NONE).toList();
    return new Dates(order, countsAreDates, sixDigitDays, ZoneRule.of(options.timeZone(), stamps));
  }

  private boolean hasSixDigitDays() {
    return 2 * seenSixDigits.size()
            > readings.values().stream().mapToInt(days -> days.readable).max().orElse(0)
        && !areMonths();
  }

  /** Six digits are a year and a month, unless they read better as days. */
  private boolean areMonths() {
    return asMonths.readable > 0
        && readings.values().stream().noneMatch(days -> days.beats(asMonths));
  }

  private DateOrder order(String source) {
    Reading yearFirst = reading(DateOrder.YMD);
    int dayFirst = reading(DateOrder.DMY).readable;
    int monthFirst = reading(DateOrder.MDY).readable;
    DateOrder order = dayFirst >= monthFirst ? DateOrder.DMY : DateOrder.MDY;
    Reading yearLast = reading(order);
    // 21.03.15 reads both ways; the day is the part that moves from row to row.
    if (yearLast.readable == 0 || yearFirst.beats(yearLast)) {
      return DateOrder.YMD;
    }
    if (ambiguousExample != null && dayFirst == monthFirst) {
      throw new InputException(
          source
              + ": day and month cannot be told apart in "
              + quote(ambiguousExample)
              + ". Give option 'date-order=dmy' or option 'date-order=mdy'.");
    }
    long unreadable =
        seen.stream()
            .filter(text -> Dates.isDate(text, countsAreDates))
            .filter(
                text ->
                    new Dates(order, countsAreDates, /* sixDigitDays= */ true).parse(text)
                        == Dates.NONE)
            .count();
    if (ambiguousExample != null && unreadable > Math.max(1, yearLast.readable / 100)) {
      throw new InputException(
          source
              + ": some dates are day first and some month first, so "
              + quote(ambiguousExample)
              + " could be either. Mend the file, or give option 'date-order'.");
    }
    return order;
  }

  private Reading reading(DateOrder order) {
    return Objects.requireNonNull(readings.get(order));
  }
}
