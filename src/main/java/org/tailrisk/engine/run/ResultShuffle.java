package org.tailrisk.engine.run;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import org.tailrisk.engine.Addressed;
import org.tailrisk.source.parcel.RejectCounts;
import org.tailrisk.support.Shipping;
import org.tailrisk.support.Shuffles;
import org.tailrisk.table.DistributedRows;
import org.tailrisk.table.PackedRows;
import org.tailrisk.table.Table;

/**
 * The second shuffle, which keeps the tickers' results, so that each series is analysed once
 * however often they are read. Each date has partitions of summaries, which the driver fetches, and
 * as many of rows, which stay on the executors.
 */
final class ResultShuffle {
  private final int[] days;
  private final int parts;
  private final JavaRDD<Serializable> shuffled;

  /** {@code summary} is null for the rejects without a ticker, and {@code rejects} for none. */
  private record Counted(@Nullable TickerSummary summary, @Nullable RejectCounts rejects)
      implements Serializable {}

  /** {@code parts} is the number of partitions into which a date's rows are cut. */
  ResultShuffle(JavaRDD<TickerResult> results, int[] days, int parts) {
    this.days = days;
    this.parts = parts;
    shuffled =
        Addressed.deliver(
            results.flatMap(result -> addressed(result, parts).iterator()),
            2 * days.length * parts);
  }

  /** Runs a job, for the dates from one index up to another. */
  List<DateOverview> overviews(int first, int end) {
    int[] partitions = IntStream.range(first * parts, end * parts).map(part -> 2 * part).toArray();
    List<List<Serializable>> fetched = Shipping.collectPartitions(shuffled, partitions);
    List<DateOverview> overviews = new ArrayList<>();
    for (int i = 0; i < end - first; i++) {
      SortedMap<String, TickerSummary> tickers = new TreeMap<>();
      RejectCounts rejects = new RejectCounts();
      for (List<Serializable> part : fetched.subList(i * parts, (i + 1) * parts)) {
        for (Serializable item : part) {
          Counted counted = (Counted) item;
          if (counted.summary != null) {
            tickers.put(counted.summary.ticker(), counted.summary);
          }
          if (counted.rejects != null) {
            rejects.add(counted.rejects);
          }
        }
      }
      overviews.add(new DateOverview(LocalDate.ofEpochDay(days[first + i]), tickers, rejects));
    }
    return overviews;
  }

  DistributedRows rows(List<Table<?>> tables) {
    Map<LocalDate, List<Integer>> partitions = new HashMap<>();
    for (int i = 0; i < days.length; i++) {
      partitions.put(
          LocalDate.ofEpochDay(days[i]),
          IntStream.range(i * parts, (i + 1) * parts).mapToObj(part -> 2 * part + 1).toList());
    }
    return new DistributedRows(
        tables,
        shuffled.filter(item -> item instanceof PackedRows).map(item -> (PackedRows) item),
        partitions);
  }

  /** Deletes the shuffle's files. */
  void close() {
    Shuffles.deleteLast(shuffled);
  }

  private static List<Addressed> addressed(TickerResult result, int parts) {
    String ticker = result.ticker();
    int part = result.dateIndex() * parts + Math.floorMod(ticker.hashCode(), parts);
    RejectCounts rejects = null;
    if (!result.rejects().isEmpty()) {
      rejects = new RejectCounts();
      result.rejects().forEach(rejects::add);
    }
    return List.of(
        new Addressed(2 * part, ticker, new Counted(result.summary(), rejects)),
        new Addressed(2 * part + 1, ticker, PackedRows.of(result.rows())));
  }
}
