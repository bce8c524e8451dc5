package org.tailrisk.source.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.tailrisk.reference.AmountUnit;
import org.tailrisk.series.Reject;
import org.tailrisk.source.ReadOptions;
import org.tailrisk.source.frame.Clocks;
import org.tailrisk.source.frame.FrameSource;
import org.tailrisk.source.frame.SparkTables;
import org.tailrisk.source.layout.GridLayout;
import org.tailrisk.source.layout.GridReader;
import org.tailrisk.source.parcel.Packing;
import org.tailrisk.source.parcel.Parcel;
import org.tailrisk.source.parcel.Routing;
import org.tailrisk.source.parcel.RowSink;
import org.tailrisk.support.InputException;
import org.tailrisk.support.Shared;
import org.tailrisk.support.Shipping;

/** The input with its layouts worked out, ready to be read. */
public final class Sources {
  private static final long TASK_BYTES = 64L << 20;
  private static final long VALUES_PER_TABLE_PARTITION = 16_000_000;
  private static final List<String> LENIENT_SETTINGS =
      List.of("spark.sql.files.ignoreCorruptFiles", "spark.sql.files.ignoreMissingFiles");

  private final JavaSparkContext context;
  private final Shared<SerializableConfiguration> hadoop;
  private final List<GridLayout> grids = new ArrayList<>();
  private final List<FrameSource> frames = new ArrayList<>();
  private final Map<String, List<String>> namesByLayout = new LinkedHashMap<>();
  private final List<Reject> skipped = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private long estimatedValues;

  private Sources(SparkSession spark, Shared<SerializableConfiguration> hadoop) {
    context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    this.hadoop = hadoop;
  }

  /**
   * Files and catalog tables.
   *
   * @param notInput the paths of reference files, which are left out where they lie among the
   *     others
   */
  public static Sources of(
      SparkSession spark,
      Shared<SerializableConfiguration> hadoop,
      List<String> paths,
      List<String> tables,
      ReadOptions options,
      List<String> notInput)
      throws IOException {
    Sources sources = new Sources(spark, hadoop);
    FileInput files = new FileInput(spark, hadoop, paths, notInput, options);
    files.requireReadable(paths);
    sources.add(files, options);
    for (String table : new LinkedHashSet<>(tables)) {
      sources.addCallersFrame(table, SparkTables.named(spark, table), Clocks.UNKNOWN, options);
    }
    return sources;
  }

  /**
   * A caller's DataFrame. Its timestamps become the dates that its session shows, unless the
   * options give a zone.
   */
  public static Sources of(
      SparkSession spark,
      Shared<SerializableConfiguration> hadoop,
      Dataset<Row> frame,
      ReadOptions options) {
    if (frame.isStreaming()) {
      throw new InputException("The DataFrame is a stream. Give a batch of it.");
    }
    Sources sources = new Sources(spark, hadoop);
    Clocks clocks = options.timeZone() == null ? Clocks.of(frame.sparkSession()) : Clocks.UNKNOWN;
    sources.addCallersFrame("DataFrame", frame, clocks, options);
    return sources;
  }

  /** A line for each distinct layout, naming its files. */
  public List<String> layouts() {
    return namesByLayout.entrySet().stream()
        .map(
            entry -> {
              List<String> names = entry.getValue();
              String more = names.size() > 1 ? " and " + (names.size() - 1) + " more" : "";
              return names.get(0) + more + ": " + entry.getKey();
            })
        .toList();
  }

  /** The units that the headers of reference files state. */
  public Set<AmountUnit> units() {
    return Stream.concat(
            grids.stream().map(grid -> grid.columns().unit()),
            frames.stream().map(FrameSource::unit))
        .collect(Collectors.toSet());
  }

  /** Roughly how many values there are, for sizing the shuffle. */
  public long estimatedValues() {
    return estimatedValues;
  }

  public int parallelism() {
    return context.defaultParallelism();
  }

  /** The rows up to a day, packed for the partitions of their tickers. */
  public JavaRDD<Parcel> parcels(Routing routing, int lastDay) {
    List<JavaRDD<Parcel>> parts = new ArrayList<>();
    if (!grids.isEmpty()) {
      long bytes = grids.stream().mapToLong(part -> part.grid().textBytes()).sum();
      int tasks =
          (int) Math.min(grids.size(), Math.max(2L * parallelism(), bytes / TASK_BYTES + 1));
      Shared<SerializableConfiguration> shipped = hadoop;
      parts.add(
          Shipping.parallelize(context, grids, tasks)
              .mapPartitions(
                  mine ->
                      Packing.of(new GridReader(mine, shipped.value().value()), routing, lastDay)));
    }
    frames.forEach(frame -> parts.add(frame.parcels(routing, lastDay)));

    if (!skipped.isEmpty() || !notes.isEmpty()) {
      RowSink sink = new RowSink(routing, lastDay);
      notes.forEach(sink::note);
      for (Reject reject : skipped) {
        sink.reject(reject);
        sink.note("Skipped a file: " + reject.raw());
      }
      sink.finish();
      parts.add(Shipping.parallelize(context, new ArrayList<>(sink.ready()), 1));
    }
    return parts.stream().reduce(JavaRDD::union).orElseThrow();
  }

  private void add(FileInput files, ReadOptions options) {
    for (GridLayout layout : files.grids()) {
      grids.addAll(layout.parts());
      addLayout(layout.grid().file().name(), layout.description());
    }
    files.parquet().forEach(frame -> add(frame.open().apply(options)));
    files.tables().forEach(frame -> addTable(frame.open().apply(options)));
    skipped.addAll(files.skipped());
    notes.addAll(files.notes());
    estimatedValues += files.estimatedValues();
  }

  /** It is read in the caller's session, whose views and functions it may use. */
  private void addCallersFrame(
      String name, Dataset<Row> frame, Clocks clocks, ReadOptions options) {
    addTable(FrameSource.ofTable(name, frame, clocks, "table", options));
    LENIENT_SETTINGS.stream()
        .filter(setting -> Boolean.parseBoolean(frame.sparkSession().conf().get(setting)))
        .forEach(
            setting ->
                notes.add(
                    name + " is read with " + setting + " on, so its rows may be incomplete."));
  }

  private void addTable(FrameSource table) {
    add(table);
    estimatedValues += table.partitions() * VALUES_PER_TABLE_PARTITION;
  }

  private void add(FrameSource frame) {
    frames.add(frame);
    addLayout(frame.name(), frame.describe());
  }

  private void addLayout(String source, String description) {
    namesByLayout.computeIfAbsent(description, key -> new ArrayList<>()).add(source);
  }
}
