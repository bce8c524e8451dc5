package org.tailrisk.backtest;

import static org.tailrisk.evidence.Markdown.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Estimator;
import org.tailrisk.estimate.Measure;
import org.tailrisk.evidence.Markdown;
import org.tailrisk.evidence.Workspace;
import org.tailrisk.series.Losses;
import org.tailrisk.simulate.SimulatedPath;
import org.tailrisk.simulate.StudyModel;
import org.tailrisk.stats.Sample;
import org.tailrisk.stats.tail.Expectiles;

/**
 * How often each test of a backtest rejects, over simulated histories.
 *
 * @param pValues by measure and test, such as {@code var Kupiec}, those of the histories that got
 *     one
 * @param mostEvidenceWithheld the most exceedances, seen or expected, of a history that got no
 *     comparison
 */
public record BacktestSize(Map<String, List<Double>> pValues, double mostEvidenceWithheld) {
  static final int DAYS = 2500;
  static final int SAMPLES = 1000;

  private static final List<String> TESTS =
      List.of(
          "var Kupiec",
          "var Christoffersen",
          "var calibration",
          "expectile calibration",
          "var comparison",
          "expectile comparison");

  public static void print(Workspace work) {
    int samples = work.samplesOr(SAMPLES);
    Markdown sizes =
        new Markdown(
            "The per cent of right forecasts that are rejected at 5%.",
            Stream.concat(Stream.of("losses", "level"), TESTS.stream()).toArray(String[]::new));
    Markdown compared =
        new Markdown(
            "Histories with enough exceedances to compare.", "losses", "level", "VaR", "expectile");
    for (StudyModel model :
        List.of(StudyModel.IID_T3, StudyModel.GARCH_T, StudyModel.GARCH_T_PAIR)) {
      for (double level : model.hasMarket() ? List.of(0.99) : List.of(0.99, 0.999)) {
        BacktestSize size = of(model, level, 1, samples);
        Stream<@Nullable String> cells =
            TESTS.stream()
                .map(test -> size.count(test) == 0 ? null : number(100 * size.rejected(test), 1));
        sizes.row(Stream.concat(Stream.of(model.label(), level), cells).toList());
        compared.row(
            model.label(), level, size.count("var comparison"), size.count("expectile comparison"));
      }
    }
    sizes.print();
    compared.print();
  }

  int count(String test) {
    return pValues.getOrDefault(test, List.of()).size();
  }

  double rejected(String test) {
    return (double) pValues.get(test).stream().filter(p -> p < 0.05).count() / count(test);
  }

  /**
   * The forecasts are the truth times a factor. A pair is scored as a pool of its two series, which
   * crash together.
   */
  static BacktestSize of(StudyModel model, double level, double factor, int samples) {
    Sample truth = Sample.of(model.simulate(4_000_000, -1).losses());
    double var = truth.largest((int) Math.round(truth.size() * (1 - level)));
    double expectile = Expectiles.laws(truth, 1 - level);
    Map<String, List<Double>> pValues = new TreeMap<>();
    double withheld = 0;
    for (int seed = 0; seed < samples; seed++) {
      SimulatedPath path = model.simulate(DAYS, seed);
      Backtest backtest = new Backtest();
      List<PublishedEstimates> forecasts = List.of(forecast(level, var, expectile, factor));
      backtest.score("A", losses(path.losses()), forecasts, new Period(0, DAYS), true, "");
      if (model.hasMarket()) {
        backtest.score("B", losses(path.market()), forecasts, new Period(0, DAYS), true, "");
      }
      for (BacktestResult row : backtest.rows()) {
        if (row.model().estimator() == Estimator.LAWS
            && (row.ticker() == null) == model.hasMarket()) {
          for (var test : pValuesOf(row, factor).entrySet()) {
            if (test.getKey().equals("comparison") && test.getValue().isNaN()) {
              withheld =
                  Math.max(
                      withheld, Math.max((double) row.tests().exceedances(), DAYS * (1 - level)));
            } else {
              pValues
                  .computeIfAbsent(
                      row.model().measure().label() + " " + test.getKey(),
                      unused -> new ArrayList<>())
                  .add(test.getValue());
            }
          }
        }
      }
    }
    return new BacktestSize(pValues, withheld);
  }

  private static Map<String, Double> pValuesOf(BacktestResult row, double factor) {
    Map<String, Double> values =
        new HashMap<>(Map.of("calibration", row.tests().calibrationPValue()));
    // A right forecast is wrongly rejected when its rival is found to be better.
    boolean worse = row.tests().scoreDifference() > 0;
    double comparison = row.tests().comparisonPValue();
    values.put("comparison", worse || factor != 1 || Double.isNaN(comparison) ? comparison : 1);
    if (row.tests().coverage() != null) {
      values.put("Kupiec", row.tests().coverage().kupiec());
      values.put("Christoffersen", row.tests().coverage().christoffersen());
    }
    return values;
  }

  /** {@code laws} forecasts the truth times a factor; its rival is 1% above the truth. */
  static PublishedEstimates forecast(double level, double var, double expectile, double factor) {
    PublishedEstimates forecast = PublishedEstimates.empty("A", 0, DAYS);
    Arrays.fill(forecast.levels(), level);
    Map.of(Measure.VAR, var, Measure.EXPECTILE, expectile)
        .forEach(
            (measure, truth) -> {
              forecast.values()[new Model(measure, Estimator.LAWS).index()] = factor * truth;
              forecast.values()[new Model(measure, Estimator.CALIBRATED).index()] = 1.01 * truth;
            });
    return forecast;
  }

  static Losses losses(double[] values) {
    return new Losses(
        IntStream.rangeClosed(1, DAYS).toArray(), values, 0, List.of(), 1, Set.of(), new double[0]);
  }
}
