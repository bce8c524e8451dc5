package org.tailrisk.engine.run;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tailrisk.series.History;
import org.tailrisk.series.Reject;
import org.tailrisk.series.RejectReason;
import org.tailrisk.series.SeriesView;
import org.tailrisk.series.ValueKind;

/**
 * Each ticker's first moves after the previous published date. Last night's holdings are known only
 * from the tables, and may since have been sold, so every ticker gets them.
 */
final class NextMoves implements TickerMeasure<NextMoves.Prices> {
  private static final long serialVersionUID = 1;

  /** Enough to span a long weekend of the rest of a portfolio. */
  private static final int MOST = 7;

  /**
   * A ticker's values after an epoch day, in its own currency.
   *
   * @param growth each over that of {@code from}; NaN for a price of zero, which may be a fault
   */
  record Prices(int from, int[] days, double[] growth) implements Serializable {}

  @Override
  public Step<Prices> forTask() {
    return ticker ->
        ticker.previousDay() == null || ticker.holdings() != null
            ? null
            : after(ticker.previousDay(), ticker.view());
  }

  private static @Nullable Prices after(int day, SeriesView series) {
    int[] days = series.history().days();
    double[] values = series.history().values();
    int next = History.countUpTo(days, day);
    if (next == 0) {
      return null;
    }
    for (Reject reject : series.checks().rejects()) {
      boolean first = reject.day() > day && (next == days.length || reject.day() < days[next]);
      if (first && reject.reason() == RejectReason.TOTAL_LOSS) {
        return new Prices(days[next - 1], new int[] {reject.day()}, new double[] {0});
      }
      if (first && reject.reason() == RejectReason.NON_POSITIVE_PRICE && next == days.length) {
        return new Prices(days[next - 1], new int[] {reject.day()}, new double[] {Double.NaN});
      }
    }
    ValueKind kind = series.rules().values();
    double[] growth = new double[Math.min(MOST, days.length - next)];
    for (int i = 0; i < growth.length; i++) {
      growth[i] =
          kind == ValueKind.PRICES
              ? values[next + i] / values[next - 1]
              : (i == 0 ? 1 : growth[i - 1]) * (1 + kind.toReturn(values[next + i]));
    }
    return new Prices(days[next - 1], Arrays.copyOfRange(days, next, next + growth.length), growth);
  }
}
