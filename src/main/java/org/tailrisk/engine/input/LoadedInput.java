package org.tailrisk.engine.input;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import org.tailrisk.engine.Progress;
import org.tailrisk.engine.Universe;
import org.tailrisk.engine.market.BuiltSeries;
import org.tailrisk.engine.market.ValueWeightedMarket;
import org.tailrisk.engine.portfolio.PortfolioMarket;
import org.tailrisk.engine.portfolio.PortfolioNames;
import org.tailrisk.engine.portfolio.PortfolioStage;
import org.tailrisk.engine.reference.MarketCaps;
import org.tailrisk.engine.reference.ReferenceData;
import org.tailrisk.portfolio.PortfolioRules;
import org.tailrisk.reference.Metadata;
import org.tailrisk.reference.Portfolio;
import org.tailrisk.reference.References;
import org.tailrisk.reference.ReportingCurrency;
import org.tailrisk.reference.Statement;
import org.tailrisk.series.Closures;
import org.tailrisk.series.Correction;
import org.tailrisk.series.History;
import org.tailrisk.series.LossRules;
import org.tailrisk.source.input.Sources;
import org.tailrisk.source.lookup.GivenRoles;
import org.tailrisk.source.lookup.MetadataFile;
import org.tailrisk.source.lookup.ReferenceFiles;
import org.tailrisk.source.parcel.Tally;
import org.tailrisk.support.InputException;
import org.tailrisk.support.Shared;

/**
 * The input after its one pass, checked as far as it can be before any analysis.
 *
 * @param universe the series that were read, and the value-weighted market
 * @param notes what the readers had to tell the user, who has been told already
 * @param rules those of the request, with the closures that the input shows. Use these for losses
 */
