package org.tailrisk.source.parcel;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.List;

/** Packs a series that was computed, so that it can join those that were read. */
public final class SeriesParcel {
  private SeriesParcel() {}

  /** NaN is a missing value. A series without any days is kept too. */
  public static Parcel of(
      Routing routing, String source, String ticker, int[] days, double[] values) {
    byte[] name = ticker.getBytes(UTF_8);
    ByteBuffer out =
        ByteBuffer.allocate(2 * Integer.BYTES + name.length + days.length * Parcel.ROW_BYTES)
            .order(Parcel.ORDER);
    out.putInt(name.length).put(name).putInt(days.length);
    for (int day : days) {
      out.putInt(day);
    }
    for (double value : values) {
      out.putDouble(value);
    }
    return new Parcel(
        routing.of(ticker), source, out.array(), List.of(), List.of(), /* tally= */ null);
  }
}
