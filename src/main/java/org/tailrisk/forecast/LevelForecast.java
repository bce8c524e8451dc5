package org.tailrisk.forecast;

import java.io.Serializable;

/**
 * The next period's risk at one level.
 *
 * @param mes the mean loss if the market exceeds its own VaR at this level; negative for a hedge
 */
public record LevelForecast(
    double level,
    Interval valueAtRisk,
    Interval expectedShortfall,
    Interval expectile,
    Interval mes)
    implements Serializable {
  /** No figure at all. */
  public static LevelForecast none(double level) {
    return of(level, Double.NaN, Double.NaN);
  }

  /** VaR and ES alone, without limits. */
  public static LevelForecast of(double level, double valueAtRisk, double expectedShortfall) {
    return new LevelForecast(
        level,
        Interval.exactly(valueAtRisk),
        Interval.exactly(expectedShortfall),
        Interval.NONE,
        Interval.NONE);
  }
}
