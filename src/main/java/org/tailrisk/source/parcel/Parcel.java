package org.tailrisk.source.parcel;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrisk.series.Field;
import org.tailrisk.series.Reject;
import org.tailrisk.source.merge.DetailedRows;

/**
 * Many tickers' rows from one source on their way to one partition. The shuffle moves a few large
 * arrays far faster than it moves rows.
 *
 * @param fields those that the packed rows carry
 * @param packed for each ticker and currency: the length and UTF-8 bytes of each of the two, a
 *     count, the days, the values, and the numbers of each field
 * @param detailed the rows that carry more than that
 */
public record Parcel(
    int partition,
    String source,
    List<Field> fields,
    byte[] packed,
    List<DetailedRows> detailed,
    List<Reject> rejects,
    @Nullable Tally tally)
    implements Serializable {
  static final ByteOrder ORDER = ByteOrder.LITTLE_ENDIAN;

  /** What comes before the count of a ticker's rows. The currency is as written, or empty. */
  static byte[] heading(String ticker, String currency) {
    byte[] name = ticker.getBytes(UTF_8);
    byte[] label = currency.getBytes(UTF_8);
    return ByteBuffer.allocate(2 * Integer.BYTES + name.length + label.length)
        .order(ORDER)
        .putInt(name.length)
        .put(name)
        .putInt(label.length)
        .put(label)
        .array();
  }

  static int rowBytes(List<Field> fields) {
    return Integer.BYTES + (1 + fields.size()) * Double.BYTES;
  }

  /** One without packed rows. */
  static Parcel of(
      int partition, List<DetailedRows> detailed, List<Reject> rejects, @Nullable Tally tally) {
    return new Parcel(partition, "", List.of(), new byte[0], detailed, rejects, tally);
  }
}
