package org.tailrisk.table;

import static org.apache.spark.sql.functions.expr;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.MetadataBuilder;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Tables as DataFrames, with their meanings as comments. Dates and instants reach Spark as numbers,
 * because which Java classes it accepts for them, and in which zone, depends on the session.
 */
public final class TableFrames {
  private TableFrames() {}

  /** One table of a date, with {@code as_of_date} last. */
  public static <R extends Record> Dataset<Row> of(
      SparkSession spark, DatedTables results, Table<R> table) {
    DistributedRows distributed = results.distributed();
    Dataset<Row> plain =
        distributed != null && distributed.tables().contains(table)
            ? spark.createDataFrame(rows(distributed, results.date(), table), plainSchema(table))
            : spark.createDataFrame(plainRows(table, results.rows(table)), plainSchema(table));
    List<org.apache.spark.sql.Column> columns = new ArrayList<>();
    for (Column column : table.columns()) {
      columns.add(expr(typed(column)).as(column.name(), comment(column.meaning())));
    }
    columns.add(
        expr("date_from_unix_date(" + results.date().toEpochDay() + ")")
            .as(Column.AS_OF_DATE, comment(Column.AS_OF_DATE_MEANING)));
    return plain.select(columns.toArray(org.apache.spark.sql.Column[]::new));
  }

  /** The Spark type of a column. */
  public static DataType type(ColumnType type) {
    return switch (type) {
      case TEXT -> DataTypes.StringType;
      case INT -> DataTypes.IntegerType;
      case LONG -> DataTypes.LongType;
      case DOUBLE -> DataTypes.DoubleType;
      case BOOLEAN -> DataTypes.BooleanType;
      case DATE -> DataTypes.DateType;
      case TIMESTAMP -> DataTypes.TimestampType;
    };
  }

  private static <R extends Record> JavaRDD<Row> rows(
      DistributedRows distributed, LocalDate date, Table<R> table) {
    Set<Integer> wanted = Set.copyOf(distributed.partitionsOf(date));
    return distributed
        .rows()
        .<PackedRows>mapPartitionsWithIndex(
            (index, rows) -> wanted.contains(index) ? rows : Collections.emptyIterator(), true)
        .flatMap(packed -> plainRows(table, packed.rows(table)).iterator());
  }

  private static <R extends Record> List<Row> plainRows(Table<R> table, List<R> rows) {
    List<Column> columns = table.columns();
    return rows.stream()
        .map(row -> RowFactory.create(columns.stream().map(c -> plain(c.valueIn(row))).toArray()))
        .toList();
  }

  private static @Nullable Object plain(@Nullable Object value) {
    if (value instanceof LocalDate date) {
      return (int) date.toEpochDay();
    }
    return value instanceof Instant instant ? (Object) RowCodec.micros(instant) : value;
  }

  private static StructType plainSchema(Table<?> table) {
    StructType schema = new StructType();
    for (Column column : table.columns()) {
      DataType type =
          switch (column.type()) {
            case DATE -> DataTypes.IntegerType;
            case TIMESTAMP -> DataTypes.LongType;
            case TEXT, INT, LONG, DOUBLE, BOOLEAN -> type(column.type());
          };
      schema = schema.add(column.name(), type);
    }
    return schema;
  }

  private static String typed(Column column) {
    String name = "`" + column.name() + "`";
    return switch (column.type()) {
      case DATE -> "date_from_unix_date(" + name + ")";
      case TIMESTAMP -> "timestamp_micros(" + name + ")";
      case TEXT, INT, LONG, DOUBLE, BOOLEAN -> name;
    };
  }

  private static Metadata comment(String text) {
    return new MetadataBuilder().putString("comment", text).build();
  }
}
