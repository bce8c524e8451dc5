package org.tailrisk.engine.run;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.tailrisk.series.History;
import org.tailrisk.series.Reject;
import org.tailrisk.series.RejectReason;
import org.tailrisk.series.SeriesView;
import org.tailrisk.series.ValueKind;

/**
 * Each ticker's first move after the previous published date. Last night's holdings are known only
 * from the tables, and may since have been sold, so every ticker gets one.
 */
final class NextMoves implements TickerMeasure<NextMoves.Move> {
  private static final long serialVersionUID = 1;

  /** A simple return, in the ticker's own currency, between two epoch days. */
  record Move(int from, int to, double change) implements Serializable {}

  @Override
  public Step<Move> forTask() {
    return ticker ->
        ticker.previousDay() == null || ticker.holdings() != null
            ? null
            : after(ticker.previousDay(), ticker.view());
  }

  private static @Nullable Move after(int day, SeriesView series) {
    int[] days = series.history().days();
    double[] values = series.history().values();
    int next = History.countUpTo(days, day);
    if (next == 0) {
      return null;
    }
    for (Reject reject : series.checks().rejects()) {
      if (reject.reason() == RejectReason.TOTAL_LOSS
          && reject.day() > day
          && (next == days.length || reject.day() < days[next])) {
        return new Move(days[next - 1], reject.day(), -1);
      }
    }
    if (next == days.length) {
      return null;
    }
    ValueKind kind = series.rules().values();
    return new Move(
        days[next - 1],
        days[next],
        kind == ValueKind.PRICES
            ? values[next] / values[next - 1] - 1
            : kind.toReturn(values[next]));
  }
}
