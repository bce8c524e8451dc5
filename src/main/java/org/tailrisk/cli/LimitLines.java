package org.tailrisk.cli;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.tailrisk.limit.Limit;
import org.tailrisk.store.RunPublisher;
import org.tailrisk.table.LimitRow;

/** The limits that are breached, or that none is, as text. */
final class LimitLines {
  private static final int MOST = 20;

  private LimitLines() {}

  /** Nothing without limits. */
  static List<String> of(RunPublisher.Outcome outcome) {
    List<LimitRow> all =
        outcome.last().rows(LimitRow.TABLE).stream().sorted(LimitRow.WORST_FIRST).toList();
    if (all.isEmpty()) {
      return List.of();
    }
    List<LimitRow> breaches = all.stream().filter(LimitRow::breached).toList();
    List<String> lines = new ArrayList<>();
    LocalDate date = outcome.last().date();
    if (breaches.isEmpty()) {
      LimitRow most = all.get(0);
      lines.add(
          "All limits hold on %s. The most used of %s is %s's %s, at %s."
              .formatted(date, all.size(), most.portfolio(), risk(most), use(most.limitUse())));
    } else {
      lines.add("LIMITS BREACHED on %s: %s of %s.".formatted(date, breaches.size(), all.size()));
      List<List<String>> cells = new ArrayList<>();
      cells.add(List.of("portfolio", "limit on", "figure", "limit", "use", "before"));
      breaches.stream().limit(MOST).forEach(row -> cells.add(cells(row)));
      lines.addAll(RankingLines.aligned(cells));
      if (breaches.size() > MOST) {
        lines.add("The table limits has " + (breaches.size() - MOST) + " more.");
      }
    }
    long incomplete =
        all.stream().filter(row -> !row.breached() && row.unpricedShare() > 0).count();
    if (incomplete > 0) {
      lines.add("Limits that hold on portfolios with unpriced holdings: " + incomplete + ".");
    }
    if (outcome.dates().size() > 1 && !outcome.breachedDates().isEmpty()) {
      lines.add(breachedDates(outcome));
    }
    return lines;
  }

  /** On which dates limits are breached, of which there must be one. */
  static String breachedDates(RunPublisher.Outcome outcome) {
    List<LocalDate> dates = outcome.breachedDates();
    LocalDate last = dates.get(dates.size() - 1);
    return outcome.dates().size() == 1
        ? "Limits are breached on " + last + "."
        : "Limits are breached on %s of the %s dates, most recently on %s."
            .formatted(dates.size(), outcome.dates().size(), last);
  }

  private static List<String> cells(LimitRow row) {
    return List.of(
        row.portfolio(),
        risk(row),
        row.reason() == null ? inUnit(row.figure(), row) : "none (" + row.reason() + ")",
        inUnit(row.limit(), row),
        use(row.limitUse()),
        row.previousDate() != null && Double.isNaN(row.previousLimitUse())
            ? "no figure"
            : use(row.previousLimitUse()));
  }

  private static String risk(LimitRow row) {
    if (row.horizon() == null) {
      return "loss in " + row.scenario();
    }
    String statistic =
        switch (Limit.Statistic.valueOf(row.measure().toUpperCase(Locale.ROOT))) {
          case VALUE_AT_RISK -> "VaR";
          case EXPECTED_SHORTFALL -> "ES";
          case STRESSED_EXPECTED_SHORTFALL -> "stressed ES";
          case EXPECTILE -> "expectile";
        };
    return row.horizon() + "-period " + statistic + " at " + row.tailLevel();
  }

  private static String inUnit(double number, LimitRow row) {
    return switch (Limit.Unit.valueOf(row.unit().toUpperCase(Locale.ROOT))) {
      case SHARE -> String.format(Locale.ROOT, "%.2f%%", 100 * number);
      case AMOUNT -> PortfolioLines.money(number, row.limit(), row.currency());
      case MULTIPLE -> String.format(Locale.ROOT, "%.2f x %s", number, row.reference());
    };
  }

  /** Rounded up, so that a breach never reads as 100%. */
  private static String use(double use) {
    return Double.isNaN(use) ? "" : (long) Math.ceil(100 * use) + "%";
  }
}
