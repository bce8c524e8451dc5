package org.tailrisk.series;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Tells a closure of the exchange from a gap in one series' data, by whether other series paused
 * too. It looks at no day after the pause, so a backfill sees what a run on that day saw.
 */
public final class Closures implements Serializable {
  private static final long serialVersionUID = 1;

  /** For a series that is looked at without the rest of the input: every pause is a gap. */
  public static final Closures UNKNOWN = new Closures(0, new int[0], List.of());

  /** The calendar days from one close to the next over a weekend with two holidays. */
  public static final int LONG_WEEKEND = 5;

  /** Exchanges have closed for up to two months, as Cairo's did in 2011. */
  private static final int LONGEST = 62;

  /** With no other series as a witness, only what a public holiday can explain is believed. */
  private static final int LONGEST_UNWITNESSED = 20;

  /** So many series, and such a share of them, do not stop and start together by chance. */
  private static final int CROWD = 5;

  private static final double CROWD_SHARE = 0.05;

  /** A weekend with a holiday is three spacings of daily data, and is an ordinary pause. */
  private static final int ORDINARY_SPACINGS = 3;

  private final int firstDay;
  private final int[] valuesByDay;
  private final List<int[]> marketDays;

  private Closures(int firstDay, int[] valuesByDay, List<int[]> marketDays) {
    this.firstDay = firstDay;
    this.valuesByDay = valuesByDay;
    this.marketDays = marketDays;
  }

  /**
   * From the whole input.
   *
   * @param days every day with a value, ascending
   * @param valuesOn the number of values on a day
   */
  public static Closures of(int[] days, IntUnaryOperator valuesOn, Collection<History> markets) {
    return days.length == 0
        ? UNKNOWN
        : new Closures(
            days[0],
            IntStream.rangeClosed(days[0], days[days.length - 1]).map(valuesOn).toArray(),
            markets.stream().map(History::days).toList());
  }

  /** The length of the longest closure between two of a series' days; 0 where there is none. */
  int longestBetween(int from, int to, double spacing) {
    int usual = Math.min(valuesOn(from), valuesOn(to));
    if (usual == 0) {
      return 0;
    }
    int longest = 0;
    int run = 0;
    for (int day = from + 1; day < to; day++) {
      run = isClosed(day, to, usual) ? run + 1 : 0;
      longest = Math.max(longest, run);
    }
    boolean believable = longest <= (usual > 1 ? LONGEST : LONGEST_UNWITNESSED);
    return believable && longest > ORDINARY_SPACINGS * spacing ? longest : 0;
  }

  private boolean isClosed(int day, int reopening, int usual) {
    int absent = usual - valuesOn(day);
    return absent == usual
        || absent >= Math.max(CROWD, CROWD_SHARE * usual)
        || (absent >= 2 && marketDays.stream().anyMatch(days -> pauses(days, day, reopening)));
  }

  private static boolean pauses(int[] days, int day, int reopening) {
    return Arrays.binarySearch(days, reopening) >= 0
        && days[0] < day
        && Arrays.binarySearch(days, day) < 0;
  }

  private int valuesOn(int day) {
    int index = day - firstDay;
    return index >= 0 && index < valuesByDay.length ? valuesByDay[index] : 0;
  }
}
