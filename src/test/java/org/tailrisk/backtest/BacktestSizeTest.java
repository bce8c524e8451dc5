package org.tailrisk.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tailrisk.estimate.Estimator;
import org.tailrisk.estimate.Measure;
import org.tailrisk.series.Losses;
import org.tailrisk.simulate.SimulatedPath;
import org.tailrisk.simulate.StudyModel;
import org.tailrisk.stats.Sample;
import org.tailrisk.stats.tail.Expectiles;

/** How often each test rejects right forecasts. It prints the figures of docs/backtests.md. */
class BacktestSizeTest {
  private static final int DAYS = 2500;
  private static final int SAMPLES = 1000;

  /** 5%, and three standard errors of its estimate from 1,000 samples. */
  private static final double LARGEST_SIZE = 0.071;

  @ParameterizedTest
  @CsvSource({
    "IID_T3, 0.99",
    "IID_T3, 0.999",
    "GARCH_T, 0.99",
    "GARCH_T, 0.999",
    "GARCH_T_PAIR, 0.99"
  })
  void rightForecastsAreRarelyRejected(StudyModel model, double level) {
    Map<String, Double> sizes = rejections(model, level, 1);
    System.out.println(model + " at " + level + ": " + sizes);
    assertThat(sizes).hasSize(model.hasMarket() ? 4 : 6);
    sizes.forEach(
        (test, size) -> {
          boolean assumesIndependence = test.contains("Kupiec") || test.contains("Christoffersen");
          if (model == StudyModel.IID_T3 || !assumesIndependence) {
            assertThat(size).as(test).isLessThanOrEqualTo(LARGEST_SIZE);
          }
        });
  }

  @Test
  void forecastsOfHalfTheTruthAreRejected() {
    Map<String, Double> power = rejections(StudyModel.IID_T3, 0.99, 0.5);
    assertThat(
            Stream.of(
                    "var Kupiec",
                    "var calibration",
                    "expectile calibration",
                    "expectile comparison")
                .map(power::get))
        .allMatch(share -> share > 0.9);
  }

  @Test
  void theCoverageTestsMatchValuesWorkedByHand() {
    boolean[] exceeded = new boolean[250];
    CoverageTests none = CoverageTests.of(exceeded, 0.01);
    // No exceedance (0.0811) or seven and more (0.0137) are at least as far from 2.5.
    assertThat(none.kupiec()).isCloseTo(0.0948, within(1e-4));
    assertThat(none.independence()).isOne();
    List<String> zones = new ArrayList<>();
    for (int hits = 1; hits <= 10; hits++) {
      exceeded[hits] = true;
      zones.add(CoverageTests.of(exceeded, 0.01).trafficLight());
    }
    assertThat(zones)
        .containsExactly(
            "green", "green", "green", "green", "yellow", "yellow", "yellow", "yellow", "yellow",
            "red");
    assertThat(CoverageTests.of(exceeded, 0.01).independence()).isLessThan(1e-10);
  }

  @Test
  void noExceedanceIsAnOrdinaryResult() {
    Backtest backtest = new Backtest();
    backtest.score(
        "A",
        losses(new double[DAYS]),
        List.of(forecast(0.999, 1, 1, 1)),
        new Period(0, DAYS),
        true,
        "");
    assertThat(backtest.rows())
        .isNotEmpty()
        .extracting(BacktestResult::conclusion)
        .containsOnly(Conclusion.TOO_FEW_EXCEEDANCES);
  }

  @Test
  void farTooFewExceedancesAreNeverCalledFine() {
    double[] oneStorm = new double[DAYS];
    Arrays.setAll(oneStorm, t -> (t < 150 ? 0.5 : 0.01) * Math.sin(t));
    Backtest backtest = new Backtest();
    backtest.score(
        "A", losses(oneStorm), List.of(forecast(0.99, 1, 1, 1)), new Period(0, DAYS), true, "");
    assertThat(
            backtest.rows().stream()
                .filter(row -> row.tests().coverage() != null)
                .map(BacktestResult::conclusion))
        .hasSize(2)
        .containsOnly(Conclusion.FEWER_THAN_EXPECTED);
  }

  @Test
  void oneCrisisInManyTickersIsAnExcessButNoProof() {
    double[] crisis = new double[DAYS];
    Arrays.fill(crisis, 100, 104, 3);
    Backtest backtest = new Backtest();
    for (int ticker = 0; ticker < 30; ticker++) {
      backtest.score(
          "T" + ticker,
          losses(crisis),
          List.of(forecast(0.9999, 1, 1, 1)),
          new Period(0, DAYS),
          true,
          "");
    }
    assertThat(
            backtest.rows().stream()
                .filter(row -> row.ticker() == null)
                .map(BacktestResult::conclusion))
        .hasSize(4)
        .containsOnly(Conclusion.CLUSTERED_EXCESS);
  }

  /** A pair is scored as a pool of its two series, which crash together. */
  private static Map<String, Double> rejections(StudyModel model, double level, double factor) {
    Sample truth = Sample.of(model.simulate(4_000_000, -1).losses());
    double var = truth.largest((int) Math.round(truth.size() * (1 - level)));
    double expectile = Expectiles.laws(truth, 1 - level);
    Map<String, Double> shares = new TreeMap<>();
    Map<String, Integer> counts = new TreeMap<>();
    for (int seed = 0; seed < SAMPLES; seed++) {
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
          pValues(row, factor)
              .forEach(
                  (test, p) -> {
                    String name = row.model().measure().label() + " " + test;
                    if (test.equals("comparison") && Double.isNaN(p)) {
                      // It may be withheld, but only for want of evidence, and is then not counted.
                      assertThat(Math.max((double) row.tests().exceedances(), DAYS * (1 - level)))
                          .as(name)
                          .isLessThan(5);
                      return;
                    }
                    assertThat(p).as(name).isBetween(0.0, 1.0);
                    shares.merge(name, p < 0.05 ? 1.0 : 0, Double::sum);
                    counts.merge(name, 1, Integer::sum);
                  });
        }
      }
    }
    shares.replaceAll((test, rejected) -> rejected / counts.get(test));
    System.out.println("Histories with a p-value: " + counts);
    counts.forEach(
        (test, count) ->
            assertThat(count)
                .as(test)
                .isGreaterThanOrEqualTo(
                    test.endsWith("comparison") && level > 0.99 ? 50 : SAMPLES));
    return shares;
  }

  private static Map<String, Double> pValues(BacktestResult row, double factor) {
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
  private static PublishedEstimates forecast(
      double level, double var, double expectile, double factor) {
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

  private static Losses losses(double[] values) {
    return new Losses(IntStream.rangeClosed(1, DAYS).toArray(), values, 0, List.of(), 1);
  }
}
