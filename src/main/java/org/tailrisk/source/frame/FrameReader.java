package org.tailrisk.source.frame;

import java.io.Serializable;
import java.net.URI;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.spark.rdd.InputFileBlockHolder;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;
import org.tailrisk.series.Reject;
import org.tailrisk.series.RejectReason;
import org.tailrisk.source.Shape;
import org.tailrisk.source.files.FileTickers;
import org.tailrisk.source.layout.Columns;
import org.tailrisk.source.layout.RowWriter;
import org.tailrisk.source.parcel.RowReader;
import org.tailrisk.source.parcel.RowSink;
import org.tailrisk.source.text.Cells;
import org.tailrisk.source.text.Dates;
import org.tailrisk.source.text.Numbers;
import org.tailrisk.source.text.Stamp;
import org.tailrisk.support.HadoopPaths;

/** Reads the rows of a frame whose first field is the date. */
final class FrameReader implements RowReader, RowWriter.RowCells {
  private static final int ROWS_AT_ONCE = 4096;

  /** The stamps of so many days are reused, so that a row makes no object. A power of two. */
  private static final int DAYS_KEPT = 1 << 14;

  /** Where a column of the table lies in the rows, and whether as a double or as text. */
  record Field(int position, boolean numeric) implements Serializable {}

  /**
   * How to read the rows.
   *
   * @param ofFiles whether each row's source is its file, rather than the name
   * @param tickersByFile the tickers of those one-instrument files that their folders name
   * @param fields by their columns in the table
   */
  record Plan(
      String name,
      boolean ofFiles,
      Map<String, String> tickersByFile,
      Columns columns,
      Map<Integer, Field> fields,
      DateField dateField,
      Dates dates,
      Numbers numbers)
      implements Serializable {
    Field field(int column) {
      return Objects.requireNonNull(fields.get(column));
    }
  }

  private final RowCursor rows;
  private final Plan plan;
  private final Field[] values;
  private final @Nullable Field[] fieldsByColumn;
  private final int tickerField;
  private final TextCache<Stamp> stamps;
  private final @Nullable Stamp[] stampsOfDays = new Stamp[DAYS_KEPT];
  private @Nullable TextCache<Integer> tickerSlots;
  private @Nullable RowWriter writer;
  private @Nullable UTF8String file;
  private InternalRow row = new GenericInternalRow(0);
  private String source;
  private int[] slots = new int[0];
  private int tickerSlot;

  FrameReader(RowCursor rows, Plan plan) {
    this.rows = rows;
    this.plan = plan;
    source = plan.name;
    fieldsByColumn = new Field[Collections.max(plan.fields.keySet()) + 1];
    plan.fields.forEach((column, field) -> fieldsByColumn[column] = field);
    values = IntStream.of(plan.columns.values()).mapToObj(plan::field).toArray(Field[]::new);
    tickerField =
        plan.columns.shape() == Shape.LONG ? plan.field(plan.columns.ticker()).position : -1;
    stamps = new TextCache<>(plan.dates::stamp);
  }

  @Override
  public boolean readInto(RowSink sink) {
    try {
      return readSome(sink);
    } catch (Exception e) {
      // Scala throws checked exceptions without declaring them.
      if (ParquetFooter.isDamage(e)) {
        throw ParquetFooter.damaged(currentSource());
      }
      throw e;
    }
  }

  @Override
  public String text(int column) {
    Field field = Objects.requireNonNull(fieldsByColumn[column]);
    return field.numeric ? "" : Cells.trim(shown(field));
  }

  @Override
  public double stored(int column) {
    Field field = Objects.requireNonNull(fieldsByColumn[column]);
    return field.numeric && !rows.isNullAt(field.position)
        ? row.getDouble(field.position)
        : Double.NaN;
  }

  private boolean readSome(RowSink sink) {
    if (tickerSlots == null) {
      tickerSlots = new TextCache<>(sink::slot);
    }
    for (int i = 0; i < ROWS_AT_ONCE; i++) {
      if (!rows.advance()) {
        if (writer != null) {
          writer.finish();
        }
        return false;
      }
      row = rows.row();
      RowWriter out = writer == null || rows.mayStartFile() ? writerOfSource(sink) : writer;
      Stamp stamp = stamp();
      if (tickerField >= 0) {
        if (!rows.repeatsText(tickerField)) {
          tickerSlot =
              rows.isNullAt(tickerField) ? RowSink.NO_SLOT : tickerSlots.get(row, tickerField);
        }
        read(0, out.slot(tickerSlot, this), stamp, out, sink);
      }
      for (int index = 0; index < slots.length; index++) {
        read(index, slots[index], stamp, out, sink);
      }
    }
    return true;
  }

