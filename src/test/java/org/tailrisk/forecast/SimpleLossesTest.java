package org.tailrisk.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tailrisk.series.LossRules;
import org.tailrisk.series.ValueKind;

class SimpleLossesTest {
  /**
   * The mean fall over the quantiles of a Pareto tail, which is well below the fall at its mean.
   */
  @ParameterizedTest
  @CsvSource({"0.02, 0.3", "0.4, 0.3", "0.3, 0.7", "0.05, 0.02"})
  void theShortfallIsTheMeanOfTheFalls(double valueAtRisk, double index) {
    int points = 1_000_000;
    double mean =
        IntStream.range(0, points)
            .mapToDouble(i -> 1 - Math.exp(-valueAtRisk * Math.pow((i + 0.5) / points, -index)))
            .average()
            .orElseThrow();
    SimpleLosses shares =
        SimpleLosses.of(
            Interval.exactly(valueAtRisk),
            Interval.exactly(valueAtRisk / (1 - index)),
            new LossRules(ValueKind.PRICES, true, 1000, 2));
    assertThat(shares.expectedShortfall().value()).isCloseTo(mean, withinPercentage(0.01));
    assertThat(shares.valueAtRisk().value()).isCloseTo(1 - Math.exp(-valueAtRisk), within(1e-15));
  }
}
