package org.tailrisk.source.reference;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.tailrisk.reference.Currencies;
import org.tailrisk.reference.ExchangeRates;
import org.tailrisk.reference.ExchangeRates.Pair;
import org.tailrisk.reference.RateHistory;
import org.tailrisk.support.InputException;

/** Gathers quotes, which may come from several files and in both directions, into rates. */
final class QuotedPairs {
  /** Two sources differ by their hour and their rounding: usually by less than this share. */
  private static final double USUAL_DIFFERENCE = 0.01;

  /** Even on the day of a devaluation they seldom differ by more than this share. */
  private static final double LARGEST_DIFFERENCE = 0.1;

  /** Each pair of major currencies, in the direction in which it was first given. */
  private final Map<Pair, SortedMap<Integer, Double>> pairs = new HashMap<>();

  /**
   * Takes positive rates by epoch day. Where a day has been quoted before, that quote stands.
   *
   * @param source the file, for messages
   */
  void add(Pair given, Map<Integer, Double> rates, String source) {
    Pair direct = new Pair(Currencies.major(given.base()), Currencies.major(given.quote()));
    Pair inverse = new Pair(/* base= */ direct.quote(), /* quote= */ direct.base());
    if (direct.equals(inverse) || rates.isEmpty()) {
      return;
    }
    boolean inverted = pairs.containsKey(inverse);
    Pair kept = inverted ? inverse : direct;
    double units = Currencies.inMajor(given.quote()) / Currencies.inMajor(given.base());
    SortedMap<Integer, Double> known = pairs.computeIfAbsent(kept, absent -> new TreeMap<>());
    List<Repeat> repeats = new ArrayList<>();
    rates.forEach(
        (day, quoted) -> {
          double rate = inverted ? 1 / (units * quoted) : units * quoted;
          Double first = known.putIfAbsent(day, rate);
          if (first != null) {
            repeats.add(new Repeat(day, first, rate));
          }
        });
    requireAgreement(kept, repeats, source);
  }

  /** As in EURUSD, in order. */
  List<String> names() {
    return pairs.keySet().stream().map(pair -> pair.base() + pair.quote()).sorted().toList();
  }

  ExchangeRates toRates() {
    Map<Pair, RateHistory> histories = new HashMap<>();
    pairs.forEach(
        (pair, rates) ->
            histories.put(
                pair,
                new RateHistory(
                    rates.keySet().stream().mapToInt(Integer::intValue).toArray(),
                    rates.values().stream().mapToDouble(Double::doubleValue).toArray())));
    return new ExchangeRates(histories);
  }

  private record Repeat(int day, double first, double second) {
    double difference() {
      return Math.abs(Math.log(second / first));
    }
  }

  private static void requireAgreement(Pair pair, List<Repeat> repeats, String source) {
    Repeat worst =
        repeats.stream().max(Comparator.comparingDouble(Repeat::difference)).orElse(null);
    long differing = repeats.stream().filter(day -> day.difference() > USUAL_DIFFERENCE).count();
    if (worst != null
        && (worst.difference() > LARGEST_DIFFERENCE || 2 * differing > repeats.size())) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%1$s gives the rate between %2$s and %3$s a second time, and the two disagree: on %4$s,"
                  + " one %2$s costs both %5$.6g and %6$.6g %3$s. Keep one of them, or check their directions.",
              source,
              pair.base(),
              pair.quote(),
              LocalDate.ofEpochDay(worst.day),
              worst.first,
              worst.second));
    }
  }
}
