package org.tailrisk.store.folder;

import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.io.IOUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.util.SerializableConfiguration;
import org.tailrisk.support.RunId;
import org.tailrisk.support.Shipping;
import org.tailrisk.table.DistributedRows;
import org.tailrisk.table.PackedRows;
import org.tailrisk.table.Rows;
import org.tailrisk.table.Table;

/** Where the driver and the executors write a run's files, out of sight of the tables' readers. */
record Staging(URI folder) implements Serializable {
  private record Part(LocalDate date, int number) implements Serializable {}

  /** Stages a whole table as one file. */
  StagedFile write(Rows<?> rows, LocalDate asOf, Configuration hadoop) throws IOException {
    StagedFile file = reserve(rows.table(), 0);
    try (TableWriter writer = open(file, asOf, hadoop)) {
      writer.write(rows);
    }
    return file;
  }

  /** Runs one job, in which each partition of the dates becomes one file of each table. */
  Map<LocalDate, List<StagedFile>> onExecutors(
      DistributedRows rows, List<LocalDate> dates, Configuration hadoop) {
    Map<Integer, Part> parts = new LinkedHashMap<>();
    for (LocalDate date : dates) {
      List<Integer> partitions = rows.partitionsOf(date);
      for (int number = 0; number < partitions.size(); number++) {
        parts.put(partitions.get(number), new Part(date, number));
      }
    }
    List<Table<?>> tables = rows.tables();
    SerializableConfiguration shipped = new SerializableConfiguration(hadoop);
    JavaRDD<StagedFile> written =
        rows.rows()
            .mapPartitionsWithIndex(
                (index, tickers) ->
                    write(
                            tables,
                            Objects.requireNonNull(parts.get(index)),
                            tickers,
                            shipped.value())
                        .iterator(),
                true);
    Iterator<List<StagedFile>> files =
        Shipping.collectPartitions(
                written, parts.keySet().stream().mapToInt(index -> index).toArray())
            .iterator();
    Map<LocalDate, List<StagedFile>> byDate = new HashMap<>();
    for (Part part : parts.values()) {
      byDate.computeIfAbsent(part.date, date -> new ArrayList<>()).addAll(files.next());
    }
    return byDate;
  }

  Path path(StagedFile file) {
    return new Path(new Path(folder), file.name());
  }

  private List<StagedFile> write(
      List<Table<?>> tables, Part part, Iterator<PackedRows> tickers, Configuration hadoop)
      throws IOException {
    List<StagedFile> files = tables.stream().map(table -> reserve(table, part.number)).toList();
    List<TableWriter> writers = new ArrayList<>();
    try (Closeable all = () -> IOUtils.close(writers.toArray(Closeable[]::new))) {
      for (StagedFile file : files) {
        writers.add(open(file, part.date, hadoop));
      }
      while (tickers.hasNext()) {
        PackedRows ticker = tickers.next();
        for (TableWriter writer : writers) {
          writer.write(ticker);
        }
      }
    }
    return files;
  }

  /** A name of its own for each attempt, so that a retried task cannot collide with its past. */
  private static StagedFile reserve(Table<?> table, int part) {
    return new StagedFile(table, part, table.name() + "." + RunId.next() + ".new");
  }

  private TableWriter open(StagedFile file, LocalDate asOf, Configuration hadoop)
      throws IOException {
    return new TableWriter(file.table(), asOf, path(file), hadoop);
  }
}
