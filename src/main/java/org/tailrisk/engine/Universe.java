package org.tailrisk.engine;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.api.java.function.Function2;
import org.jspecify.annotations.Nullable;
import org.tailrisk.series.Correction;
import org.tailrisk.series.Corrections;
import org.tailrisk.series.History;
import org.tailrisk.series.LossRules;
import org.tailrisk.source.input.Sources;
import org.tailrisk.source.parcel.Batch;
import org.tailrisk.source.parcel.CurrencyNotes;
import org.tailrisk.source.parcel.Parcel;
import org.tailrisk.source.parcel.Routing;
import org.tailrisk.source.parcel.SeriesParcel;
import org.tailrisk.source.parcel.Tally;
import org.tailrisk.support.Shared;
import org.tailrisk.support.Shipping;
import org.tailrisk.support.Shuffles;

/**
 * The input, read once and grouped by ticker. Every later pass reads the shuffle's files, which
 * Spark keeps and would rebuild if an executor were lost.
 */
public final class Universe {
  /** About 40 MB of days and values. */
  private static final long VALUES_PER_PARTITION = 3_000_000;

  private final JavaRDD<Parcel> parcels;
  private final Routing routing;
  private final Overview overview;
  private final Corrections corrections;

  /** All that the driver learns of the input. */
  private record Overview(Tally tally, Map<String, History> markets, int[] uncountedDays)
      implements Serializable {}

  /** A series that was worked out from others. Days are epoch days, and NaN is a missing value. */
  public record Computed(String ticker, int[] days, double[] values) {}

  private Universe(
      JavaRDD<Parcel> parcels, Routing routing, Overview overview, Corrections corrections) {
    this.parcels = parcels;
    this.routing = routing;
    this.overview = overview;
    this.corrections = corrections;
  }

  /** Reads the rows up to a day. Every pass sees them as corrected. */
  public static Universe read(
      Sources sources,
      Set<String> markets,
      int lastDay,
      LossRules rules,
      List<Correction> corrections) {
    long cores = sources.parallelism();
    long waves = Math.max(2, sources.estimatedValues() / VALUES_PER_PARTITION / cores + 1);
    return read(
        sources,
        new Routing(1 + (int) (waves * cores), Set.copyOf(markets)),
        lastDay,
        rules,
        new Corrections(corrections, rules));
  }

  /** Reads other values of the same tickers, partitioned as these are. */
  public Universe alongside(Sources sources, int lastDay, LossRules rules) {
    return read(sources, routing, lastDay, rules, new Corrections(List.of(), rules));
  }

  private static Universe read(
      Sources sources, Routing routing, int lastDay, LossRules rules, Corrections corrections) {
    JavaRDD<Parcel> parcels =
        Shipping.shuffleLarge(
                sources.parcels(routing, lastDay).keyBy(Parcel::partition),
                new HashPartitioner(routing.partitions()))
            .values();
    List<Overview> overview =
        Shipping.collectPartitions(
                parcels.mapPartitions(
                    mine ->
                        List.of(overview(new Batch(mine).corrected(corrections), rules))
                            .iterator()),
                Routing.MARKETS)
            .get(0);
    CurrencyNotes.addTo(overview.get(0).tally, parcels, rules);
    return new Universe(parcels, routing, overview.get(0), corrections);
  }

  private static Overview overview(Batch batch, LossRules rules) {
    Map<String, History> markets = new HashMap<>();
    batch.series().forEach(rows -> markets.put(rows.ticker(), History.of(rows, rules)));
    return new Overview(batch.tally(), markets, new int[0]);
  }

