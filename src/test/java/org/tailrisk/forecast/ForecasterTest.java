package org.tailrisk.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.tailrisk.forecast.ForecastSettings.DEFAULTS;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.Reason;

/** One series, with each of the faults and habits that real ones have. */
class ForecasterTest {
  private static final int DAYS = 1500;

  private final double[] losses = Series.ordinary(DAYS, 1);
  private final double clean = valueAtRisk(losses);

  @Test
  void whatHasNoForecastHasAReason() {
    assertThat(forecast(new double[0]).reason()).isEqualTo(Reason.TOO_SHORT);
    assertThat(forecast(Arrays.copyOf(losses, 249)).reason()).isEqualTo(Reason.TOO_SHORT);
    assertThat(forecast(new double[300]).reason()).isEqualTo(Reason.CONSTANT);
    assertThat(forecast(Arrays.stream(losses).map(loss -> -Math.abs(loss)).toArray()).reason())
        .isEqualTo(Reason.THRESHOLD_NOT_POSITIVE);
    losses[7] = 1e200;
    assertThat(forecast(losses).reason()).isEqualTo(Reason.OVERFLOW);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aFalsePrintIsForgottenOnceItIsUndone(int lasting) {
    losses[DAYS - 2 - lasting] += 2.3;
    losses[DAYS - 2] -= 2.3;
    assertThat(valueAtRisk(losses)).isCloseTo(clean, withinPercentage(15));
  }

  @Test
  void aMissedSplitLiftsTheForecastLittleAndNotForLong() {
    double[] old = losses.clone();
    old[DAYS - 100] += Math.log(2);
    assertThat(valueAtRisk(old)).isCloseTo(clean, withinPercentage(15));
    losses[DAYS - 1] += Math.log(2);
    assertThat(valueAtRisk(losses)).isBetween(clean, 4 * clean);
    assertThat(forecast(losses).flags()).contains(Flag.RECENT_JUMP);
  }

  @Test
  void aSimpleLossNeverPassesEverything() {
    double[] wild = Arrays.stream(losses).map(loss -> Math.min(0.95, 25 * loss)).toArray();
    wild[DAYS - 1] = 0.95;
    ForecastSettings simple =
        new ForecastSettings(DEFAULTS.levels(), 0.95, Integer.MAX_VALUE, 250, true);
    RiskForecast forecast = Series.forecast(Series.daily(wild), null, simple);
    assertThat(forecast.levels().get(2).expectedShortfall().upper()).isEqualTo(1);
    assertThat(forecast.flags()).contains(Flag.BEYOND_TOTAL_LOSS);
  }

  @Test
  void aSuspensionDoesNotLookLikeCalm() {
    double[] suspended = Arrays.copyOf(losses, DAYS + 200);
    assertThat(valueAtRisk(suspended)).isCloseTo(clean, withinPercentage(15));
  }

  @Test
  void anExplosiveSeriesIsFollowed() {
    Random random = new Random(1);
    double[] growing =
        IntStream.range(0, DAYS)
            .mapToDouble(t -> Math.pow(1.02, t) * random.nextGaussian())
            .toArray();
    assertThat(valueAtRisk(growing) / Math.pow(1.02, DAYS)).isBetween(1.2, 5.0);
  }

  @Test
  void noForecastPassesAPriceLimit() {
    double[] limited =
        Arrays.stream(losses).map(loss -> Math.max(-0.1, Math.min(0.1, 7 * loss))).toArray();
    RiskForecast forecast = forecast(limited);
    assertThat(forecast.levels().get(2).expectedShortfall().value()).isEqualTo(0.1);
    assertThat(forecast.flags()).contains(Flag.PRICE_LIMIT);
    assertThat(forecast(losses).flags()).isEmpty();
  }

  @Test
  void aQuarterlyReportIsExpected() {
    Random random = new Random(1);
    int quarter = 65;
    double[] reporting =
        IntStream.range(0, 20 * quarter + 2)
            .mapToDouble(t -> (t % quarter == 0 ? 6 : 1) * random.nextGaussian())
            .toArray();
    double onTheDay = valueAtRisk(Arrays.copyOf(reporting, 20 * quarter));
    assertThat(onTheDay).isGreaterThan(2 * valueAtRisk(Arrays.copyOf(reporting, 20 * quarter - 1)));
  }

  /** The bound is the target, 10%, and two standard errors of so few samples. */
  @ParameterizedTest
  @EnumSource(names = {"IID_T3", "ARCH", "GARCH", "GARCH_NORMAL", "AR", "GARCH_T_PAIR"})
  void theIntervalsCoverAKnownLawAndAreNotVacuous(KnownLaw law) {
    ForecastCoverage coverage = ForecastCoverage.of(law, 2500, 150, 200_000);
    for (double[] level : coverage.missed()) {
      assertThat(Arrays.stream(level, 0, law.model().hasMarket() ? 4 : 3))
          .allMatch(missed -> missed < 0.15);
    }
    assertThat(coverage.width()[1][0]).isLessThan(law == KnownLaw.AR ? 2 : 0.6);
  }

  private static RiskForecast forecast(double[] losses) {
    return Series.forecast(Series.daily(losses), null, DEFAULTS);
  }

  private static double valueAtRisk(double[] losses) {
    return forecast(losses).levels().get(1).valueAtRisk().value();
  }
}
