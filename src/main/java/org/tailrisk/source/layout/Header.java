package org.tailrisk.source.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.source.AmountColumns;
import org.tailrisk.source.layout.ColumnNames.Role;
import org.tailrisk.source.text.Cells;
import org.tailrisk.source.text.Dates;
import org.tailrisk.source.text.Numbers;
import org.tailrisk.source.text.UnitRows;
import org.tailrisk.support.InputException;

/**
 * The names of a table's columns, found among the records above its data.
 *
 * @param tickers each column's ticker, where a second row gives them and the names are fields
 * @param written the main record as it stands in the file
 * @param end the number of records up to and including the header
 */
record Header(List<String> names, @Nullable List<String> tickers, List<String> written, int end) {

  static Header find(String source, TableStart table, @Nullable AmountColumns amounts) {
    List<String[]> records = table.records();
    int date = table.dateColumn();
    int cells = table.usualCells();
    List<Integer> candidates =
        IntStream.range(0, table.dataRows().get(0))
            .filter(i -> mayBeHeader(records.get(i), date))
            .boxed()
            .toList();
    if (candidates.isEmpty()) {
      return inferred(source, table);
    }
    for (int row : candidates) {
      Header stacked = stacked(table, row, candidates, amounts);
      if (stacked != null) {
        return stacked;
      }
    }
    int best =
        Collections.max(
            candidates.stream().filter(i -> !isRowOfUnits(table, i, candidates)).toList(),
            Comparator.<Integer>comparingLong(
                    i -> namesIn(aligned(records.get(i), table), date, cells).distinct().count())
                .thenComparing(i -> labelsTickers(Cells.at(records.get(i), date)))
                .thenComparingLong(
                    i -> Stream.of(records.get(i)).limit(50).filter(Header::isKnown).count())
                .thenComparingInt(i -> i));
    String[] names = aligned(records.get(best), table);
    if (table.grid().separator() == ' ' && names.length > cells) {
      throw new InputException(
          source + " is separated by spaces, and so are the words of its names. Save it as CSV.");
    }
    return new Header(
        padded(names, cells), /* tickers= */ null, trimmed(records.get(best)), best + 1);
  }

  /** Currencies may be the names themselves, so units must have as many names above them. */
  private static boolean isRowOfUnits(TableStart table, int row, List<Integer> candidates) {
    String[] cells = table.records().get(row);
    String corner = Cells.at(cells, table.dateColumn());
    return UnitRows.isOne(cells)
        && !ColumnNames.is(corner, Role.DATE)
        && !labelsTickers(corner)
        && candidates.stream()
            .anyMatch(i -> i < row && Cells.width(table.records().get(i)) >= Cells.width(cells));
  }

  /** Whole numbers may be tickers, as in Tokyo; fractions and dates are data. */
  private static boolean mayBeHeader(String[] record, int date) {
    String corner = Cells.at(record, date);
    boolean numbers = Stream.of(record).anyMatch(Numbers::isNumber);
    if (Dates.isDate(corner, /* countsAreDates= */ false)
        || (numbers
            && corner.chars().anyMatch(Character::isDigit)
            && !corner.startsWith("Unnamed"))) {
      return false;
    }
    boolean named = Stream.of(record).anyMatch(cell -> ColumnNames.is(cell, Role.DATE));
    boolean fractions =
        Stream.of(record).anyMatch(cell -> Numbers.isNumber(cell) && !cell.matches("\\d+"));
    return Cells.width(record) >= 2 && (named || !fractions);
  }

  /** A row of fields (Close, Close, High, High) with a row of tickers above or below it. */
  private static @Nullable Header stacked(
      TableStart table, int row, List<Integer> candidates, @Nullable AmountColumns amounts) {
    int date = table.dateColumn();
    int cells = table.usualCells();
    String[] fields = table.records().get(row);
    List<String> given = namesIn(fields, date, cells).toList();
    if (2 * given.stream().limit(50).filter(name -> ColumnNames.term(name, amounts) != null).count()
        <= Math.min(50, given.size())) {
      return null;
    }
    for (int other : List.of(row - 1, row + 1)) {
      if (!candidates.contains(other)) {
        continue;
      }
      String[] tickers = table.records().get(other);
      List<String> named = namesIn(tickers, date, cells).toList();
      boolean mergedCells = given.size() < named.size() && named.size() == cells - 1;
      boolean fieldsRepeat = mergedCells || given.stream().distinct().count() < given.size();
      boolean labelledAsTickers =
          labelsTickers(Cells.at(tickers, date)) && named.size() == given.size();
      boolean bothStartAfterDate =
          !Cells.at(tickers, date + 1).isEmpty() && !Cells.at(fields, date + 1).isEmpty();
      boolean severalTickers = named.stream().distinct().count() > 1;
      // Under a title such as "Values" stands the row of fields, which are no tickers.
      boolean tickersAreFields =
          2
                  * named.stream()
                      .filter(
                          name ->
                              isKnown(name) && !TableLayout.COULD_BE_TICKER.matcher(name).matches())
                      .count()
              > named.size();
      boolean namesTickers = (fieldsRepeat && severalTickers) || labelledAsTickers;
      if (bothStartAfterDate && !tickersAreFields && namesTickers) {
        List<String> names = new ArrayList<>(withMergedCellsFilled(fields, cells));
        names.set(date, "Date");
        return new Header(
            names,
            withMergedCellsFilled(tickers, cells),
            trimmed(fields),
            Math.max(row, other) + 1);
      }
    }
    return null;
  }

