package org.tailrisk.series;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.tailrisk.stats.Sample;

/**
 * A market's history, with its ordered losses kept for the many tickers that share its calendar.
 * Not thread-safe.
 */
public final class Market {
  /** Bounds the kept samples to about 100 MB. */
  private static final int MAX_KEPT_LOSSES = 2_000_000;

  private final Timeline timeline;
  private final History history;
  private final LossRules rules;
  private final Map<Span, Sample> samples = new LinkedHashMap<>(16, 0.75f, true);
  private final Map<Integer, State> states = new HashMap<>();
  private long keptLosses;

  /** A run of the market's dates with none left out. */
  private record Span(int from, int to) {}

  /** What was known of the market on one day. */
  record State(boolean seen, boolean plausible, boolean ended, double spacing, int lastDay) {}

  /** Both series' losses over the same days. */
  public record Pairing(Losses firm, Sample market) {}

  public Market(History history, LossRules rules) {
    this(Timeline.ofMarket(history, rules, null));
  }

  public Market(Timeline timeline) {
    this.timeline = timeline;
    history = timeline.history();
    rules = timeline.rules();
  }

  public Timeline timeline() {
    return timeline;
  }

  /** Pairs the dates that a firm's own losses rest on; returns {@code own} itself if all pair. */
  Pairing pair(History firm, Losses own) {
    int[] firmDays = firm.days();
    int[] marketDays = history.days();
    int size = firmDays.length - own.firstUsed();
    int from = size == 0 ? -1 : Arrays.binarySearch(marketDays, firmDays[own.firstUsed()]);
    if (from >= 0
        && from + size <= marketDays.length
        && own.gaps() == 0
        && Arrays.equals(
            firmDays, own.firstUsed(), firmDays.length, marketDays, from, from + size)) {
      return new Pairing(own, sample(new Span(from, from + size)));
    }
    int[] days = new int[size];
    double[] firmValues = new double[size];
    double[] marketValues = new double[size];
    int common = 0;
    for (int i = own.firstUsed(), j = 0; i < firmDays.length && j < marketDays.length; ) {
      if (firmDays[i] < marketDays[j]) {
        i++;
      } else if (firmDays[i] > marketDays[j]) {
        j++;
      } else {
        days[common] = firmDays[i];
        firmValues[common] = firm.values()[i++];
        marketValues[common++] = history.values()[j++];
      }
    }
    days = Arrays.copyOf(days, common);
    return new Pairing(
        Losses.of(days, firmValues, firm.genuineDays(), rules),
        Sample.of(Losses.of(days, marketValues, firm.genuineDays(), rules).values()));
  }

  State stateOn(int day) {
    return states.computeIfAbsent(day, asOf -> stateOf(timeline.on(asOf)));
  }

  private State stateOf(SeriesView known) {
    History values = known.history();
    return new State(
        !values.isEmpty(),
        SeriesJudge.plausible(values, known.losses(), rules),
        known.hasEnded(),
        known.losses().spacing(),
        values.lastDay());
  }

  /** The firm dropped no loss on these same dates, so the market drops none. */
  private Sample sample(Span span) {
    Sample sample = samples.get(span);
    if (sample == null) {
      double[] values = history.values();
      double[] losses = new double[span.to - span.from - (rules.fromPrices() ? 1 : 0)];
      for (int t = 0, i = span.from; t < losses.length; t++, i++) {
        losses[t] =
            rules.fromPrices()
                ? rules.lossBetween(values[i], values[i + 1])
                : rules.loss(values[i]);
      }
      sample = Sample.of(losses);
      keptLosses += losses.length;
      for (Iterator<Sample> eldest = samples.values().iterator();
          keptLosses > MAX_KEPT_LOSSES && eldest.hasNext(); ) {
        keptLosses -= eldest.next().size();
        eldest.remove();
      }
      samples.put(span, sample);
    }
    return sample;
  }
}
