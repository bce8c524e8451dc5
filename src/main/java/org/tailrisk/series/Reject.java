package org.tailrisk.series;

import java.io.Serializable;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * An input row, or one cell of a wide row, that was not used.
 *
 * @param day the row's date, or {@link #UNDATED}
 * @param weight how many values it adds to the share of rejects: 0 for what is no fault of the data
 */
public record Reject(
    String source, @Nullable String ticker, int day, String raw, RejectReason reason, int weight)
    implements Serializable {

  /** Before every date, so that such a row belongs to every run. */
  public static final int UNDATED = Integer.MIN_VALUE;

  /** An order that does not depend on how the input was partitioned. */
  public static final Comparator<Reject> ORDER =
      Comparator.comparing(Reject::source)
          .thenComparingInt(Reject::day)
          .thenComparing(Reject::raw)
          .thenComparing(reject -> reject.reason().label());

  private static final int MAX_RAW_LENGTH = 1 << 16;

  public Reject {
    raw = raw.length() > MAX_RAW_LENGTH ? raw.substring(0, MAX_RAW_LENGTH) + "…" : raw;
  }
}
