package org.tailrisk.forecast;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.tailrisk.estimate.Level;
import org.tailrisk.stats.volatility.Moves;
import org.tailrisk.stats.volatility.Tuning;

/**
 * The choices of a forecast.
 *
 * @param levels each strictly between 0.5 and 1; they are sorted, and repeats are dropped
 * @param confidence the level of the intervals, where 95% is 0.95
 * @param window the most losses to use, counted from the last
 * @param simpleLosses whether the losses are negative simple returns, which compound and cannot
 *     pass 1
 * @param horizons the numbers of periods to forecast over, beside the next one alone; they are
 *     sorted too
 */
public record ForecastSettings(
    List<Double> levels,
    double confidence,
    int window,
    int minObservations,
    boolean simpleLosses,
    List<Integer> horizons,
    Tuning tuning)
    implements Serializable {

  /** About a year of trading days. */
  public static final int LONGEST_HORIZON = 260;

  /** The level to show where there is room for one. Rules ask for VaR at it. */
  public static final double PREFERRED_LEVEL = 0.99;

  public static final List<Double> DEFAULT_LEVELS = List.of(0.975, 0.99, 0.999);

  /** The default levels, 95% intervals, the whole history, and at least 250 additive losses. */
  public static final ForecastSettings DEFAULTS =
      new ForecastSettings(DEFAULT_LEVELS, 0.95, Integer.MAX_VALUE, 250, false);

  public ForecastSettings {
    levels = List.copyOf(levels.stream().sorted().distinct().toList());
    levels.forEach(Level::of);
    horizons = List.copyOf(horizons.stream().sorted().distinct().toList());
    if (!(confidence > 0 && confidence < 1)) {
      throw new IllegalArgumentException(
          "confidence lies strictly between 0 and 1 (95% is 0.95), not " + confidence);
    }
  }

  /** With the constants in use, for the next period alone. */
  public ForecastSettings(
      List<Double> levels,
      double confidence,
      int window,
      int minObservations,
      boolean simpleLosses) {
    this(levels, confidence, window, minObservations, simpleLosses, List.of(), Tuning.STANDARD);
  }

  public ForecastSettings withHorizons(List<Integer> others) {
    return new ForecastSettings(
        levels, confidence, window, minObservations, simpleLosses, others, tuning);
  }

  /** The horizons, and 1 before them. */
  public List<Integer> horizonsFromOne() {
    return Stream.concat(Stream.of(1), horizons.stream()).distinct().toList();
  }

  /** One minus each level. */
  public double[] tailProbabilities() {
    return levels.stream().mapToDouble(ForecastSettings::tailProbability).toArray();
  }

  /** One minus a level, taken in decimals so that nothing cancels. */
  public static double tailProbability(double level) {
    return Level.of(level).tailProbability(0);
  }

  /** The normal quantile of the intervals. */
  double z() {
    return Math.sqrt(2) * Erf.erfInv(confidence);
  }

  public Moves moves() {
    return simpleLosses ? Moves.COMPOUNDING : Moves.ADDITIVE;
  }

  double greatestLoss() {
    return simpleLosses ? 1 : Double.POSITIVE_INFINITY;
  }
}
