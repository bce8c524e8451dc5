package org.tailrisk.backtest.walkforward;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;

/** How well MES ranked the tickers by their losses, on their markets' worst days. */
final class CrashDays implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int FEWEST_TICKERS = 3;

  private final Map<Day, List<Entry>> entries = new TreeMap<>();

  private record Day(Contender model, int level, int day, String market)
      implements Serializable, Comparable<Day> {
    @Override
    public int compareTo(Day other) {
      return Comparator.comparing(Day::model)
          .thenComparingInt(Day::level)
          .thenComparingInt(Day::day)
          .thenComparing(Day::market)
          .compare(this, other);
    }
  }

  private record Entry(double loss, double mes) implements Serializable {}

  /** Takes the market's worst days at each level. */
  void add(Track track, String market, List<int[]> worstDays) {
    for (int level = 0; level < track.levels(); level++) {
      for (int day : worstDays.get(level)) {
        int t = Arrays.binarySearch(track.losses().days(), day);
        if (t < 0) {
          continue;
        }
        for (Contender model : Contender.values()) {
          double mes = track.value(model, ScoredMeasure.MES, level, t);
          if (!Double.isNaN(mes)) {
            on(new Day(model, level, day, market)).add(new Entry(track.losses().loss(t), mes));
          }
        }
      }
    }
  }

  void add(CrashDays other) {
    other.entries.forEach((day, more) -> on(day).addAll(more));
  }

  /** Each day's rank correlation, under the keys of its year and of the whole period. */
  Map<ScoreKey, List<Double>> correlations() {
    Map<ScoreKey, List<Double>> byKey = new TreeMap<>();
    entries.forEach(
        (day, unordered) -> {
          // In a fixed order, so that rounding does not depend on how the tickers were shared out.
          List<Entry> tickers =
              unordered.stream()
                  .sorted(Comparator.comparingDouble(Entry::loss).thenComparingDouble(Entry::mes))
                  .toList();
          double[] losses = tickers.stream().mapToDouble(Entry::loss).toArray();
          double[] forecasts = tickers.stream().mapToDouble(Entry::mes).toArray();
          if (tickers.size() >= FEWEST_TICKERS) {
            add(byKey, day, new SpearmansCorrelation().correlation(losses, forecasts));
          }
        });
    return byKey;
  }

  /** Where all figures are equal there is no ranking, which counts as a correlation of zero. */
  private static void add(Map<ScoreKey, List<Double>> byKey, Day day, double value) {
    for (Integer year : Arrays.asList(null, Score.yearOf(day.day))) {
      byKey
          .computeIfAbsent(
              new ScoreKey(day.model, ScoredMeasure.MES, day.level, year, 1),
              key -> new ArrayList<>())
          .add(Double.isNaN(value) ? 0 : value);
    }
  }

  private List<Entry> on(Day day) {
    return entries.computeIfAbsent(day, unused -> new ArrayList<>());
  }
}
