package org.tailrisk.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.tailrisk.forecast.ForecastSettings.DEFAULTS;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.Reason;
import org.tailrisk.series.DatedLosses;

class MesTest {
  private static final int DAYS = 1500;

  private final double[] market = Series.ordinary(DAYS, 1);
  private final double[] noise = Series.times(Series.ordinary(DAYS, 2), 0.3);

  @ParameterizedTest
  @ValueSource(doubles = {-3, -0.5, 0, 1, 3})
  void betaIsFoundWithItsSign(double beta) {
    RiskForecast forecast = forecast(firm(t -> beta * market[t]));
    assertThat(forecast.beta().value()).isCloseTo(beta, within(0.15));
    assertThat(beta).isBetween(forecast.beta().lower(), forecast.beta().upper());
    assertThat(forecast.levels().get(0).mes().value() * forecast.beta().value()).isPositive();
    assertThat(forecast.flags()).doesNotContain(Flag.ASYNCHRONOUS_MARKET);
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 1})
  void aMarketThatClosesAtAnotherHourDoesNotHalveBeta(int lag) {
    RiskForecast forecast =
        forecast(firm(t -> (market[t] + market[Math.floorMod(t - lag, DAYS)]) / 2));
    assertThat(forecast.beta().value()).isCloseTo(1, within(0.2));
    assertThat(forecast.flags()).contains(Flag.ASYNCHRONOUS_MARKET);
  }

  @Test
  void thinTradingDoesNotLowerBeta() {
    double[] thin = firm(t -> market[t]);
    Random random = new Random(1);
    for (int t = 0; t + 1 < DAYS; t++) {
      if (random.nextBoolean()) {
        thin[t + 1] += thin[t];
        thin[t] = 0;
      }
    }
    assertThat(forecast(thin).beta().value()).isCloseTo(1, within(0.15));
  }

  @Test
  void aFirstDayOnWhichTheMarketHardlyMovedLeavesNoTrace() {
    double[] firm = firm(t -> market[t]);
    Arrays.fill(market, 0, 3, 1e-7);
    assertThat(forecast(firm).beta().value()).isCloseTo(1, within(0.15));
  }

  @Test
  void aFalsePrintOfTheMarketDoesNotDrownBeta() {
    double[] firm = firm(t -> market[t]);
    market[DAYS - 10] += 2.3;
    market[DAYS - 9] -= 2.3;
    assertThat(forecast(firm).beta().value()).isCloseTo(1, within(0.15));
  }

  @Test
  void aWeeklyFirmGetsAWeeksMesFromADailyMarket() {
    DatedLosses daily = Series.daily(firm(t -> market[t] + 3 * noise[t]));
    DatedLosses weekly =
        new DatedLosses(
            IntStream.range(0, DAYS / 5).map(week -> daily.days()[5 * week + 4]).toArray(),
            IntStream.range(0, DAYS / 5)
                .mapToDouble(week -> Arrays.stream(daily.values(), 5 * week, 5 * week + 5).sum())
                .toArray());
    RiskForecast ofMarket = Series.forecast(Series.daily(market), null, DEFAULTS);
    RiskForecast forecast = Series.forecast(weekly, Series.daily(market), DEFAULTS);
    double oneDay = forecast.beta().value() * ofMarket.levels().get(0).expectedShortfall().value();
    assertThat(forecast.levels().get(0).mes().value())
        .isCloseTo(Math.sqrt(5) * oneDay, withinPercentage(1));
  }

  @Test
  void anUnusableMarketCostsOnlyMes() {
    double[] firm = firm(t -> market[t]);
    Arrays.fill(market, 0);
    RiskForecast forecast = forecast(firm);
    assertThat(forecast.reason()).isEqualTo(Reason.MARKET_TAIL_UNUSABLE);
    assertThat(forecast.levels())
        .isEqualTo(Series.forecast(Series.daily(firm), null, DEFAULTS).levels());
  }

  private double[] firm(IntToDoubleFunction systematic) {
    return IntStream.range(0, DAYS)
        .mapToDouble(t -> systematic.applyAsDouble(t) + noise[t])
        .toArray();
  }

  private RiskForecast forecast(double[] firm) {
    return Series.forecast(Series.daily(firm), Series.daily(market), DEFAULTS);
  }
}
