package org.tailrisk.series;

import java.util.Locale;

/** What the numbers of the input are. */
public enum ValueKind {
  PRICES,
  RETURNS,
  PERCENT_RETURNS,
  LOG_RETURNS,
  LOSSES;

  /** Reads what {@link #toString} writes. */
  public static ValueKind of(String text) {
    return valueOf(text.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** As in {@code --values}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
