package org.tailrisk.forecast;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tailrisk.series.DatedLosses;
import org.tailrisk.stats.volatility.Moves;
import org.tailrisk.stats.volatility.Tuning;
import org.tailrisk.stats.volatility.VolatilityFilter;

/**
 * A market's variance ratio after each of its losses from some start: its variance over the recent
 * mean of that variance. Each ratio rests on earlier losses alone, so one path serves every day.
 */
final class MarketPath {
  private final int from;
  private final ForecastSettings settings;
  private @Nullable VolatilityFilter filter;
  private double[] ratios = {};
  private int size;
  private int moved;
  private double meanVariance;

  MarketPath(int from, ForecastSettings settings) {
    this.from = from;
    this.settings = settings;
  }

  int from() {
    return from;
  }

  /** 1 before the start, and until the moves that give the first variance are past. */
  double ratioAfter(int t) {
    return t >= from && t - from < size ? ratios[t - from] : 1;
  }

  void extendTo(DatedLosses known) {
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
    if (known.size() - from > ratios.length) {
      ratios = Arrays.copyOf(ratios, 2 * (known.size() - from));
    }
    for (int t = from + size; t < known.size(); t++) {
      filter.add(known.day(t), known.loss(t), filter.variance(1));
      meanVariance += tuning.marketRate() * (filter.variance(1) - meanVariance);
      moved += Moves.isMove(known.loss(t)) ? 1 : 0;
      double ratio = filter.variance(1) / meanVariance;
      ratios[size++] = moved >= Moves.FIRST && Double.isFinite(ratio) ? ratio : 1;
    }
  }
}