  @SuppressWarnings("ReferenceEquality") // Spark holds one object for each file that it opens.
  private RowWriter writerOfSource(RowSink sink) {
    UTF8String current =
        plan.ofFiles ? InputFileBlockHolder.getInputFilePath() : UTF8String.EMPTY_UTF8;
    if (writer == null || current != file) {
      if (writer != null) {
        writer.finish();
      }
      file = current;
      source = currentSource();
      slots =
          plan
              .columns
              .tickers(plan.tickersByFile.getOrDefault(source, FileTickers.stem(source)))
              .stream()
              .mapToInt(sink::slot)
              .toArray();
      writer =
          new RowWriter(
              source,
              plan.columns,
              plan.dates.zones().zone() != null || plan.dateField.zoneChosen(),
              plan.numbers,
              sink);
    }
    return writer;
  }

  private String currentSource() {
    return plan.ofFiles
        ? HadoopPaths.display(URI.create(InputFileBlockHolder.getInputFilePath().toString()))
        : plan.name;
  }

  private void read(int index, int slot, Stamp stamp, RowWriter out, RowSink sink) {
    double value = value(values[index]);
    if (stamp.day() != Dates.NONE && slot != RowSink.NO_SLOT && !Double.isInfinite(value)) {
      out.add(index, slot, stamp, value, this);
    } else if (tickerField >= 0 || !Double.isNaN(value)) {
      reject(index, slot, stamp.day(), sink);
    }
  }

  private void reject(int index, int slot, int day, RowSink sink) {
    RejectReason reason =
        day == Dates.NONE
            ? RejectReason.UNREADABLE_DATE
            : slot == RowSink.NO_SLOT
                ? RejectReason.UNREADABLE_TICKER
                : RejectReason.UNREADABLE_VALUE;
    String date = day == Dates.NONE ? shownDate() : LocalDate.ofEpochDay(day).toString();
    String raw =
        (tickerField < 0 ? "" : text(plan.columns.ticker()) + ",")
            + date
            + ","
            + shown(values[index]);
    sink.reject(
        new Reject(
            source,
            slot == RowSink.NO_SLOT ? null : sink.ticker(slot),
            day,
            raw,
            reason,
            /* weight= */ 1));
  }

  private double value(Field field) {
    if (rows.isNullAt(field.position)) {
      return Double.NaN;
    }
    return field.numeric
        ? plan.numbers.decode(row.getDouble(field.position))
        : plan.numbers.parse(Cells.trim(shown(field)));
  }

  private Stamp stamp() {
    if (rows.isNullAt(0)) {
      return Stamp.NONE;
    }
    if (plan.dateField.isTimestamp()) {
      return plan.dates.zones().apply(plan.dateField.stamp(row.getLong(0)));
    }
    if (plan.columns.time() >= 0) {
      return stamps.get(
          UTF8String.fromString(Columns.withTime(shownDate(), text(plan.columns.time()))));
    }
    return plan.dateField.kind() == DateField.Kind.TEXT
        ? stamps.get(row, 0)
        : stampOfDay(row.getInt(0));
  }

  private Stamp stampOfDay(int day) {
    int place = day & (DAYS_KEPT - 1);
    Stamp stamp = stampsOfDays[place];
    if (stamp == null || stamp.day() != day) {
      stamp = Stamp.ofDay(day);
      stampsOfDays[place] = stamp;
    }
    return stamp;
  }

  private String shownDate() {
    if (rows.isNullAt(0)) {
      return "";
    }
    return switch (plan.dateField.kind()) {
      case TEXT -> row.getUTF8String(0).toString();
      case DAYS -> LocalDate.ofEpochDay(row.getInt(0)).toString();
      case MICROSECONDS, NANOSECONDS -> Long.toString(row.getLong(0));
    };
  }

  private String shown(Field field) {
    if (rows.isNullAt(field.position)) {
      return "";
    }
    return field.numeric
        ? Double.toString(row.getDouble(field.position))
        : row.getUTF8String(field.position).toString();
  }

  @Override
  public void close() {}
}
