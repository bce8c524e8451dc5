package org.tailrisk.series;

import org.jspecify.annotations.Nullable;

/** Notices values that are not of the kind they were declared to be. */
final class KindCheck {
  private static final int ENOUGH_VALUES = 20;

  /** No traded series moves by this fraction on most days. */
  private static final double HUGE_MOVE = 0.25;

  private KindCheck() {}

  /** What the values look like, where that is plainly not what was declared. */
  static @Nullable ValueKind contradiction(History history, ValueKind declared) {
    Counts counts = new Counts();
    for (double value : history.values()) {
      counts.add(value);
    }
    history.unusable().forEach(row -> counts.add(row.value()));
    if (counts.nonZero < ENOUGH_VALUES) {
      return null;
    }
    boolean mostlyHuge = counts.huge > counts.nonZero / 2;
    boolean perCent = mostlyHuge || counts.belowMinusOne > Math.max(2, counts.nonZero / 100);
    if (declared == ValueKind.PRICES) {
      boolean signed = counts.negative > counts.nonZero / 4;
      return !signed ? null : perCent ? ValueKind.PERCENT_RETURNS : ValueKind.RETURNS;
    }
    if (declared == ValueKind.LOSSES) {
      return null;
    }
    if (counts.negative == 0 && mostlyHuge) {
      return ValueKind.PRICES;
    }
    return perCent && declared != ValueKind.PERCENT_RETURNS ? ValueKind.PERCENT_RETURNS : null;
  }

  private static final class Counts {
    int nonZero;
    int negative;
    int huge;
    int belowMinusOne;

    void add(double value) {
      nonZero += value != 0 ? 1 : 0;
      negative += value < 0 ? 1 : 0;
      huge += Math.abs(value) > HUGE_MOVE ? 1 : 0;
      belowMinusOne += value < -1 ? 1 : 0;
    }
  }
}
