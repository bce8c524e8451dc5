package org.tailrisk.engine.portfolio;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.jspecify.annotations.Nullable;
import org.tailrisk.engine.Universe;
import org.tailrisk.portfolio.HoldingPrices;
import org.tailrisk.portfolio.PortfolioRules;
import org.tailrisk.portfolio.PortfolioTimeline;
import org.tailrisk.portfolio.PriceBook;
import org.tailrisk.reference.Metadata;
import org.tailrisk.reference.Portfolio;
import org.tailrisk.reference.Position;
import org.tailrisk.series.History;
import org.tailrisk.series.Observations;
import org.tailrisk.series.Timeline;
import org.tailrisk.source.parcel.Batch;
import org.tailrisk.support.Shared;
import org.tailrisk.support.Shipping;
import org.tailrisk.support.Shuffles;

/**
 * The one stage for all that spans tickers. The portfolios are cut into groups, and a shuffle sends
 * each group the prices of what it holds. Every command then works on whole portfolios, in plain
 * Java. A task needs 8 bytes for each day of each ticker that its group holds.
 */
public final class PortfolioStage {
  /** About 500 MB. */
  private static final long MOST_PRICES_IN_GROUP = 64_000_000;

  private final List<List<Portfolio>> groups;
  private final Shared<Plan> plan;
  private final JavaRDD<HoldingPrices> prices;

  /** {@code currencies} are those that the metadata give the tickers. */
  private record Plan(
      List<List<Portfolio>> groups,
      Map<String, Set<Integer>> groupsBySpelling,
      Map<String, String> currencies,
      PortfolioRules rules)
      implements Serializable {}

  private record Delivery(int group, HoldingPrices prices) implements Serializable {}

  /** The portfolios of one task, with their prices. */
  public record Group(List<Portfolio> portfolios, PriceBook book) {
    /** Lazy, so that one portfolio's series are in memory at a time. */
    public Stream<PortfolioTimeline> timelines(Function<History, Timeline> withMarket) {
      return portfolios.stream()
          .map(portfolio -> new PortfolioTimeline(portfolio, book, withMarket));
    }
  }

  public PortfolioStage(
      Universe universe, List<Portfolio> portfolios, Metadata metadata, PortfolioRules rules) {
    groups = group(portfolios, universe.context().defaultParallelism(), rules.calendar().length);
    Map<String, Set<Integer>> bySpelling = new HashMap<>();
    for (int group = 0; group < groups.size(); group++) {
      for (String ticker :
          groups.get(group).stream().flatMap(PortfolioStage::securities).distinct().toList()) {
        bySpelling.computeIfAbsent(PriceBook.spelling(ticker), key -> new HashSet<>()).add(group);
      }
    }
    Map<String, String> currencies = new HashMap<>();
    metadata
        .byTicker()
        .forEach(
            (ticker, entry) -> {
              if (entry.currency() != null) {
                currencies.put(ticker, entry.currency());
              }
            });
    Shared<Plan> shared =
        Shared.of(universe.context(), new Plan(groups, bySpelling, currencies, rules));
    plan = shared;
    prices =
        groups.isEmpty()
            ? universe.context().emptyRDD()
            : Shipping.shuffle(
                    universe
                        .flatMap(batch -> deliveries(batch, shared.value()))
                        .keyBy(Delivery::group),
                    new HashPartitioner(groups.size()))
                .values()
                .map(Delivery::prices);
  }

  /** The portfolios' names. */
  public Set<String> names() {
    return groups.stream().flatMap(List::stream).map(Portfolio::name).collect(Collectors.toSet());
  }

  public <T> JavaRDD<T> flatMap(FlatMapFunction<Group, T> work) {
    return flatMap(null, work);
  }

  /** Works on the portfolios of some names, and reads no group without one. */
  public <T> List<T> collect(Set<String> names, FlatMapFunction<Group, T> work) {
    int[] partitions =
        IntStream.range(0, groups.size())
            .filter(
                group -> groups.get(group).stream().map(Portfolio::name).anyMatch(names::contains))
            .toArray();
    return partitions.length == 0
        ? List.of()
        : Shipping.collectPartitions(flatMap(Set.copyOf(names), work), partitions).stream()
            .flatMap(List::stream)
            .toList();
  }

  /** Frees what the executors hold. */
  public void close() {
    Shuffles.deleteLast(prices);
    plan.close();
  }

  /** Null names are all. */
  private <T> JavaRDD<T> flatMap(@Nullable Set<String> names, FlatMapFunction<Group, T> work) {
    Shared<Plan> shared = plan;
    return prices.mapPartitionsWithIndex(
        (group, delivered) -> {
          PriceBook book = new PriceBook(shared.value().rules);
          delivered.forEachRemaining(book::add);
          return work.call(
              new Group(
                  shared.value().groups.get(group).stream()
                      .filter(portfolio -> names == null || names.contains(portfolio.name()))
                      .toList(),
                  book));
        },
        false);
  }

  private static List<List<Portfolio>> group(List<Portfolio> portfolios, int cores, int days) {
    int mostPortfolios = (portfolios.size() + cores - 1) / cores;
    List<List<Portfolio>> groups = new ArrayList<>();
    Set<String> held = new HashSet<>();
    for (Portfolio portfolio : portfolios) {
      if (groups.isEmpty()
          || groups.get(groups.size() - 1).size() == mostPortfolios
          || (long) held.size() * days > MOST_PRICES_IN_GROUP) {
        groups.add(new ArrayList<>());
        held.clear();
      }
      groups.get(groups.size() - 1).add(portfolio);
      securities(portfolio).forEach(held::add);
    }
    return groups;
  }

  private static Stream<String> securities(Portfolio portfolio) {
    return portfolio.statements().stream()
        .flatMap(statement -> statement.positions().stream())
        .filter(position -> position.kind() == Position.Kind.SECURITY)
        .map(Position::ticker);
  }

  private static Iterator<Delivery> deliveries(Batch batch, Plan plan) {
    List<Delivery> deliveries = new ArrayList<>();
    for (Observations rows : batch.series()) {
      Set<Integer> groups = plan.groupsBySpelling.get(PriceBook.spelling(rows.ticker()));
      if (groups != null) {
        History history = History.of(rows, plan.rules.losses().withSimpleLosses());
        HoldingPrices prices =
            HoldingPrices.of(
                history,
                plan.currencies.getOrDefault(rows.ticker(), history.currency()),
                plan.rules);
        groups.forEach(group -> deliveries.add(new Delivery(group, prices)));
      }
    }
    return deliveries.iterator();
  }
}
