package org.tailrisk.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.tailrisk.simulate.SimulatedPath;

/**
 * How often the forecasts' 95% intervals miss the truth, where it is known. The arguments are the
 * length of a sample and the number of samples; docs/forecasts.md has the command.
 *
 * @param missed by level and measure (VaR, ES, expectile, MES), the share of intervals that miss
 * @param width by level and measure, the median width of an interval over the forecast
 */
public record ForecastCoverage(double[][] missed, double[][] width) {
  private static final int MEASURES = 4;

  public static void main(String[] args) {
    System.out.println("per cent missed at 0.975, 0.99 and 0.999: VaR | ES | expectile | MES");
    for (KnownLaw law : KnownLaw.values()) {
      ForecastCoverage coverage =
          of(law, Integer.parseInt(args[0]), Integer.parseInt(args[1]), 2_000_000);
      StringBuilder line = new StringBuilder(String.format("%-14s", law.model().label()));
      for (int measure = 0; measure < (law.model().hasMarket() ? MEASURES : 3); measure++) {
        for (double[] level : coverage.missed) {
          line.append(String.format(Locale.ROOT, "%5.1f", 100 * level[measure]));
        }
        line.append(
            String.format(Locale.ROOT, " (width at 0.99 %.2f) |", coverage.width[1][measure]));
      }
      System.out.println(line);
    }
  }

  /** Sample i has the seed i. The truth comes from a path of {@code truthDays}. */
  static ForecastCoverage of(KnownLaw law, int length, int samples, int truthDays) {
    ForecastSettings settings = ForecastSettings.DEFAULTS;
    double[][] innovation = law.innovationMeasures(settings.tailProbabilities(), truthDays);
    double[][] missed = new double[innovation.length][MEASURES];
    double[][][] widths = new double[innovation.length][MEASURES][samples];
    for (int seed = 0; seed < samples; seed++) {
      SimulatedPath path = law.model().simulate(length, seed);
      RiskForecast forecast =
          Series.forecast(
              Series.daily(path.losses()),
              law.model().hasMarket() ? Series.daily(path.market()) : null,
              settings);
      KnownLaw.Unwound next = law.unwind(path.losses());
      for (int level = 0; level < innovation.length; level++) {
        List<Interval> intervals = Series.measures(forecast.levels().get(level));
        for (int measure = 0; measure < MEASURES; measure++) {
          Interval interval = intervals.get(measure);
          double truth = next.mean() + next.deviation() * innovation[level][measure];
          boolean covered = interval.lower() <= truth && truth <= interval.upper();
          missed[level][measure] += covered ? 0 : 1.0 / samples;
          widths[level][measure][seed] =
              (interval.upper() - interval.lower()) / Math.abs(interval.value());
        }
      }
    }
    return new ForecastCoverage(
        missed,
        Arrays.stream(widths)
            .map(level -> Arrays.stream(level).mapToDouble(ForecastCoverage::median).toArray())
            .toArray(double[][]::new));
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
