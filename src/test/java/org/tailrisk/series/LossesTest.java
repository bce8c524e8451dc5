package org.tailrisk.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tailrisk.estimate.Flag;
import org.tailrisk.stats.volatility.Tuning;

class LossesTest {
  private static final LossRules PRICES = rules(ValueKind.PRICES, true);

  private static LossRules rules(ValueKind kind, boolean logarithmic) {
    return new LossRules(kind, logarithmic, Integer.MAX_VALUE, 2);
  }

  /** From pairs of a day and a value. */
  private static History history(LossRules rules, double... pairs) {
    Observations rows = new Observations("A");
    for (int i = 0; i < pairs.length; i += 2) {
      rows.add("in", (int) pairs[i], pairs[i + 1]);
    }
    return History.of(rows, rules);
  }

  @Test
  void aMissingDayIsNoZeroReturnAndALongGapIsNoLoss() {
    History history =
        history(PRICES, 1, 100, 2, Double.NaN, 3, 50, 4, 50, 5, 25, 6, 25, 7, 25, 40, 1);
    Losses losses = Losses.of(history, PRICES);
    assertThat(losses.days()).containsExactly(3, 4, 5, 6, 7);
    assertThat(losses.values())
        .containsExactly(new double[] {Math.log(2), 0, Math.log(2), 0, 0}, within(1e-15));
    assertThat(losses.gaps()).isOne();
    assertThat(history.missingDays()).containsExactly(2);
    assertThat(history.rejects()).isEmpty();
  }

  @Test
  void copiesCountOnceAndConflictsAreAllRejected() {
    History history = history(PRICES, 2, 7, 1, 5, 3, 9, 1, 5, 2, 8, 2, 7);
    assertThat(history.values()).containsExactly(5, 9);
    assertThat(history.rejects())
        .extracting(Reject::reason)
        .hasSize(3)
        .containsOnly(RejectReason.CONFLICTING_DUPLICATE);
  }

  @Test
  void pairsSpanTheSameDaysAcrossDifferentHolidays() {
    History firm = history(PRICES, 1, 100, 2, 90, 4, 80, 5, 40);
    Market.Pairing pairing =
        new Market(history(PRICES, 1, 10, 3, 7, 4, 5, 5, 5), PRICES)
            .pair(firm, Losses.of(firm, PRICES));
    assertThat(pairing.firm().days()).containsExactly(4, 5);
    assertThat(pairing.firm().values()[0]).isCloseTo(Math.log(100 / 80.0), within(1e-15));
    assertThat(pairing.market().loss(0)).isCloseTo(Math.log(2), within(1e-15));
  }

  @ParameterizedTest
  @CsvSource({
    "RETURNS, true, -0.5, 0.6931471805599453",
    "RETURNS, false, -1, 1",
    "PERCENT_RETURNS, false, -50, 0.5",
    "LOG_RETURNS, true, -2, 2",
    "LOG_RETURNS, false, -0.6931471805599453, 0.5",
    "LOSSES, true, 3, 3"
  })
  void eachKindOfValueHasItsLoss(ValueKind kind, boolean logarithmic, double value, double loss) {
    LossRules rules = rules(kind, logarithmic);
    assertThat(Losses.of(history(rules, 1, value), rules).values())
        .containsExactly(new double[] {loss}, within(1e-15));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, -1.3})
  void aDelistingReturnIsRejectedAndEndsTheSeries(double last) {
    LossRules rules = rules(ValueKind.RETURNS, true);
    History history = history(rules, 1, 0.1, 2, -0.1, 3, last);
    assertThat(history.rejects())
        .extracting(Reject::reason)
        .containsExactly(RejectReason.TOTAL_LOSS);
    assertThat(new Timeline(history, rules, null).on(3).hasEnded()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "0.693, suspected_split",
    "-2.3, suspected_split",
    "0.9 -0.9, spike",
    "4.6 0.01 0.01 -4.6, spike",
    "0.9 -0.9 0.01 0.9 -0.9, spike",
    "0 0 0 0 0, stale_prices",
    "0.15 0.37 0.93 0.24 0.6 -0.27, ''",
    "0.25, ''"
  })
  void badDataAreFlaggedAndCrashesAreNot(String event, String flags) {
    double[] y = IntStream.range(0, 100).mapToDouble(t -> t % 2 == 0 ? 0.01 : -0.012).toArray();
    double[] moves = Stream.of(event.split(" ")).mapToDouble(Double::parseDouble).toArray();
    System.arraycopy(moves, 0, y, 50, moves.length);
    Losses losses =
        new Losses(IntStream.range(0, 100).toArray(), y, 0, List.of(), 1, Set.of(), new double[0]);
    assertThat(Flag.join(faults(losses).keySet())).isEqualTo(flags);
  }

  @ParameterizedTest
  @CsvSource({"20, false", "21, true"})
  void pricesAreStaleWhenOverAThirdOfSixtyStandStill(int zeros, boolean stale) {
    double[] y =
        IntStream.range(0, 100)
            .mapToDouble(t -> t % 2 == 0 && t < 2 * zeros ? 0 : t % 3 == 0 ? 0.02 : -0.01)
            .toArray();
    Losses losses =
        new Losses(IntStream.range(0, 100).toArray(), y, 0, List.of(), 1, Set.of(), new double[0]);
    assertThat(faults(losses).containsKey(Flag.STALE_PRICES)).isEqualTo(stale);
  }

  private static Map<Flag, Integer> faults(Losses losses) {
    return PriceFaults.of(losses, PRICES, new JumpSearch(losses, PRICES.moves(), Tuning.STANDARD));
  }
}
