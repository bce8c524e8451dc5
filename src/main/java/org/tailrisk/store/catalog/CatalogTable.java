package org.tailrisk.store.catalog;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.lit;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.tailrisk.support.InputException;
import org.tailrisk.table.Column;
import org.tailrisk.table.Table;
import org.tailrisk.table.TableFrames;
import org.tailrisk.table.TableGroup;

/** One of our tables in the user's catalog. */
final class CatalogTable {
  /** The property that marks a table as one that we created, and so may change. */
  private static final String OWNER_PROPERTY = "tailrisk.table";

  private final SparkSession spark;
  private final Namespace namespace;
  private final Table<?> table;
  private final boolean dated;
  private final String name;
  private final StructType schema;

  CatalogTable(SparkSession spark, Namespace namespace, Table<?> table) {
    this.spark = spark;
    this.namespace = namespace;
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

  /** Whether someone else's table has the name. */
  boolean isTaken() {
    return spark.catalog().tableExists(name)
        && spark.sql("SHOW TBLPROPERTIES " + name).collectAsList().stream()
            .noneMatch(
                row ->
                    row.getString(0).equals(OWNER_PROPERTY)
                        && row.getString(1).equals(table.name()));
  }

  /** Fails if someone else's table has the name. */
  void requireNotTaken() {
    if (isTaken()) {
      throw new InputException(
          namespace
              + "."
              + table.name()
              + " was not created by tailrisk, and is left as it is. Give option 'publish-to'"
              + " another namespace.");
    }
  }

  /** Registers again the Delta table that an earlier session left in the namespace's folder. */
  void registerIfFoundIn(Path namespaceFolder) throws IOException {
    Path location = new Path(namespaceFolder, table.name());
    Path log = new Path(location, "_delta_log");
    if (!spark.catalog().tableExists(name)
        && log.getFileSystem(spark.sparkContext().hadoopConfiguration()).exists(log)) {
      spark.sql("CREATE TABLE " + name + " USING delta LOCATION " + literal(location.toString()));
    }
  }

  /** Creates the table, or adds the columns that have come since it was created. */
  void prepare(Namespace.Format format) {
    requireNotTaken();
    if (!spark.catalog().tableExists(name)) {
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
      return;
    }
    Set<String> present = Set.of(spark.table(name).columns());
    List<StructField> missing =
        Stream.of(schema.fields()).filter(field -> !present.contains(field.name())).toList();
    if (!missing.isEmpty()) {
      spark.sql("ALTER TABLE " + name + " ADD COLUMNS (" + definitions(missing) + ")");
    }
  }

  void delete(List<LocalDate> dates) {
    spark.sql("DELETE FROM " + name + " WHERE " + isIn(dates));
  }

  /** Replaces these dates with the rows of some of the folder's files, in one commit. */
  void replace(List<LocalDate> dates, List<Path> files) throws AnalysisException {
    if (files.isEmpty()) {
      delete(dates);
    } else {
      read(files).writeTo(name).overwrite(expr(isIn(dates)));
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
                        ours.contains(field.name())
                            ? col(field.name())
                            : lit(null).cast(field.dataType()).as(field.name()))
                .toArray(org.apache.spark.sql.Column[]::new));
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
