package org.tailrisk.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.tailrisk.series.History;
import org.tailrisk.series.LossRules;
import org.tailrisk.series.Observations;
import org.tailrisk.series.Reject;
import org.tailrisk.series.ValueKind;
import org.tailrisk.source.csv.CsvGrid;
import org.tailrisk.source.files.SourceFile;
import org.tailrisk.source.input.Inspection;
import org.tailrisk.source.input.Sources;
import org.tailrisk.source.layout.GridLayout;
import org.tailrisk.source.layout.GridReader;
import org.tailrisk.source.parcel.Batch;
import org.tailrisk.source.parcel.Packing;
import org.tailrisk.source.parcel.Parcel;
import org.tailrisk.source.parcel.Routing;
import org.tailrisk.source.parcel.Tally;
import org.tailrisk.support.InputException;
import org.tailrisk.support.Shared;
import org.tailrisk.support.Shipping;

/** What the job's own readers make of some input. One file of cells needs no Spark. */
record Reading(
    Map<String, History> series, List<Reject> rejects, Tally tally, List<String> layouts) {
  private static final Configuration HADOOP = new Configuration();

  static Reading of(Path path, ValueKind kind) throws IOException {
    return of(path, ReadOptions.detecting(kind), Long.MAX_VALUE);
  }

  static Reading of(Path path, ReadOptions options) throws IOException {
    return of(path, options, Long.MAX_VALUE);
  }

  /** Everything that the user is told. */
  String told() {
    return layouts + " " + tally.notes();
  }

  /** Cuts the file into splits of so many bytes. */
  static Reading of(Path path, ReadOptions options, long splitBytes) throws IOException {
    SourceFile file = new SourceFile(path.toUri(), Files.size(path), path.toUri());
    List<GridLayout> layouts = layouts(file, options);
    List<GridLayout> splits = new ArrayList<>();
    for (GridLayout layout : layouts) {
      if (splitBytes == Long.MAX_VALUE) {
        splits.add(layout);
      }
      for (long start = 0;
          splitBytes < Long.MAX_VALUE && start < file.length();
          start += splitBytes) {
        splits.add(layout.of(((CsvGrid) layout.grid()).range(start, start + splitBytes)));
      }
    }
    Batch batch =
        new Batch(
            Packing.of(
                new GridReader(splits.iterator(), HADOOP),
                new Routing(2, Set.of()),
                Integer.MAX_VALUE));
    return of(batch, options, layouts.stream().map(GridLayout::description).toList());
  }

  private static List<GridLayout> layouts(SourceFile file, ReadOptions options) {
    List<GridLayout> layouts = new ArrayList<>();
    for (Inspection one : Inspection.of(file, Set.of(), options, HADOOP)) {
      if (one instanceof Inspection.Unreadable unreadable) {
        throw new InputException(unreadable.problem());
      }
      layouts.addAll(
          one instanceof Inspection.Pending entry
              ? layouts(entry.file(), options)
              : List.of(((Inspection.OfCells) one).layout()));
    }
    return layouts;
  }

  static Shared<SerializableConfiguration> hadoop(SparkSession spark) {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    return Shared.of(context, new SerializableConfiguration(context.hadoopConfiguration()));
  }

  static Reading of(SparkSession spark, ReadOptions options, String... paths) throws IOException {
    return of(
        Sources.of(spark, hadoop(spark), List.of(paths), List.of(), options, List.of()), options);
  }

  static Reading of(Sources sources, ReadOptions options) {
    List<Parcel> parcels =
        Shipping.collect(sources.parcels(new Routing(2, Set.of()), Integer.MAX_VALUE));
    return of(new Batch(parcels.iterator()), options, sources.layouts());
  }

  private static Reading of(Batch batch, ReadOptions options, List<String> layouts) {
    Map<String, History> series = new TreeMap<>();
    List<Reject> rejects = new ArrayList<>(batch.strays());
    for (Observations rows : batch.series()) {
      History history =
          History.of(rows, new LossRules(options.values(), true, Integer.MAX_VALUE, 2));
      series.put(rows.ticker(), history);
      rejects.addAll(history.rejects());
    }
    return new Reading(series, rejects, batch.tally(), layouts);
  }

  /** Each usable value as "ticker date value". */
  List<String> values() {
    return series.values().stream()
        .flatMap(
            one ->
                IntStream.range(0, one.days().length)
                    .mapToObj(
                        t ->
                            one.ticker()
                                + " "
                                + LocalDate.ofEpochDay(one.days()[t])
                                + " "
                                + one.values()[t]))
        .toList();
  }
}
