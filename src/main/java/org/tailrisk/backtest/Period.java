package org.tailrisk.backtest;

import java.io.Serializable;

/**
 * The days after {@code start} up to {@code end}, cut into batches that all tickers share.
 *
 * @param shortestBatch in days
 */
public record Period(int start, int end, int shortestBatch) implements Serializable {
  static final int BATCHES = 40;

  private static final int SHORTEST_BATCH = 14;

  /** Few enough spans then reach from one batch into the next for batches to be independent. */
  private static final int SPANS_IN_BATCH = 5;

  public Period(int start, int end) {
    this(start, end, SHORTEST_BATCH);
  }

  /** The same days, for terms that each cover a span of so many days. */
  public Period forSpansOf(double days) {
    return new Period(start, end, (int) Math.max(SHORTEST_BATCH, SPANS_IN_BATCH * days));
  }

  /** Its part that is after one day and up to another. */
  public Period within(int after, int upTo) {
    return new Period(Math.max(start, after), Math.min(end, upTo), shortestBatch);
  }

  int batch(int day) {
    return (day - start - 1) / Math.max(shortestBatch, (end - start) / BATCHES + 1);
  }
}
