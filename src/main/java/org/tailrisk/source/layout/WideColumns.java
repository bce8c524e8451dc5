package org.tailrisk.source.layout;

import static org.tailrisk.support.InputException.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tailrisk.reference.AmountUnit;
import org.tailrisk.source.Shape;
import org.tailrisk.source.layout.ColumnNames.Role;
import org.tailrisk.source.parcel.RowSink;
import org.tailrisk.source.text.Cells;
import org.tailrisk.source.text.Numbers;
import org.tailrisk.support.InputException;

/** Chooses the columns of a table that has its tickers in the header. */
final class WideColumns {
  private WideColumns() {}

  /** Each column is a ticker, but for those of notes. */
  static Columns plain(TableLayout table, int date, int time, List<Integer> columns) {
    List<Integer> notes = columns.stream().filter(i -> holdsNoValues(table, i)).toList();
    List<Integer> values = new ArrayList<>(columns);
    values.removeAll(Set.copyOf(notes));
    if (values.stream().anyMatch(i -> table.name(i).isEmpty())) {
      throw table.unclear("a column without a name", "skip-lines");
    }
    String skipped = notes.stream().map(table::label).collect(Collectors.joining(", "));
    List<String> warnings = new ArrayList<>();
    if (!notes.isEmpty()) {
      warnings.add(
          table.source() + ": passed over " + quote(skipped) + ", where no values were found.");
    }
    if (OneInstrument.moveTogether(table, values)) {
      warnings.add(
          table.source()
              + ": its columns are read as tickers, but they move as one. If they are forms of one price,"
              + " give option 'value-column'; if not, option 'layout=wide' ends this warning.");
    }
    List<DetailColumns> none =
        Collections.nCopies(values.size(), DetailColumns.none(table.options().values()));
    return wide(table, date, time, values, table.names(), none, "one column a ticker", warnings);
  }

  /** The table's names are fields, and {@code tickers} gives each column's ticker. */
  static Columns byField(
      TableLayout table, int date, int time, List<Integer> columns, List<String> tickers) {
    // Each ticker has its own best field: one without an adjusted close keeps its close.
    Map<String, List<Integer>> byTicker = new LinkedHashMap<>();
    for (int column : columns) {
      byTicker.computeIfAbsent(tickers.get(column), ticker -> new ArrayList<>()).add(column);
    }
    List<Integer> values = new ArrayList<>();
    List<DetailColumns> details = new ArrayList<>();
    Set<String> words = new LinkedHashSet<>();
    Set<String> notes = new LinkedHashSet<>();
    for (List<Integer> fields : byTicker.values()) {
      int named = ValueColumn.byName(table, fields);
      int value = named >= 0 ? named : ValueColumn.lastResort(table, fields);
      int rawClose = ValueColumn.rawClose(table, fields, value);
      DetailColumns with = DetailColumns.find(table, fields, value, rawClose, Map::of, List::of);
      values.add(value);
      details.add(with);
      words.add(table.name(value) + InstrumentColumns.describe(table, value, with, notes));
    }
    return wide(
        table,
        date,
        time,
        values,
        tickers,
        details,
        String.join(" or ", words) + " of each ticker",
        List.copyOf(notes));
  }

  /** A terminal's export gives each ticker its own dates, and a row then mixes different days. */
  static void refuseTablesSideBySide(TableLayout table, List<Integer> columns) {
    List<Integer> starts =
        columns.stream()
            .filter(
                i ->
                    table.content(i) == Content.DATES
                        && i + 1 < table.names().size()
                        && table.isNumeric(i + 1))
            .toList();
    // One instrument may have a second date, such as that of a dividend.
    boolean oneInstrument =
        table.all().stream().anyMatch(table::isValueField)
            && starts.stream()
                    .map(i -> table.isKnown(i + 1) ? table.term(i + 1) : table.name(i + 1))
                    .distinct()
                    .count()
                == starts.size();
    if (starts.size() > 1 && !oneInstrument) {
      throw new InputException(
          table.source()
              + " has tables side by side, each with its own dates. Save them as one file a ticker, or in the long layout.");
    }
  }

  /**
   * A ticker that lists late has no numbers at first either, so a column named like one must show
   * text to be dropped.
   */
  private static boolean holdsNoValues(TableLayout table, int column) {
    if (table.isNumeric(column)) {
      return false;
    }
    boolean tickerName = Cells.looksLikeTicker(table.name(column)) && !table.is(column, Role.NOTE);
    if (table.content(column) == Content.EMPTY && tickerName) {
      return false;
    }
    if (table.content(column) == Content.DATES) {
      return table.sample().head().stream()
          .noneMatch(row -> Numbers.isNumber(Cells.at(row, column)));
    }
    List<String> cells =
        table.sample().rows().stream()
            .map(row -> Cells.at(row, column))
            .filter(
                cell -> !Numbers.isMissing(cell) && !table.options().missingMarks().contains(cell))
            .toList();
    long numbers = cells.stream().filter(Numbers::isNumber).count();
    if (table.is(column, Role.NOTE)) {
      return 2 * numbers <= cells.size()
          && !(cells.isEmpty() && table.couldBeTicker(column) && table.name(column).length() < 5);
    }
    // One text all the way down may be a vendor's mark for a ticker that is not listed yet.
    return numbers == 0
        && !cells.isEmpty()
        && !(tickerName && cells.stream().distinct().count() == 1);
  }

  private static Columns wide(
      TableLayout table,
      int date,
      int time,
      List<Integer> columns,
      List<String> tickers,
      List<DetailColumns> details,
      String words,
      List<String> notes) {
    if (columns.isEmpty()) {
      throw table.unclear("no column of values", "separator");
    }
    List<String> chosen = columns.stream().map(tickers::get).toList();
    for (String ticker : chosen) {
      if (!RowSink.isTicker(ticker)) {
        throw new InputException(
            table.source()
                + ": "
                + quote(ticker)
                + " is no ticker. Check the header, and option 'encoding'.");
      }
    }
    int[] values = columns.stream().mapToInt(Integer::intValue).toArray();
    return new Columns(
        Shape.WIDE,
        date,
        time,
        /* ticker= */ -1,
        values,
        chosen,
        details,
        /* crsp= */ false,
        "wide, read " + words,
        AmountUnit.UNSTATED,
        notes);
  }
}
