package org.tailrisk.source.layout;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.series.Reject;
import org.tailrisk.series.RejectReason;
import org.tailrisk.source.Shape;
import org.tailrisk.source.parcel.RowSink;
import org.tailrisk.source.text.Cells;
import org.tailrisk.source.text.Dates;
import org.tailrisk.source.text.Numbers;
import org.tailrisk.source.text.Stamp;

/** Turns the dated records of one file into values and rejects. */
final class DatedRows {
  private final String source;
  private final GridLayout layout;
  private final Columns columns;
  private final List<String> tickers;
  private final RowSink sink;
  private final int[] slots;
  private final RowWriter writer;
  private @Nullable Row pendingShortRow;
  private boolean previousShort;

  /** A record with its date, which may be {@link Stamp#NONE}. */
  record Row(String[] cells, String raw, Stamp stamp) implements RowWriter.RowCells {
    int day() {
      return stamp.day();
    }

    @Override
    public String text(int column) {
      return Cells.at(cells, column);
    }
  }

  DatedRows(String source, GridLayout layout, RowSink sink) {
    this.source = source;
    this.layout = layout;
    this.sink = sink;
    columns = layout.columns();
    tickers = columns.tickers(layout.grid().file().ticker());
    writer =
        new RowWriter(
            source, columns, layout.dates().zones().zone() != null, layout.numbers(), sink);
    slots = tickers.stream().mapToInt(sink::slot).toArray();
  }

  /**
   * A short row waits for the next one. Several in a row are read, since some programs leave out
   * empty last cells. One among full rows is rejected, since it has lost a cell and nothing says
   * which.
   */
  void add(Row row, boolean endsAbruptly) {
    String[] cells = row.cells;
    if (layout.grid().isTyped()) {
      // The cells of a sheet cannot slip into another column, and notes beside the table do no
      // harm.
      read(row);
      return;
    }
    if (cells.length > layout.maxCells() || Cells.width(cells) > layout.width()) {
      reject(row, RejectReason.WRONG_COLUMN_COUNT, /* isFault= */ true);
      return;
    }
    boolean isShort = cells.length < layout.width();
    if (isShort && !previousShort) {
      pendingShortRow = row;
    } else if (isShort && endsAbruptly && pendingShortRow != null) {
      rejectPending();
      reject(row, RejectReason.WRONG_COLUMN_COUNT, /* isFault= */ true);
    } else {
      if (isShort && pendingShortRow != null) {
        read(pendingShortRow);
        pendingShortRow = null;
      }
      rejectPending();
      read(row);
    }
    previousShort = isShort;
  }

  void finish() {
    rejectPending();
    writer.finish();
  }

  private void rejectPending() {
    if (pendingShortRow != null) {
      reject(pendingShortRow, RejectReason.WRONG_COLUMN_COUNT, /* isFault= */ true);
      pendingShortRow = null;
    }
  }

  /** Rejects a whole row, which adds to the share of rejects if {@code isFault}. */
  void reject(Row row, RejectReason reason, boolean isFault) {
    String ticker = null;
    if (isFault && columns.shape() == Shape.SINGLE) {
      ticker = slots[0] == RowSink.NO_SLOT ? null : tickers.get(0);
    } else if (isFault && columns.shape() == Shape.LONG && row.cells.length >= layout.width()) {
      // A stray line must not become a series; a row with a date and a ticker is no stray.
      String cell = row.cells[columns.ticker()];
      boolean aligned = row.day() != Dates.NONE || hasValue(row.cells);
      ticker = aligned && RowSink.isTicker(cell) ? cell : null;
    }
    int weight = isFault ? columns.values().length : 0;
    sink.reject(new Reject(source, ticker, row.day(), row.raw, reason, weight));
  }

  boolean hasValue(String[] cells) {
    return IntStream.of(columns.values()).anyMatch(i -> Numbers.isNumber(Cells.at(cells, i)));
  }

  private void read(Row row) {

    if (columns.shape() != Shape.LONG) {
      for (int i = 0; i < slots.length; i++) {
        readValue(row, i, slots[i]);
      }
      return;
    }
    int slot = writer.slot(sink.slot(row.text(columns.ticker())), row);
    readValue(row, 0, slot);
  }

  private void readValue(Row row, int index, int slot) {
    if (slot == RowSink.NO_SLOT) {
      reject(row, RejectReason.UNREADABLE_TICKER, /* isFault= */ true);
      return;
    }
    String cell = row.text(columns.values()[index]);
    double value = layout.numbers().parse(cell);
    if (Double.isInfinite(value)) {
      String raw =
          columns.shape() == Shape.WIDE
              ? row.cells[columns.date()] + layout.grid().separator() + cell
              : row.raw;
      sink.reject(
          new Reject(
              source,
              sink.ticker(slot),
              row.day(),
              raw,
              RejectReason.UNREADABLE_VALUE,
              /* weight= */ 1));
    } else {
      writer.add(index, slot, row.stamp, value, row);
    }
  }
}