  private static Header inferred(String source, TableStart table) {
    String[] first = table.data().get(0);
    int width = Cells.width(first);
    List<String> bars = barNames(table);
    if (!bars.isEmpty()) {
      return new Header(bars, /* tickers= */ null, List.of(), table.dataRows().get(0));
    }
    // Without names, only a date and a value can be read, with or without a ticker.
    boolean severalValues =
        width > 3 || (width == 3 && Numbers.isNumber(first[table.dateColumn() == 0 ? 1 : 0]));
    if (severalValues) {
      throw new InputException(source + " has no header. Add a line that names its columns.");
    }
    List<String> names =
        new ArrayList<>(width == 2 ? List.of("value") : List.of("ticker", "value"));
    names.add(table.dateColumn(), "date");
    return new Header(names, /* tickers= */ null, List.of(), table.dataRows().get(0));
  }

  /**
   * Trading terminals save bars without a header: perhaps a ticker, the date, perhaps the time, and
   * then open, high, low and close. Empty unless the values bear that out.
   */
  private static List<String> barNames(TableStart table) {
    List<String[]> rows = table.data();
    String[] first = rows.get(0);
    int date = table.dateColumn();
    int open = Cells.at(first, date + 1).matches("\\d{1,2}:\\d{2}.*") ? date + 2 : date + 1;
    RowSample sample = new RowSample(rows, first.length, count -> rows);
    List<String[]> byDate =
        sample.histories(date, date - 1).stream().flatMap(List::stream).toList();
    double[][] prices =
        IntStream.range(open, open + 4)
            .mapToObj(i -> sample.numbers(byDate, i))
            .toArray(double[][]::new);
    if (date > 1
        || byDate.isEmpty()
        || !PriceBars.within(prices[2], prices[0], prices[1])
        || !PriceBars.within(prices[2], prices[3], prices[1])) {
      return List.of();
    }
    List<String> names = new ArrayList<>(date == 0 ? List.of("date") : List.of("ticker", "date"));
    names.addAll(open > date + 1 ? List.of("time") : List.of());
    names.addAll(
        PriceBars.opensAtPreviousClose(prices[3], prices[0])
            ? List.of("close", "high", "low", "open")
            : List.of("open", "high", "low", "close"));
    while (names.size() < table.usualCells()) {
      names.add("column " + (names.size() + 1));
    }
    return names;
  }

  /** R leaves the name of the first column out altogether. */
  private static String[] aligned(String[] record, TableStart table) {
    int date = table.dateColumn();
    boolean lacksFirstName =
        !table.grid().isTyped()
            && record.length == table.usualCells() - 1
            && table.data().stream().anyMatch(row -> Cells.width(row) > record.length)
            && (date == 0
                ? !ColumnNames.is(record[0], Role.DATE)
                : ColumnNames.is(Cells.at(record, date - 1), Role.DATE));
    return lacksFirstName
        ? Stream.concat(Stream.of(""), Stream.of(record)).toArray(String[]::new)
        : record;
  }

  private static Stream<String> namesIn(String[] record, int date, int cells) {
    return IntStream.range(0, Math.min(cells, record.length))
        .filter(i -> i != date && !record[i].isEmpty())
        .mapToObj(i -> record[i]);
  }

  private static boolean isKnown(String name) {
    return ColumnNames.term(name) != null;
  }

  private static boolean labelsTickers(String corner) {
    return ColumnNames.is(corner, Role.TICKER)
        || corner.equalsIgnoreCase("Symbols")
        || corner.equalsIgnoreCase("Code");
  }

  private static List<String> trimmed(String[] record) {
    return List.of(Arrays.copyOf(record, Cells.width(record)));
  }

  private static List<String> padded(String[] record, int cells) {
    return IntStream.range(0, Math.max(cells, record.length))
        .mapToObj(i -> Cells.at(record, i))
        .toList();
  }

  /** A spreadsheet saves a merged cell as its text and then empty cells. */
  private static List<String> withMergedCellsFilled(String[] record, int cells) {
    List<String> names = new ArrayList<>(padded(record, cells).subList(0, cells));
    for (int i = 1; i < cells; i++) {
      if (names.get(i).isEmpty()) {
        names.set(i, names.get(i - 1));
      }
    }
    return names;
  }
}
