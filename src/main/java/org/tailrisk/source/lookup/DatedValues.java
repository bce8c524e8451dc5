package org.tailrisk.source.lookup;

import java.io.Serializable;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tailrisk.series.Observations;
import org.tailrisk.series.RejectReason;
import org.tailrisk.source.parcel.RejectCounts;

/**
 * One ticker's amounts by date.
 *
 * @param days epoch days, ascending and without repeats
 * @param values one for each day, and none of them NaN
 */
public record DatedValues(int[] days, double[] values) implements Serializable {
  /**
   * Equal values of one date count once. Different ones are all rejected, so that their order never
   * matters.
   */
  static DatedValues of(Observations rows, RejectCounts rejects) {
    int[] order =
        IntStream.of(rows.order()).filter(row -> !Double.isNaN(rows.value(row))).toArray();
    IntStream.Builder days = IntStream.builder();
    DoubleStream.Builder values = DoubleStream.builder();
    int end;
    for (int start = 0; start < order.length; start = end) {
      int first = order[start];
      boolean conflict = false;
      for (end = start; end < order.length && rows.day(order[end]) == rows.day(first); end++) {
        conflict |= rows.value(order[end]) != rows.value(first);
      }
      if (conflict) {
        rejects.add(rows.reject(first, RejectReason.CONFLICTING_DUPLICATE, end - start));
      } else {
        days.add(rows.day(first));
        values.add(rows.value(first));
      }
    }
    return new DatedValues(days.build().toArray(), values.build().toArray());
  }
}
