package org.tailrisk.series;

import java.util.Locale;

/** What the numbers of the input are. */
public enum ValueKind {
  PRICES,
  RETURNS,
  PERCENT_RETURNS,
  LOG_RETURNS,
  /** 100 times the log return. */
  PERCENT_LOG_RETURNS,
  LOSSES;

  /** Reads what {@link #toString} writes. */
  public static ValueKind of(String text) {
    return valueOf(text.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  public boolean isPerCent() {
    return this == PERCENT_RETURNS || this == PERCENT_LOG_RETURNS;
  }

  /** The simple return of a value that is not a price. Losses may be in any unit, and keep it. */
  public double toReturn(double value) {
    return switch (this) {
      case PRICES, RETURNS -> value;
      case PERCENT_RETURNS -> value / 100;
      case LOG_RETURNS -> Math.expm1(value);
      case PERCENT_LOG_RETURNS -> Math.expm1(value / 100);
      case LOSSES -> -value;
    };
  }

  /** The inverse of {@link #toReturn}. */
  public double fromReturn(double change) {
    return switch (this) {
      case PRICES, RETURNS -> change;
      case PERCENT_RETURNS -> 100 * change;
      case LOG_RETURNS -> change <= -1 ? Double.NEGATIVE_INFINITY : Math.log1p(change);
      case PERCENT_LOG_RETURNS -> 100 * LOG_RETURNS.fromReturn(change);
      case LOSSES -> -change;
    };
  }

  /** As in {@code --values}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
