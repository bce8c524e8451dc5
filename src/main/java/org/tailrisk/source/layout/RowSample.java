package org.tailrisk.source.layout;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.jspecify.annotations.Nullable;
import org.tailrisk.series.ValueKind;
import org.tailrisk.source.text.Cells;
import org.tailrisk.source.text.DateDetector;
import org.tailrisk.source.text.Dates;
import org.tailrisk.source.text.DecimalMarkDetector;
import org.tailrisk.source.text.Numbers;
import org.tailrisk.source.text.Stamp;

/** The first rows of a table as text, fetched only where its names leave something in doubt. */
public final class RowSample {
  /** More than one stock's whole daily history, so that a sorted table shows its second ticker. */
  private static final int MOST_ROWS = 20_000;

  /** A table with more columns than this is taken to be wide, unless its names say otherwise. */
  static final int MOST_LONG_COLUMNS = 60;

  private static final int MOST_CELLS = 500_000;

  private final List<String[]> head;
  private final Supplier<List<String[]>> fetch;
  private @Nullable List<String[]> rows;
  private @Nullable Numbers numbers;

  /**
   * Starts from the rows that are at hand, which may be none.
   *
   * @param fetch gives the first rows, up to a number
   */
  public RowSample(List<String[]> head, int columns, IntFunction<List<String[]>> fetch) {
    this.head = head;
    this.fetch =
        () -> fetch.apply(Math.max(100, Math.min(MOST_ROWS, MOST_CELLS / Math.max(1, columns))));
  }

  /** Whether {@link #head} can answer without fetching rows. */
  boolean hasHeadInMemory() {
    return !head.isEmpty();
  }

  /** A few dozen rows. */
  List<String[]> head() {
    return hasHeadInMemory() ? head : rows().subList(0, Math.min(40, rows().size()));
  }

  List<String[]> rows() {
    if (rows == null) {
      rows = fetch.get();
    }
    return rows;
  }

  /** What a column of text holds. */
  public Content content(int column) {
    return Content.of(head(), column, /* countsAreDates= */ false, /* holdsMostDates= */ false);
  }

  /** A column's numbers, with NaN for every other cell. */
  double[] numbers(List<String[]> some, int column) {
    if (numbers == null) {
      DecimalMarkDetector mark = new DecimalMarkDetector();
      head().stream().flatMap(Stream::of).limit(2000).forEach(mark::add);
      numbers =
          new Numbers(
              mark.likeliest(),
              ValueKind.RETURNS,
              /* percentFactor= */ 0.01,
              /* crsp= */ false,
              /* amounts= */ true,
              List.of());
    }
    Numbers format = numbers;
    return some.stream()
        .mapToDouble(row -> format.parse(Cells.at(row, column)))
        .map(value -> Double.isFinite(value) ? value : Double.NaN)
        .toArray();
  }

  /** The median size of a column's first numbers; NaN where it has none. */
  double medianSize(int column) {
    return new Median().evaluate(Arrays.stream(numbers(head(), column)).map(Math::abs).toArray());
  }

  /** Each ticker's rows by date. The ticker column is -1 for a table of one instrument. */
  List<List<String[]>> histories(int date, int ticker) {
    DateDetector detector = new DateDetector(/* countsAreDates= */ true);
    rows().forEach(row -> detector.add(Cells.at(row, date)));
    Dates dates = detector.likeliest();
    Map<String, SortedMap<Double, String[]>> byTicker = new LinkedHashMap<>();
    for (String[] row : rows()) {
      Stamp stamp = dates.stamp(Cells.at(row, date));
      if (stamp.day() != Dates.NONE) {
        byTicker
            .computeIfAbsent(Cells.at(row, ticker), key -> new TreeMap<>())
            .putIfAbsent(stamp.day() + stamp.time() / 86_400, row);
      }
    }
    return byTicker.values().stream().map(history -> List.copyOf(history.values())).toList();
  }
}
