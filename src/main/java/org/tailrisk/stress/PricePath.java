package org.tailrisk.stress;

import java.util.Arrays;
import java.util.Objects;
import org.tailrisk.reference.RateHistory;
import org.tailrisk.series.History;
import org.tailrisk.series.LossRules;
import org.tailrisk.series.Losses;
import org.tailrisk.series.ValueKind;

/** What a unit of a series was worth at each close, up to some day. Later ones are out of reach. */
final class PricePath {
  /** A total loss leaves so much, in order that later returns still have a level to apply to. */
  private static final double LEAST_GROWTH = 1e-12;

  private final int[] days;
  private final double[] levels;
  private final int size;
  private final boolean compounded;
  private double spacing = Double.NaN;

  private PricePath(int[] days, double[] levels, int size, boolean compounded) {
    this.days = days;
    this.levels = levels;
    this.size = size;
    this.compounded = compounded;
  }

  static PricePath of(History history, ValueKind kind) {
    double[] levels = history.values();
    if (kind != ValueKind.PRICES) {
      levels = new double[levels.length];
      double level = 1;
      for (int t = 0; t < levels.length; t++) {
        level *= Math.max(LEAST_GROWTH, 1 + kind.toReturn(history.values()[t]));
        levels[t] = level;
      }
    }
    return new PricePath(history.days(), levels, levels.length, kind != ValueKind.PRICES);
  }

  static PricePath of(RateHistory rates) {
    return new PricePath(rates.days(), rates.rates(), rates.days().length, /* compounded= */ false);
  }

  PricePath upTo(int day) {
    return new PricePath(days, levels, indexOn(day) + 1, compounded);
  }

  int size() {
    return size;
  }

  int day(int t) {
    return days[Objects.checkIndex(t, size)];
  }

  double level(int t) {
    return levels[Objects.checkIndex(t, size)];
  }

  /** The index of the last close on or before a day; -1 where there is none. */
  int indexOn(int day) {
    return Math.min(size, History.countUpTo(days, day)) - 1;
  }

  /** Whether it was made from returns, and so knows nothing of the move across a gap. */
  boolean isCompounded() {
    return compounded;
  }

  /** The median number of days between its closes. */
  double spacing() {
    if (Double.isNaN(spacing)) {
      spacing = Losses.medianSpacing(size == days.length ? days : Arrays.copyOf(days, size));
    }
    return spacing;
  }

  /** Whether the close of index t is too old to stand for a day. */
  boolean isStale(int t, int day) {
    return LossRules.isLongPause((long) day - day(t), spacing());
  }
}
