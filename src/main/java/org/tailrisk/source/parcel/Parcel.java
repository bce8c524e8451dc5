package org.tailrisk.source.parcel;

import java.io.Serializable;
import java.nio.ByteOrder;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrisk.series.Reject;
import org.tailrisk.source.merge.DetailedRows;

/**
 * Many tickers' rows from one source on their way to one partition. The shuffle moves a few large
 * arrays far faster than it moves rows.
 *
 * @param packed for each ticker: its length and UTF-8 bytes, a count, the days, and the values
 * @param detailed the rows that carry more than that
 */
public record Parcel(
    int partition,
    String source,
    byte[] packed,
    List<DetailedRows> detailed,
    List<Reject> rejects,
    @Nullable Tally tally)
    implements Serializable {
  static final ByteOrder ORDER = ByteOrder.LITTLE_ENDIAN;
  static final int ROW_BYTES = Integer.BYTES + Double.BYTES;

  /** One without packed rows. */
  static Parcel of(
      int partition, List<DetailedRows> detailed, List<Reject> rejects, @Nullable Tally tally) {
    return new Parcel(partition, "", new byte[0], detailed, rejects, tally);
  }
}
