package org.tailrisk.cli;

import static org.tailrisk.cli.RankingLines.aligned;
import static org.tailrisk.cli.RankingLines.percent;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.tailrisk.table.ContributionRow;
import org.tailrisk.table.DatedTables;
import org.tailrisk.table.ForecastRow;
import org.tailrisk.table.RunRow;
import org.tailrisk.table.SystemicRow;

/** The largest capital shortfalls and the portfolios' risk, as columns of text. */
final class SystemicLines {
  private static final int TOP = 5;
  private static final int TOP_HOLDINGS = 3;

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

  /** Nothing without portfolios. */
  static List<String> ofPortfolios(DatedTables tables, RunRow run) {
    Map<String, List<ContributionRow>> holdings =
        tables.rows(ContributionRow.TABLE).stream()
            .filter(row -> row.tailLevel() == run.forecastLevel())
            .collect(Collectors.groupingBy(ContributionRow::portfolio));
    if (holdings.isEmpty()) {
      return List.of();
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("portfolio", "VaR", "ES", "largest shares of ES"));
    tables.rows(ForecastRow.TABLE).stream()
        .filter(row -> row.tailLevel() == run.forecastLevel() && holdings.containsKey(row.ticker()))
        .limit(TOP)
        .forEach(row -> rows.add(portfolio(row, holdings.getOrDefault(row.ticker(), List.of()))));
    List<String> lines = new ArrayList<>();
    lines.add("Portfolios in the next period, at level " + run.forecastLevel() + ":");
    lines.addAll(aligned(rows));
    if (holdings.size() > TOP) {
      lines.add("The tables have " + (holdings.size() - TOP) + " more.");
    }
    return lines;
  }

  private static List<String> portfolio(ForecastRow forecast, List<ContributionRow> holdings) {
    if (Double.isNaN(forecast.expectedShortfall())) {
      return List.of(forecast.ticker(), "", "", "no forecast: " + forecast.reason());
    }
    double hedges =
        holdings.stream().mapToDouble(ContributionRow::share).filter(share -> share < 0).sum();
    return List.of(
        forecast.ticker(),
        percent(forecast.valueAtRisk()),
        percent(forecast.expectedShortfall()),
        holdings.stream()
                .filter(row -> row.share() > 0)
                .sorted(Comparator.comparingDouble(row -> -row.share()))
                .limit(TOP_HOLDINGS)
                .map(row -> row.ticker() + " " + percent(row.share()))
                .collect(Collectors.joining(", "))
            + (hedges < 0 ? "; hedges " + percent(hedges) : ""));
  }

  /** Amounts in billions need their decimals. */
  private static String money(double amount, RunRow run) {
    return run.srisk() < 1000
        ? String.format(Locale.ROOT, "%.2f", amount)
        : String.format(Locale.ROOT, "%,.0f", amount);
  }
}
