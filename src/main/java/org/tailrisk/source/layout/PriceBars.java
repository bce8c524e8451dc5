package org.tailrisk.source.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Knows an instrument's open, high, low and close by their values, in whatever language. */
final class PriceBars {
  private static final int ENOUGH_ROWS = 20;
  private static final int MOST_COLUMNS = 12;

  /** The columns of a bar; the close is -1 where it is not plain. */
  record Bars(int high, int low, int close) {}

  /** {@code inside} are the candidates for the open and the close. */
  private record Range(int high, int low, List<Integer> inside) {}

  private PriceBars() {}

  /** Whether the first rows show bars among these columns. */
  static boolean appearIn(TableLayout table, List<Integer> columns) {
    return columns.size() >= 4
        && columns.size() <= MOST_COLUMNS
        && !ranges(table.sample(), table.sample().head(), columns).isEmpty();
  }

  /**
   * Each way to read the columns as bars. The close is the price that the next day's open starts
   * from.
   */
  static List<Bars> find(TableLayout table, List<Integer> columns, int date, int ticker) {
    if (columns.size() < 4 || columns.size() > RowSample.MOST_LONG_COLUMNS) {
      return List.of();
    }
    RowSample sample = table.sample();
    List<String[]> rows =
        sample.histories(date, ticker).stream()
            .max(Comparator.comparingInt(List::size))
            .orElse(List.of());
    List<String[]> latest = rows.subList(Math.max(0, rows.size() - 2 * ENOUGH_ROWS), rows.size());
    Map<Integer, double[]> series = new HashMap<>();
    Function<Integer, double[]> numbers =
        column -> series.computeIfAbsent(column, key -> sample.numbers(rows, key));
    return ranges(sample, latest, columns).stream()
        .map(range -> new Bars(range.high, range.low, closeAmong(range.inside, numbers)))
        .toList();
  }

  /** The close of the first bars; -1 where that is not plain. */
  static int close(List<Bars> found) {
    return found.isEmpty() ? -1 : found.get(0).close;
  }

  private static int closeAmong(List<Integer> inside, Function<Integer, double[]> numbers) {
    List<Integer> closes =
        inside.stream()
            .filter(
                close ->
                    inside.stream()
                        .anyMatch(
                            open ->
                                opensAtPreviousClose(numbers.apply(open), numbers.apply(close))))
            .toList();
    return closes.size() == 1 ? closes.get(0) : -1;
  }

  /**
   * Whether each day's open is far nearer the close before it than its close is to the open before.
   */
  static boolean opensAtPreviousClose(double[] open, double[] close) {
    return overnightGap(close, open) < 0.5 * overnightGap(open, close);
  }

  private static double overnightGap(double[] earlier, double[] later) {
    return IntStream.range(1, later.length)
        .mapToDouble(t -> Math.abs(Math.log(later[t] / earlier[t - 1])))
        .filter(Double::isFinite)
        .sum();
  }

  /**
   * The lows and highs that are about a day's move apart, and have columns that cross between them.
   */
  private static List<Range> ranges(RowSample sample, List<String[]> rows, List<Integer> columns) {
    if (rows.size() < ENOUGH_ROWS) {
      return List.of();
    }
    Map<Integer, double[]> series = new LinkedHashMap<>();
    columns.forEach(column -> series.put(column, sample.numbers(rows, column)));
    List<Range> ranges = new ArrayList<>();
    for (int lowColumn : columns) {
      double[] low = Objects.requireNonNull(series.get(lowColumn));
      for (int highColumn : columns) {
        double[] high = Objects.requireNonNull(series.get(highColumn));
        if (couldBeLowAndHigh(low, high)) {
          Map<Integer, double[]> inside = new LinkedHashMap<>(series);
          inside.values().removeIf(one -> !within(low, one, high));
          List<Integer> crossing =
              inside.entrySet().stream()
                  .filter(
                      a ->
                          inside.values().stream()
                              .anyMatch(
                                  b -> everAbove(a.getValue(), b) && everAbove(b, a.getValue())))
                  .map(Map.Entry::getKey)
                  .toList();
          if (!crossing.isEmpty()) {
            ranges.add(new Range(highColumn, lowColumn, crossing));
          }
        }
      }
    }
    return ranges;
  }

  private static boolean everAbove(double[] a, double[] b) {
    return IntStream.range(0, a.length).anyMatch(t -> a[t] > b[t]);
  }

  private static boolean couldBeLowAndHigh(double[] low, double[] high) {
    double ranges = 0;
    double moves = 0;
    for (int t = 1; t < low.length; t++) {
      ranges += high[t] - low[t];
      moves += Math.abs(high[t] - high[t - 1]);
    }
    return ranges > 0.5 * moves && ranges < 4 * moves;
  }

  static boolean within(double[] low, double[] values, double[] high) {
    return IntStream.range(0, values.length)
        .allMatch(t -> low[t] <= values[t] && values[t] <= high[t]);
  }
}
