package org.tailrisk.engine.market;

import java.io.Serializable;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.tailrisk.series.History;
import org.tailrisk.series.Losses;
import org.tailrisk.systemic.index.IndexReturns;

/**
 * What the analysis must know of an index that was built from the stocks.
 *
 * @param unpricedDays the epoch days on which only some of its stocks had a return, ascending
 */
public record BuiltSeries(int[] unpricedDays) implements Serializable {

  static BuiltSeries of(IndexReturns returns, TradingCalendar calendar) {
    return new BuiltSeries(
        IntStream.range(0, calendar.days().length)
            .filter(t -> returns.unpriced()[t] > 0)
            .map(t -> calendar.days()[t])
            .toArray());
  }

  /** The latest such day up to a date, unless it came before the losses that are used. */
  public OptionalInt lastUnpricedDay(Losses used, int asOf) {
    int count = History.countUpTo(unpricedDays, asOf);
    return count == 0 || (used.size() > 0 && unpricedDays[count - 1] < used.days()[0])
        ? OptionalInt.empty()
        : OptionalInt.of(unpricedDays[count - 1]);
  }
}
