package org.tailrisk.source.frame;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructField;
import org.tailrisk.reference.AmountUnit;
import org.tailrisk.source.ReadOptions;
import org.tailrisk.source.Shape;
import org.tailrisk.source.files.FileTickers;
import org.tailrisk.source.files.SourceFile;
import org.tailrisk.source.layout.ColumnNames;
import org.tailrisk.source.layout.ColumnNames.Role;
import org.tailrisk.source.layout.Columns;
import org.tailrisk.source.layout.DetailColumns;
import org.tailrisk.source.layout.FolderTicker;
import org.tailrisk.source.parcel.Packing;
import org.tailrisk.source.parcel.Parcel;
import org.tailrisk.source.parcel.Routing;
import org.tailrisk.source.text.Dates;
import org.tailrisk.source.text.Numbers;
import org.tailrisk.source.text.ZoneRule;

/** Parquet files, a table or a DataFrame, cut down to the columns that are read. */
public final class FrameSource {
  private final FrameReader.Plan plan;
  private final FrameRows rows;
  private final String description;
  private final List<String> names;

  /** A table or a DataFrame, which is one source whatever files lie behind it. */
  public static FrameSource ofTable(
      String name, Dataset<Row> table, Clocks clocks, String kind, ReadOptions options) {
    return new FrameSource(
        name, new FrameLayout(name, table, clocks, options), List.of(), kind, options);
  }

  /** Parquet files of one schema. Each is a source of its own, and may name its ticker. */
  public static FrameSource ofFiles(
      SparkSession spark,
      String name,
      List<SourceFile> files,
      ParquetFooter footer,
      ReadOptions options) {
    Dataset<Row> frame = ParquetFiles.open(spark, files);
    // A folder such as year=2024 or batch=7 holds neither a value nor a ticker.
    String[] unusedPartitions =
        Stream.of(frame.columns())
            .filter(column -> !footer.names().contains(column) && !isWanted(column, options))
            .toArray(String[]::new);
    return new FrameSource(
        name,
        new FrameLayout(name, frame.drop(unusedPartitions), footer.clocks(), options),
        files,
        "Parquet",
        options);
  }

  private FrameSource(
      String name, FrameLayout layout, List<SourceFile> files, String kind, ReadOptions options) {
    Columns columns =
        files.isEmpty()
            ? layout.columns(FolderTicker.NONE, "the table's name")
            : layout.columns(
                FolderTicker.of(files.get(0), options),
                files.get(0).folderTicker() == null ? "the file's name" : "the folder's name");
    List<Column> selected = new ArrayList<>(List.of(layout.asDate(columns.date())));
    List<StructField> stored = new ArrayList<>(List.of(layout.field(columns.date())));
    Map<Integer, FrameReader.Field> fields = new HashMap<>();
    IntStream.concat(
            IntStream.of(columns.values()),
            columns.details().stream().flatMapToInt(DetailColumns::numeric))
        .distinct()
        .forEach(
            column -> {
              fields.put(column, new FrameReader.Field(selected.size(), layout.isNumeric(column)));
              selected.add(layout.asNumberOrText(column));
              stored.add(layout.field(column));
            });
    IntStream.concat(
            IntStream.of(columns.ticker(), columns.time()),
            columns.details().stream().flatMapToInt(details -> IntStream.of(details.security())))
        .filter(column -> column >= 0)
        .forEach(
            column -> {
              fields.put(column, new FrameReader.Field(selected.size(), /* numeric= */ false));
              selected.add(layout.asLabel(column));
              stored.add(layout.field(column));
            });
    Map<String, String> tickers = new HashMap<>();
    files.stream()
        .filter(file -> file.folderTicker() != null && columns.shape() == Shape.SINGLE)
        .forEach(file -> tickers.put(file.name(), file.ticker()));
    Numbers numbers = Numbers.of(layout.decimalMark(columns.values()), columns.crsp(), options);
    plan =
        new FrameReader.Plan(
            name,
            !files.isEmpty(),
            tickers,
            columns,
            fields,
            layout.dateField(columns.date()),
            layout.dates(columns.date()),
            numbers);
    names = layout.names();
    description = columns.description() + ", " + describeDates() + ", " + kind;
    rows = FrameRows.of(layout.select(selected), stored, plan.ofFiles());
  }

  public String name() {
    return plan.name();
  }

  /** Those of all its columns. */
  public List<String> names() {
    return names;
  }

  public Columns columns() {
    return plan.columns();
  }

  public Dates dates() {
    return plan.dates();
  }

  public Numbers numbers() {
    return plan.numbers();
  }

  /** What the header of a reference file says of its amounts. */
  public AmountUnit unit() {
    return plan.columns().unit();
  }

  /** The layout in words, for the log. */
  public String describe() {
    return description;
  }

  public JavaRDD<Parcel> parcels(Routing routing, int lastDay) {
    FrameReader.Plan shipped = plan;
    return rows.mapPartitions(mine -> Packing.of(new FrameReader(mine, shipped), routing, lastDay));
  }

  public int partitions() {
    return rows.partitions();
  }

  private static boolean isWanted(String partition, ReadOptions options) {
    FileTickers.Key key = FolderTicker.key(partition, options);
    return key == FileTickers.Key.TICKER
        || key == FileTickers.Key.IDENTIFIER
        || partition.equalsIgnoreCase(options.dateColumn())
        || (ColumnNames.is(partition, Role.DATE) && !partition.matches("(?i)day|month"));
  }

  private String describeDates() {
    DateField field = plan.dateField();
    if (!field.isTimestamp()) {
      return field.kind() == DateField.Kind.DAYS
          ? "typed dates"
          : "dates " + plan.dates().order().words();
    }
    ZoneRule zones = plan.dates().zones();
    ZoneId zone =
        zones.zone() != null && (field.instants() || zones.movesZoneless())
            ? zones.zone()
            : field.shownIn();
    return "timestamps in " + (zone == null ? "UTC" : zone);
  }
}
