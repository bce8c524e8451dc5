package org.tailrisk.source.input;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import org.tailrisk.series.LossRules;
import org.tailrisk.source.ReadOptions;
import org.tailrisk.source.files.FileFinder;
import org.tailrisk.source.files.SourceFile;
import org.tailrisk.source.frame.Clocks;
import org.tailrisk.source.frame.FrameSource;
import org.tailrisk.source.frame.SparkTables;
import org.tailrisk.source.layout.GridLayout;
import org.tailrisk.source.layout.GridReader;
import org.tailrisk.source.parcel.Batch;
import org.tailrisk.source.parcel.Packing;
import org.tailrisk.source.parcel.Parcel;
import org.tailrisk.source.parcel.RejectCounts;
import org.tailrisk.source.parcel.Routing;
import org.tailrisk.support.InputException;
import org.tailrisk.support.Shared;
import org.tailrisk.support.Shipping;

/**
 * Reads each file of dated values by itself, with the readers of a run, and keeps only a preview.
 */
public final class Previews {
  /** A file with more text is spread over several tasks. */
  private static final long TASK_BYTES = 32L << 20;

  private static final int VALUES_PER_PARTITION = 3_000_000;

  private final SparkSession spark;
  private final Shared<SerializableConfiguration> hadoop;
  private final Settings settings;
  private final List<Preview> all = new ArrayList<>();
  private final Contents total = new Contents();

  private record Settings(ReadOptions options, LossRules rules, int lastDay)
      implements Serializable {}

  private record Result(Preview preview, Contents contents) implements Serializable {}

  /** It reads the rows up to a day. */
  public Previews(
      SparkSession spark,
      Shared<SerializableConfiguration> hadoop,
      ReadOptions options,
      LossRules rules,
      int lastDay) {
    this.spark = spark;
    this.hadoop = hadoop;
    settings = new Settings(options, rules, lastDay);
  }

  /** {@code notInput} are the paths of reference files, which may lie among these. */
  public void addFiles(List<String> paths, List<String> notInput, Consumer<String> warnings)
      throws IOException {
    List<String> present = new ArrayList<>();
    for (String path : paths) {
      InputException absence = absence(path);
      if (absence == null) {
        present.add(path);
      } else {
        all.add(Preview.refused(path, absence));
      }
    }
    List<String> others = new ArrayList<>();
    for (String path : notInput) {
      if (absence(path) == null) {
        others.add(path);
      }
    }
    FileInput files = new FileInput(spark, hadoop, present, others, settings.options);
    files.notes().forEach(warnings);
    addGrids(files.grids());
    files.parquet().forEach(this::addFrame);
    files.tables().forEach(this::addFrame);
    for (Inspection.Unreadable one : files.unreadable()) {
      all.add(Preview.refused(one.file().name(), one.problem(), files.stopsAt(one)));
    }
    files.skipped().forEach(total.rejects()::add);
  }

  public void addTable(String name) {
    addFrame(
        new FileInput.Frame(
            name,
            options ->
                FrameSource.ofTable(
                    name, SparkTables.named(spark, name), Clocks.UNKNOWN, "table", options)));
  }

  /** In the order of their names. */
  public List<Preview> all() {
    return all.stream().sorted(Comparator.comparing(Preview::source)).toList();
  }

  public RejectCounts rejects() {
    return total.rejects();
  }

  /** The number of usable values. */
  public long values() {
    return total.values();
  }

  private @Nullable InputException absence(String path) throws IOException {
    try {
      FileFinder.find(List.of(path), hadoop.value().value());
      return null;
    } catch (InputException e) {
      return e;
    }
  }

  /** The small files share one job, since a folder may hold thousands. */
  private void addGrids(List<GridLayout> grids) {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    Shared<SerializableConfiguration> shipped = hadoop;
    Settings given = settings;
    List<GridLayout> small =
        grids.stream().filter(layout -> layout.grid().textBytes() <= TASK_BYTES).toList();
    Shipping.collect(
            Shipping.parallelize(context, small, context.defaultParallelism())
                .map(layout -> ofSmall(layout, given, shipped.value().value())))
        .forEach(this::add);
    for (GridLayout layout : grids) {
      if (layout.grid().textBytes() > TASK_BYTES) {
        Routing routing = routing(1 + layout.estimatedValues() / VALUES_PER_PARTITION);
        JavaRDD<Parcel> parcels =
            Shipping.parallelize(context, layout.parts(), layout.parts().size())
                .mapPartitions(
                    mine ->
                        Packing.of(
                            new GridReader(mine, shipped.value().value()), routing, given.lastDay));
        add(ofGrid(layout, () -> contents(parcels, routing), given, hadoop.value().value()));
      }
    }
  }

  private static Result ofSmall(GridLayout layout, Settings given, Configuration hadoop) {
    GridReader reader = new GridReader(layout.parts().iterator(), hadoop);
    Routing routing = new Routing(/* partitions= */ 2, Set.of());
    return ofGrid(
        layout,
        () -> Contents.of(new Batch(Packing.of(reader, routing, given.lastDay)), given.rules),
        given,
        hadoop);
  }

  private static Result ofGrid(
      GridLayout layout, Supplier<Contents> rows, Settings given, Configuration hadoop) {
    SourceFile file = layout.grid().file();
    Function<ReadOptions, Interpretation> reader =
        options -> {
          if (Inspection.of(file, Set.of(), options, hadoop).get(0)
              instanceof Inspection.OfCells cells) {
            return Interpretation.of(cells.layout());
          }
          throw new InputException(file.name() + " cannot be read with these options.");
        };
    return result(file.name(), Interpretation.of(layout), reader, rows, given);
  }

  private void addFrame(FileInput.Frame frame) {
    try {
      FrameSource source = frame.open().apply(settings.options);
      Routing routing = routing(source.partitions());
      add(
          result(
              frame.name(),
              Interpretation.of(source),
              frame.open().andThen(Interpretation::of),
              () -> contents(source.parcels(routing, settings.lastDay), routing),
              settings));
    } catch (Exception e) {
      all.add(Preview.refused(frame.name(), e));
    }
  }

  /** A file that is refused for its rows still shows its layout. */
  private static Result result(
      String name,
      Interpretation found,
      Function<ReadOptions, Interpretation> reader,
      Supplier<Contents> rows,
      Settings given) {
    try {
      Contents contents = rows.get();
      return new Result(
          contents.preview(name, found, Pins.of(found, given.options, reader)), contents);
    } catch (Exception e) {
      return refused(name, found, e);
    }
  }

  private static Result refused(String name, Interpretation found, Exception failure) {
    String why = Preview.refused(name, failure).refusal();
    return new Result(
        new Preview(
            name, found.lines(), List.of(), List.of(), List.of(), why, /* stopsRun= */ true),
        new Contents());
  }

  private Routing routing(long partitions) {
    return new Routing(
        1 + (int) Math.max(partitions, spark.sparkContext().defaultParallelism()), Set.of());
  }

  private Contents contents(JavaRDD<Parcel> parcels, Routing routing) {
    LossRules rules = settings.rules;
    return Shipping.collect(
            Shipping.shuffle(
                    parcels.keyBy(Parcel::partition), new HashPartitioner(routing.partitions()))
                .values()
                .mapPartitions(mine -> List.of(Contents.of(new Batch(mine), rules)).iterator()))
        .stream()
        .reduce(new Contents(), Contents::plus);
  }

  private void add(Result result) {
    all.add(result.preview);
    total.plus(result.contents);
  }
}
