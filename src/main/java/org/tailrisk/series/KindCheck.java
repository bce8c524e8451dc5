package org.tailrisk.series;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.jspecify.annotations.Nullable;

/** Notices values that are not of the kind they were declared to be. */
final class KindCheck {
  private static final int ENOUGH_VALUES = 20;

  /** No traded series moves by these fractions in most periods, or on most days. */
  private static final double HUGE_MOVE = 0.25;

  private static final double HUGE_DAILY_MOVE = 0.08;

  /** Few move by more, or by less, on most days. */
  private static final double LARGE_DAILY_MOVE = 0.04;

  private static final double TINY_DAILY_MOVE = 0.0003;

  private KindCheck() {}

  /** Whether returns could be a hundred times off, though not so plainly as to be refused. */
  static boolean unusualScale(Losses losses, ValueKind declared) {
    if (declared == ValueKind.PRICES || declared == ValueKind.LOSSES) {
      return false;
    }
    double[] moves =
        Arrays.stream(losses.values()).filter(loss -> loss != 0).map(Math::abs).toArray();
    double daily = new Median().evaluate(moves) / Math.sqrt(losses.spacing());
    return daily > LARGE_DAILY_MOVE || daily < TINY_DAILY_MOVE;
  }

  /** What the values look like, where that is plainly not what was declared. */
  static @Nullable ValueKind contradiction(History history, Losses losses, ValueKind declared) {
    // Per cents may move by far more than fractions can.
    Counts counts =
        new Counts(
            declared.isPerCent()
                ? HUGE_MOVE
                : Math.min(HUGE_MOVE, HUGE_DAILY_MOVE * Math.sqrt(losses.spacing())));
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
    if (!perCent || declared.isPerCent()) {
      return null;
    }
    return declared == ValueKind.LOG_RETURNS
        ? ValueKind.PERCENT_LOG_RETURNS
        : ValueKind.PERCENT_RETURNS;
  }

  private static final class Counts {
    final double hugeMove;
    int nonZero;
    int negative;
    int huge;
    int belowMinusOne;

    Counts(double hugeMove) {
      this.hugeMove = hugeMove;
    }

    void add(double value) {
      nonZero += value != 0 ? 1 : 0;
      negative += value < 0 ? 1 : 0;
      huge += Math.abs(value) > hugeMove ? 1 : 0;
      belowMinusOne += value < -1 ? 1 : 0;
    }
  }
}
