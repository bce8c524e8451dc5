package org.tailrisk.reference;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rates between any two currencies that some quoted pairs connect. */
public final class ExchangeRates implements Serializable {
  private static final long serialVersionUID = 1;

  /** Knows only a currency against itself, and against its hundredths. */
  public static final ExchangeRates NONE = new ExchangeRates(Map.of());

  private final SortedMap<String, SortedMap<String, RateHistory>> quoted = new TreeMap<>();

  /** Each chain that was asked for: one history, or none. */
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

  /** What one unit of {@code from} is worth in {@code to}; null where no pairs connect them. */
  public @Nullable RateHistory between(String from, String to) {
    return found.computeIfAbsent(new Pair(from, to), this::shortestChain).stream()
        .findFirst()
        .orElse(null);
  }

  /** The same on one day; NaN where it is not known. */
  public double rate(String from, String to, int day) {
    RateHistory rates = between(from, to);
    return rates == null ? Double.NaN : rates.on(day);
  }

  private List<RateHistory> shortestChain(Pair wanted) {
    String start = Currencies.major(wanted.base);
    String goal = Currencies.major(wanted.quote);
    Map<String, List<RateHistory>> chains = new HashMap<>(Map.of(start, List.of()));
    for (Deque<String> next = new ArrayDeque<>(List.of(start)); !next.isEmpty(); ) {
      String currency = next.removeFirst();
      List<RateHistory> chain = Objects.requireNonNull(chains.get(currency));
      if (currency.equals(goal)) {
        RateHistory units =
            RateHistory.fixed(Currencies.inMajor(wanted.base) / Currencies.inMajor(wanted.quote));
        return List.of(chain.stream().reduce(units, RateHistory::times));
      }
      quoted
          .getOrDefault(currency, new TreeMap<>())
          .forEach(
              (other, rates) -> {
                if (chains.putIfAbsent(
                        other, Stream.concat(chain.stream(), Stream.of(rates)).toList())
                    == null) {
                  next.addLast(other);
                }
              });
    }
    return List.of();
  }
}
