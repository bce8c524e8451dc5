package org.tailrisk.engine.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tailrisk.reference.ExchangeRates;
import org.tailrisk.reference.ExchangeRates.Pair;
import org.tailrisk.reference.MarketCapHistory;
import org.tailrisk.reference.RateHistory;
import org.tailrisk.reference.ReportingCurrency;
import org.tailrisk.series.History;
import org.tailrisk.series.ValueKind;
import org.tailrisk.systemic.index.IndexReturns;
import org.tailrisk.systemic.index.StockReturns;

class IndexMembersTest {
  private static final int[] DAYS = {10, 11, 12, 13};
  private static final double NONE = Double.NaN;

  private final IndexMembers members = new IndexMembers(DAYS.length);
  private ReportingCurrency reporting = ReportingCurrency.NONE;

  @Test
  void eachStockWeighsByItsValueBeforeTheDay() {
    add(null, 3e12, 100, 110, 110, 110);
    add(null, 1e12, 100, 90, 99, 99);
    add(null, 9e12, NONE, NONE, NONE, 5);
    assertThat(index().returns())
        .containsExactly(new double[] {NONE, 0.05, 0.025, 0}, within(1e-15));
    assertThat(index().unpriced()).containsOnly(0);
  }

  @Test
  void theOthersTakeUpAStockWithoutAPrice() {
    add(null, 3, 100, 110, 110, 110);
    add(null, 1, 100, NONE, 60, 60);
    assertThat(index().returns()).containsExactly(new double[] {NONE, 0.1, -0.1, 0}, within(1e-15));
    assertThat(index().unpriced()).containsExactly(0, 0.25, 0, 0);
  }

  @Test
  void aDayWithHalfTheWeightUnpricedJoinsTheNext() {
    add(null, 1, 100, 100, 80, 80);
    add(null, 1, 100, 100, NONE, 100);
    assertThat(index().returns())
        .containsExactly(new double[] {NONE, 0, NONE, -0.1}, within(1e-15));
  }

  /** The pound goes from 2 dollars to 3. The price is in pence, and the market value in pounds. */
  @Test
  void weightsAndReturnsAreConverted() {
    reporting =
        new ReportingCurrency(
            "USD",
            new ExchangeRates(
                Map.of(
                    new Pair("GBP", "USD"),
                    new RateHistory(new int[] {10, 11}, new double[] {2, 3}))));
    add("USD", 200, 50, 50, 50, 50);
    add("GBX", 100, 700, 700, 770, 770);
    assertThat(index().returns())
        .containsExactly(new double[] {NONE, 0.25, 0.06, 0}, within(1e-15));
    assertThat(members.withoutRate()).isEmpty();
  }

  @Test
  void withoutRatesEachDayHasTheCurrencyOfMostOfItsStocks() {
    add("USD", 1, 100, 110, 121, 121);
    add("JPY", 500, NONE, 100, 50, 50);
    add("JPY", 500, NONE, 100, 50, 50);
    add("INR", 900, NONE, NONE, 100, 200);
    assertThat(index().returns()).containsExactly(new double[] {NONE, 0.1, -0.5, 0}, within(1e-15));
    assertThat(members.withoutRate()).containsOnlyKeys("INR", "USD");
  }

  @ParameterizedTest
  @CsvSource({
    "RETURNS, -0.5, -0.25",
    "PERCENT_RETURNS, -50, -25",
    "LOG_RETURNS, 1.098612288668, 0.693147180560",
    "LOSSES, 6, 3"
  })
  void theIndexHasValuesOfTheInputsKind(ValueKind kind, double value, double expected) {
    TradingCalendar calendar = new TradingCalendar(DAYS, kind);
    for (double own : new double[] {value, 0}) {
      members.add(
          calendar.returnsOf(History.of("A", new int[] {11}, new double[] {own})),
          null,
          caps(1),
          reporting,
          DAYS);
    }
    assertThat(calendar.valuesOf("index", members.inOneCurrency().returns(false)).values())
        .containsExactly(new double[] {expected}, within(1e-9));
  }

  @Test
  void theOrderAndGroupingOfStocksChangeNoBit() {
    SplittableRandom random = new SplittableRandom(1);
    IndexMembers[] parts = {new IndexMembers(DAYS.length), new IndexMembers(DAYS.length)};
    for (int i = 0; i < 1000; i++) {
      StockReturns stock = StockReturns.ofPrices(DAYS, DAYS, random.doubles(4, 90, 110).toArray());
      MarketCapHistory caps = caps(random.nextDouble(1e9));
      members.add(stock, null, caps, reporting, DAYS);
      parts[i % 2].add(stock, null, caps, reporting, DAYS);
    }
    parts[1].add(parts[0]);
    assertThat(parts[1].inOneCurrency().returns(true).returns()).isEqualTo(index().returns());
  }

  private void add(String currency, double marketCap, double... prices) {
    int[] quoted = IntStream.range(0, DAYS.length).filter(t -> !Double.isNaN(prices[t])).toArray();
    StockReturns returns =
        StockReturns.ofPrices(
            DAYS,
            IntStream.of(quoted).map(t -> DAYS[t]).toArray(),
            IntStream.of(quoted).mapToDouble(t -> prices[t]).toArray());
    members.add(returns, currency, caps(marketCap), reporting, DAYS);
  }

  private static MarketCapHistory caps(double amount) {
    return new MarketCapHistory(new int[] {0}, new double[] {amount}, null);
  }

  private IndexReturns index() {
    return members.inOneCurrency().returns(true);
  }
}
