package org.tailrisk.backtest;

import java.io.Serializable;

/** The days after {@code start} up to {@code end}, cut into batches that all tickers share. */
public record Period(int start, int end) implements Serializable {
  static final int BATCHES = 40;

  private static final int SHORTEST_BATCH = 14;

  int batch(int day) {
    return (day - start - 1) / Math.max(SHORTEST_BATCH, (end - start) / BATCHES + 1);
  }
}
