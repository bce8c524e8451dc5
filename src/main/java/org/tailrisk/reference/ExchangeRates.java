package org.tailrisk.reference;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rates between any two currencies that some quoted pairs connect.
 *
 * <p>Each day has its own chain of pairs, chosen from the quotes up to that day: the one whose
 * oldest quote is the newest, and of those the shortest. So a cross serves before a direct pair
 * begins and after it ends, and a later quote never changes an earlier rate.
 */
public final class ExchangeRates implements Serializable {
  private static final long serialVersionUID = 1;

  /** Knows only a currency against itself, and against its hundredths. */
  public static final ExchangeRates NONE = new ExchangeRates(Map.of());

  private final SortedMap<String, SortedMap<String, RateHistory>> quoted = new TreeMap<>();

  /** Each pair that was asked for: one history, or none. */
  private final Map<Pair, List<RateHistory>> found = new ConcurrentHashMap<>();

  /** As in EURUSD, whose rate is the units of {@code quote} that one of {@code base} costs. */
  public record Pair(String base, String quote) implements Serializable {}

  /** Takes pairs of major currencies. */
  public ExchangeRates(Map<Pair, RateHistory> pairs) {
    pairs.forEach(
        (pair, rates) ->
            quoted.computeIfAbsent(pair.base, base -> new TreeMap<>()).put(pair.quote, rates));
    pairs.forEach(
        (pair, rates) ->
            quoted
                .computeIfAbsent(pair.quote, base -> new TreeMap<>())
                .putIfAbsent(pair.base, rates.inverse()));
  }

  /** Whether no pair is quoted. */
  public boolean isEmpty() {
    return quoted.isEmpty();
  }

  /** Those that have a rate, in order. */
  public List<String> currencies() {
    return List.copyOf(quoted.keySet());
  }

  /** What one unit of {@code from} is worth in {@code to}; null where no day has a rate. */
  public @Nullable RateHistory between(String from, String to) {
    return found.computeIfAbsent(new Pair(from, to), this::history).stream()
        .findFirst()
        .orElse(null);
  }

  /** The same on one day; NaN where it is not known. */
  public double rate(String from, String to, int day) {
    RateHistory rates = between(from, to);
    return rates == null ? Double.NaN : rates.on(day);
  }

  private List<RateHistory> history(Pair wanted) {
    Pair majors = new Pair(Currencies.major(wanted.base), Currencies.major(wanted.quote));
    double units = Currencies.inMajor(wanted.base) / Currencies.inMajor(wanted.quote);
    if (majors.base.equals(majors.quote)) {
      return List.of(RateHistory.fixed(units));
    }
    List<RateHistory> all =
        quoted.values().stream().flatMap(pairs -> pairs.values().stream()).toList();
    List<Cross> crosses = new ArrayList<>();
    for (int day :
        all.stream()
            .flatMapToInt(pair -> IntStream.of(pair.days()))
            .distinct()
            .sorted()
            .toArray()) {
      Cross cross = newestCross(majors, day, all);
      // A quote of some other pair brings nothing new.
      if (cross != null && (crosses.isEmpty() || !cross.repeats(crosses.get(crosses.size() - 1)))) {
        crosses.add(cross);
      }
    }
    return crosses.isEmpty()
        ? List.of()
        : List.of(
            new RateHistory(
                crosses.stream().mapToInt(Cross::day).toArray(),
                crosses.stream().mapToDouble(cross -> units * cross.rate).toArray(),
                crosses.stream().mapToInt(Cross::quotedDay).toArray()));
  }

  private record Cross(int day, double rate, int quotedDay) {
    boolean repeats(Cross earlier) {
      return rate == earlier.rate && quotedDay == earlier.quotedDay;
    }
  }

  /** Admits older and older quotes until they connect the pair. */
  private @Nullable Cross newestCross(Pair pair, int day, List<RateHistory> all) {
    for (int since = day; since >= day - RateHistory.LONGEST_LIFE; ) {
      double rate = byShortestChain(pair, day, since);
      if (!Double.isNaN(rate)) {
        return new Cross(day, rate, since);
      }
      int tried = since;
      since =
          all.stream()
              .mapToInt(rates -> rates.quotedDay(day))
              .filter(quotedDay -> quotedDay < tried)
              .max()
              .orElse(Integer.MIN_VALUE);
    }
    return null;
  }

  /** NaN where the pairs that have been quoted since a day do not connect this one. */
  private double byShortestChain(Pair pair, int day, int since) {
    Map<String, Double> worth = new HashMap<>(Map.of(pair.base, 1.0));
    Deque<String> next = new ArrayDeque<>(List.of(pair.base));
    while (!next.isEmpty() && !worth.containsKey(pair.quote)) {
      String currency = next.removeFirst();
      double amount = Objects.requireNonNull(worth.get(currency));
      quoted
          .getOrDefault(currency, Collections.emptySortedMap())
          .forEach(
              (other, rates) -> {
                if (!worth.containsKey(other) && rates.quotedDay(day) >= since) {
                  worth.put(other, amount * rates.on(day));
                  next.addLast(other);
                }
              });
    }
    return worth.getOrDefault(pair.quote, Double.NaN);
  }
}
