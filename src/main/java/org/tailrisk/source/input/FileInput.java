package org.tailrisk.source.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import org.tailrisk.series.Reject;
import org.tailrisk.series.RejectReason;
import org.tailrisk.source.ReadOptions;
import org.tailrisk.source.files.FileFinder;
import org.tailrisk.source.files.SourceFile;
import org.tailrisk.source.files.TableFolder;
import org.tailrisk.source.frame.Clocks;
import org.tailrisk.source.frame.FrameSource;
import org.tailrisk.source.frame.ParquetFooter;
import org.tailrisk.source.frame.ReadingSession;
import org.tailrisk.source.frame.SparkTables;
import org.tailrisk.source.layout.FolderTicker;
import org.tailrisk.source.layout.GridLayout;
import org.tailrisk.support.HadoopPaths;
import org.tailrisk.support.InputException;
import org.tailrisk.support.Shared;
import org.tailrisk.support.Shipping;

/** The files behind some paths, each looked at and sorted by how it is to be read. */
final class FileInput {
  private static final int FILES_ON_DRIVER = 16;
  private static final int ATTEMPTS_ON_DRIVER = 3;
  private static final int BYTES_PER_VALUE = 40;
  private static final int PROBLEMS_SHOWN = 5;

  private final SparkSession spark;
  private final Shared<SerializableConfiguration> hadoop;
  private final ReadOptions options;
  private final List<GridLayout> grids = new ArrayList<>();
  private final Map<Group, List<Inspection.OfParquet>> parquet = new LinkedHashMap<>();
  private final List<Inspection.Unreadable> unreadable = new ArrayList<>();
  private final List<TableFolder> tables;
  private final List<String> notes;

  /** What Spark reads, and how to open it under some options. */
  record Frame(String name, Function<ReadOptions, FrameSource> open) {}

  /** What Parquet files must share to be read together. */
  private record Group(
      String root,
      @Nullable Path partitionBase,
      Set<String> partitions,
      FolderTicker folder,
      String schema,
      Clocks clocks) {}

  /**
   * {@code notInput} are the paths of reference files, which often lie in the folder of the prices.
   */
  FileInput(
      SparkSession spark,
      Shared<SerializableConfiguration> hadoop,
      List<String> paths,
      List<String> notInput,
      ReadOptions options)
      throws IOException {
    this.spark = spark;
    this.hadoop = hadoop;
    this.options = options;
    FileFinder found = FileFinder.find(paths, hadoop.value().value());
    FileFinder others = FileFinder.find(notInput, hadoop.value().value());
    Set<String> referenceNames =
        others.files().stream().map(SourceFile::name).collect(Collectors.toSet());
    boolean several = found.files().size() + found.tables().size() > 1;
    tables =
        found.tables().stream()
            .filter(table -> !several || !others.tables().contains(table))
            .toList();
    notes = found.notes();
    inspect(
        found.files().stream()
            .filter(file -> !several || file.named() || !referenceNames.contains(file.name()))
            .toList(),
        referenceNames);
  }

  /**
   * One bad download in a folder must not stop the others. A file that the user named does stop the
   * run, and so does a Parquet file, which may be one part of a dataset.
   */
  boolean stopsAt(Inspection.Unreadable one) {
    return isEmpty() || one.file().named() || one.file().name().endsWith(".parquet");
  }

  List<Inspection.Unreadable> unreadable() {
    return unreadable;
  }

  private boolean isEmpty() {
    return grids.isEmpty() && parquet.isEmpty() && tables.isEmpty();
  }

  /** Refuses the files of some paths if a run cannot go on with them. */
  void requireReadable(List<String> paths) {
    if (unreadable.stream().anyMatch(this::stopsAt)) {
      throw new InputException(
          unreadable.stream()
                  .limit(PROBLEMS_SHOWN)
                  .map(Inspection.Unreadable::problem)
                  .collect(Collectors.joining("\n"))
              + (unreadable.size() > PROBLEMS_SHOWN
                  ? "\nAnd " + (unreadable.size() - PROBLEMS_SHOWN) + " more files."
                  : ""));
    }
    if (isEmpty() && !paths.isEmpty()) {
      throw new InputException(
          "Everything at "
              + String.join(", ", paths)
              + " is given as a reference file, so that no input is left.");
    }
  }

