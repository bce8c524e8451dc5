package org.tailrisk.backtest.walkforward;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.tailrisk.estimate.CiMethod;
import org.tailrisk.estimate.Estimator;
import org.tailrisk.estimate.Measure;
import org.tailrisk.estimate.Settings;
import org.tailrisk.estimate.TailRisk;
import org.tailrisk.forecast.FitSpan;
import org.tailrisk.forecast.ForecastSettings;
import org.tailrisk.forecast.LevelForecast;
import org.tailrisk.forecast.Series;
import org.tailrisk.series.DatedLosses;
import org.tailrisk.simulate.StudyModel;

class ChallengersTest {

  private final double[] losses = Series.ordinary(1200, 1);

  @Test
  void riskMetricsIsANormalQuantileOfTheWeightedSquares() {
    double variance = 0;
    for (double loss : losses) {
      variance = 0.94 * variance + 0.06 * loss * loss;
    }
    LevelForecast tails = forecast(Contender.RISKMETRICS, losses, 0.99);
    assertThat(tails.valueAtRisk().value() / Math.sqrt(variance)).isCloseTo(2.326348, within(1e-6));
    assertThat(tails.expectedShortfall().value() / Math.sqrt(variance))
        .isCloseTo(2.665214, within(1e-6));
  }

  @Test
  void historicalTakesTheLast500Losses() {
    double[] ascending = Arrays.stream(losses, 600, 1100).sorted().toArray();
    LevelForecast tails = forecast(Contender.HISTORICAL, Arrays.copyOf(losses, 1100), 0.99);
    assertThat(tails.valueAtRisk().value()).isEqualTo(ascending[494]);
    assertThat(tails.expectedShortfall().value())
        .isCloseTo(Arrays.stream(ascending, 495, 500).sum() / 5, within(1e-12));
  }

  @Test
  void mcNeilFreyFindsTheNormalTailOfAGaussianGarch() {
    int samples = 40;
    double quantiles = 0;
    double shortfalls = 0;
    for (int seed = 0; seed < samples; seed++) {
      double[] path = StudyModel.GARCH_NORMAL.simulate(1020, seed).losses();
      double variance = 1;
      for (double loss : path) {
        variance = 0.02 + 0.1 * loss * loss + 0.88 * variance;
      }
      LevelForecast tails = forecast(Contender.MCNEIL_FREY, path, 0.99);
      quantiles += tails.valueAtRisk().value() / Math.sqrt(variance) / samples;
      shortfalls += tails.expectedShortfall().value() / Math.sqrt(variance) / samples;
    }
    assertThat(quantiles).isCloseTo(2.326, withinPercentage(4));
    assertThat(shortfalls).isCloseTo(2.665, withinPercentage(4));
  }

  @Test
  void thePlainBetaIsLeastSquaresOnThe250DaysBefore() {
    DatedLosses market = Series.daily(Series.ordinary(1200, 2));
    SimpleRegression regression = new SimpleRegression();
    for (int t = 750; t < 1000; t++) {
      regression.addData(market.values()[t], losses[t]);
    }
    assertThat(PlainBeta.beta(Series.daily(losses).first(1000), market))
        .isCloseTo(regression.getSlope(), within(1e-12));
  }

  @Test
  void theLongRunChallengerIsTheCalibratedEstimate() {
    Settings settings = Settings.defaults();
    double[] wholeMonths =
        Arrays.copyOf(losses, FitSpan.of(Series.daily(losses), Integer.MAX_VALUE).to());
    assertThat(forecast(Contender.LONG_RUN, losses, 0.999).valueAtRisk().value())
        .isEqualTo(
            TailRisk.of(wholeMonths, settings)
                .get(Measure.VAR, Estimator.CALIBRATED, CiMethod.CALIBRATED)
                .value());
  }

  private static LevelForecast forecast(Contender model, double[] losses, double level) {
    ForecastSettings settings =
        new ForecastSettings(List.of(level), 0.95, Integer.MAX_VALUE, 250, false);
    return model
        .newWalk(new ModelSetup(settings, Settings.defaults()))
        .on(Series.timeline(Series.daily(losses), null).on(Integer.MAX_VALUE))
        .levels()
        .get(0);
  }
}
