package org.tailrisk.store.catalog;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.lit;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.tailrisk.table.Column;
import org.tailrisk.table.Table;
import org.tailrisk.table.TableFrames;
import org.tailrisk.table.TableGroup;

/** One of our tables in the user's catalog. */
final class CatalogTable {
  /** The property that marks a table as one that we created, and so may change. */
  private static final String OWNER_PROPERTY = "tailrisk.table";

  private final SparkSession spark;
  private final @Nullable DeltaFolder folder;
  private final Table<?> table;
  private final boolean dated;
  private final String name;
  private final StructType schema;

  /** {@code deltaHome} is the folder of a Delta namespace in Spark's own catalog. */
  CatalogTable(SparkSession spark, Namespace namespace, @Nullable Path deltaHome, Table<?> table) {
    this.spark = spark;
    folder =
        deltaHome == null
            ? null
            : new DeltaFolder(
                new Path(deltaHome, table.name()), spark.sparkContext().hadoopConfiguration());
    this.table = table;
    dated = TableGroup.allTables().contains(table);
    name = namespace.sql() + ".`" + table.name() + "`";
    StructType own = new StructType();
    for (Column column : table.columns()) {
      own = own.add(column.name(), TableFrames.type(column.type()), true, column.meaning());
    }
    schema =
        dated
            ? own.add(Column.AS_OF_DATE, DataTypes.DateType, true, Column.AS_OF_DATE_MEANING)
            : own;
  }

  /** Whether something of someone else's has the name, or is in the table's place. */
  boolean isTaken() throws IOException {
    if (spark.catalog().tableExists(name)) {
      return !isOurs(name);
    }
    return folder != null
        && switch (folder.content()) {
          case NOTHING -> false;
          case TABLE -> !isOurs(folder.sql());
          case OTHER_FILES -> true;
        };
  }

  /**
   * Creates the table, or adds the columns that have come since it was created.
   *
   * @return false if the name is taken
   */
  boolean prepare(Namespace.Format format) throws IOException {
    if (isTaken()) {
      return false;
    }
    if (!spark.catalog().tableExists(name)) {
      if (folder == null || folder.content() != DeltaFolder.Content.TABLE) {
        return create(format);
      }
      // There is no metastore, or a command died before it had told the metastore.
      spark.sql(
          "CREATE TABLE " + name + " USING delta LOCATION " + literal(folder.path().toString()));
    }
    Set<String> present =
        Stream.of(spark.table(name).columns())
            .map(CatalogTable::lowerCase)
            .collect(Collectors.toSet());
    List<StructField> missing =
        Stream.of(schema.fields()).filter(field -> !present.contains(field.name())).toList();
    if (!missing.isEmpty()) {
      spark.sql("ALTER TABLE " + name + " ADD COLUMNS (" + definitions(missing) + ")");
    }
    return true;
  }

  private boolean isOurs(String sqlName) {
    return spark.sql("SHOW TBLPROPERTIES " + sqlName).collectAsList().stream()
        .anyMatch(
            row ->
                row.getString(0).equals(OWNER_PROPERTY) && row.getString(1).equals(table.name()));
  }

  private boolean create(Namespace.Format format) throws IOException {
    if (folder != null) {
      folder.clear();
    }
    try {
      spark.sql(
          "CREATE TABLE %s (%s) USING %s %s COMMENT %s TBLPROPERTIES ('%s' = '%s')"
              .formatted(
                  name,
                  definitions(List.of(schema.fields())),
                  format.provider(),
                  dated ? "PARTITIONED BY (" + Column.AS_OF_DATE + ")" : "",
                  literal(table.meaning()),
                  OWNER_PROPERTY,
                  table.name()));
      return true;
    } catch (Exception e) {
      // Iceberg shows a view, or a table of another format, only by refusing its name.
      if (isCausedBy(e, ".*(AlreadyExists|NoSuchIcebergTable)Exception")) {
        return false;
      }
      throw e;
    }
  }

  void delete(List<LocalDate> dates) {
    spark.sql("DELETE FROM " + name + " WHERE " + isIn(dates));
  }

  /** Replaces these dates with the rows of some of the folder's files, in one commit if it can. */
  void replace(List<LocalDate> dates, List<Path> files) throws AnalysisException {
    if (files.isEmpty()) {
      delete(dates);
      return;
    }
    try {
      read(files).writeTo(name).overwrite(expr(isIn(dates)));
    } catch (Exception e) {
      if (!isCausedBy(e, "org\\.apache\\.iceberg\\..*ValidationException")) {
        throw e;
      }
      // Iceberg overwrites whole files only, and a user's compaction can mix dates in one.
      delete(dates);
      read(files).writeTo(name).append();
    }
  }

  void replaceAll(Path file) throws AnalysisException {
    read(List.of(file)).writeTo(name).overwrite(lit(true));
  }

  /** A column is null where an earlier release lacked it, or where someone else has added it. */
  private Dataset<Row> read(List<Path> files) {
    Set<String> ours = Set.of(schema.fieldNames());
    return spark
        .read()
        .schema(schema)
        // Whatever the session says, a file that cannot be read is a failure and not a gap.
        .option("ignoreCorruptFiles", false)
        .option("ignoreMissingFiles", false)
        .option("datetimeRebaseMode", "CORRECTED")
        .parquet(files.stream().map(CatalogTable::asGlob).toArray(String[]::new))
        .select(
            Stream.of(spark.table(name).schema().fields())
                .map(
                    field ->
                        ours.contains(lowerCase(field.name()))
                            ? col(lowerCase(field.name())).as(field.name())
                            : lit(null).cast(field.dataType()).as(field.name()))
                .toArray(org.apache.spark.sql.Column[]::new));
  }

  /** The connectors' classes are not there when this is compiled. */
  private static boolean isCausedBy(Throwable failure, String className) {
    return ExceptionUtils.getThrowableList(failure).stream()
        .anyMatch(cause -> cause.getClass().getName().matches(className));
  }

  private static String lowerCase(String column) {
    return column.toLowerCase(Locale.ROOT);
  }

  private static String asGlob(Path file) {
    return file.toString().replaceAll("[\\\\*?\\[\\]{}]", "\\\\$0");
  }

  private static String isIn(List<LocalDate> dates) {
    return dates.stream()
        .map(date -> "DATE '" + date + "'")
        .collect(Collectors.joining(", ", Column.AS_OF_DATE + " IN (", ")"));
  }

  private static String definitions(List<StructField> fields) {
    return fields.stream()
        .map(
            field ->
                "`%s` %s COMMENT %s"
                    .formatted(
                        field.name(),
                        field.dataType().sql(),
                        literal(field.metadata().getString("comment"))))
        .collect(Collectors.joining(", "));
  }

  private static String literal(String text) {
    return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'";
  }
}
