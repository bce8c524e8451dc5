package org.tailrisk.series;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tailrisk.stats.volatility.Tuning;

/**
 * A whole series, which gives out what was known of it on any day. Only the engine holds one:
 * models and measures get a {@link SeriesView}. Not thread-safe.
 */
public final class Timeline {
  private final History history;
  private final LossRules rules;
  private final @Nullable Benchmark benchmark;
  private final Role role;
  private final @Nullable VolatilityIndex volatilityIndex;
  private final Losses all;
  private final DatedLosses dated;
  private final boolean mayHaveGaps;
  private final Map<Integer, Double> spacingByCount = new HashMap<>();
  private final Map<Double, DatedLosses> bySpacing = new HashMap<>();

  private @Nullable JumpSearch longestSearch;

  /** The market that a series is measured against. {@code market} is null if the input lacks it. */
  public record Benchmark(String name, @Nullable Market market) {}

  public Timeline(History history, LossRules rules, @Nullable Benchmark benchmark) {
    this(history, rules, benchmark, Role.STOCK);
  }

  /** That of a market, which has no market itself. */
  public static Timeline ofMarket(
      History history, LossRules rules, @Nullable VolatilityIndex volatilityIndex) {
    return new Timeline(history, rules, null, Role.MARKET, volatilityIndex);
  }

  public Timeline(History history, LossRules rules, @Nullable Benchmark benchmark, Role role) {
    this(history, rules, benchmark, role, null);
  }

  private Timeline(
      History history,
      LossRules rules,
      @Nullable Benchmark benchmark,
      Role role,
      @Nullable VolatilityIndex volatilityIndex) {
    this.role = role;
    this.volatilityIndex = volatilityIndex;
    this.history = history;
    this.rules = rules;
    this.benchmark = benchmark;
    all = Losses.of(history, rules.withoutWindow());
    dated = all.dated();
    bySpacing.put(all.spacing(), dated);
    int[] days = history.days();
    int shortest = Integer.MAX_VALUE;
    int longest = 0;
    for (int i = 1; i < days.length; i++) {
      shortest = Math.min(shortest, days[i] - days[i - 1]);
      longest = Math.max(longest, days[i] - days[i - 1]);
    }
    mayHaveGaps = LossRules.isLongPause(longest, shortest);
  }

  /** What was known at the end of a day. */
  public SeriesView on(int day) {
    return new SeriesView(this, day);
  }

  public History history() {
    return history;
  }

  /** The losses of the whole history, whatever the window. */
  public Losses losses() {
    return all;
  }

  /** Null without a market, and where the input lacks it. */
  public @Nullable Market market() {
    return benchmark == null ? null : benchmark.market;
  }

  public @Nullable String marketName() {
    return benchmark == null ? null : benchmark.name;
  }

  Role role() {
    return role;
  }

  @Nullable VolatilityIndex volatilityIndex() {
    return volatilityIndex;
  }

  LossRules rules() {
    return rules;
  }

  /**
   * The losses that a run on that day would have found. What counts as a gap depends on the median
   * spacing of the values so far, so there is one set of losses for each such spacing.
   */
  DatedLosses lossesUpTo(int day) {
    int count = History.countUpTo(history.days(), day);
    DatedLosses losses =
        !mayHaveGaps || count == 0
            ? dated
            : bySpacing.computeIfAbsent(spacing(count), this::latestWith);
    return losses.first(History.countUpTo(losses.days(), day));
  }

  /** What {@link Losses#of} gives for a view's history, without taking the logarithms again. */
  Losses lossesInWindow(SeriesView known) {
    boolean allFit = all.size() < rules.window();
    if (allFit && known.day() >= history.lastDay()) {
      return all;
    }
    if (!allFit || mayHaveGaps) {
      return Losses.of(known.history(), rules);
    }
    return known
        .allLosses()
        .spaced(Losses.medianSpacing(known.history().days()), known.history().genuineDays());
  }

  /** The jumps in some of its losses. A backfill's dates each add only a few to those before. */
  JumpSearch jumpsIn(Losses some, Tuning tuning) {
    if (longestSearch != null && longestSearch.extendTo(some, tuning)) {
      return longestSearch;
    }
    JumpSearch fresh = new JumpSearch(some, rules.moves(), tuning);
    if (longestSearch == null || fresh.size() > longestSearch.size()) {
      longestSearch = fresh;
    }
    return fresh;
  }

  private DatedLosses latestWith(double spacing) {
    int count = history.days().length;
    while (spacing(count) != spacing) {
      count--;
    }
    return Losses.of(history.upTo(history.days()[count - 1]), rules.withoutWindow()).dated();
  }

  private double spacing(int count) {
    return spacingByCount.computeIfAbsent(
        count, length -> Losses.medianSpacing(Arrays.copyOf(history.days(), length)));
  }
}