public record LoadedInput(
    Universe universe,
    PortfolioStage portfolios,
    Markets markets,
    LossRules rules,
    References references,
    List<String> layouts,
    List<String> notes,
    Shared<SerializableConfiguration> hadoop)
    implements AutoCloseable {

  private static final int MOST_LAYOUTS_SHOWN = 20;

  /** {@code knownMarkets} gives tickers a market where the metadata do not. */
  public static LoadedInput read(
      SparkSession spark,
      InputRequest request,
      Map<String, String> knownMarkets,
      int lastDay,
      Progress progress)
      throws IOException {
    Shared<SerializableConfiguration> hadoop =
        Shared.of(
            JavaSparkContext.fromSparkContext(spark.sparkContext()),
            new SerializableConfiguration(spark.sparkContext().hadoopConfiguration()));
    List<String> metadataLayouts = new ArrayList<>();
    Metadata metadata =
        request.metadata() == null
            ? Metadata.NONE
            : MetadataFile.read(
                new ReferenceFiles(spark, request.layout(), progress::warn),
                request.metadata(),
                metadataLayouts::add);
    Sources sources = sources(spark, hadoop, request);
    sources.layouts().stream().limit(MOST_LAYOUTS_SHOWN).forEach(progress::info);
    ReferenceData references =
        ReferenceData.read(
            spark, hadoop, request.references(), request.layout(), lastDay, progress);
    List<String> referenceLayouts =
        Stream.concat(references.layouts().stream(), metadataLayouts.stream()).toList();
    referenceLayouts.stream().limit(MOST_LAYOUTS_SHOWN).forEach(progress::info);

    List<Correction> corrections =
        CorrectionChecks.upTo(lastDay, references.corrections(), progress);
    Map<String, String> byTicker = new HashMap<>(knownMarkets);
    byTicker.putAll(metadata.markets());
    Set<String> names = new HashSet<>(byTicker.values());
    String usual = request.market();
    if (usual != null) {
      names.add(usual);
    }
    Set<String> benchmarks = new HashSet<>(names);
    Stream.ofNullable(request.volatilityIndex()).forEach(benchmarks::add);
    progress.step("Reading the input");
    // A volatility index may be quoted on the market's holidays, or arrive before its prices.
    Universe read =
        Universe.read(sources, benchmarks, lastDay, request.rules(), corrections)
            .withoutDaysOf(request.volatilityIndex());
    Tally tally = read.tally();
    tally.notes().forEach(progress::warn);
    checkValues(tally, request);
    int[] tradingDays = read.tradingDays();
    int[] calendar = Arrays.copyOf(tradingDays, History.countUpTo(tradingDays, lastDay));
    InputException.require(
        calendar.length > 0, "Up to the date, the input holds only the volatility index.");
    MarketCaps caps = references.readMarketCaps(read, metadata);
    List<String> notes = new ArrayList<>(tally.notes());
    notes.addAll(references.notes());
    Consumer<String> warn =
        message -> {
          notes.add(message);
          progress.warn(message);
        };
    for (String rule : GivenRoles.unused(request.layout().givenRoles(), referenceLayouts)) {
      warn.accept(
          "Option 'column' was given "
              + InputException.quote(rule)
              + ", which fits no column of a reference file.");
    }
    References known = references.others().plus(metadata, caps);
    Optional<ValueWeightedMarket> index =
        ValueWeightedMarket.build(read, known, benchmarks, request.rules().values(), lastDay);
    index.ifPresent(market -> market.warnings().forEach(warn));
    Map<String, BuiltSeries> built =
        index.map(market -> Map.of(ValueWeightedMarket.NAME, market.series())).orElse(Map.of());
    Universe universe =
        read.plus(index.stream().map(ValueWeightedMarket::values).toList(), request.rules());
    CorrectionChecks.warn(corrections, universe, warn);
    LossRules rules =
        request
            .rules()
            .with(
                Closures.of(
                    tradingDays,
                    read::valuesOn,
                    universe.markets().values().stream()
                        .filter(market -> names.contains(market.ticker()))
                        .toList()));

    if (lastDay == Integer.MAX_VALUE) {
      warnOfLaterHoldings(references.portfolios(), calendar[calendar.length - 1], warn);
    }
    PortfolioStage portfolios =
        new PortfolioStage(
            universe,
            PortfolioNames.distinct(references.portfolios(), universe, warn),
            metadata,
            new PortfolioRules(
                calendar,
                rules,
                known.get(ReportingCurrency.class),
                request.references().maxUnpricedShare()));
    Map<String, History> histories = new HashMap<>(universe.markets());
    Set<String> withHindsight = new TreeSet<>();
    for (PortfolioMarket market : PortfolioMarket.among(names, portfolios, rules, lastDay)) {
      histories.put(market.history().ticker(), market.history());
      if (market.hindsight()) {
        withHindsight.add(market.history().ticker());
      }
    }
    checkMarket(usual, histories.keySet(), universe);
    checkBenchmarks(metadata, histories.keySet());
    String implied = request.volatilityIndex();
    if (implied != null && !histories.containsKey(implied)) {
      warn.accept(
          "The volatility index "
              + InputException.quote(implied)
              + " is not in the input, and is not used.");
    }
    return new LoadedInput(
        universe,
        portfolios,
        new Markets(
            usual,
            request.volatilityIndex(),
            byTicker,
            names,
            histories,
            built,
            portfolios.names(),
            withHindsight),
        rules,
        known,
        Stream.concat(sources.layouts().stream(), referenceLayouts.stream()).toList(),
        notes,
        hadoop);
  }

  private static Sources sources(
      SparkSession spark, Shared<SerializableConfiguration> hadoop, InputRequest request)
      throws IOException {
    Dataset<Row> frame = request.frame();
    return frame != null
        ? Sources.of(spark, hadoop, frame, request.layout())
        : Sources.of(
            spark, hadoop, request.paths(), request.tables(), request.layout(), request.notInput());
  }

  /** Tonight's positions often arrive before tonight's prices. */
  private static void warnOfLaterHoldings(
      List<Portfolio> portfolios, int lastPrice, Consumer<String> warn) {
    List<Portfolio> later =
        portfolios.stream()
            .filter(one -> one.countUpTo(lastPrice) < one.statements().size())
            .toList();
    later.stream()
        .flatMap(one -> one.statements().stream())
        .mapToInt(Statement::day)
        .max()
        .ifPresent(
            day ->
                warn.accept(
                    "The prices end on %s, so the later holdings of %s%s are not used. Give option 'as-of=%s' to value them at the latest prices."
                        .formatted(
                            LocalDate.ofEpochDay(lastPrice),
                            InputException.quote(later.get(0).name()),
                            later.size() > 1 ? " and " + (later.size() - 1) + " more" : "",
                            LocalDate.ofEpochDay(day))));
  }

  private static void checkValues(Tally tally, InputRequest request) {
    request.checkRejects(tally.rejects(), tally.values());
    if (tally.values() == 0) {
      int[] days = tally.tradingDays();
      throw new InputException(
          days.length == 0
              ? "The input holds no values."
              : "The input starts on "
                  + LocalDate.ofEpochDay(days[0])
                  + ", after the date asked for.");
    }
  }

  /** Many vendors give the venue of a listing under the name "market". */
  private static void checkBenchmarks(Metadata metadata, Set<String> found) {
    List<String> absent =
        metadata.markets().values().stream()
            .filter(name -> !found.contains(name))
            .sorted()
            .toList();
    if (absent.size() > 1 && 2 * absent.size() > metadata.byTicker().size()) {
      throw new InputException(
          "The metadata gives most tickers a market that is not in the input, such as %s. If the column holds no benchmarks, give %s."
              .formatted(
                  InputException.quote(absent.get(0)), GivenRoles.option("market", "ignore")));
    }
  }

  private static void checkMarket(@Nullable String usual, Set<String> found, Universe universe) {
    if (usual != null && !found.contains(usual)) {
      List<String> similar = SimilarTickers.find(universe, usual);
      throw new InputException(
          "The market "
              + InputException.quote(usual)
              + " is not in the input. "
              + (similar.isEmpty() ? "" : "Did you mean " + String.join(" or ", similar) + "? ")
              + "Tickers are exact, and a one-instrument file takes its ticker from its name.");
    }
  }

  /** Frees what the executors hold of the input. */
  @Override
  public void close() {
    portfolios.close();
    universe.close();
    references.get(MarketCaps.class).close();
    hadoop.close();
  }
}
