package org.tailrisk.source.reference;

import static org.tailrisk.source.lookup.ColumnRole.DATE;
import static org.tailrisk.source.lookup.ColumnRole.FISCAL_PERIOD;
import static org.tailrisk.source.lookup.ColumnRole.IDENTIFIER;
import static org.tailrisk.source.lookup.ColumnRole.LABEL;
import static org.tailrisk.source.lookup.ColumnRole.PUBLISHED;
import static org.tailrisk.source.lookup.ColumnRole.TICKER;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tailrisk.source.lookup.ColumnChoice;
import org.tailrisk.source.lookup.ReferenceTable;
import org.tailrisk.source.text.Cells;
import org.tailrisk.source.text.Dates;
import org.tailrisk.source.text.Numbers;

/**
 * Turns a statement with items down and dates across into a table with a column for each item, so
 * that one set of rules reads both.
 */
final class DatesAcross {
  private final ReferenceTable table;
  private final List<Integer> periods;

  /** The column that names the items; -1 where each row is a ticker's, and all are of one item. */
  private final int item;

  private final int ticker;
  private final List<Integer> labels;

  private DatesAcross(ReferenceTable table) {
    this.table = table;
    List<String> header = table.header();
    periods = IntStream.range(0, header.size()).filter(i -> isDate(header.get(i))).boxed().toList();
    List<Integer> others =
        IntStream.range(0, header.size()).filter(i -> !periods.contains(i)).boxed().toList();
    item =
        others.stream()
            .filter(i -> !periods.isEmpty() && amountsNamedIn(i) > 0)
            .max(Comparator.comparingLong(this::amountsNamedIn))
            .orElse(-1);
    labels = others.stream().filter(i -> i != item).toList();
    int named = table.columns(BookColumns.ROLES).column(TICKER, IDENTIFIER, LABEL);
    ticker = named == item ? -1 : named;
  }

  /** Whether a line has dates across it. A title such as "As of, 28 June" has one. */
  static boolean isHeader(List<String> names) {
    long dates = names.stream().filter(DatesAcross::isDate).count();
    return dates > 1 || (dates == 1 && !names.get(0).matches(".*(?:\\d|:|(?i:as of|as at)).*"));
  }

  /** The table itself, unless it has dates across. */
  static ReferenceTable turnedDown(ReferenceTable table) {
    DatesAcross across = new DatesAcross(table);
    return across.item >= 0 || (across.ticker >= 0 && across.periods.size() > 1)
        ? across.turn()
        : table;
  }

  private static boolean isDate(String name) {
    return Dates.isDate(name, /* countsAreDates= */ false);
  }

  private long amountsNamedIn(int column) {
    return table.cells(column).distinct().filter(this::isAmount).count();
  }

  private boolean isAmount(String name) {
    return BookColumns.hasAmounts(choice(name));
  }

  private ColumnChoice choice(String name) {
    return table.part(List.of(name), List.of()).columns(BookColumns.ROLES);
  }

  /** Each amount gets a row for each date, since its unit and its currency may be its own. */
  private ReferenceTable turn() {
    Map<String, List<Integer>> rowsByItem = new LinkedHashMap<>();
    for (int row = 0; row < table.size(); row++) {
      if (cells(row).anyMatch(cell -> !Cells.isVacant(cell))) {
        rowsByItem
            .computeIfAbsent(item < 0 ? "value" : table.text(row, item), name -> new ArrayList<>())
            .add(row);
      }
    }
    List<String> amounts =
        rowsByItem.keySet().stream().filter(name -> item < 0 || isAmount(name)).toList();
    List<String> details =
        rowsByItem.keySet().stream()
            .filter(name -> !amounts.contains(name))
            .filter(
                name ->
                    choice(name).size() > 0 || !isNumeric(rowsByItem.getOrDefault(name, List.of())))
            .toList();
    Map<List<String>, Integer> detailRows = new LinkedHashMap<>();
    for (String name : details) {
      for (int row : rowsByItem.getOrDefault(name, List.of())) {
        detailRows.putIfAbsent(List.of(name, table.text(row, ticker)), row);
      }
    }
    String corner = item < 0 ? "" : table.header().get(item);
    List<String> header = new ArrayList<>();
    header.add(choice(corner).has(DATE, PUBLISHED, FISCAL_PERIOD) ? corner : "date");
    labels.forEach(column -> header.add(table.header().get(column)));
    header.addAll(details);
    header.addAll(amounts);
    List<String[]> rows = new ArrayList<>();
    for (String amount : amounts) {
      for (int row : rowsByItem.getOrDefault(amount, List.of())) {
        for (int period : periods) {
          List<String> cells = new ArrayList<>(List.of(table.header().get(period)));
          labels.forEach(column -> cells.add(table.text(row, column)));
          for (String name : details) {
            Integer own = detailRows.get(List.of(name, table.text(row, ticker)));
            cells.add(own == null ? "" : table.text(own, period));
          }
          amounts.forEach(name -> cells.add(name.equals(amount) ? table.text(row, period) : ""));
          rows.add(cells.toArray(String[]::new));
        }
      }
    }
    return table.withTitle(corner).part(header, rows);
  }

  private Stream<String> cells(int row) {
    return periods.stream().map(column -> table.text(row, column));
  }

  private boolean isNumeric(List<Integer> rows) {
    return rows.stream()
        .flatMap(this::cells)
        .anyMatch(cell -> Numbers.isNumber(cell) && !isDate(cell));
  }
}
