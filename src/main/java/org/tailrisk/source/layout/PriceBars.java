package org.tailrisk.source.layout;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Knows an instrument's open, high, low and close by their values, in whatever language. */
final class PriceBars {
  private static final int ENOUGH_ROWS = 20;
  private static final int MOST_COLUMNS = 12;

  private PriceBars() {}

  /** Whether the first rows show bars among these columns. */
  static boolean appearIn(TableLayout table, List<Integer> columns) {
    return columns.size() >= 4
        && columns.size() <= MOST_COLUMNS
        && !insideRange(table.sample(), table.sample().head(), columns).isEmpty();
  }

  /**
   * The close, which is the price that the next day's open starts from; -1 where that is not plain.
   */
  static int close(TableLayout table, List<Integer> columns, int date, int ticker) {
    if (columns.size() < 4 || columns.size() > RowSample.MOST_LONG_COLUMNS) {
      return -1;
    }
    RowSample sample = table.sample();
    List<String[]> rows =
        sample.histories(date, ticker).stream()
            .max(Comparator.comparingInt(List::size))
            .orElse(List.of());
    List<Integer> inside =
        insideRange(
            sample, rows.subList(Math.max(0, rows.size() - 2 * ENOUGH_ROWS), rows.size()), columns);
    List<Integer> closes =
        inside.stream()
            .filter(
                close ->
                    inside.stream()
                        .anyMatch(
                            open ->
                                opensAtPreviousClose(
                                    sample.numbers(rows, open), sample.numbers(rows, close))))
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
   * The candidates for the open and the close: columns that cross each other, and stay between a
   * low and a high that are about a day's move apart.
   */
  private static List<Integer> insideRange(
      RowSample sample, List<String[]> rows, List<Integer> columns) {
    if (rows.size() < ENOUGH_ROWS) {
      return List.of();
    }
    Map<Integer, double[]> series = new LinkedHashMap<>();
    columns.forEach(column -> series.put(column, sample.numbers(rows, column)));
    for (double[] low : series.values()) {
      for (double[] high : series.values()) {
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
            return crossing;
          }
        }
      }
    }
    return List.of();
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
