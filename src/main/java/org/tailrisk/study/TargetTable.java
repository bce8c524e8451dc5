package org.tailrisk.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.tailrisk.estimate.CiMethod;
import org.tailrisk.estimate.Estimator;
import org.tailrisk.estimate.Measure;

/** The calibrated rows at the automatic k against their targets, as a Markdown table. */
public final class TargetTable {
  private static final double MAX_WIDTH_RATIO = 1.3;
  private static final double MAX_BIAS = 0.15;
  private static final double MAX_MES_HALF_WIDTH = 1;
  private static final double MAX_MES_BIAS = 0.25;

  /** As a multiple of the nominal miss rate: 8% for 95% intervals. */
  private static final double MAX_MISS_RATIO = 1.6;

  private TargetTable() {}

  /** One line for each model and length, at the plan's first level; the outcomes are in order. */
  public static List<String> lines(StudyPlan plan, List<Outcome> outcomes) {
    double level = plan.levels().get(0);
    List<String> lines = new ArrayList<>();
    lines.add("Calibrated, at the automatic k and level " + level + ". A ! marks a missed target.");
    lines.add(
        "expectile, var, es: per cent missed / width over d's / RMSE over the published one's / bias in logs");
    lines.add("xmes, qmes: per cent missed / half-width in logs / bias in logs");
    lines.add("");
    lines.add("| model | n | expectile | var | es | xmes | qmes |");
    lines.add("| --- | --- | --- | --- | --- | --- | --- |");
    for (Outcome outcome : outcomes) {
      if (outcome.k() == null) {
        List<EstimatorTally> tallies =
            outcome.tallies().stream().filter(t -> t.level() == level).toList();
        String cells =
            tallies.stream()
                .filter(tally -> tally.estimator() == Estimator.CALIBRATED)
                .map(tally -> cell(tally, tallies, 1 - plan.confidence()))
                .collect(Collectors.joining(" | "));
        String noMes = outcome.model().hasMarket() ? "" : " | |";
        lines.add(
            "| " + outcome.model().label() + " | " + outcome.n() + " | " + cells + " |" + noMes);
      }
    }
    return lines;
  }

  private static String cell(EstimatorTally calibrated, List<EstimatorTally> all, double nominal) {
    double missed = calibrated.missRate();
    if (calibrated.measure() == Measure.XMES || calibrated.measure() == Measure.QMES) {
      double halfWidth = calibrated.medianWidth() / 2;
      return String.join(
          " / ",
          figure("%.1f", 100 * missed, missed <= MAX_MISS_RATIO * nominal),
          figure("%.2f", halfWidth, halfWidth <= MAX_MES_HALF_WIDTH),
          figure("%+.2f", calibrated.bias(), Math.abs(calibrated.bias()) <= MAX_MES_BIAS));
    }
    Estimator rival = calibrated.measure() == Measure.ES ? Estimator.WEISSMAN : Estimator.LAWS;
    double widthRatio = 0;
    double rmseRatio = Double.NaN;
    for (EstimatorTally published : all) {
      if (published.measure() == calibrated.measure() && published.ciMethod() == CiMethod.D) {
        // Against the narrowest of the published estimators' d intervals.
        widthRatio = Math.max(widthRatio, calibrated.medianWidth() / published.medianWidth());
        rmseRatio =
            published.estimator() == rival ? calibrated.rmse() / published.rmse() : rmseRatio;
      }
    }
    return String.join(
        " / ",
        figure("%.1f", 100 * missed, missed <= MAX_MISS_RATIO * nominal),
        figure("%.2f", widthRatio, widthRatio <= MAX_WIDTH_RATIO),
        figure("%.2f", rmseRatio, rmseRatio <= 1),
        figure("%+.2f", calibrated.bias(), Math.abs(calibrated.bias()) <= MAX_BIAS));
  }

  private static String figure(String format, double value, boolean met) {
    return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, format, value) + (met ? "" : "!");
  }
}
