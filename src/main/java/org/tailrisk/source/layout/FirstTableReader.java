package org.tailrisk.source.layout;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.tailrisk.series.RejectReason;
import org.tailrisk.source.Shape;
import org.tailrisk.source.layout.ColumnNames.Role;
import org.tailrisk.source.layout.DatedRows.Row;
import org.tailrisk.source.parcel.RowSink;
import org.tailrisk.source.text.Cells;
import org.tailrisk.source.text.Dates;
import org.tailrisk.source.text.Numbers;
import org.tailrisk.source.text.Stamp;
import org.tailrisk.source.text.UnitRows;
import org.tailrisk.support.InputException;

/**
 * Reads one part of a grid, telling the first table's rows from footers and from further tables.
 */
final class FirstTableReader implements Closeable {
  private static final int MAX_FOOTER_LINES = 200;
  private static final int MAX_REMEMBERED_DATES = 100_000;

  private static final Pattern TOTAL =
      Pattern.compile(
          "(?i)(?:grand |sub-?)?(?:totals?|totale|totaal|sum|summe|gesamt|average|avg|mean|median|min|max|minimum|maximum|highest|lowest|count|合计)(?::.*)?");

  private final Grid grid;
  private final GridLayout layout;
  private final RowSink sink;

  private final Records records;
  private final DatedRows rows;
  private final Map<String, Stamp> stampsByText = new HashMap<>();

  /** Lines without a date: a footer if the file ends with them. */
  private final List<Row> undated = new ArrayList<>();

  private boolean headerRepeated;
  private boolean inOtherTable;
  private int firstDay = Integer.MAX_VALUE;
  private int lastDay = Integer.MIN_VALUE;

  FirstTableReader(GridLayout layout, RowSink sink, Configuration hadoop) throws IOException {
    this.layout = layout;
    this.sink = sink;
    grid = layout.grid();
    records = grid.open(hadoop);
    rows = new DatedRows(grid.file().name(), layout, sink);
    if (grid.isFirstPart()) {
      for (int i = 0; i < layout.preamble(); i++) {
        records.next();
      }
    }
  }

  /** False at the end of the part. */
  boolean readRecord() throws IOException {
    String[] cells = records.next();
    if (cells == null) {
      rows.finish();
      rejectUndated(true);
      return false;
    }
    if (Cells.width(cells) == 0) {
      return true;
    }
    Row row = new Row(cells, records.raw(), stamp(layout.columns().dateText(cells)));
    if (!inOtherTable && !undated.isEmpty() && (row.day() != Dates.NONE || rows.hasValue(cells))) {
      leaveUndatedLines(row);
    }
    if (inOtherTable) {
      rows.reject(row, RejectReason.OTHER_TABLE, /* isFault= */ false);
    } else if (row.day() != Dates.NONE) {
      headerRepeated = false;
      firstDay = Math.min(firstDay, row.day());
      lastDay = Math.max(lastDay, row.day());
      rows.add(row, records.endsAbruptly());
    } else {
      readUndated(row);
    }
    return true;
  }

  private void readUndated(Row row) {
    String[] cells = row.cells();
    int width = Cells.width(cells);
    String date = Cells.at(cells, layout.columns().date());
    boolean namesDate = ColumnNames.is(date, Role.DATE);
    if (Arrays.asList(cells).subList(0, width).equals(layout.header())) {
      headerRepeated = true;
      if (!undated.isEmpty()) {
        undated.add(row);
      }
    } else if (TOTAL.matcher(Cells.isVacant(date) ? cells[0] : date).matches()) {
      // Beside a date, even an unreadable one, SUM and MAX are tickers.
      rows.reject(row, RejectReason.NOT_DATA, /* isFault= */ false);
    } else if (firstDay > lastDay && UnitRows.isOne(cells)) {
      rows.reject(row, RejectReason.NOT_DATA, /* isFault= */ false);
      noteUnits(row);
    } else if (rows.hasValue(cells) && !namesDate) {
      boolean fits = width <= layout.width() && cells.length >= layout.width();
      rows.reject(
          row,
          fits ? RejectReason.UNREADABLE_DATE : RejectReason.WRONG_COLUMN_COUNT,
          /* isFault= */ true);
    } else if (!namesDate || width > 1) {
      // The line left out here is the "Date,,," that ends a header of several rows.
      undated.add(row);
      if (undated.size() > MAX_FOOTER_LINES) {
        rejectUndated(false);
      }
    }
  }

  /** Returns do not depend on a price's unit, but amounts in different units cannot be compared. */
  private void noteUnits(Row row) {
    String found = grid.file().name() + ": the row of units " + InputException.quote(row.raw());
    boolean differ =
        IntStream.of(layout.columns().values())
                .mapToObj(row::text)
                .filter(unit -> !unit.isEmpty())
                .distinct()
                .count()
            > 1;
    if (differ && layout.numbers().amounts()) {
      throw new InputException(
          found
              + " differs by ticker. Give the amounts in one scale, with a column for their currency.");
    }
    if (!layout.numbers().amounts()) {
      sink.note(found + " was passed over. A column named currency gives a currency.");
    }
  }

  /** Data follow some undated lines: either those were stray, or they head another table. */
  private void leaveUndatedLines(Row next) {
    boolean started = firstDay <= lastDay || !grid.isFirstPart();
    boolean hasNewDate =
        next.day() != Dates.NONE && (next.day() < firstDay || next.day() > lastDay);
    boolean nextPageOfSameTable =
        headerRepeated && (hasNewDate || layout.columns().shape() == Shape.LONG);
    if (!started
        || nextPageOfSameTable
        || !(headerRepeated || undated.stream().anyMatch(this::isHeader))) {
      rejectUndated(!started || nextPageOfSameTable);
      return;
    }
    String where =
        grid.file().name()
            + " has a further table, from "
            + InputException.quote(undated.get(0).raw());
    if (!grid.isWhole()) {
      throw new InputException(where + ". A file this large must hold one table only.");
    }
    sink.note(where + ". Only the first table was read; the rest is in rejects.");
    inOtherTable = true;
    undated.forEach(row -> rows.reject(row, RejectReason.OTHER_TABLE, /* isFault= */ false));
    undated.clear();
  }

  private boolean isHeader(Row row) {
    String[] cells = row.cells();
    int width = Cells.width(cells);
    if (width > 1 && Stream.of(cells).anyMatch(cell -> ColumnNames.is(cell, Role.DATE))) {
      return true;
    }
    // Some headers leave the date column unnamed; a ticker and a missing value is no header.
    return layout.columns().date() == 0
        && cells[0].isEmpty()
        && Stream.of(cells).limit(width).skip(1).noneMatch(Numbers::isMissing)
        && (layout.columns().shape() != Shape.LONG || layout.header().indexOf("") == 0);
  }

  /** Comments and titles around the data are no fault of the data; garbage among it is. */
  private void rejectUndated(boolean aroundData) {
    for (Row row : undated) {
      boolean harmless = aroundData || row.raw().startsWith("#");
      rows.reject(row, harmless ? RejectReason.NOT_DATA : RejectReason.UNREADABLE_DATE, !harmless);
    }
    undated.clear();
  }

  private Stamp stamp(String text) {
    Stamp stamp = stampsByText.get(text);
    if (stamp == null) {
      stamp = layout.dates().stamp(text);
      if (stampsByText.size() < MAX_REMEMBERED_DATES) {
        stampsByText.put(text, stamp);
      }
    }
    return stamp;
  }

  @Override
  public void close() throws IOException {
    records.close();
  }
}
