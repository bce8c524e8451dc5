package org.tailrisk.engine.walkforward;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.tailrisk.engine.Addressed;
import org.tailrisk.engine.input.LoadedInput;
import org.tailrisk.engine.portfolio.PortfolioStage;
import org.tailrisk.source.parcel.Batch;
import org.tailrisk.support.Lazily;
import org.tailrisk.support.Shared;
import org.tailrisk.support.Shipping;
import org.tailrisk.support.Shuffles;
import org.tailrisk.table.DistributedRows;
import org.tailrisk.table.PackedRows;
import org.tailrisk.table.WalkforwardRow;
import org.tailrisk.table.WalkforwardScoreRow;

/**
 * The shuffle that keeps the results, so that each ticker is walked through once. Its last
 * partition holds the tasks' totals, and the others hold the rows, with the tickers in order.
 */
final class WalkShuffle {
  private final int parts;
  private final JavaRDD<Serializable> shuffled;

  /** {@code parts} is the number of partitions into which the rows are cut. */
  WalkShuffle(LoadedInput input, Shared<WalkPlan> plan, int parts) {
    this.parts = parts;
    shuffled =
        Addressed.deliver(
            input
                .portfolios()
                .flatMap(group -> walk(group, plan.value(), parts))
                .union(input.universe().flatMap(batch -> walk(batch, plan.value(), parts))),
            parts + 1);
  }

  /** Runs the walk. */
  WalkTotals totals() {
    return Shipping.collectPartitions(shuffled, parts).get(0).stream()
        .map(WalkTotals.class::cast)
        .reduce(new WalkTotals(), WalkTotals::merge);
  }

  /** The pooled rows, which the driver has made, as the first part, and then the tickers'. */
  DistributedRows rows(LocalDate date, JavaRDD<PackedRows> pooled) {
    JavaRDD<PackedRows> ofTickers =
        shuffled.filter(item -> item instanceof PackedRows).map(item -> (PackedRows) item);
    List<Integer> partitions =
        Stream.concat(Stream.of(parts + 1), IntStream.range(0, parts).boxed()).toList();
    return new DistributedRows(
        List.of(WalkforwardRow.TABLE, WalkforwardScoreRow.TABLE),
        ofTickers.union(pooled),
        Map.of(date, partitions));
  }

  /** Deletes the shuffle's files. */
  void close() {
    Shuffles.deleteLast(shuffled);
  }

  private static Iterator<Addressed> walk(Batch batch, WalkPlan plan, int parts) {
    TickerWalker walker = new TickerWalker(plan);
    batch.strays().forEach(walker.totals().rejects::add);
    return thenTotals(
        batch.series().stream().map(rows -> addressed(rows.ticker(), walker.walk(rows), parts)),
        walker,
        parts);
  }

  private static Iterator<Addressed> walk(PortfolioStage.Group group, WalkPlan plan, int parts) {
    TickerWalker walker = new TickerWalker(plan);
    return thenTotals(
        walker
            .timelines(group)
            .map(portfolio -> addressed(portfolio.name(), walker.walk(portfolio), parts)),
        walker,
        parts);
  }

  private static Addressed addressed(String ticker, PackedRows rows, int parts) {
    return new Addressed(Math.floorMod(ticker.hashCode(), parts), ticker, rows);
  }

  /** Lazy, so that only one ticker's rows are in memory at a time. The totals come last. */
  private static Iterator<Addressed> thenTotals(
      Stream<Addressed> rows, TickerWalker walker, int parts) {
    return Lazily.concat(
        rows.iterator(), List.of(new Addressed(parts, "", walker.totals())).iterator());
  }
}
