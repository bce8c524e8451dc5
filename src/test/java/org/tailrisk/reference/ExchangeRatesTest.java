package org.tailrisk.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tailrisk.reference.ExchangeRates.Pair;
import org.tailrisk.series.History;

class ExchangeRatesTest {
  private static final Pair EURUSD = new Pair("EUR", "USD");
  private static final Pair EURJPY = new Pair("EUR", "JPY");
  private static final Pair USDJPY = new Pair("USD", "JPY");

  @Test
  void aCrossServesBeforeADirectPairBeginsAndAfterItEnds() {
    ExchangeRates rates =
        new ExchangeRates(
            Map.of(
                EURUSD,
                daily(0, 100, 1.25),
                EURJPY,
                daily(0, 100, 150),
                USDJPY,
                daily(40, 50, 121)));
    assertThat(
            IntStream.of(0, 39, 40, 50, 51, 135)
                .mapToDouble(day -> rates.rate("USD", "JPY", day))
                .toArray())
        .containsExactly(new double[] {120, 120, 121, 121, 120, 120}, within(1e-12));
    assertThat(rates.rate("USD", "JPY", -1)).isNaN();
    assertThat(rates.rate("USD", "JPY", 136)).isNaN();
  }

  @Test
  void aCrossIsAsOldAsItsOlderLeg() {
    ExchangeRates rates =
        new ExchangeRates(Map.of(EURUSD, daily(0, 100, 1.25), EURJPY, daily(0, 10, 150)));
    assertThat(rates.rate("JPY", "USD", 45)).isCloseTo(1 / 120.0, within(1e-15));
    assertThat(rates.rate("JPY", "USD", 46)).isNaN();
  }

  @Test
  void penceAreHundredthsOfAPound() {
    assertThat(ExchangeRates.NONE.rate(Currencies.code("GBp"), "GBP", 7)).isEqualTo(0.01);
    ExchangeRates rates = new ExchangeRates(Map.of(new Pair("GBP", "USD"), daily(0, 9, 1.5)));
    assertThat(rates.rate("GBX", "USD", 7)).isCloseTo(0.015, within(1e-15));
    assertThat(rates.between("GBX", "JPY")).isNull();
  }

  @Test
  void laterQuotesChangeNoEarlierRate() {
    SplittableRandom random = new SplittableRandom(1);
    Map<Pair, RateHistory> all = new HashMap<>();
    for (Pair pair :
        List.of(EURUSD, EURJPY, USDJPY, new Pair("GBP", "USD"), new Pair("EUR", "GBP"))) {
      int[] days = random.ints(12, 0, 300).distinct().sorted().toArray();
      all.put(pair, new RateHistory(days, random.doubles(days.length, 1, 2).toArray()));
    }
    ExchangeRates whole = new ExchangeRates(all);
    double[] knownThen = new double[300];
    for (int day = 0; day < knownThen.length; day++) {
      Map<Pair, RateHistory> cut = new HashMap<>();
      for (Map.Entry<Pair, RateHistory> pair : all.entrySet()) {
        int[] days = pair.getValue().days();
        cut.put(
            pair.getKey(),
            new RateHistory(
                Arrays.copyOf(days, History.countUpTo(days, day)), pair.getValue().rates()));
      }
      knownThen[day] = new ExchangeRates(cut).rate("GBP", "JPY", day);
    }
    assertThat(Arrays.stream(knownThen).filter(Double::isFinite).count()).isGreaterThan(100);
    assertThat(IntStream.range(0, 300).mapToDouble(day -> whole.rate("GBP", "JPY", day)).toArray())
        .isEqualTo(knownThen);
  }

  private static RateHistory daily(int first, int last, double rate) {
    int[] days = IntStream.rangeClosed(first, last).toArray();
    return new RateHistory(days, IntStream.of(days).mapToDouble(day -> rate).toArray());
  }
}
