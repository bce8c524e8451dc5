package org.tailrisk.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.forecast.ForecastSettings;
import org.tailrisk.table.ContributionRow;
import org.tailrisk.table.DatedTables;
import org.tailrisk.table.PortfolioRow;

/** The portfolios' risk, what changed, and how the last figure held, as text. */
final class PortfolioLines {
  private static final int MOST = 5;
  private static final int TOP_HOLDINGS = 3;

  private PortfolioLines() {}

  /** Nothing without portfolios. The riskiest come first, after those that lack a figure. */
  static List<String> of(DatedTables tables) {
    List<PortfolioRow> all = tables.rows(PortfolioRow.TABLE);
    if (all.isEmpty()) {
      return List.of();
    }
    double level =
        Collections.min(
                all,
                Comparator.comparingDouble(
                    row -> Math.abs(row.tailLevel() - ForecastSettings.PREFERRED_LEVEL)))
            .tailLevel();
    List<PortfolioRow> ranked =
        all.stream()
            .filter(row -> row.tailLevel() == level && row.horizon() == 1)
            .sorted(
                Comparator.comparing((PortfolioRow row) -> row.reason() == null)
                    .thenComparingDouble(row -> -row.valueAtRiskAmount())
                    .thenComparingDouble(row -> -row.valueAtRiskShare()))
            .toList();
    List<PortfolioRow> shown = ranked.subList(0, Math.min(MOST, ranked.size()));
    List<List<String>> cells = new ArrayList<>();
    cells.add(List.of("portfolio", "value", "VaR", "ES", "unpriced"));
    shown.forEach(row -> cells.add(cells(row)));
    List<String> lines = new ArrayList<>();
    lines.add(
        "What the portfolios' holdings could lose in the next period, at level " + level + ":");
    lines.addAll(RankingLines.aligned(cells));
    if (ranked.size() > MOST) {
      lines.add("The table portfolios has " + (ranked.size() - MOST) + " more.");
    }
    List<ContributionRow> holdings = tables.rows(ContributionRow.TABLE);
    for (PortfolioRow row : shown) {
      List<String> notes =
          Stream.concat(
                  spans(row, all), Stream.of(change(row), lastLoss(row), largest(row, holdings)))
              .filter(note -> !note.isEmpty())
              .toList();
      if (!notes.isEmpty()) {
        lines.add(row.portfolio() + ":");
        notes.forEach(note -> lines.add("  " + note));
      }
    }
    return lines;
  }

  private static List<String> cells(PortfolioRow row) {
    String value = row.isInMoney() ? money(row.value(), row) : "";
    String unpriced =
        row.unpricedShare() == 0
            ? "none"
            : RankingLines.percent(Math.max(0.001, row.unpricedShare()));
    return row.reason() != null
        ? List.of(row.portfolio(), value, "no figure (" + row.reason() + ")", "", unpriced)
        : List.of(
            row.portfolio(),
            value,
            loss(row.valueAtRiskAmount(), row.valueAtRiskShare(), row),
            loss(row.expectedShortfallAmount(), row.expectedShortfallShare(), row),
            unpriced);
  }

  /** A line for each horizon that was asked for, at the level of the next period's row. */
  private static Stream<String> spans(PortfolioRow next, List<PortfolioRow> all) {
    return all.stream()
        .filter(
            row ->
                row.portfolio().equals(next.portfolio())
                    && row.tailLevel() == next.tailLevel()
                    && !Double.isNaN(row.valueAtRiskShare()))
        .map(PortfolioLines::span);
  }

  private static String span(PortfolioRow row) {
    String stressed =
        "stressed ES "
            + loss(
                row.stressedExpectedShortfallAmount(), row.stressedExpectedShortfallShare(), row);
    boolean hasStressed = !Double.isNaN(row.stressedExpectedShortfallShare());
    if (row.horizon() == 1) {
      return hasStressed ? "In the next period: " + stressed + "." : "";
    }
    return "Over %s periods: VaR %s, ES %s%s."
        .formatted(
            row.horizon(),
            loss(row.valueAtRiskAmount(), row.valueAtRiskShare(), row),
            loss(row.expectedShortfallAmount(), row.expectedShortfallShare(), row),
            hasStressed ? ", " + stressed : "");
  }

  private static String change(PortfolioRow row) {
    if (Double.isNaN(row.valueAtRiskChange())) {
      return "";
    }
    double trading = row.valueAtRiskChangeTrading();
    String whole =
        "Since "
            + row.previousDate()
            + " its VaR changed by "
            + signed(row.valueAtRiskChange(), row);
    return Double.isNaN(trading)
        ? whole + "."
        : whole
            + ": "
            + signed(trading, row)
            + " from trading, and "
            + signed(row.valueAtRiskChange() - trading, row)
            + " from the markets.";
  }

  private static String lastLoss(PortfolioRow row) {
    if (row.exceeded() == null) {
      return "";
    }
    return "The holdings of "
        + row.previousDate()
        + (row.lastLossShare() > 0 ? " next lost " : " next gained ")
        + loss(Math.abs(row.lastLossAmount()), Math.abs(row.lastLossShare()), row)
        + (row.exceeded() ? ", MORE than their VaR" : "")
        + ". Exceptions: "
        + row.exceptions()
        + " in "
        + row.observedDays()
        + " ("
        + row.trafficLight()
        + ").";
  }

  private static String largest(PortfolioRow portfolio, List<ContributionRow> all) {
    String named =
        all.stream()
            .filter(
                row ->
                    row.tailLevel() == portfolio.tailLevel()
                        && row.share() > 0
                        && row.portfolio().equals(portfolio.portfolio()))
            .sorted(Comparator.comparingDouble(row -> -row.share()))
            .limit(TOP_HOLDINGS)
            .map(row -> row.ticker() + " " + RankingLines.percent(row.share()))
            .collect(Collectors.joining(", "));
    return named.isEmpty() ? "" : "Largest shares of its ES: " + named + ".";
  }

  private static String loss(double amount, double share, PortfolioRow row) {
    String percent = String.format(Locale.ROOT, "%.2f%%", 100 * share);
    return Double.isNaN(amount) ? percent : money(amount, row) + " (" + percent + ")";
  }

  private static String signed(double change, PortfolioRow row) {
    String size =
        row.isInMoney()
            ? money(Math.abs(change), row)
            : String.format(Locale.ROOT, "%.2f points", Math.abs(100 * change));
    return size.matches("[^1-9]*") ? size : (change > 0 ? "+" : "-") + size;
  }

  private static String money(double amount, PortfolioRow row) {
    return money(amount, row.baseValue(), row.currency());
  }

  /** A book in millions needs its decimals. {@code typical} is an amount that shows its size. */
  static String money(double amount, double typical, @Nullable String currency) {
    String number =
        typical < 10_000
            ? String.format(Locale.ROOT, "%,.2f", amount)
            : String.format(Locale.ROOT, "%,.0f", amount);
    return currency == null ? number : number + " " + currency;
  }
}
