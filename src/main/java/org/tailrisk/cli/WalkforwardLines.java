package org.tailrisk.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tailrisk.backtest.Conclusion;
import org.tailrisk.backtest.walkforward.Contender;
import org.tailrisk.backtest.walkforward.ScoredMeasure;
import org.tailrisk.engine.walkforward.Walkforward;
import org.tailrisk.table.WalkforwardScoreRow;

/** The pooled scores of a walk-forward test, as small tables with a column for each level. */
final class WalkforwardLines {

  private final List<WalkforwardScoreRow> rows;
  private final List<Double> levels;
  private final List<String> lines = new ArrayList<>();

  private WalkforwardLines(List<WalkforwardScoreRow> pooled, int horizon) {
    rows = pooled.stream().filter(row -> row.year() == null && row.periods() == horizon).toList();
    levels = rows.stream().map(WalkforwardScoreRow::tailLevel).distinct().sorted().toList();
  }

  static List<String> of(Walkforward.Outcome outcome) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Forecast the losses of "
            + outcome.run().tickers()
            + " series from "
            + outcome.run().firstDate()
            + " to "
            + outcome.run().lastDate()
            + ", each from the data before it. The scores leave out markets and portfolios.");
    outcome.pooled().stream()
        .map(WalkforwardScoreRow::periods)
        .distinct()
        .sorted()
        .forEach(
            horizon -> {
              if (horizon > 1) {
                lines.addAll(List.of("", "Over " + horizon + " periods"));
              }
              lines.addAll(of(new WalkforwardLines(outcome.pooled(), horizon)));
            });
    return lines;
  }

  private static List<String> of(WalkforwardLines text) {
    text.table(
        "VaR exceedances over those expected (1 is right)",
        ScoredMeasure.VAR,
        row ->
            row.exceedances() == null ? Double.NaN : row.exceedances() / row.expectedExceedances());
    text.table(
        "The forecast's pinball loss over the challenger's (below 1, the forecast is better)",
        ScoredMeasure.VAR,
        WalkforwardScoreRow::forecastScoreRatio);
    text.table(
        "ES, realised over predicted (1 is right)",
        ScoredMeasure.ES,
        row -> row.realisedLoss() / row.predictedLoss());
    text.table(
        "MES, realised over predicted (1 is right)",
        ScoredMeasure.MES,
        row -> row.realisedLoss() / row.predictedLoss());
    text.table(
        "Rank correlation of MES with the losses on the market's worst days (higher is better)",
        ScoredMeasure.MES,
        WalkforwardScoreRow::rankCorrelation);
    text.sayWhatIsTooFewToJudge();
    return text.lines;
  }

  private void sayWhatIsTooFewToJudge() {
    List<String> notes = new ArrayList<>();
    for (WalkforwardScoreRow row : rows) {
      if (!row.model().equals(Contender.FORECAST.label())) {
        continue;
      }
      if (row.measure().equals(ScoredMeasure.VAR.label())
          && row.conclusion().equals(Conclusion.TOO_FEW_EXCEEDANCES.label())) {
        notes.add(
            String.format(
                Locale.ROOT,
                "  VaR and ES at %s: exceedances %d, expected %.1f",
                row.tailLevel(),
                row.exceedances(),
                row.expectedExceedances()));
      } else if (row.conclusion().equals(Conclusion.TOO_FEW_CRASH_DAYS.label())) {
        notes.add("  MES at " + row.tailLevel() + ": too few crash days");
      }
    }
    if (!notes.isEmpty()) {
      lines.addAll(List.of("", "Too few cases to judge by"));
      lines.addAll(notes);
    }
  }

  /** A model without any figure is left out, and so is a table without any model. */
  private void table(
      String title, ScoredMeasure measure, Function<WalkforwardScoreRow, Double> figure) {
    List<String> body = new ArrayList<>();
    for (Contender model : Contender.values()) {
      List<Double> figures =
          levels.stream()
              .map(
                  level ->
                      rows.stream()
                          .filter(
                              row ->
                                  row.model().equals(model.label())
                                      && row.measure().equals(measure.label())
                                      && row.tailLevel() == level)
                          .map(figure)
                          .findFirst()
                          .orElse(Double.NaN))
              .toList();
      if (figures.stream().anyMatch(Double::isFinite)) {
        body.add(line(model.label(), figures.stream().map(WalkforwardLines::text).toList()));
      }
    }
    if (!body.isEmpty()) {
      lines.addAll(
          List.of("", title, line("level", levels.stream().map(String::valueOf).toList())));
      lines.addAll(body);
    }
  }

  private static String text(double figure) {
    return Double.isFinite(figure) ? String.format(Locale.ROOT, "%.3f", figure) : "-";
  }

  private static String line(String name, List<String> cells) {
    return String.format("  %-12s", name)
        + cells.stream().map(cell -> String.format(" %8s", cell)).collect(Collectors.joining());
  }
}
