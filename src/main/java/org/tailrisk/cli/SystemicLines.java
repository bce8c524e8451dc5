package org.tailrisk.cli;

import static org.tailrisk.cli.RankingLines.aligned;
import static org.tailrisk.cli.RankingLines.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.tailrisk.table.DatedTables;
import org.tailrisk.table.RunRow;
import org.tailrisk.table.SystemicRow;

/** The largest capital shortfalls , as columns of text. */
final class SystemicLines {
  private static final int TOP = 5;

  private SystemicLines() {}

  /** Nothing where no firm has an SRISK. */
  static List<String> ofFirms(DatedTables tables, RunRow run) {
    if (Double.isNaN(run.srisk())) {
      return List.of();
    }
    String crisis =
        String.format(Locale.ROOT, "if the market fell by %.0f%%", 100 * run.crisisSize());
    List<SystemicRow> lacking =
        tables.rows(SystemicRow.TABLE).stream().filter(row -> row.srisk() > 0).toList();
    if (lacking.isEmpty()) {
      return List.of("No firm with an SRISK would lack capital " + crisis + ".");
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("rank", "ticker", "SRISK", RankingLines.confidence(run), "share", "leverage"));
    for (SystemicRow row : lacking.subList(0, Math.min(TOP, lacking.size()))) {
      rows.add(
          List.of(
              String.valueOf(row.sriskRank()),
              row.ticker(),
              money(row.srisk(), run),
              money(row.sriskLower(), run) + " to " + money(row.sriskUpper(), run),
              percent(row.sriskShare()),
              String.format(Locale.ROOT, "%.1f", row.leverage())));
    }
    List<String> lines = new ArrayList<>();
    String unit =
        run.currency() == null ? "in the unit" : "in " + run.currency() + ", on the scale";
    lines.add("Who would lack most capital " + crisis + " (" + unit + " of the market values):");
    lines.addAll(aligned(rows));
    lines.add(
        "The total is "
            + money(run.srisk(), run)
            + ", from "
            + lacking.size()
            + " of "
            + run.sriskFirms()
            + " firms.");
    return lines;
  }

  /** Amounts in billions need their decimals. */
  private static String money(double amount, RunRow run) {
    return run.srisk() < 1000
        ? String.format(Locale.ROOT, "%.2f", amount)
        : String.format(Locale.ROOT, "%,.0f", amount);
  }
}
