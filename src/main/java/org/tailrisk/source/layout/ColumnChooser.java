package org.tailrisk.source.layout;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tailrisk.source.Shape;
import org.tailrisk.source.layout.ColumnNames.Role;
import org.tailrisk.source.text.Cells;

/** Works out a table's shape and columns from their names and a first look at their content. */
public final class ColumnChooser {
  private static final Pattern ROW_NUMBERS =
      Pattern.compile("|Unnamed: \\d+|__index_level_\\d+__|index|#");

  private final TableLayout table;
  private final int date;
  private final int time;

  /** The columns that may hold tickers or values. */
  private final List<Integer> rest;

  public ColumnChooser(TableLayout table) {
    this.table = table;
    date = dateColumn();
    time =
        table.all().stream()
            .filter(i -> i != date && Math.abs(i - date) < 4 && DetailColumns.isTime(table, i))
            .findFirst()
            .orElse(-1);
    rest =
        table.all().stream()
            .filter(i -> i != date && i != time && !isFiller(i) && !isPartOfDate(i))
            .toList();
  }

  /**
   * For a table with one row of names.
   *
   * @param origin what names the ticker if no column does, as in "the file's name"
   */
  public Columns choose(FolderTicker folder, String origin) {
    Shape wanted = table.options().shape();
    int ticker =
        wanted == null || wanted == Shape.LONG ? TickerColumn.find(table, date, rest, folder) : -1;
    if (ticker >= 0) {
      List<Integer> fields = rest.stream().filter(i -> i != ticker).toList();
      return new InstrumentColumns(table, date, ticker, fields)
          .choose(time, "long, tickers in " + table.label(ticker));
    }
    if (wanted == Shape.LONG && folder != FolderTicker.SURE) {
      throw table.unclear("no ticker column", "ticker-column");
    }
    WideColumns.refuseTablesSideBySide(table);
    Columns compound = wanted == Shape.SINGLE ? null : compoundNames();
    if (compound != null) {
      return compound;
    }
    boolean folderNamesTicker =
        folder == FolderTicker.SURE
            || (folder == FolderTicker.POSSIBLE
                && rest.size() == 1
                && !Cells.looksLikeTicker(table.name(rest.get(0))));
    if (wanted == Shape.SINGLE
        || (wanted != Shape.WIDE
            && (folderNamesTicker || OneInstrument.shownBy(table, date, rest)))) {
      return new InstrumentColumns(table, date, /* ticker= */ -1, rest)
          .choose(time, "ticker from " + origin);
    }
    return WideColumns.plain(table, date, time, rest);
  }

  /** For a table whose names are fields, with another row that gives each column's ticker. */
  Columns choose(List<String> tickers) {
    WideColumns.refuseTablesSideBySide(table);
    return WideColumns.byField(table, date, time, rest, tickers);
  }

  private int dateColumn() {
    String given = table.options().dateColumn();
    if (given != null) {
      return table.named(given, table.all(), "date-column");
    }
    List<Integer> dated =
        table.all().stream().filter(i -> table.content(i) == Content.DATES).toList();
    if (dated.isEmpty()) {
      throw table.unclear("no column of dates", "date-column");
    }
    int best = table.best(dated, Role.DATE);
    return best >= 0 ? best : dated.get(0);
  }

  /** Whether a column is empty and has no name, or holds the row numbers that pandas and R add. */
  private boolean isFiller(int column) {
    String name = table.name(column);
    return (name.isEmpty() && table.content(column) == Content.EMPTY)
        || (table.content(column) == Content.INTEGERS
            && (column < date || name.startsWith("__"))
            && ROW_NUMBERS.matcher(name).matches());
  }

  /** Whether a column is a year, a month or the like, beside the date. DOW and DAY are tickers. */
  private boolean isPartOfDate(int column) {
    return table.content(column) == Content.INTEGERS
        && table.name(column).matches("(?i:year|quarter|month|week|weekday)|[Dd]ay|[Yy]r");
  }

  private @Nullable Columns compoundNames() {
    CompoundNames parts = CompoundNames.of(table.names(), rest);
    if (parts == null) {
      return null;
    }
    TableLayout fields = table.renamed(parts.fields());
    // With one column a ticker the names may be whole tickers, which stay as they are written.
    boolean repeats = rest.stream().map(parts.tickers()::get).distinct().count() < rest.size();
    return repeats && rest.stream().anyMatch(fields::isValueField)
        ? WideColumns.byField(fields, date, time, rest, parts.tickers())
        : null;
  }
}
