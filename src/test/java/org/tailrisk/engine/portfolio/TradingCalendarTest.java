package org.tailrisk.engine.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tailrisk.reference.Allocation;
import org.tailrisk.series.ValueKind;
import org.tailrisk.source.parcel.Batch;
import org.tailrisk.source.parcel.Routing;
import org.tailrisk.source.parcel.SeriesParcel;

class TradingCalendarTest {
  private static final int[] DAYS = {10, 11, 14};

  /** The portfolio is long 1.5 of A and short 0.5 of B. A log return of 0.693… doubles a price. */
  @ParameterizedTest
  @CsvSource({
    "PRICES, 10 11 11, 20 20 10, 100 115 143.75",
    "PRICES, 10 2 3, 20 20 20, 100 0 175",
    "RETURNS, 0.1 0 0, 0 -0.5 -1, 0.15 0.25 0.5",
    "PERCENT_RETURNS, 10 0 0, 0 -50 -100, 15 25 50",
    "LOG_RETURNS, 0 0 0, 0 0 0.693147180560, 0 0 -0.693147180560",
    "LOSSES, 2 0 -4, 0 6 2, 3 -3 -7"
  })
  void aPortfolioHasValuesOfTheInputsKind(ValueKind kind, String a, String b, String expected) {
    TradingCalendar calendar = new TradingCalendar(DAYS, kind);
    Routing routing = new Routing(2, Set.of());
    Batch batch =
        new Batch(
            List.of(
                    SeriesParcel.of(routing, "test", "A", DAYS, numbers(a)),
                    SeriesParcel.of(routing, "test", "B", DAYS, numbers(b)))
                .iterator());
    Mix mix =
        Mix.throughout(
            Allocation.of(Allocation.ALWAYS, new TreeMap<>(Map.of("A", 1.5, "B", -0.5))), calendar);
    double[] values =
        calendar
            .valuesOf(
                "P",
                mix.returns(
                    mix.earnedBy(calendar.holdings(batch, any -> true), calendar), calendar))
            .values();
    assertThat(values).containsExactly(numbers(expected), within(1e-9));
  }

  private static double[] numbers(String text) {
    return Stream.of(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }
}
