package org.tailrisk.report;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.tailrisk.estimate.Flag;
import org.tailrisk.series.Role;
import org.tailrisk.table.RunRow;
import org.tailrisk.table.SeriesRow;

/** The lines that would settle a fault in the file of corrections. */
final class SuggestedCorrections {
  private static final Map<String, List<String>> ACTIONS =
      Map.of(
          Flag.SPIKE.label(), List.of("drop", "genuine"),
          Flag.STALE_PRICES.label(), List.of("genuine"),
          Flag.GAPS.label(), List.of("genuine"),
          Flag.NON_POSITIVE_PRICE.label(), List.of("drop"),
          Flag.TOTAL_LOSS.label(), List.of("drop"),
          Flag.CONFLICTING_DUPLICATES.label(), List.of("drop"),
          Flag.UNREADABLE_ROWS.label(), List.of("drop"));

  /** How near a jump must be to a usual ratio for that to be suggested. */
  private static final double TOLERANCE = 0.05;

  private SuggestedCorrections() {}

  /** None for a portfolio, whose faults are its holdings'. */
  static List<String> of(SeriesRow series, String code, LocalDate date, RunRow run) {
    if (Role.PORTFOLIO.label().equals(series.role())) {
      return List.of();
    }
    List<String> actions =
        code.equals(Flag.SUSPECTED_SPLIT.label())
            ? List.of(ratio(series, date, run), "genuine")
            : ACTIONS.getOrDefault(code, List.of());
    String ticker = series.ticker();
    String cell =
        ticker.matches("[^\",;|\\s]*") ? ticker : '"' + ticker.replace("\"", "\"\"") + '"';
    return actions.stream().map(action -> cell + "," + date + "," + action).toList();
  }

  /** The tables give the size of a jump only if it is the series' worst loss. */
  private static String ratio(SeriesRow series, LocalDate date, RunRow run) {
    double ratio =
        run.loss().equals("log") ? Math.exp(series.maxLoss()) : 1 / (1 - series.maxLoss());
    for (int old = 1; old <= 2 && date.equals(series.maxLossDate()); old++) {
      long shares = Math.round(ratio * old);
      if (shares > old && Math.abs(ratio * old / shares - 1) < TOLERANCE) {
        return shares + ":" + old;
      }
    }
    return "NEW:OLD";
  }
}
