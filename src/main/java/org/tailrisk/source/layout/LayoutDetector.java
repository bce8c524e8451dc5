package org.tailrisk.source.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.tailrisk.series.ValueKind;
import org.tailrisk.source.AmountColumns;
import org.tailrisk.source.ReadOptions;
import org.tailrisk.source.files.SourceFile;
import org.tailrisk.source.layout.ColumnNames.Role;
import org.tailrisk.source.text.Cells;
import org.tailrisk.source.text.DateDetector;
import org.tailrisk.source.text.Dates;
import org.tailrisk.source.text.DecimalMarkDetector;
import org.tailrisk.source.text.Numbers;
import org.tailrisk.support.InputException;

/** Works out the layout of a grid of dated values, reading only as much as it takes. */
public final class LayoutDetector {
  private static final int USUAL_ROWS = 400;

  private final TableStart table;
  private final SourceFile file;
  private final ReadOptions options;
  private final Configuration hadoop;

  private LayoutDetector(TableStart table, ReadOptions options, Configuration hadoop) {
    this.table = table;
    this.options = options;
    this.hadoop = hadoop;
    file = table.grid().file();
  }

  /** The grids are the ways in which one file could be cut into cells, the likeliest first. */
  public static GridLayout detect(List<Grid> grids, ReadOptions options, Configuration hadoop)
      throws IOException {
    TableStart table = TableStart.find(grids, hadoop);
    List<Grid> dated = table.dataRows().isEmpty() ? FolderDatedGrid.of(grids, options) : List.of();
    table = dated.isEmpty() ? table : TableStart.find(dated, hadoop);
    if (table.dataRows().isEmpty()) {
      String advice =
          table.grid().isTyped() || options.isReference()
              ? "."
              : "; see also option 'separator', option 'skip-lines' and option 'encoding'.";
      throw new InputException(
          table.grid().file().name()
              + " has no rows with a date and a number. Dates go down a column"
              + advice);
    }
    return new LayoutDetector(table, options, hadoop).detect();
  }

  /**
   * Whether there is a table of dated numbers at all, as against a cover page with a date on it.
   */
  public static boolean showsTable(List<Grid> grids, Configuration hadoop) throws IOException {
    return TableStart.find(grids, hadoop).dataRows().size() > 2;
  }

  private GridLayout detect() throws IOException {
    Header header = Header.find(file.name(), table, options.amounts());
    List<String> names = header.names();
    List<String[]> data = table.data();
    List<Content> contents =
        IntStream.range(0, names.size())
            .mapToObj(
                i ->
                    Content.of(
                        data, i, acceptsCountsAsDates(names.get(i), i), i == table.dateColumn()))
            .toList();
    RowSample sample =
        new RowSample(data, names.size(), count -> file.reading(() -> rows(header, count)));
    ColumnChooser chooser =
        new ColumnChooser(
            new TableLayout(file.name(), names, contents, sample, options), margins(header));
    Columns columns =
        header.tickers() == null
            ? chooser.choose(FolderTicker.of(file, options), tickerOrigin())
            : chooser.choose(header.tickers());

    int firstValue = columns.values()[0];
    if (options.values() == ValueKind.PRICES
        && data.stream().filter(row -> Cells.at(row, firstValue).endsWith("%")).count()
            > data.size() / 2) {
      throw new InputException(
          file.name() + " holds per cents, not prices. Give option 'values=percent-returns'.");
    }

    boolean countsAreDates = acceptsCountsAsDates(names.get(columns.date()), columns.date());
    DateDetector dates = new DateDetector(countsAreDates);
    DecimalMarkDetector decimals = new DecimalMarkDetector();
    readWhileInDoubt(header, columns, dates, decimals);
    char mark = decimalMark(columns, decimals);

    Numbers numbers = Numbers.of(mark, columns.crsp(), options);

    int width = Math.max(Cells.width(names.toArray(String[]::new)), columns.date() + 1);
    long bytesPerRow =
        data.stream().mapToInt(row -> String.join(",", row).length() + 1).sum() / data.size();
    Dates dateFormat = dates.decide(file.name(), options);
    return new GridLayout(
        table.grid(),
        header.end(),
        header.written(),
        names,
        width,
        names.size(),
        columns,
        dateFormat,
        numbers,
        table.grid().textBytes() / bytesPerRow * columns.values().length,
        describe(header, columns, dateFormat, numbers));
  }

