package org.tailrisk.backtest.walkforward;

import java.util.Arrays;
import java.util.List;
import org.tailrisk.estimate.Estimate;
import org.tailrisk.estimate.Level;
import org.tailrisk.estimate.Measure;
import org.tailrisk.estimate.SeriesAnalysis;
import org.tailrisk.estimate.Settings;
import org.tailrisk.stats.Sample;

/**
 * The calibrated estimates at each level; NaN where there is none, as at a level inside the tail.
 */
record LongRunEstimates(Tails tails, double[] expectile) {

  static LongRunEstimates of(double[] losses, List<Double> levels, Settings settings) {
    SeriesAnalysis analysis = SeriesAnalysis.of(Sample.of(losses), settings);
    double[][] values = new double[3][levels.size()];
    List<Measure> measures = List.of(Measure.VAR, Measure.ES, Measure.EXPECTILE);
    Arrays.stream(values).forEach(row -> Arrays.fill(row, Double.NaN));
    for (int i = 0; i < levels.size(); i++) {
      for (Estimate row : analysis.calibratedEstimates(Level.of(levels.get(i)))) {
        values[measures.indexOf(row.measure())][i] = row.value();
      }
    }
    return new LongRunEstimates(new Tails(values[0], values[1]), values[2]);
  }
}
