package org.tailrisk.source.merge;

/**
 * One row of a ticker while its rows are merged.
 *
 * @param row its place among {@code from}
 * @param time the seconds since midnight
 * @param value NaN where it is missing
 * @param lastOfSeveral whether it stands for several bars of its day
 */
record Quote(
    DetailedRows from, int row, int day, double time, double value, boolean lastOfSeveral) {
  boolean hasValue() {
    return !Double.isNaN(value);
  }

  Quote with(double other) {
    return new Quote(from, row, day, time, other, lastOfSeveral);
  }

  Quote asLastOfSeveral() {
    return new Quote(from, row, day, time, value, /* lastOfSeveral= */ true);
  }

  /** NaN where the row has none. */
  double factor(Factor factor) {
    int index = from.details().factors().indexOf(factor);
    return index < 0 ? Double.NaN : from.detail(row, index);
  }

  /** NaN where the row has none. */
  double delistingReturn() {
    Details details = from.details();
    return details.delisting() ? from.detail(row, details.factors().size()) : Double.NaN;
  }
}
