package org.tailrisk.source.layout;

import java.util.List;
import org.tailrisk.source.layout.ColumnNames.Role;
import org.tailrisk.source.text.Cells;

/** Finds the column of a long table that says whose each row is. */
final class TickerColumn {
  private final TableLayout table;
  private final int date;
  private final List<Integer> candidates;

  private TickerColumn(TableLayout table, int date, List<Integer> candidates) {
    this.table = table;
    this.date = date;
    this.candidates = candidates;
  }

  /** The column, or -1 if the table is not long. */
  static int find(TableLayout table, int date, List<Integer> candidates, FolderTicker folder) {
    String given = table.options().tickerColumn();
    if (given != null) {
      boolean inFolder =
          folder == FolderTicker.SURE && table.names().stream().noneMatch(given::equalsIgnoreCase);
      return inFolder ? -1 : table.named(given, candidates, "ticker-column");
    }
    TickerColumn search = new TickerColumn(table, date, candidates);
    int found = search.namedTicker();
    if (found >= 0 || folder == FolderTicker.SURE) {
      return found;
    }
    found = search.namedIdentifier();
    return found >= 0 ? found : search.byValues();
  }

  private List<Integer> labels() {
    return candidates.stream().filter(i -> table.content(i) != Content.NUMBERS).toList();
  }

  private boolean hasValueField() {
    return candidates.stream().anyMatch(table::isValueField)
        || table.options().valueColumn() != null;
  }

  private int namedTicker() {
    int ticker = table.best(candidates.size() > 1 ? candidates : labels(), Role.TICKER);
    return ticker >= 0 && (labels().contains(ticker) || !table.couldBeTicker(ticker)) ? ticker : -1;
  }

  private int namedIdentifier() {
    int identifier = table.best(labels(), Role.IDENTIFIER);
    if (identifier >= 0 && (hasValueField() || table.content(identifier) == Content.TEXT)) {
      return identifier;
    }
    // Under a name that is not known, only a table with nothing else in it is sure to be long.
    List<Integer> texts =
        labels().stream()
            .filter(i -> table.content(i) == Content.TEXT && !table.isKnown(i))
            .toList();
    boolean onlyTextBesideValue =
        texts.size() == 1
            && candidates.size() == 2
            && (hasValueField() || texts.get(0) < candidates.get(1));
    return onlyTextBesideValue
            && isFilled(texts.get(0))
            && !isWeekdayOrTime(texts.get(0))
            && !isCurrencyOfPrice(texts.get(0))
        ? texts.get(0)
        : -1;
  }

  /** Whatever their names, the codes of a long table recur, and tell apart the rows of one date. */
  private int byValues() {
    if (candidates.size() < 2 || candidates.size() > RowSample.MOST_LONG_COLUMNS) {
      return -1;
    }
    List<Integer> codes =
        candidates.stream()
            .filter(i -> table.content(i) == Content.INTEGERS || table.content(i) == Content.TEXT)
            .filter(i -> !table.isKnown(i) || table.is(i, Role.IDENTIFIER))
            .toList();
    if (codes.isEmpty() || table.sample().head().isEmpty()) {
      return -1;
    }
    List<String[]> head = table.sample().head();
    boolean datesRepeat = distinct(head, date, -1) < head.size() * 0.6;
    for (int column : codes) {
      if ((datesRepeat || distinct(head, column, -1) * 4 <= head.size())
          && isFilled(column)
          && separatesDates(column)) {
        return column;
      }
    }
    // A table of one stock repeats no date. Its code is then a constant number that comes before
    // the date or has a leading zero, neither of which a price would.
    return hasValueField()
        ? -1
        : codes.stream()
            .filter(
                i ->
                    head.size() > 1
                        && distinct(head, i, -1) == 1
                        && !Cells.looksLikeTicker(table.name(i)))
            .filter(
                i ->
                    head.get(0).length > i
                        && head.get(0)[i].matches(i < date ? "\\d{4,}" : "0\\d{3,}"))
            .findFirst()
            .orElse(-1);
  }

  private boolean separatesDates(int column) {
    List<String[]> rows = table.sample().rows();
    long dates = distinct(rows, date, -1);
    long pairs = distinct(rows, date, column);
    // A volume would tell the rows apart too, but it would not recur. One day's file cannot show
    // that.
    boolean recurs =
        2 * distinct(rows, column, -1) <= rows.size()
            || (dates == 1 && column == candidates.get(0));
    boolean splitsDates = pairs > 1.1 * dates;
    boolean identifiesRows = pairs > 0.95 * rows.size();
    return splitsDates && identifiesRows && recurs && !DetailColumns.isTime(table, column);
  }

  /** Notes leave most of their cells empty, and tickers none. */
  private boolean isFilled(int column) {
    List<String[]> head = table.sample().hasHeadInMemory() ? table.sample().head() : List.of();
    return 2 * head.stream().filter(row -> Cells.at(row, column).isEmpty()).count() <= head.size();
  }

  /** Currencies are the tickers of a table of exchange rates, which has several on each date. */
  private boolean isCurrencyOfPrice(int column) {
    return ColumnNames.isCurrency(table.name(column))
        && table.best(candidates, Role.PRICE) >= 0
        && !separatesDates(column);
  }

  private boolean isWeekdayOrTime(int column) {
    return table.sample().hasHeadInMemory()
        && (DetailColumns.isTime(table, column)
            || (distinct(table.sample().head(), column, -1) > 2
                && table.sample().head().stream()
                    .allMatch(
                        row ->
                            Cells.at(row, column)
                                .matches("(?i)(mon|tue|wed|thu|fri|sat|sun)[a-z]*"))));
  }

  private static long distinct(List<String[]> rows, int column, int other) {
    return rows.stream()
        .map(row -> Cells.at(row, column) + "\n" + Cells.at(row, other))
        .distinct()
        .count();
  }
}
