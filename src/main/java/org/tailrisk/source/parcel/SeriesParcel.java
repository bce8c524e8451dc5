package org.tailrisk.source.parcel;

import java.nio.ByteBuffer;
import java.util.List;

/** Packs a series that was computed, so that it can join those that were read. */
public final class SeriesParcel {
  private SeriesParcel() {}

  /** NaN is a missing value. A series without any days is kept too. */
  public static Parcel of(
      Routing routing, String source, String ticker, int[] days, double[] values) {
    byte[] heading = Parcel.heading(ticker, /* currency= */ "");
    ByteBuffer out =
        ByteBuffer.allocate(
                heading.length + Integer.BYTES + days.length * Parcel.rowBytes(List.of()))
            .order(Parcel.ORDER);
    out.put(heading).putInt(days.length);
    for (int day : days) {
      out.putInt(day);
    }
    for (double value : values) {
      out.putDouble(value);
    }
    return new Parcel(
        routing.of(ticker),
        source,
        List.of(),
        out.array(),
        List.of(),
        List.of(),
        /* tally= */ null);
  }
}
