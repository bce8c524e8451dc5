package org.tailrisk.stress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tailrisk.series.History;
import org.tailrisk.series.ValueKind;

class StressArithmeticTest {
  private static PricePath path(int[] days, ValueKind kind, double... values) {
    return PricePath.of(History.of("X", days, values), kind);
  }

  private static PricePath daily(double[] logReturns) {
    double[] copy = logReturns.clone();
    return path(IntStream.range(0, copy.length).toArray(), ValueKind.LOG_RETURNS, copy);
  }

  private static double[] noise(int n, long seed) {
    Random random = new Random(seed);
    return DoubleStream.generate(() -> 0.01 * random.nextGaussian()).limit(n).toArray();
  }

  @Test
  void theWorstFallsAreThoseOfASearchThroughAllPairs() {
    for (int seed = 0; seed < 20; seed++) {
      PricePath path = daily(noise(600, seed));
      List<Scenario.Replay> falls = WorstFalls.of(path, 3);
      assertThat(falls).hasSize(3);
      for (int rank = 0; rank < 3; rank++) {
        double least = 1;
        for (int i = 0; i < 600; i++) {
          for (int j = i + 1; j < Math.min(600, i + 184); j++) {
            boolean free = true;
            for (Scenario.Replay worse : falls.subList(0, rank)) {
              free &= j <= worse.from() || i >= worse.to();
            }
            least = free ? Math.min(least, path.level(j) / path.level(i)) : least;
          }
        }
        assertThat(path.level(falls.get(rank).to()) / path.level(falls.get(rank).from()))
            .isEqualTo(least);
      }
    }
    assertThat(WorstFalls.of(daily(new double[] {0.01, 0.02, 0}), 3)).isEmpty();
    assertThat(WorstFalls.of(daily(new double[0]), 3)).isEmpty();
  }

  @Test
  void theRegressionSeparatesCorrelatedSeriesAndItsErrorsHaveTheirSize() {
    double squares = 0;
    int samples = 200;
    for (int seed = 0; seed < samples; seed++) {
      double[] one = noise(800, 3L * seed);
      double[] other = noise(800, 3 * seed + 1);
      double[] y = noise(800, 3 * seed + 2);
      for (int t = 0; t < y.length; t++) {
        other[t] += one[t];
        y[t] += 1.5 * one[t] - 0.5 * other[t];
      }
      ShockRegression fit = ShockRegression.of(daily(y), List.of(daily(one), daily(other)), 1000);
      squares += Math.pow((fit.predict(-0.2, 0.1) + 0.35) / fit.slopeError(-0.2, 0.1), 2);
      assertThat(fit.residualError(100, 0, 0)).isCloseTo(0.1, within(0.025));
    }
    // Overlapping weeks hold half as much again as the weeks that the error counts.
    assertThat(squares / samples).isBetween(0.5, 1.0);
  }

  @Test
  void aGapInReturnsIsProxiedAndOneInPricesIsOnlyFlagged() {
    int[] days = IntStream.range(0, 100).filter(day -> day < 40 || day >= 60).toArray();
    double[] steady = new double[100];
    Arrays.fill(steady, -0.01);
    PricePath market = daily(steady);
    ReplayedSpan returns =
        ReplayedSpan.of(
            path(days, ValueKind.LOG_RETURNS, Arrays.copyOf(steady, 80)), market, 30, 70);
    assertThat(returns.missingDays()).isEqualTo(20);
    assertThat(returns.own()).isCloseTo(-0.2, within(1e-12));
    assertThat(returns.market()).isCloseTo(-0.2, within(1e-12));

    PricePath prices =
        path(days, ValueKind.PRICES, IntStream.of(days).mapToDouble(day -> 200 - day).toArray());
    assertThat(ReplayedSpan.of(prices, market, 30, 70))
        .isEqualTo(new ReplayedSpan(Math.log(130.0 / 170), 0, 0, true));
    assertThat(ReplayedSpan.of(prices, market, 30, 55).missingDays()).isEqualTo(16);
    // The market has the same pause, so the exchange was shut.
    assertThat(ReplayedSpan.of(prices, prices, 30, 55))
        .isEqualTo(new ReplayedSpan(Math.log(161.0 / 170), 0, 0, false));
  }

  @Test
  void monthlyPricesSayNothingOfAWeekBetweenThem() {
    PricePath monthly = path(new int[] {0, 30, 60}, ValueKind.PRICES, 100, 90, 80);
    assertThat(ReplayedSpan.of(monthly, monthly, 35, 42).market()).isNaN();
  }
}
