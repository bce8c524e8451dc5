package org.tailrisk.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tailrisk.backtest.BacktestSize.DAYS;
import static org.tailrisk.backtest.BacktestSize.SAMPLES;
import static org.tailrisk.backtest.BacktestSize.forecast;
import static org.tailrisk.backtest.BacktestSize.losses;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tailrisk.simulate.StudyModel;

/** How often each test rejects right forecasts. */
class BacktestSizeTest {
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

  private static Map<String, Double> rejections(StudyModel model, double level, double factor) {
    BacktestSize size = BacktestSize.of(model, level, factor, SAMPLES);
    // A comparison may be withheld, but only for want of evidence.
    assertThat(size.mostEvidenceWithheld()).isLessThan(5);
    Map<String, Double> shares = new TreeMap<>();
    size.pValues()
        .forEach(
            (test, values) -> {
              assertThat(values)
                  .as(test)
                  .hasSizeGreaterThanOrEqualTo(
                      test.endsWith("comparison") && level > 0.99 ? 50 : SAMPLES)
                  .allMatch(p -> p >= 0 && p <= 1);
              shares.put(test, size.rejected(test));
            });
    return shares;
  }
}
