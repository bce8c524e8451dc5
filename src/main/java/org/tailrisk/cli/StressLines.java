package org.tailrisk.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.tailrisk.estimate.Flag;
import org.tailrisk.table.DatedTables;
import org.tailrisk.table.StressContributionRow;
import org.tailrisk.table.StressRow;

/** Each portfolio's worst stress scenario, as text. */
final class StressLines {
  private static final int MOST = 5;

  private StressLines() {}

  /** Nothing without portfolios or without scenarios. The largest losses come first. */
  static List<String> of(DatedTables tables) {
    Set<String> portfolios =
        tables.rows(StressContributionRow.TABLE).stream()
            .map(StressContributionRow::portfolio)
            .collect(Collectors.toSet());
    Map<String, List<StressRow>> byPortfolio =
        tables.rows(StressRow.TABLE).stream()
            .filter(row -> portfolios.contains(row.ticker()))
            .collect(Collectors.groupingBy(StressRow::ticker, TreeMap::new, Collectors.toList()));
    if (byPortfolio.isEmpty()) {
      return List.of();
    }
    List<List<String>> cells = new ArrayList<>();
    cells.add(List.of("portfolio", "scenario", "loss", "proxied", ""));
    byPortfolio.values().stream()
        .sorted(
            Comparator.comparing((List<StressRow> rows) -> worst(rows).reason() == null)
                .thenComparingDouble(rows -> -worst(rows).amount())
                .thenComparingDouble(rows -> -worst(rows).loss()))
        .limit(MOST)
        .forEach(rows -> cells.add(cells(rows)));
    List<String> lines = new ArrayList<>(List.of("Each portfolio's worst stress scenario:"));
    lines.addAll(RankingLines.aligned(cells));
    if (byPortfolio.size() > MOST) {
      lines.add("The table stress has " + (byPortfolio.size() - MOST) + " more.");
    }
    return lines;
  }

  private static StressRow worst(List<StressRow> rows) {
    return rows.stream()
        .filter(row -> row.reason() == null)
        .max(Comparator.comparingDouble(StressRow::loss))
        .orElse(rows.get(0));
  }

  private static List<String> cells(List<StressRow> rows) {
    StressRow worst = worst(rows);
    if (worst.reason() != null) {
      return List.of(worst.ticker(), "", "no figure (" + worst.reason() + ")", "", "");
    }
    List<String> notes = new ArrayList<>();
    long lacking = rows.stream().filter(row -> row.reason() != null).count();
    if (lacking > 0) {
      notes.add("no figure in " + lacking + " of " + rows.size() + " scenarios");
    }
    if (worst.flags().contains(Flag.SUSPECTED_SPLIT.label())) {
      notes.add("a holding has a suspected split");
    }
    return List.of(
        worst.ticker(),
        worst.scenario(),
        loss(worst),
        worst.proxiedShare() == 0
            ? "none"
            : RankingLines.percent(Math.max(0.001, worst.proxiedShare())),
        String.join("; ", notes));
  }

  private static String loss(StressRow row) {
    String percent = RankingLines.percent(row.loss());
    if (Double.isNaN(row.amount())) {
      return percent;
    }
    // A book in millions needs its decimals.
    String number =
        Math.abs(row.amount()) < 1000
            ? String.format(Locale.ROOT, "%,.2f", row.amount())
            : String.format(Locale.ROOT, "%,.0f", row.amount());
    return number + (row.currency() == null ? "" : " " + row.currency()) + " (" + percent + ")";
  }
}
