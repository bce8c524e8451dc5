package org.tailrisk.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tailrisk.estimate.Flag;
import org.tailrisk.series.DatedLosses;
import org.tailrisk.series.SeriesView;
import org.tailrisk.series.Timeline;
import org.tailrisk.simulate.StudyModel;

class HorizonsTest {
  private static final ForecastSettings SETTINGS =
      ForecastSettings.DEFAULTS.withHorizons(List.of(1, 2, 10, 20, 250));

  private static RiskForecast forecast(double[] losses) {
    return Series.forecast(Series.daily(losses), null, SETTINGS);
  }

  /** The VaR over ten days, as a multiple of the next day's times the root of ten. */
  private static double overRootTime(double[] losses) {
    RiskForecast forecast = forecast(losses);
    return forecast.over(10).levels().get(1).valueAtRisk().value()
        / forecast.levels().get(1).valueAtRisk().value()
        / Math.sqrt(10);
  }

  private static double[] normal(int days) {
    SplittableRandom random = new SplittableRandom(1);
    return IntStream.range(0, days).mapToDouble(t -> 0.01 * random.nextGaussian()).toArray();
  }

  private static double[] withSpell(double[] losses, int from, int to, double factor) {
    IntStream.range(from, to).forEach(t -> losses[t] *= factor);
    return losses;
  }

  @ParameterizedTest
  @EnumSource(StudyModel.class)
  void figuresNeverFallAsTheHorizonOrTheLevelRises(StudyModel model) {
    for (boolean simple : List.of(false, true)) {
      ForecastSettings settings =
          new ForecastSettings(
                  List.of(0.51, 0.8, 0.975, 0.999), 0.95, Integer.MAX_VALUE, 250, simple)
              .withHorizons(SETTINGS.horizons());
      double[] losses =
          Arrays.stream(model.simulate(900, 3).losses())
              .map(loss -> Math.tanh(0.02 * loss))
              .toArray();
      RiskForecast forecast = Series.forecast(Series.daily(losses), null, settings);
      assertThat(forecast.over(1).levels()).isEqualTo(forecast.levels());
      for (int measure = 0; measure < 4; measure++) {
        double[] shorter = {-9, -9, -9, -9};
        for (HorizonForecast span : forecast.horizons()) {
          double below = -9;
          for (int level = 0; level < 4; level++) {
            Interval figure =
                measure == 3
                    ? Interval.exactly(span.stressedShortfalls().get(level))
                    : Series.measures(span.levels().get(level)).get(measure);
            assertThat(figure.value())
                .isGreaterThanOrEqualTo(Math.max(below, shorter[level]))
                .isBetween(figure.lower(), figure.upper());
            assertThat(figure.upper()).isLessThanOrEqualTo(settings.greatestLoss());
            below = figure.value();
            shorter[level] = below;
          }
        }
      }
    }
  }

  @Test
  void volatilityReturnsToItsMean() {
    double calm = overRootTime(withSpell(normal(1500), 1460, 1500, 0.4));
    double rough = overRootTime(withSpell(normal(1500), 1460, 1500, 4));
    assertThat(overRootTime(normal(1500))).isStrictlyBetween(rough, calm);
  }

  @Test
  void aReportingDayCountsOnlyWhenItIsInsideTheSpan() {
    double[] losses = normal(2000);
    for (int t = 0; t < losses.length; t += 65) {
      losses[t] = t % 130 == 0 ? 0.05 : -0.05;
    }
    assertThat(
            overRootTime(Arrays.copyOf(losses, 1945)) / overRootTime(Arrays.copyOf(losses, 1930)))
        .isGreaterThan(1.3);
  }

  @Test
  void lossesThatCarryOverAddUp() {
    double[] news = normal(2501);
    // Half of the book learns the news a day late: the variance of ten days is 19 times a day's.
    double[] book = IntStream.range(0, 2500).mapToDouble(t -> news[t] + news[t + 1]).toArray();
    assertThat(overRootTime(book) / overRootTime(news)).isCloseTo(Math.sqrt(1.9), within(0.1));
  }

  @Test
  void theStressedYearIsTheCrisisAndNotAMissedSplit() {
    double[] losses = withSpell(normal(2000), 500, 760, 3);
    RiskForecast clean = forecast(losses);
    losses[1200] = Math.log(2);
    RiskForecast split = forecast(losses);
    DatedLosses dated = Series.daily(losses);
    assertThat(split.stressedYear()).isEqualTo(clean.stressedYear());
    assertThat(clean.stressedYear().firstDay()).isCloseTo(dated.day(500), within(21));
    assertThat(clean.stressedYear().lastDay() - clean.stressedYear().firstDay())
        .isBetween(360, 364);
    assertThat(clean.stressedYear().volatility()).isCloseTo(0.03, within(0.003));
    assertThat(
            clean.over(10).stressedShortfalls().get(0)
                / clean.over(10).levels().get(0).expectedShortfall().value())
        .isCloseTo(clean.stressedYear().volatility() / clean.volatility(), within(0.3));
    assertThat(clean.horizonFlags(10)).doesNotContain(Flag.NO_CRISIS);
    assertThat(forecast(normal(2000)).horizonFlags(10)).contains(Flag.NO_CRISIS);
  }

  @Test
  void aWalkGivesWhatAFreshModelGives() {
    DatedLosses losses = Series.daily(Series.ordinary(700, 2));
    Timeline timeline = Series.timeline(losses, null);
    ForecastWalk walk = new MarketForecasts(SETTINGS).newWalk();
    for (int t = 300; t < 700; t += 23) {
      SeriesView known = timeline.on(losses.day(t));
      assertThat(walk.on(known)).isEqualTo(new MarketForecasts(SETTINGS).newWalk().on(known));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"IID_T3", "PARETO", "GARCH", "AR"})
  void intervalsHoldTheTruth(KnownLaw law) {
    assertThat(HorizonCoverage.of(law, 10, 30, 40_000).missed()).isLessThanOrEqualTo(0.1);
  }
}
