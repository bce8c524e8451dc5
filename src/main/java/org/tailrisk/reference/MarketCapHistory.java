package org.tailrisk.reference;

import java.time.LocalDate;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One firm's dated market values. Each counts from the close of its own date. */
public final class MarketCapHistory {
  /** A firm without any. */
  public static final MarketCapHistory NONE =
      new MarketCapHistory(new int[0], new double[0], /* currency= */ null);

  /** Daily values are stale after a week, and no value is fresh for more than five weeks. */
  private static final int LEAST_LIFE = 7;

  private static final int LONGEST_LIFE = 35;
  private static final int YEAR = 366;

  private final int[] days;
  private final double[] amounts;
  private final @Nullable String currency;

  /** Takes ascending epoch days without repeats, and amounts that are not negative. */
  public MarketCapHistory(int[] days, double[] amounts, @Nullable String currency) {
    this.days = days;
    this.amounts = amounts;
    this.currency = currency;
  }

  /** The one that the file states, if any. */
  public @Nullable String currency() {
    return currency;
  }

  public boolean isEmpty() {
    return days.length == 0;
  }

  /** The latest value of a day or before it; null if there is none. */
  public @Nullable MarketCap on(int day) {
    int found = Arrays.binarySearch(days, day);
    int latest = found >= 0 ? found : -found - 2;
    if (latest < 0) {
      return null;
    }
    double high = 0;
    for (int i = latest; i >= 0 && days[latest] - days[i] <= YEAR; i--) {
      high = Math.max(high, amounts[i]);
    }
    double spacing = latest == 0 ? 0 : days[latest] - days[latest - 1];
    double life = Math.min(LONGEST_LIFE, Math.max(LEAST_LIFE, 1.5 * spacing));
    return new MarketCap(
        amounts[latest],
        LocalDate.ofEpochDay(days[latest]),
        day - days[latest] > life,
        high,
        currency);
  }

  /** For each of some ascending days, the latest value from before it, or 0 if there is none. */
  public double[] before(int[] calendar) {
    double[] known = new double[calendar.length];
    int count = 0;
    for (int t = 0; t < calendar.length; t++) {
      while (count < days.length && days[count] < calendar[t]) {
        count++;
      }
      known[t] = count == 0 ? 0 : amounts[count - 1];
    }
    return known;
  }
}
