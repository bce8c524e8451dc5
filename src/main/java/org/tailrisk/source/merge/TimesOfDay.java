package org.tailrisk.source.merge;

import static org.tailrisk.support.InputException.quote;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.tailrisk.series.ValueChange;
import org.tailrisk.series.ValueKind;
import org.tailrisk.support.InputException;

/**
 * Takes the last of each day's bars, and notices daily stamps that a time zone has moved off their
 * dates.
 */
final class TimesOfDay {
  private static final int HOUR = 3600;
  private static final int ENOUGH_WEEKS = 3;

  /** Intraday input would otherwise list a change for each of its days. */
  private static final int MOST_DAYS_LISTED = 100;

  private TimesOfDay() {}

  /** The quotes must be in the order of their days. */
  static List<Quote> lastOfEachDay(
      String ticker, List<Quote> quotes, ValueKind kind, Consumer<ValueChange> changes) {
    // A daily file keeps its row beside the intraday bars of another file. If their values differ,
    // they are rejected later as conflicting duplicates.
    Set<String> timedSources =
        quotes.stream()
            .filter(quote -> quote.time() > 0)
            .map(quote -> quote.from().source())
            .collect(Collectors.toSet());
    if (timedSources.isEmpty()) {
      return quotes;
    }
    List<Quote> kept = new ArrayList<>();
    int listed = 0;
    int end;
    for (int start = 0; start < quotes.size(); start = end) {
      double last = 0;
      for (end = start;
          end < quotes.size() && quotes.get(end).day() == quotes.get(start).day();
          end++) {
        last = quotes.get(end).hasValue() ? Math.max(last, quotes.get(end).time()) : last;
      }
      int firstKept = kept.size();
      boolean several = false;
      double taken = Double.NaN;
      for (Quote quote : quotes.subList(start, end)) {
        if (quote.time() >= last || !timedSources.contains(quote.from().source())) {
          kept.add(quote);
          several |= quote.lastOfSeveral();
          taken = quote.hasValue() ? quote.value() : taken;
        } else {
          several |= quote.hasValue();
        }
      }
      if (several) {
        kept.subList(firstKept, kept.size())
            .replaceAll(
                quote ->
                    timedSources.contains(quote.from().source()) ? quote.asLastOfSeveral() : quote);
      }
      if (several && kind == ValueKind.PRICES && ++listed <= MOST_DAYS_LISTED) {
        changes.accept(
            new ValueChange(
                quotes.get(start).day(),
                ValueChange.Kind.LAST_OF_DAY,
                Double.NaN,
                taken,
                "The day has several prices, and all but the last were dropped."
                    + (listed == MOST_DAYS_LISTED ? " Later such days are not listed." : "")));
      }
    }
    refuseShiftedWeek(ticker, kept);
    if (kind == ValueKind.PRICES) {
      return kept;
    }
    if (2 * kept.size() <= quotes.size()) {
      throw new InputException(
          quotes.get(0).from().source()
              + " has several "
              + kind
              + " a day for "
              + quote(ticker)
              + ". Give one a day, or prices, of which each day's last is taken.");
    }
    return quotes;
  }

  /**
   * Midnight east of Greenwich is the day before in UTC, so that the week runs from Sunday to
   * Thursday.
   */
  private static void refuseShiftedWeek(String ticker, List<Quote> quotes) {
    List<Quote> inDoubt =
        quotes.stream()
            .filter(quote -> !quote.from().zoneKnown() && quote.hasValue() && quote.time() > 0)
            .toList();
    // Every zone is a whole number of quarters of an hour from UTC.
    List<Quote> late =
        inDoubt.stream()
            .filter(quote -> quote.time() >= 10 * HOUR && quote.time() % (HOUR / 4) == 0)
            .toList();
    refuseIfShifted(ticker, late, DayOfWeek.SUNDAY, DayOfWeek.FRIDAY, "early");
    // An evening close in America is the next morning in UTC.
    refuseIfShifted(
        ticker,
        inDoubt.stream().filter(quote -> quote.time() < 6 * HOUR).toList(),
        DayOfWeek.SATURDAY,
        DayOfWeek.MONDAY,
        "late");
  }

  private static void refuseIfShifted(
      String ticker,
      List<Quote> quotes,
      DayOfWeek weekendDay,
      DayOfWeek missingWeekday,
      String earlyOrLate) {
    List<Quote> onWeekend = on(weekendDay, quotes);
    if (onWeekend.size() >= ENOUGH_WEEKS
        && onWeekend.size() > 4 * on(missingWeekday, quotes).size()) {
      Quote example = onWeekend.get(0);
      throw new InputException(
          example.from().source()
              + " has values of "
              + quote(ticker)
              + " on "
              + name(weekendDay)
              + "s, such as "
              + LocalDate.ofEpochDay(example.day())
              + " at "
              + LocalTime.ofSecondOfDay((long) example.time())
              + ", and hardly any on "
              + name(missingWeekday)
              + "s. They look like dates saved in the wrong time zone, and would be read a day "
              + earlyOrLate
              + ". Give the market's zone, such as option 'time-zone=Europe/Berlin'.");
    }
  }

  private static List<Quote> on(DayOfWeek weekday, List<Quote> quotes) {
    return quotes.stream()
        .filter(quote -> DayOfWeek.THURSDAY.plus(quote.day()) == weekday)
        .toList();
  }

  private static String name(DayOfWeek day) {
    return day.getDisplayName(TextStyle.FULL, Locale.ENGLISH);
  }
}
