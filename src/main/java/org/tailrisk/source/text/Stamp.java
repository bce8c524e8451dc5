package org.tailrisk.source.text;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.ZoneId;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tailrisk.source.Limits;

/**
 * A date with its time of day, as a source shows it.
 *
 * @param day the epoch day
 * @param time the seconds since midnight; 0 for a plain date
 * @param offset the seconds by which its clock is ahead of UTC, or {@link #ZONELESS}
 */
public record Stamp(int day, double time, int offset) {
  /** The offset of a stamp that does not say which clock it is by. */
  public static final int ZONELESS = Integer.MIN_VALUE;

  /** What is no date. */
  public static final Stamp NONE = new Stamp(Dates.NONE, /* time= */ 0, ZONELESS);

  private static final int SECONDS_A_DAY = 86_400;
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(\\d{1,2}):?(\\d{2})(?::?(\\d{2}(?:\\.\\d+)?))?\\h*(?:([AP])\\.?M\\b\\.?)?\\h*((?:Z|UTC|GMT)\\b)?\\h*(?:([+-])(\\d{1,2}):?(\\d{2})?)?");

  /** A plain date, or {@link #NONE} if it is out of range. */
  public static Stamp ofDay(int day) {
    return new Stamp(
        day < Limits.FIRST_DAY || day > Limits.LAST_DAY ? Dates.NONE : day,
        /* time= */ 0,
        ZONELESS);
  }

  /**
   * A count of units since 1970, of which {@code perSecond} make a second, shown by a clock at an
   * offset.
   */
  public static Stamp since1970(long count, long perSecond, int offset) {
    long second = Math.floorDiv(count, perSecond) + (offset == ZONELESS ? 0 : offset);
    long day = Math.floorDiv(second, SECONDS_A_DAY);
    double fraction = (double) Math.floorMod(count, perSecond) / perSecond;
    return day < Limits.FIRST_DAY || day > Limits.LAST_DAY
        ? NONE
        : new Stamp((int) day, Math.floorMod(second, SECONDS_A_DAY) + fraction, offset);
  }

  /** A day at a time such as 16:00, 4:00 PM or 23:00:00+00:00. */
  static Stamp at(int day, String clock) {
    Matcher parts = CLOCK.matcher(clock);
    if (day == Dates.NONE || !parts.find()) {
      return new Stamp(day, /* time= */ 0, ZONELESS);
    }
    int hour = Integer.parseInt(parts.group(1));
    if (parts.group(4) != null) {
      hour = hour % 12 + (parts.group(4).equalsIgnoreCase("P") ? 12 : 0);
    }
    double time = 3600 * hour + 60 * number(parts.group(2)) + number(parts.group(3));
    int offset = parts.group(5) == null ? ZONELESS : 0;
    if (parts.group(6) != null) {
      int size = (int) (3600 * number(parts.group(7)) + 60 * number(parts.group(8)));
      offset = parts.group(6).equals("-") ? -size : size;
    }
    return new Stamp(day, Math.min(time, SECONDS_A_DAY - 1), offset);
  }

  /** The same moment by the clocks of a zone. A stamp without a zone is taken to be in UTC. */
  public Stamp in(ZoneId zone) {
    if (day == Dates.NONE) {
      return this;
    }
    long second = (long) day * SECONDS_A_DAY + (long) time - (offset == ZONELESS ? 0 : offset);
    Stamp whole =
        since1970(
            second, 1, zone.getRules().getOffset(Instant.ofEpochSecond(second)).getTotalSeconds());
    return new Stamp(whole.day, whole.time + time % 1, whole.offset);
  }

  /** Whether it is daytime by a clock of the markets that trade on Sundays, from Cairo to Dhaka. */
  public boolean isDaytimeInSundayMarkets() {
    return offset >= 2 * 3600 && offset <= 6 * 3600 && !isEvening();
  }

  /**
   * Whether it is late enough to be the next day's midnight somewhere, and too late to be a close.
   */
  public boolean isEvening() {
    return time >= 18 * 3600;
  }

  public DayOfWeek weekday() {
    return DayOfWeek.THURSDAY.plus(day);
  }

  private static double number(@Nullable String digits) {
    return digits == null ? 0 : Double.parseDouble(digits);
  }
}
