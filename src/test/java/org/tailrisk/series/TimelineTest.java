package org.tailrisk.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tailrisk.estimate.Flag;

class TimelineTest {
  private static final int DAYS = 260;

  @ParameterizedTest
  @CsvSource({
    "1, 100000, false, 1",
    "2, 100000, true, 1",
    "3, 80, false, 1",
    "4, 100000, false, 1",
    "5, 100000, false, 7"
  })
  void aViewEqualsTheInputCutOnItsDayWhateverWasAskedBefore(
      long seed, int window, boolean gap, int spacing) {
    LossRules rules = new LossRules(ValueKind.PRICES, true, window, 2);
    History whole = dirtyPrices(new Random(seed), gap, spacing, rules);
    Timeline reused = new Timeline(whole, rules, null);
    List<Integer> days =
        new ArrayList<>(IntStream.rangeClosed(-1, whole.lastDay()).boxed().toList());
    days.addAll(List.of(200, 40, 120));
    Set<Flag> seen = new HashSet<>();
    for (int day : days) {
      History cut = whole.upTo(day);
      SeriesView fresh = new Timeline(cut, rules, null).on(day);
      SeriesView view = reused.on(day);
      assertThat(view.losses())
          .usingRecursiveComparison()
          .withEqualsForType(Arrays::equals, double[].class)
          .isEqualTo(Losses.of(cut, rules));
      assertThat(view.checks().flags()).as("day %d", day).isEqualTo(fresh.checks().flags());
      assertThat(SpanFaults.of(view, day - 60, day - 30))
          .isEqualTo(SpanFaults.of(fresh, day - 60, day - 30));
      seen.addAll(view.checks().flags().all());
    }
    assertThat(seen).contains(Flag.SPIKE, Flag.SUSPECTED_SPLIT);
  }

  /** With false prints on days 10, 70 and 150, the second vouched for, and a split on day 110. */
  private static History dirtyPrices(Random random, boolean gap, int spacing, LossRules rules) {
    Observations rows = new Observations("A");
    double price = 100;
    for (int t = 0; t < DAYS; t++) {
      price *= Math.exp(0.01 * random.nextGaussian()) / (t == 110 ? 2 : 1);
      rows.add(
          "in",
          spacing * (gap && t > 180 ? t + 30 : t),
          t == 10 || t == 70 || t == 150 ? 3 * price : price);
      rows.setOnLastRow(
          Field.DAY_RANGE, t % 9 == 0 ? Double.NaN : 0.01 + 0.01 * random.nextDouble());
    }
    rows.add(new ValueChange(70 * spacing, ValueChange.Kind.GENUINE, 1, 1, "vouched for"));
    return History.of(rows, rules);
  }
}
