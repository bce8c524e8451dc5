package org.tailrisk.backtest.walkforward;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tailrisk.forecast.ForecastModel;
import org.tailrisk.forecast.HorizonForecast;
import org.tailrisk.forecast.LevelForecast;
import org.tailrisk.forecast.RiskForecast;
import org.tailrisk.series.DatedLosses;
import org.tailrisk.series.SeriesView;
import org.tailrisk.stats.volatility.Moves;

/**
 * Historical simulation: of the last n ≤ 500 losses, VaR is the ⌈n·level⌉-th smallest. Over several
 * periods, they are the totals of overlapping spans.
 */
final class Historical implements ForecastModel {
  private static final int LOSSES = 500;

  private final List<Double> levels;
  private final double[] probabilities;
  private final Moves moves;
  private final List<Window> windows;

  Historical(ModelSetup setup) {
    levels = setup.settings().levels();
    probabilities = setup.settings().tailProbabilities();
    moves = setup.settings().moves();
    windows = setup.settings().horizonsFromOne().stream().map(Window::new).toList();
  }

  @Override
  public RiskForecast forecast(SeriesView known) {
    List<HorizonForecast> spans =
        windows.stream().map(window -> window.after(known.allLosses())).toList();
    return RiskForecast.of(spans.get(0).levels()).withHorizons(spans, null);
  }

  /** The latest totals over one horizon, in order of size. */
  private final class Window {
    private final int horizon;
    private final double[] ascending = new double[LOSSES];
    private int size;
    private int seen;

    Window(int horizon) {
      this.horizon = horizon;
    }

    HorizonForecast after(DatedLosses losses) {
      int spans = losses.size() - horizon + 1;
      int first = Math.max(0, spans - LOSSES);
      if (seen < first) {
        seen = first;
        size = 0;
      }
      for (; seen < spans; seen++) {
        if (size == LOSSES) {
          int oldest = Arrays.binarySearch(ascending, losses.total(seen - LOSSES, horizon, moves));
          size--;
          System.arraycopy(ascending, oldest + 1, ascending, oldest, size - oldest);
        }
        double total = losses.total(seen, horizon, moves);
        int found = Arrays.binarySearch(ascending, 0, size, total);
        int place = found >= 0 ? found : -found - 1;
        System.arraycopy(ascending, place, ascending, place + 1, size - place);
        ascending[place] = total;
        size++;
      }
      return HorizonForecast.of(
          horizon, IntStream.range(0, levels.size()).mapToObj(this::atLevel).toList());
    }

    private LevelForecast atLevel(int index) {
      if (size == 0) {
        return LevelForecast.of(levels.get(index), Double.NaN, Double.NaN);
      }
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
}
