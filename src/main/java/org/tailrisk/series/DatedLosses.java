package org.tailrisk.series;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrisk.stats.volatility.Moves;

/**
 * The first so many losses of a series, by date. The later ones cannot be reached, though the
 * arrays are shared. Two are equal when they are the same part of the same arrays.
 */
public final class DatedLosses {
  private final int[] days;
  private final double[] values;
  private final double[] dayRanges;
  private final int size;
  private final Set<Integer> genuineDays;

  /** Takes ascending epoch days without repeats. The arrays are kept, not copied. */
  public DatedLosses(int[] days, double[] values) {
    this(days, values, Losses.NO_RANGES, Set.of(), values.length);
  }

  DatedLosses(int[] days, double[] values, double[] dayRanges, Set<Integer> genuineDays, int size) {
    if (days.length != values.length) {
      throw new IllegalArgumentException(days.length + " days for " + values.length + " losses");
    }
    this.days = days;
    this.values = values;
    this.dayRanges = dayRanges;
    this.size = size;
    this.genuineDays = genuineDays;
  }

  public int size() {
    return size;
  }

  public int day(int t) {
    return days[Objects.checkIndex(t, size)];
  }

  public double loss(int t) {
    return values[Objects.checkIndex(t, size)];
  }

  /** The caller must not change the array. */
  public int[] days() {
    return size == days.length ? days : Arrays.copyOf(days, size);
  }

  /** The caller must not change the array. */
  public double[] values() {
    return size == values.length ? values : Arrays.copyOf(values, size);
  }

  /** The loss dated on a day; NaN where there is none. */
  public double on(int day) {
    int index = Arrays.binarySearch(days, 0, size, day);
    return index >= 0 ? values[index] : Double.NaN;
  }

  /** The loss over so many periods, of which loss t is the first. */
  public double total(int t, int periods, Moves moves) {
    double total = loss(t);
    for (int later = t + 1; later < t + periods; later++) {
      total = moves.combine(total, loss(later));
    }
    return total;
  }

  /** The {@link Field#DAY_RANGE} of the period of loss t; NaN where it has none. */
  public double dayRange(int t) {
    return dayRanges.length == 0 ? Double.NaN : dayRanges[Objects.checkIndex(t, size)];
  }

  /** Whether the user vouches for the loss of an epoch day. */
  public boolean isGenuine(int day) {
    return genuineDays.contains(day);
  }

  /** How many losses are dated before a day. */
  public int countBefore(int day) {
    int index = Arrays.binarySearch(days, 0, size, day);
    return index >= 0 ? index : -index - 1;
  }

  public DatedLosses first(int count) {
    return new DatedLosses(
        days, values, dayRanges, genuineDays, Objects.checkIndex(count, size + 1));
  }

  /** A copy of the losses from one index up to, but not including, another. */
  public DatedLosses range(int from, int to) {
    Objects.checkFromToIndex(from, to, size);
    return new DatedLosses(
        Arrays.copyOfRange(days, from, to),
        Arrays.copyOfRange(values, from, to),
        dayRanges.length == 0 ? dayRanges : Arrays.copyOfRange(dayRanges, from, to),
        genuineDays,
        to - from);
  }

  /** As losses without any pause. */
  Losses spaced(double spacing, Set<Integer> vouchedFor) {
    return new Losses(
        days(),
        values(),
        0,
        List.of(),
        spacing,
        vouchedFor,
        dayRanges.length == 0 ? dayRanges : Arrays.copyOf(dayRanges, size));
  }

  /** Whether these are the earlier losses, unchanged, and perhaps some more. */
  public boolean continues(DatedLosses earlier) {
    return values == earlier.values && size >= earlier.size;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DatedLosses that && continues(that) && size == that.size;
  }

  @Override
  public int hashCode() {
    return 31 * System.identityHashCode(values) + size;
  }
}