  /** The name above the dates counts as a title, since it may speak for the whole table. */
  private AmountColumns.Margins margins(Header header) {
    List<String[]> records = table.records();
    List<String> titles = new ArrayList<>();
    for (String[] record : records.subList(0, header.end())) {
      boolean isHeader = List.of(record).subList(0, Cells.width(record)).equals(header.written());
      titles.add(isHeader ? Cells.at(record, table.dateColumn()) : String.join(" ", record));
    }
    int firstData = Math.max(header.end(), table.dataRows().get(0));
    return new AmountColumns.Margins(titles, records.subList(header.end(), firstData));
  }

  private String describe(Header header, Columns columns, Dates dates, Numbers numbers) {
    List<String> parts = new ArrayList<>();
    parts.add(columns.description());
    parts.add(
        "dates "
            + dates.order().words()
            + (dates.zones().movesZoneless() ? ", their times taken as UTC" : ""));
    parts.add(numbers.decimalMark() == ',' ? "decimal comma" : "decimal point");
    parts.add(table.grid().describe());
    int titles = Objects.requireNonNullElse(options.skipLines(), 0) + header.end();
    if (titles != 1) {
      parts.add(titles + " title and header lines");
    }
    if (columns.crsp()) {
      parts.add("CRSP codes");
    }
    return String.join(", ", parts);
  }

  /** Reads on, to the end if need be, while the dates or the numbers could be read two ways. */
  private void readWhileInDoubt(
      Header header, Columns columns, DateDetector dates, DecimalMarkDetector decimals)
      throws IOException {
    try (Records records = table.grid().open(hadoop)) {
      long row = 0;
      for (String[] cells = records.next(); cells != null; cells = records.next()) {
        if (row++ < header.end()) {
          continue;
        }
        dates.add(columns.dateText(cells));
        for (int column : columns.values()) {
          decimals.add(Cells.at(cells, column));
        }
        boolean inDoubt =
            (!options.fixesDateOrder() && dates.undecided())
                || dates.needsMoreDatesForZone(options)
                || (!options.fixesDecimalMark() && !table.grid().isTyped() && decimals.undecided());
        if (!inDoubt && row > USUAL_ROWS) {
          return;
        }
      }
    }
  }

  private char decimalMark(Columns columns, DecimalMarkDetector decimals) {
    if (decimals.undecided()) {
      for (String[] row : table.data()) {
        IntStream.range(0, row.length)
            .filter(i -> i != columns.date() && i != columns.ticker())
            .forEach(i -> decimals.add(row[i]));
      }
    }
    if (table.grid().isTyped()) {
      return decimals.decideTyped(file.name(), options);
    }
    boolean dottedDates = Cells.at(table.data().get(0), columns.date()).matches("\\d+\\.\\d+\\..*");
    return decimals.decide(file.name(), table.grid().separator() != ';' && !dottedDates, options);
  }

  /** A bare count is a date only in a column that says so, by its name or by its order. */
  private boolean acceptsCountsAsDates(String name, int column) {
    boolean timeOfDay = column != table.dateColumn() && Cells.normalise(name).equals("time");
    return (ColumnNames.is(name, Role.DATE) && !timeOfDay)
        || name.equalsIgnoreCase(options.dateColumn())
        || (column == table.dateColumn() && table.hasUnnamedUnixTimes());
  }

  private String tickerOrigin() {
    return file.folderTicker() == null
        ? "the file's name"
        : file.folderTicker().equals(file.sheet()) ? "the sheet's name" : "the folder's name";
  }

  /** The first dated rows below the header. */
  private List<String[]> rows(Header header, int count) throws IOException {
    List<String[]> rows = new ArrayList<>();
    try (Records records = table.grid().open(hadoop)) {
      int row = 0;
      for (String[] cells = records.next();
          cells != null && row < header.end() + count;
          cells = records.next()) {
        if (row++ >= header.end()
            && Dates.isDate(Cells.at(cells, table.dateColumn()), /* countsAreDates= */ true)) {
          rows.add(cells);
        }
      }
    }
    return rows;
  }
}
