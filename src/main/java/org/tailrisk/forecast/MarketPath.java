package org.tailrisk.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrisk.series.DatedLosses;
import org.tailrisk.series.SeriesView;
import org.tailrisk.series.VolatilityIndex;
import org.tailrisk.stats.volatility.ImpliedFilter;
import org.tailrisk.stats.volatility.Moves;
import org.tailrisk.stats.volatility.RangeFilter;
import org.tailrisk.stats.volatility.Tuning;
import org.tailrisk.stats.volatility.VolatilityFilter;

/**
 * A market's state after each of its losses from some start. Each rests on what was known then, so
 * one path serves every day.
 */
final class MarketPath {
  private final int from;
  private final ForecastSettings settings;
  private @Nullable VolatilityFilter filter;
  private final RangeFilter ranges;
  private final ImpliedFilter implied;
  private final List<MarketState> states = new ArrayList<>();
  private int moved;
  private double meanVariance;

  MarketPath(int from, ForecastSettings settings) {
    this.from = from;
    this.settings = settings;
    ranges = new RangeFilter(settings.tuning());
    implied = new ImpliedFilter(settings.tuning());
  }

  int from() {
    return from;
  }

  /** Silent before the start, and until the moves that give the first variance are past. */
  MarketState after(int t) {
    return t >= from && t - from < states.size() ? states.get(t - from) : MarketState.SILENT;
  }

  void extendTo(SeriesView market) {
    DatedLosses known = market.allLosses();
    Tuning.Variance tuning = settings.tuning().variance();
    if (filter == null) {
      double[] first = known.range(from, known.size()).values();
      if (Arrays.stream(first).filter(Moves::isMove).count() < Moves.FIRST) {
        return;
      }
      meanVariance = Moves.firstVariance(first, 0, first.length);
      filter =
          new VolatilityFilter(
                  settings.tuning(),
                  tuning.typical().withoutSeason(),
                  meanVariance,
                  settings.moves())
              .trusting(known::isGenuine);
    }
    VolatilityIndex index = market.volatilityIndex();
    for (int t = from + states.size(); t < known.size(); t++) {
      int day = known.day(t);
      double before = filter.variance(1);
      ranges.add(known.dayRange(t), known.loss(t), before);
      filter.add(day, known.loss(t), known.dayRange(t), before);
      double variance = filter.variance(1);
      meanVariance += tuning.marketRate() * (variance - meanVariance);
      moved += Moves.isMove(known.loss(t)) ? 1 : 0;
      double ratio = variance / meanVariance;
      double departure =
          index == null
              ? Double.NaN
              : implied.add(
                  index.on(day),
                  index.before(day, known.day(Math.max(0, t - 1))),
                  known.loss(t) / Math.sqrt(before),
                  variance);
      states.add(
          moved >= Moves.FIRST && Double.isFinite(ratio)
              ? new MarketState(ratio, ranges.departure(variance), departure)
              : MarketState.SILENT);
    }
  }
}
