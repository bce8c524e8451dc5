package org.tailrisk.engine.run;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import org.tailrisk.engine.Addressed;
import org.tailrisk.source.parcel.RejectCounts;
import org.tailrisk.support.Lazily;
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
  /** A task holds so many tickers' summaries, of a few kilobytes each, before it sends them. */
  private static final int SUMMARIES_AT_ONCE = 8192;

  /** So many of a portfolio's holdings take the room of one ticker's summary. */
  private static final int HOLDINGS_PER_SUMMARY = 20;

  private final int[] days;
  private final int parts;
  private final JavaRDD<Serializable> shuffled;

  /** {@code summary} is null for the rejects without a ticker, and {@code rejects} for none. */
  private record Counted(@Nullable TickerSummary summary, @Nullable RejectCounts rejects)
      implements Serializable {}

  /** Summaries of one date travel together, as each would cost Spark more than it took to pack. */
  private record Bundle(Shipping.Packed<List<Counted>> summaries) implements Serializable {}

  /** {@code parts} is the number of partitions into which a date's rows are cut. */
  ResultShuffle(JavaRDD<TickerResult> results, int[] days, int parts) {
    this.days = days;
    this.parts = parts;
    shuffled =
        Addressed.deliver(
            results.mapPartitionsWithIndex(
                (task, mine) -> new Sender(task, parts).send(mine), false),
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
      // A flattened stream would not be split among the cores, and a list is.
      List<Counted> all =
          fetched.subList(i * parts, (i + 1) * parts).stream()
              .flatMap(List::stream)
              .toList()
              .parallelStream()
              .flatMap(bundle -> ((Bundle) bundle).summaries.open().stream())
              .toList();
      for (Counted counted : all) {
        if (counted.summary != null) {
          tickers.put(counted.summary.ticker(), counted.summary);
        }
        if (counted.rejects != null) {
          rejects.add(counted.rejects);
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

  /** Addresses the results of one task. */
  private static final class Sender {
    private final int task;
    private final int parts;
    private final Map<Integer, List<Counted>> heldByDate = new HashMap<>();
    private int held;

    Sender(int task, int parts) {
      this.task = task;
      this.parts = parts;
    }

    Iterator<Addressed> send(Iterator<TickerResult> results) {
      return Lazily.flatMap(
          results,
          result -> {
            hold(result);
            List<Addressed> ready = new ArrayList<>(List.of(rowsOf(result)));
            if (held >= SUMMARIES_AT_ONCE || !results.hasNext()) {
              ready.addAll(release());
            }
            return ready.iterator();
          });
    }

    private Addressed rowsOf(TickerResult result) {
      int part = result.dateIndex() * parts + Math.floorMod(result.ticker().hashCode(), parts);
      return new Addressed(2 * part + 1, result.ticker(), PackedRows.of(result.rows()));
    }

    private void hold(TickerResult result) {
      RejectCounts rejects = null;
      if (!result.rejects().isEmpty()) {
        rejects = new RejectCounts();
        result.rejects().forEach(rejects::add);
      }
      heldByDate
          .computeIfAbsent(result.dateIndex(), date -> new ArrayList<>())
          .add(new Counted(result.summary(), rejects));
      TickerSummary summary = result.summary();
      PortfolioRisk risk = summary == null ? null : summary.results().get(PortfolioRisk.class);
      held += 1 + (risk == null ? 0 : risk.appraisal().lines().size() / HOLDINGS_PER_SUMMARY);
    }

    private List<Addressed> release() {
      List<Addressed> bundles = new ArrayList<>();
      heldByDate.forEach(
          (dateIndex, summaries) ->
              bundles.add(
                  new Addressed(
                      2 * (dateIndex * parts + task % parts),
                      /* ticker= */ "",
                      new Bundle(Shipping.Packed.of(summaries)))));
      heldByDate.clear();
      held = 0;
      return bundles;
    }
  }
}