  /** The text files and sheets. */
  List<GridLayout> grids() {
    return grids;
  }

  /** The Parquet files, a frame for each group of them. */
  List<Frame> parquet() {
    List<Frame> frames = new ArrayList<>();
    parquet.forEach(
        (group, members) -> {
          List<SourceFile> files = members.stream().map(Inspection.OfParquet::file).toList();
          String name =
              group.root.isEmpty() || files.size() == 1 ? files.get(0).name() : group.root;
          frames.add(
              new Frame(
                  name,
                  given ->
                      new ReadingSession(spark)
                          .apply(
                              own ->
                                  FrameSource.ofFiles(
                                      own, name, files, members.get(0).footer(), given))));
        });
    return frames;
  }

  /** The folders of Delta and the like. */
  List<Frame> tables() {
    return tables.stream()
        .map(
            folder ->
                new Frame(
                    folder.name(),
                    given ->
                        new ReadingSession(spark)
                            .apply(
                                own ->
                                    FrameSource.ofTable(
                                        folder.name(),
                                        SparkTables.inFolder(own, folder),
                                        Clocks.UNKNOWN,
                                        folder.format().title() + " table",
                                        given))))
        .toList();
  }

  /**
   * A reject for each file that is skipped. Its weight is an estimate of the values in the file.
   */
  List<Reject> skipped() {
    return unreadable.stream()
        .map(
            one ->
                new Reject(
                    one.file().name(),
                    /* ticker= */ null,
                    Reject.UNDATED,
                    one.problem(),
                    RejectReason.UNREADABLE_FILE,
                    (int) Math.min(Integer.MAX_VALUE, 1 + one.file().size() / BYTES_PER_VALUE)))
        .toList();
  }

  /** What the user should be told. */
  List<String> notes() {
    return notes;
  }

  /** Roughly how many values there are outside the table folders. */
  long estimatedValues() {
    return grids.stream().mapToLong(GridLayout::estimatedValues).sum()
        + parquet.values().stream()
            .flatMap(List::stream)
            .mapToLong(one -> one.footer().estimatedValues())
            .sum();
  }

  private void inspect(List<SourceFile> files, Set<String> referenceNames) {
    List<SourceFile> entries = new ArrayList<>();
    for (Inspection one : inspections(Formats.withTickers(files, options), referenceNames)) {
      if (one instanceof Inspection.OfCells cells) {
        grids.add(cells.layout());
      } else if (one instanceof Inspection.OfParquet part) {
        parquet
            .computeIfAbsent(group(part.file(), part.footer()), key -> new ArrayList<>())
            .add(part);
      } else if (one instanceof Inspection.Pending entry) {
        entries.add(entry.file());
      } else {
        unreadable.add((Inspection.Unreadable) one);
      }
    }
    if (!entries.isEmpty()) {
      inspect(entries, referenceNames);
    }
  }

  private List<Inspection> inspections(List<SourceFile> files, Set<String> referenceNames) {
    if (files.size() <= FILES_ON_DRIVER) {
      return files.stream()
          .flatMap(file -> inspectOnDriver(file, referenceNames).stream())
          .toList();
    }
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    Shared<SerializableConfiguration> shipped = hadoop;
    ReadOptions given = options;
    return Shipping.collect(
        Shipping.parallelize(context, files, context.defaultParallelism())
            .flatMap(
                file ->
                    Inspection.of(file, referenceNames, given, shipped.value().value())
                        .iterator()));
  }

  /** Tries again after a fault of transport, as Spark would in a task. */
  private List<Inspection> inspectOnDriver(SourceFile file, Set<String> referenceNames) {
    for (int attempt = 1; ; attempt++) {
      try {
        return Inspection.of(file, referenceNames, options, hadoop.value().value());
      } catch (UncheckedIOException e) {
        if (attempt == ATTEMPTS_ON_DRIVER) {
          throw e;
        }
      }
    }
  }

  private Group group(SourceFile file, ParquetFooter footer) {
    return new Group(
        file.named() ? "" : HadoopPaths.display(file.root()),
        file.partitionBase(),
        file.partitions().keySet(),
        FolderTicker.of(file, options),
        footer.schema(),
        footer.clocks());
  }
}
