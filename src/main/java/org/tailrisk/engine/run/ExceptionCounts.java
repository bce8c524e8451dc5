package org.tailrisk.engine.run;

import java.io.IOException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrisk.backtest.CoverageTests;
import org.tailrisk.forecast.ForecastSettings;
import org.tailrisk.table.PortfolioRow;
import org.tailrisk.table.Table;

/**
 * How often each portfolio's published VaR was exceeded. It reads each earlier date once in a run.
 */
final class ExceptionCounts {
  private static final int DATES = 250;

  /** A shorter record is judged as if it were this long, or one exception would turn it red. */
  private static final int FEWEST_DAYS = 100;

  private static final Table<Outcome> OUTCOMES = PortfolioRow.TABLE.view(Outcome.class);

  private final Map<LocalDate, List<Outcome>> byDate = new HashMap<>();
  private final Map<Key, Count> counts = new HashMap<>();

  private record Outcome(String portfolio, double tailLevel, @Nullable Boolean exceeded) {}

  private record Key(String portfolio, double level) {}

  /** So many exceptions on so many dates. */
  record Count(int exceptions, int days) {
    static Count of(@Nullable Boolean exceeded) {
      return new Count(Boolean.TRUE.equals(exceeded) ? 1 : 0, exceeded == null ? 0 : 1);
    }

    Count plus(Count other) {
      return new Count(exceptions + other.exceptions, days + other.days);
    }

    @Nullable String trafficLight(double level) {
      return days == 0
          ? null
          : CoverageTests.trafficLight(
              exceptions, Math.max(FEWEST_DAYS, days), ForecastSettings.tailProbability(level));
    }
  }

  /** Counts the dates before this one that lie among its last 250. */
  void moveTo(DateContext today) throws IOException {
    List<LocalDate> dates = today.earlierDates(DATES - 1);
    byDate.keySet().retainAll(Set.copyOf(dates));
    counts.clear();
    for (LocalDate date : dates) {
      if (!byDate.containsKey(date)) {
        byDate.put(
            date,
            today.earlierRows(OUTCOMES, date).stream()
                .filter(row -> row.exceeded != null)
                .toList());
      }
    }
    byDate
        .values()
        .forEach(
            rows ->
                rows.forEach(
                    row ->
                        counts.merge(
                            new Key(row.portfolio, row.tailLevel),
                            Count.of(row.exceeded),
                            Count::plus)));
  }

  /** With today's outcome, which is null where there is none. */
  Count of(String portfolio, double level, @Nullable Boolean exceeded) {
    return counts.getOrDefault(new Key(portfolio, level), Count.of(null)).plus(Count.of(exceeded));
  }
}
