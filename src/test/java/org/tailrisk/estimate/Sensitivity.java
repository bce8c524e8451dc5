package org.tailrisk.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.commons.math3.stat.StatUtils;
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
 * How the calibrated results move when one constant is a quarter lower or higher. Its main method
 * prints the table of docs/calibrated.md. It leaves the held-out models alone.
 */
public final class Sensitivity {
  private static final int DAYS = 5000;
  private static final int SAMPLES = 300;
  private static final long TRUTH_DAYS = 6_000_000;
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

  public static void main(String[] args) {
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
        .forEach(model -> measure(model, all));

    System.out.printf(
        Locale.ROOT,
        "As they are, the worst model misses %.0f%% for ES and %.0f%% for MES.%n",
        100 * es.worstMissRate(),
        100 * mes.worstMissRate());
    System.out.println("| constant | value | on | estimate | width | worst misses |");
    int next = 0;
    for (Constant constant : Constant.values()) {
      Variant lower = changed.get(next++);
      Variant higher = changed.get(next++);
      print(constant, OF_MES.contains(constant) ? mes : es, lower, higher);
    }
  }

  private static void print(Constant constant, Variant standard, Variant lower, Variant higher) {
    System.out.printf(
        Locale.ROOT,
        "| `%s` | %s | %s | %+.1f%%, %+.1f%% | %+.1f%%, %+.1f%% | %.0f%%, %.0f%% |%n",
        constant,
        Calibration.STANDARD.get(constant),
        standard.measure == Measure.ES ? "ES" : "MES",
        100 * Math.expm1(lower.meanBias() - standard.meanBias()),
        100 * Math.expm1(higher.meanBias() - standard.meanBias()),
        100 * Math.expm1(lower.meanLogWidth() - standard.meanLogWidth()),
        100 * Math.expm1(higher.meanLogWidth() - standard.meanLogWidth()),
        100 * lower.worstMissRate(),
        100 * higher.worstMissRate());
  }

  /** Every variant sees the same samples, so that their differences are not noise. */
  private static void measure(StudyModel model, List<Variant> variants) {
    StudyPlan plan =
        new StudyPlan(
            List.of(model), List.of(DAYS), SAMPLES, List.of(), List.of(LEVEL), 0.95, TRUTH_DAYS, 1);
    Truth truth = Truth.of(plan, plan.truthRuns().stream().map(TruthRun::simulate).toList());
    List<PairedSample> samples = new ArrayList<>();
    for (int seed = 0; seed < SAMPLES; seed++) {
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
