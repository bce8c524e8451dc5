package org.tailrisk.forecast;

import static org.tailrisk.evidence.Markdown.number;
import static org.tailrisk.evidence.Markdown.perCent;

import java.util.Arrays;
import java.util.List;
import org.tailrisk.evidence.Markdown;
import org.tailrisk.evidence.Workspace;

/**
 * How often the 95% intervals of the total loss over a horizon miss the truth, where it is known.
 *
 * @param missed the greatest share of misses, over the levels and the measures
 * @param width the median width of the interval of VaR at 0.99, over the forecast
 */
public record HorizonCoverage(double missed, double width) {
  private static final int MEASURES = 3;

  public static void print(Workspace work) {
    Markdown table =
        new Markdown(
            "Misses of the intervals over several periods, and their widths at 0.99 over the forecast.",
            "model",
            "most misses, 10",
            "width, 10",
            "most misses, 20",
            "width, 20");
    for (KnownLaw law : KnownLaw.values()) {
      HorizonCoverage ten = of(law, 10, work.samplesOr(100), 40_000);
      HorizonCoverage twenty = of(law, 20, work.samplesOr(100), 40_000);
      table.row(
          law.model().label(),
          perCent(ten.missed, 1),
          number(ten.width, 1),
          perCent(twenty.missed, 1),
          number(twenty.width, 1));
    }
    table.print();
  }

  /** Sample i has the seed i and 2,500 losses. Its truth comes from so many continuations. */
  static HorizonCoverage of(KnownLaw law, int horizon, int samples, int continuations) {
    ForecastSettings settings = ForecastSettings.DEFAULTS.withHorizons(List.of(horizon));
    double[] probabilities = settings.tailProbabilities();
    double[] innovations =
        law.unwind(law.model().simulate(10 * continuations, -1).losses()).innovations();
    double[] missed = new double[probabilities.length * MEASURES];
    double[] widths = new double[samples];
    for (int seed = 0; seed < samples; seed++) {
      double[] losses = law.model().simulate(2500, seed).losses();
      List<LevelForecast> levels =
          Series.forecast(Series.daily(losses), null, settings).over(horizon).levels();
      double[][] truth =
          law.totalMeasures(law.unwind(losses), horizon, probabilities, innovations, continuations);
      for (int cell = 0; cell < missed.length; cell++) {
        Interval interval = Series.measures(levels.get(cell / MEASURES)).get(cell % MEASURES);
        double value = truth[cell / MEASURES][cell % MEASURES];
        missed[cell] += interval.lower() <= value && value <= interval.upper() ? 0 : 1.0 / samples;
      }
      Interval valueAtRisk = levels.get(1).valueAtRisk();
      widths[seed] = (valueAtRisk.upper() - valueAtRisk.lower()) / valueAtRisk.value();
    }
    Arrays.sort(widths);
    return new HorizonCoverage(Arrays.stream(missed).max().orElseThrow(), widths[samples / 2]);
  }
}