  /** The same with more series, which every pass then treats as it does those that were read. */
  public Universe plus(List<Computed> series, LossRules rules) {
    if (series.isEmpty()) {
      return this;
    }
    List<Parcel> more =
        series.stream()
            .map(one -> SeriesParcel.of(routing, "portfolio", one.ticker, one.days, one.values))
            .toList();
    Map<String, History> markets = new HashMap<>(overview.markets);
    markets.putAll(
        overview(
                new Batch(
                        more.stream()
                            .filter(parcel -> parcel.partition() == Routing.MARKETS)
                            .iterator())
                    .corrected(corrections),
                rules)
            .markets);
    Shared<List<Parcel>> shared = Shared.of(context(), more);
    JavaRDD<Parcel> all =
        parcels.mapPartitionsWithIndex(
            (partition, read) ->
                Stream.concat(
                        StreamSupport.stream(
                            Spliterators.spliteratorUnknownSize(read, Spliterator.ORDERED), false),
                        shared.value().stream().filter(parcel -> parcel.partition() == partition))
                    .iterator(),
            false);
    return new Universe(
        all, routing, new Overview(overview.tally, markets, overview.uncountedDays), corrections);
  }

  public JavaSparkContext context() {
    return JavaSparkContext.fromSparkContext(parcels.context());
  }

  public Tally tally() {
    return overview.tally;
  }

  /** The same, where the dates of one of the {@link #markets} are no sign of trading. */
  public Universe withoutDaysOf(@Nullable String ticker) {
    History history = overview.markets.get(ticker);
    return history == null
        ? this
        : new Universe(
            parcels,
            routing,
            new Overview(overview.tally, overview.markets, history.days()),
            corrections);
  }

  /** Every day with a value, ascending, those after the as-of date too. */
  public int[] tradingDays() {
    return Arrays.stream(overview.tally.tradingDays()).filter(day -> valuesOn(day) > 0).toArray();
  }

  /** The number of series with a value on an epoch day. */
  public int valuesOn(int day) {
    boolean uncounted = Arrays.binarySearch(overview.uncountedDays, day) >= 0;
    return overview.tally.valuesOn(day) - (uncounted ? 1 : 0);
  }

  /** Those of the markets that the input holds. */
  public Map<String, History> markets() {
    return overview.markets;
  }

  public int partitions() {
    return routing.partitions();
  }

  public <T> JavaRDD<T> flatMap(FlatMapFunction<Batch, T> work) {
    Corrections rulings = corrections;
    return parcels.mapPartitions(mine -> work.call(new Batch(mine).corrected(rulings)));
  }

  /** Works on each partition together with the items of its tickers, giving one result each. */
  public <I, T> JavaRDD<T> with(
      JavaRDD<I> items,
      Function<I, String> tickerOf,
      Function2<Batch, Map<String, List<I>>, T> work) {
    Routing shipped = routing;
    Corrections rulings = corrections;
    JavaRDD<I> routed =
        Shipping.shuffle(
                items.keyBy(item -> shipped.of(tickerOf.call(item))),
                new HashPartitioner(shipped.partitions()))
            .values();
    return parcels.zipPartitions(
        routed,
        (mine, others) -> {
          Map<String, List<I>> byTicker = new HashMap<>();
          while (others.hasNext()) {
            I item = others.next();
            byTicker.computeIfAbsent(tickerOf.call(item), ticker -> new ArrayList<>()).add(item);
          }
          return List.of(work.call(new Batch(mine).corrected(rulings), byTicker)).iterator();
        });
  }

  /** Works on each partition together with that of values read {@link #alongside} these. */
  public <T> JavaRDD<T> zip(Universe other, Function2<Batch, Batch, T> work) {
    Corrections rulings = corrections;
    return parcels.zipPartitions(
        other.parcels,
        (mine, others) ->
            List.of(work.call(new Batch(mine).corrected(rulings), new Batch(others))).iterator());
  }

  /** Works on the partitions that hold some tickers, and on no others. */
  public <T> List<T> collect(Set<String> tickers, FlatMapFunction<Batch, T> work) {
    int[] partitions = tickers.stream().mapToInt(routing::of).distinct().toArray();
    Set<String> wanted = Set.copyOf(tickers);
    Corrections rulings = corrections;
    JavaRDD<T> results =
        parcels.mapPartitions(
            mine -> work.call(new Batch(mine, wanted::contains).corrected(rulings)));
    return Shipping.collectPartitions(results, partitions).stream().flatMap(List::stream).toList();
  }

  /** Deletes the shuffle's files. */
  public void close() {
    Shuffles.deleteLast(parcels);
  }
}
