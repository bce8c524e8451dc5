package org.tailrisk.store.folder;

import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.Converter;
import org.apache.parquet.io.api.GroupConverter;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.apache.parquet.io.api.RecordMaterializer;
import org.apache.parquet.schema.MessageType;
import org.jspecify.annotations.Nullable;
import org.tailrisk.table.Column;
import org.tailrisk.table.ColumnType;
import org.tailrisk.table.Table;

/** Reads a Parquet file as the records of its table, without starting Spark. */
final class TableReader {
  private TableReader() {}

  /** A column that the file lacks has no value. */
  static <R extends Record> void read(
      Table<R> table, Path file, Configuration hadoop, Consumer<R> action) throws IOException {
    try (ParquetFileReader reader =
        ParquetFileReader.open(
            HadoopInputFile.fromPath(file, hadoop), HadoopReadOptions.builder(hadoop).build())) {
      MessageType whole = reader.getFileMetaData().getSchema();
      List<Column> present =
          table.columns().stream().filter(column -> whole.containsField(column.name())).toList();
      MessageType schema =
          new MessageType(
              whole.getName(),
              present.stream().map(column -> whole.getType(column.name())).toList());
      reader.setRequestedSchema(schema);
      for (PageReadStore pages = reader.readNextRowGroup();
          pages != null;
          pages = reader.readNextRowGroup()) {
        RecordReader<R> rows =
            new ColumnIOFactory()
                .getColumnIO(schema)
                .getRecordReader(pages, new RowBuilder<>(table, present));
        for (long i = 0; i < pages.getRowCount(); i++) {
          action.accept(rows.read());
        }
      }
    }
  }

  private static final class RowBuilder<R extends Record> extends RecordMaterializer<R> {
    private final Table<R> table;
    private final @Nullable Object[] values;
    private final List<Cell> cells = new ArrayList<>();

    RowBuilder(Table<R> table, List<Column> present) {
      this.table = table;
      values = new Object[table.columns().size()];
      for (Column column : present) {
        int index = table.columns().indexOf(column);
        cells.add(new Cell(column.type(), value -> values[index] = value));
      }
    }

    @Override
    public R getCurrentRecord() {
      return table.row(values);
    }

    @Override
    public GroupConverter getRootConverter() {
      return new GroupConverter() {
        @Override
        public Converter getConverter(int field) {
          return cells.get(field);
        }

        @Override
        public void start() {
          Arrays.fill(values, null);
        }

        @Override
        public void end() {}
      };
    }
  }

  private static final class Cell extends PrimitiveConverter {
    private final ColumnType type;
    private final Consumer<Object> target;

    Cell(ColumnType type, Consumer<Object> target) {
      this.type = type;
      this.target = target;
    }

    @Override
    public void addBinary(Binary value) {
      target.accept(value.toStringUsingUTF8());
    }

    @Override
    public void addBoolean(boolean value) {
      target.accept(value);
    }

    @Override
    public void addDouble(double value) {
      target.accept(value);
    }

    @Override
    public void addInt(int value) {
      target.accept(type == ColumnType.DATE ? LocalDate.ofEpochDay(value) : (Object) value);
    }

    @Override
    public void addLong(long value) {
      target.accept(
          type == ColumnType.TIMESTAMP ? Instant.ofEpochMilli(value / 1000) : (Object) value);
    }
  }
}
