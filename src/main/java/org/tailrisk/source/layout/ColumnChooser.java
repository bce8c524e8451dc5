package org.tailrisk.source.layout;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.source.AmountColumns;
import org.tailrisk.source.AmountColumns.Margins;
import org.tailrisk.source.Shape;
import org.tailrisk.source.layout.ColumnNames.Role;
import org.tailrisk.source.text.Cells;

/** Works out a table's shape and columns from their names and a first look at their content. */
public final class ColumnChooser {
  private static final Pattern ROW_NUMBERS =
      Pattern.compile("|Unnamed: \\d+|__index_level_\\d+__|index|#");

  private final TableLayout written;

  /** The table, with each column that the user gave a role named after that role. */
  private final TableLayout table;

  private final Margins margins;
  private final List<Integer> kept;
  private final int date;
  private final int time;

  /** The columns that may hold tickers or values. */
  private final List<Integer> rest;

  public ColumnChooser(TableLayout written, Margins margins) {
    this.margins = margins;
    this.written = written;
    AmountColumns amounts = written.options().amounts();
    if (amounts == null) {
      table = written;
      kept = written.all();
    } else {
      List<Optional<String>> names = amounts.names(written.source(), written.names());
      table = written.renamed(names.stream().map(name -> name.orElse("ignored")).toList());
      kept = written.all().stream().filter(i -> names.get(i).isPresent()).toList();
    }
    date = dateColumn();
    time =
        kept.stream()
            .filter(i -> i != date && Math.abs(i - date) < 4 && DetailColumns.isTime(table, i))
            .findFirst()
            .orElse(-1);
    rest =
        kept.stream()
            .filter(i -> i != date && i != time && !isFiller(i) && !isPartOfDate(i))
            .toList();
  }

  /**
   * For a table with one row of names.
   *
   * @param origin what names the ticker if no column does, as in "the file's name"
   */
  public Columns choose(FolderTicker folder, String origin) {
    return checked(byShape(folder, origin));
  }

  private Columns byShape(FolderTicker folder, String origin) {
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
    WideColumns.refuseTablesSideBySide(table, kept);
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
    WideColumns.refuseTablesSideBySide(table, kept);
    return checked(WideColumns.byField(table, date, time, rest, tickers));
  }

  private Columns checked(Columns columns) {
    AmountColumns amounts = table.options().amounts();
    if (amounts == null) {
      return columns;
    }
    AmountColumns.Chosen chosen =
        new AmountColumns.Chosen(
            columns.shape(),
            date,
            columns.ticker(),
            IntStream.of(columns.values()).boxed().collect(Collectors.toSet()),
            columns.details().get(0).currency());
    // More rows are worth fetching only where some column has been passed over.
    boolean isAllRead = kept.size() <= columns.values().length + (columns.ticker() < 0 ? 1 : 2);
    List<String[]> rows = isAllRead ? table.sample().head() : table.sample().rows();
    return columns.with(amounts.check(table.source(), written.names(), margins, rows, chosen));
  }

  private int dateColumn() {
    String given = table.options().dateColumn();
    if (given != null) {
      return table.named(given, table.all(), "date-column");
    }
    List<Integer> dated = kept.stream().filter(i -> table.content(i) == Content.DATES).toList();
    if (dated.isEmpty()) {
      return kept.stream()
          .filter(i -> table.content(i) == Content.INTEGERS)
          .filter(i -> TableStart.holdsUnixTimes(table.sample().head(), i))
          .findFirst()
          .orElseThrow(() -> table.unclear("no column of dates", "date-column"));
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
