package org.tailrisk.forecast;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;

/**
 * The risk of the total loss over several periods.
 *
 * @param levels one for each level of the settings, without MES
 * @param stressedShortfalls at each level, the ES under the series' {@link StressedYear}; NaN
 *     without one
 */
public record HorizonForecast(
    int horizon, List<LevelForecast> levels, List<Double> stressedShortfalls)
    implements Serializable {
  public HorizonForecast {
    levels = List.copyOf(levels);
    stressedShortfalls = List.copyOf(stressedShortfalls);
  }

  /** One without a stressed ES. */
  public static HorizonForecast of(int horizon, List<LevelForecast> levels) {
    return new HorizonForecast(horizon, levels, Collections.nCopies(levels.size(), Double.NaN));
  }
}
