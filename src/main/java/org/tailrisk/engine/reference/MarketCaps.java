package org.tailrisk.engine.reference;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.Function2;
import org.jspecify.annotations.Nullable;
import org.tailrisk.engine.Universe;
import org.tailrisk.reference.Dated;
import org.tailrisk.reference.MarketCap;
import org.tailrisk.reference.MarketCapHistory;
import org.tailrisk.reference.Metadata;
import org.tailrisk.series.History;
import org.tailrisk.series.LossRules;
import org.tailrisk.series.Observations;
import org.tailrisk.series.Reject;
import org.tailrisk.series.ValueKind;
import org.tailrisk.source.parcel.Batch;
import org.tailrisk.support.Shipping;

/**
 * The market values of a run. Dated ones are as many as the prices, so they stay on the executors,
 * partitioned as the prices are. The metadata's undated ones count only in a run without dated
 * ones: to fill a gap with them would put today's value into 2007.
 */
public final class MarketCaps implements Dated<MarketCaps.Known> {
  /** The rules under which a history keeps every number. */
  static final LossRules ANY_NUMBER = new LossRules(ValueKind.LOSSES, false, Integer.MAX_VALUE, 2);

  private final @Nullable Universe dated;
  private final @Nullable String currency;
  private final Map<String, MarketCap> undated = new HashMap<>();
  private final DateCache<Known> cache;

  /**
   * The market values of one date.
   *
   * @param faulty the tickers that have had a value left out
   */
  public record Known(Map<String, MarketCap> byTicker, SortedSet<String> faulty) {}

  /** One ticker's values on the dates of a pass, and the first day of a value that was left out. */
  private record Sampled(String ticker, List<@Nullable MarketCap> caps, int firstFault)
      implements Serializable {}

  private record Usable(MarketCapHistory history, int firstFault) {}

  /** {@code currency} is the one that the header of the values states, if any. */
  MarketCaps(@Nullable Universe dated, Metadata metadata, @Nullable String currency) {
    this.dated = dated;
    this.currency = currency;
    metadata
        .byTicker()
        .forEach(
            (ticker, entry) -> {
              if (entry.marketCap() != null) {
                undated.put(ticker, MarketCap.undated(entry.marketCap(), currency));
              }
            });
    Known fixed = new Known(undated, new TreeSet<>());
    cache =
        new DateCache<>(
            days ->
                dated == null
                    ? IntStream.of(days).mapToObj(day -> fixed).toList()
                    : sample(dated, days, currency));
  }

  public boolean isDated() {
    return dated != null;
  }

  @Override
  public Known on(int[] upcoming) {
    return cache.first(upcoming);
  }

  /** Works on each partition of the prices together with its tickers' market values. */
  public <T> JavaRDD<T> beside(
      Universe prices, Function2<Batch, Function<String, MarketCapHistory>, T> work) {
    if (dated == null) {
      Map<String, MarketCap> fixed = Map.copyOf(undated);
      return prices.flatMap(
          batch -> List.of(work.call(batch, ticker -> constant(fixed.get(ticker)))).iterator());
    }
    String stated = currency;
    return prices.zip(
        dated,
        (batch, caps) -> {
          Map<String, Observations> rows = new HashMap<>();
          caps.series().forEach(one -> rows.put(one.ticker(), one));
          return work.call(
              batch,
              ticker -> {
                Observations own = rows.get(ticker);
                return own == null ? MarketCapHistory.NONE : usable(own, stated).history;
              });
        });
  }

  public void close() {
    if (dated != null) {
      dated.close();
    }
  }

  private static MarketCapHistory constant(@Nullable MarketCap cap) {
    return cap == null
        ? MarketCapHistory.NONE
        : new MarketCapHistory(
            new int[] {Integer.MIN_VALUE}, new double[] {cap.amount()}, cap.currency());
  }

  private static List<Known> sample(Universe dated, int[] days, @Nullable String currency) {
    List<Known> known =
        IntStream.of(days).mapToObj(day -> new Known(new HashMap<>(), new TreeSet<>())).toList();
    JavaRDD<Sampled> tickers =
        dated.flatMap(
            batch -> batch.series().stream().map(rows -> sample(rows, days, currency)).iterator());
    for (Sampled ticker : Shipping.collect(tickers)) {
      for (int i = 0; i < days.length; i++) {
        MarketCap cap = ticker.caps.get(i);
        if (cap != null) {
          known.get(i).byTicker.put(ticker.ticker, cap);
        }
        if (ticker.firstFault <= days[i]) {
          known.get(i).faulty.add(ticker.ticker);
        }
      }
    }
    return known;
  }

  private static Sampled sample(Observations rows, int[] days, @Nullable String currency) {
    Usable usable = usable(rows, currency);
    List<@Nullable MarketCap> caps = new ArrayList<>();
    IntStream.of(days).forEach(day -> caps.add(usable.history.on(day)));
    return new Sampled(rows.ticker(), caps, usable.firstFault);
  }

  /** Leaves out what is unreadable, negative, or contradicted by another row of its date. */
  private static Usable usable(Observations rows, @Nullable String currency) {
    History all = History.of(rows, ANY_NUMBER);
    int firstFault = all.rejects().stream().mapToInt(Reject::day).min().orElse(Integer.MAX_VALUE);
    int[] days = new int[all.days().length];
    double[] amounts = new double[days.length];
    int size = 0;
    for (int i = 0; i < days.length; i++) {
      if (all.values()[i] < 0) {
        firstFault = Math.min(firstFault, all.days()[i]);
      } else {
        days[size] = all.days()[i];
        amounts[size++] = all.values()[i];
      }
    }
    return new Usable(
        new MarketCapHistory(
            Arrays.copyOf(days, size),
            Arrays.copyOf(amounts, size),
            currency == null ? all.currency() : currency),
        firstFault);
  }
}
