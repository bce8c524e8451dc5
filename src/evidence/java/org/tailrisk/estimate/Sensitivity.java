package org.tailrisk.estimate;

import static org.tailrisk.evidence.Markdown.perCent;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.stat.StatUtils;
import org.tailrisk.evidence.Markdown;
import org.tailrisk.evidence.Workspace;
import org.tailrisk.simulate.SimulatedPath;
import org.tailrisk.simulate.StudyModel;
import org.tailrisk.stats.PairedSample;
import org.tailrisk.stats.Sample;
import org.tailrisk.stats.tail.Calibration;
import org.tailrisk.stats.tail.Calibration.Constant;
import org.tailrisk.study.StudyPlan;
import org.tailrisk.study.Truth;
import org.tailrisk.study.TruthRun;

/**
 * How the calibrated results move when one constant is a quarter lower or higher. It leaves the
 * held-out models alone.
 */
public final class Sensitivity {
  private static final int DAYS = 5000;
  private static final long TRUTH_DAYS_A_SAMPLE = 20_000;
  private static final double LEVEL = 0.9995;
  private static final double CHANGE = 0.25;
  private static final Settings SETTINGS =
      Settings.defaults().withAlpha(Level.of(LEVEL)).withTau(Level.of(LEVEL));

  /** These leave ES as it is, so they are judged on MES. */
  private static final Set<Constant> OF_MES =
      Set.of(Constant.TREND_WEIGHT, Constant.ELASTICITY_RISE, Constant.DECOUPLING);

  private Sensitivity() {}

  /** One setting of the constants, and its figures in logs on each model so far. */
  private record Variant(Calibration constants, Measure measure, List<Figures> byModel) {
    Variant(Calibration constants, Measure measure) {
      this(constants, measure, new ArrayList<>());
    }

    double meanBias() {
      return byModel.stream().mapToDouble(Figures::bias).average().orElseThrow();
    }

    double meanLogWidth() {
      return byModel.stream().mapToDouble(model -> Math.log(model.width)).average().orElseThrow();
    }

    double worstMissRate() {
      return byModel.stream().mapToDouble(Figures::missRate).max().orElseThrow();
    }
  }

  private record Figures(double bias, double width, double missRate) {}

  public static void print(Workspace work) {
    Variant es = new Variant(Calibration.STANDARD, Measure.ES);
    Variant mes = new Variant(Calibration.STANDARD, Measure.QMES);
    List<Variant> changed = new ArrayList<>();
    for (Constant constant : Constant.values()) {
      for (double factor : new double[] {1 - CHANGE, 1 + CHANGE}) {
        changed.add(
            new Variant(
                Calibration.STANDARD.with(constant, factor * Calibration.STANDARD.get(constant)),
                OF_MES.contains(constant) ? Measure.QMES : Measure.ES));
      }
    }
    List<Variant> all = new ArrayList<>(List.of(es, mes));
    all.addAll(changed);
    Arrays.stream(StudyModel.values())
        .filter(model -> model.group() != StudyModel.Group.HELD_OUT)
        .forEach(model -> measure(model, all, work.samplesOr(300)));

    new Markdown("Misses on the worst model, with the constants as they are.", "ES", "MES")
        .row(perCent(es.worstMissRate(), 0), perCent(mes.worstMissRate(), 0))
        .print();
    Markdown table =
        new Markdown(
            "Each constant a quarter lower and a quarter higher.",
            "constant",
            "value",
            "on",
            "estimate, lower",
            "higher",
            "width, lower",
            "higher",
            "worst misses, lower",
            "higher");
    int next = 0;
    for (Constant constant : Constant.values()) {
      Variant standard = OF_MES.contains(constant) ? mes : es;
      Variant lower = changed.get(next++);
      Variant higher = changed.get(next++);
      table.row(
          "`" + constant + "`",
          BigDecimal.valueOf(Calibration.STANDARD.get(constant)).stripTrailingZeros(),
          standard.measure == Measure.ES ? "ES" : "MES",
          change(lower.meanBias() - standard.meanBias()),
          change(higher.meanBias() - standard.meanBias()),
          change(lower.meanLogWidth() - standard.meanLogWidth()),
          change(higher.meanLogWidth() - standard.meanLogWidth()),
          perCent(lower.worstMissRate(), 0),
          perCent(higher.worstMissRate(), 0));
    }
    table.print();
  }

  private static String change(double inLogs) {
    return inLogs == 0 ? "none" : (inLogs > 0 ? "+" : "") + perCent(Math.expm1(inLogs), 1);
  }

  /** Every variant sees the same samples, so that their differences are not noise. */
  private static void measure(StudyModel model, List<Variant> variants, int count) {
    long truthDays = Math.max(1_000_000, count * TRUTH_DAYS_A_SAMPLE);
    StudyPlan plan =
        new StudyPlan(
            List.of(model), List.of(DAYS), count, List.of(), List.of(LEVEL), 0.95, truthDays, 1);
    Truth truth = Truth.of(plan, plan.truthRuns().stream().map(TruthRun::simulate).toList());
    List<PairedSample> samples = new ArrayList<>();
    for (int seed = 0; seed < count; seed++) {
      SimulatedPath path = model.simulate(DAYS, seed);
      Sample firm = Sample.of(path.losses());
      samples.add(PairedSample.of(firm, model.hasMarket() ? Sample.of(path.market()) : firm));
    }
    for (Variant variant : variants) {
      if (variant.measure == Measure.ES || model.hasMarket()) {
        List<Estimate> rows =
            samples.stream()
                .map(pair -> estimate(pair, variant))
                .filter(Estimate::isPresent)
                .toList();
        variant.byModel.add(figures(rows, truth.get(model, variant.measure, LEVEL).value()));
      }
    }
  }

  private static Estimate estimate(PairedSample pair, Variant variant) {
    CalibratedRows own = new CalibratedRows(pair.firm(), SETTINGS, variant.constants);
    List<Estimate> out = new ArrayList<>();
    EstimateCollector rows =
        new EstimateCollector(out, TailFit.of(pair.firm(), own.automaticK(), SETTINGS));
    if (variant.measure == Measure.ES) {
      own.add(rows, own.automaticK());
    } else {
      CalibratedMesRows mes = new CalibratedMesRows(pair, own, SETTINGS);
      mes.add(rows, mes.automaticK(), own.automaticK());
    }
    return out.stream().filter(row -> row.measure() == variant.measure).findFirst().orElseThrow();
  }

  private static Figures figures(List<Estimate> rows, double truth) {
    double[] errors = rows.stream().mapToDouble(row -> Math.log(row.value() / truth)).toArray();
    double[] widths =
        rows.stream().mapToDouble(row -> Math.log(row.upper() / row.lower())).toArray();
    long misses = rows.stream().filter(row -> truth < row.lower() || truth > row.upper()).count();
    return new Figures(
        StatUtils.mean(errors), StatUtils.percentile(widths, 50), (double) misses / rows.size());
  }
}
