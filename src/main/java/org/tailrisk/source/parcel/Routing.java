package org.tailrisk.source.parcel;

import java.io.Serializable;
import java.util.Set;

/**
 * Sends each ticker to a partition. The markets and the tallies get partition 0 to themselves, so
 * that the driver can fetch them without a second pass over the input.
 */
public record Routing(int partitions, Set<String> markets) implements Serializable {
  public static final int MARKETS = 0;

  public int of(String ticker) {
    // Mixed, since the hash codes of similar tickers fall into few residues.
    int hash = (ticker.hashCode() * 0x9E3779B9) >>> 8;
    return markets.contains(ticker) ? MARKETS : 1 + hash % (partitions - 1);
  }

  /** For a row without a ticker, spread by its text. */
  int ofStray(String raw) {
    return 1 + Math.floorMod(raw.hashCode(), partitions - 1);
  }
}
