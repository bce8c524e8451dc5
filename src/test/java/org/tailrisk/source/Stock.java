package org.tailrisk.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tailrisk.series.Field;
import org.tailrisk.series.History;
import org.tailrisk.series.ValueKind;

/** One simulated stock over 120 weekdays, to be written in vendors' forms and read back. */
final class Stock {
  static final int DAYS = 120;
  static final ReadOptions PRICES = ReadOptions.detecting(ValueKind.PRICES);

  private static final double[] CLOSES = new double[DAYS];
  private static final List<LocalDate> DATES =
      LocalDate.of(2024, 1, 8)
          .datesUntil(LocalDate.of(2025, 1, 1))
          .filter(date -> date.getDayOfWeek().getValue() <= 5)
          .limit(DAYS)
          .toList();

  static {
    Random random = new Random(1);
    double price = 100;
    for (int t = 0; t < DAYS; t++) {
      price *= Math.exp(0.01 * random.nextGaussian());
      CLOSES[t] = Math.rint(price * 1e4) / 1e4;
    }
  }

  private Stock() {}

  static LocalDate date(int t) {
    return DATES.get(t);
  }

  static double close(int t) {
    return CLOSES[t];
  }

  static String table(String header, IntFunction<String> row) {
    return IntStream.range(0, DAYS)
        .mapToObj(row)
        .collect(Collectors.joining("\n", header.isEmpty() ? "" : header + "\n", "\n"));
  }

  static String plain() {
    return table("date,close", t -> date(t) + "," + close(t));
  }

  static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  static ReadOptions inZone(String zone) {
    return prices(null, zone == null ? null : ZoneId.of(zone), null, Set.of());
  }

  static ReadOptions inOrder(DateOrder order) {
    return prices(order, null, null, Set.of());
  }

  static ReadOptions adjusting(Adjustment adjustment) {
    return prices(null, null, adjustment, Set.of());
  }

  static ReadOptions carrying(Field field) {
    return prices(null, null, null, Set.of(field));
  }

  private static ReadOptions prices(
      DateOrder order, ZoneId zone, Adjustment adjustment, Set<Field> fields) {
    return new ReadOptions(
        ValueKind.PRICES,
        null,
        null,
        null,
        order,
        null,
        null,
        null,
        null,
        null,
        List.of(),
        zone,
        adjustment,
        fields,
        List.of(),
        null);
  }

  /** Asserts that a history has this stock's dates and returns. */
  static void assertIs(History history) {
    assertThat(history.days())
        .isEqualTo(DATES.stream().mapToInt(date -> (int) date.toEpochDay()).toArray());
    for (int t = 1; t < DAYS; t++) {
      assertThat(history.values()[t] / history.values()[t - 1])
          .as("day %d", t)
          .isCloseTo(close(t) / close(t - 1), within(1e-9));
    }
  }

  /** Asserts that these are all the tickers read, and that each is this stock. */
  static void assertAre(Reading reading, String... tickers) {
    assertThat(reading.series()).containsOnlyKeys(tickers);
    reading.series().values().forEach(Stock::assertIs);
  }
}
