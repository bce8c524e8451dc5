package org.tailrisk.engine.run;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import org.jspecify.annotations.Nullable;
import org.tailrisk.engine.input.Markets;
import org.tailrisk.estimate.Settings;
import org.tailrisk.series.LossRules;
import org.tailrisk.table.AdjustmentRow;
import org.tailrisk.table.EstimateRow;
import org.tailrisk.table.RejectRow;
import org.tailrisk.table.SeriesRow;
import org.tailrisk.table.Table;

/**
 * All that an executor needs to analyse any ticker.
 *
 * @param days the as-of dates, ascending
 * @param published the days that the store had when the run began
 */
public record RunPlan(
    int[] days,
    NavigableSet<Integer> published,
    LossRules rules,
    Settings settings,
    int[] pathKs,
    Markets markets,
    List<TickerMeasure<?>> measures)
    implements Serializable {

  /** The latest day before one of the run's that is, or will be, published. */
  @Nullable Integer previousDay(int dateIndex) {
    Integer stored = published.lower(days[dateIndex]);
    if (dateIndex == 0) {
      return stored;
    }
    return stored == null ? days[dateIndex - 1] : Math.max(stored, days[dateIndex - 1]);
  }

  /** The tables that are computed ticker by ticker, and stay on the executors. */
  List<Table<?>> tickerTables() {
    List<Table<?>> tables =
        new ArrayList<>(
            List.of(EstimateRow.ESTIMATES, SeriesRow.TABLE, RejectRow.TABLE, AdjustmentRow.TABLE));
    if (pathKs.length > 0) {
      tables.add(EstimateRow.PATHS);
    }
    return tables;
  }
}
