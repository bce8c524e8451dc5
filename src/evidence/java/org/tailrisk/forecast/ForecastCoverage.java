package org.tailrisk.forecast;

import static org.tailrisk.evidence.Markdown.number;
import static org.tailrisk.evidence.Markdown.perCent;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tailrisk.evidence.Markdown;
import org.tailrisk.evidence.Workspace;
import org.tailrisk.simulate.SimulatedPath;

/**
 * How often the forecasts' 95% intervals miss the truth, where it is known.
 *
 * @param missed by level and measure (VaR, ES, expectile, MES), the share of intervals that miss
 * @param width by level and measure, the median width of an interval over the forecast
 */
public record ForecastCoverage(double[][] missed, double[][] width) {
  private static final int MEASURES = 4;
  private static final int VAR = 0;
  private static final int MES = 3;
  private static final int LEVEL_99 = 1;

  public static void print(Workspace work) {
    Map<String, Map<KnownLaw, ForecastCoverage>> families = new LinkedHashMap<>();
    for (KnownLaw law : KnownLaw.values()) {
      families
          .computeIfAbsent(law.family(), unused -> new EnumMap<>(KnownLaw.class))
          .put(law, of(law, 2500, work.samplesOr(400), 2_000_000));
    }
    Markdown table =
        new Markdown(
            "Misses of the forecasts' intervals, and their widths at 0.99 over the forecast.",
            "models",
            "number",
            "most misses",
            "most misses of MES",
            "VaR's width, least",
            "greatest",
            "MES's width, least",
            "greatest");
    families.forEach((family, laws) -> table.row(cells(family, laws)));
    table.print();
  }

  private static List<Object> cells(String family, Map<KnownLaw, ForecastCoverage> laws) {
    DoubleSummaryStatistics misses = new DoubleSummaryStatistics();
    DoubleSummaryStatistics mesMisses = new DoubleSummaryStatistics();
    DoubleSummaryStatistics widths = new DoubleSummaryStatistics();
    DoubleSummaryStatistics mesWidths = new DoubleSummaryStatistics();
    laws.forEach(
        (law, coverage) -> {
          boolean hasMes = law.model().hasMarket();
          for (double[] level : coverage.missed) {
            Arrays.stream(level, 0, hasMes ? MEASURES : MES).forEach(misses);
          }
          widths.accept(coverage.width[LEVEL_99][VAR]);
          if (hasMes) {
            Arrays.stream(coverage.missed).forEach(level -> mesMisses.accept(level[MES]));
            mesWidths.accept(coverage.width[LEVEL_99][MES]);
          }
        });
    return List.of(
        family,
        laws.size(),
        perCent(misses.getMax(), 1),
        perCent(mesMisses.getMax(), 1),
        number(widths.getMin(), 1),
        number(widths.getMax(), 1),
        number(mesWidths.getMin(), 1),
        number(mesWidths.getMax(), 1));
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
