package org.tailrisk.backtest.walkforward;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tailrisk.forecast.ForecastModel;
import org.tailrisk.forecast.LevelForecast;
import org.tailrisk.forecast.RiskForecast;
import org.tailrisk.series.DatedLosses;
import org.tailrisk.series.SeriesView;

/** Historical simulation: of the last n ≤ 500 losses, VaR is the ⌈n·level⌉-th smallest. */
final class Historical implements ForecastModel {
  private static final int LOSSES = 500;

  private final List<Double> levels;
  private final double[] probabilities;
  private final double[] ascending = new double[LOSSES];
  private int size;
  private int seen;

  Historical(ModelSetup setup) {
    levels = setup.settings().levels();
    probabilities = setup.settings().tailProbabilities();
  }

  @Override
  public RiskForecast forecast(SeriesView known) {
    DatedLosses losses = known.allLosses();
    int first = Math.max(0, losses.size() - LOSSES);
    if (seen < first) {
      seen = first;
      size = 0;
    }
    for (; seen < losses.size(); seen++) {
      if (size == LOSSES) {
        int oldest = Arrays.binarySearch(ascending, losses.loss(seen - LOSSES));
        size--;
        System.arraycopy(ascending, oldest + 1, ascending, oldest, size - oldest);
      }
      int found = Arrays.binarySearch(ascending, 0, size, losses.loss(seen));
      int place = found >= 0 ? found : -found - 1;
      System.arraycopy(ascending, place, ascending, place + 1, size - place);
      ascending[place] = losses.loss(seen);
      size++;
    }
    return RiskForecast.of(IntStream.range(0, levels.size()).mapToObj(this::atLevel).toList());
  }

  private LevelForecast atLevel(int index) {
    double inTail = size * probabilities[index];
    // Rounding must not turn a whole number of losses into one fewer.
    int above = (int) (inTail + 1e-9);
    double quantile = ascending[size - 1 - above];
    double excess = 0;
    for (int place = size - above; place < size; place++) {
      excess += ascending[place] - quantile;
    }
    return LevelForecast.of(levels.get(index), quantile, quantile + excess / inTail);
  }
}
