package org.tailrisk.estimate;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.tailrisk.stats.Sample;

/** Compares the estimators of QMES across a universe. */
final class Qmes {
  private Qmes() {}

  /** Each estimator's value for each stock, at the automatic k. */
  static Map<Estimator, double[]> byEstimator(
      List<double[]> stocks, double[] marketLosses, Settings settings) {
    Sample market = Sample.of(marketLosses);
    Map<Estimator, double[]> values = new EnumMap<>(Estimator.class);
    for (int i = 0; i < stocks.size(); i++) {
      PairAnalysis pair = SeriesAnalysis.of(Sample.of(stocks.get(i)), settings).against(market);
      for (Estimate row : pair.estimates()) {
        if (row.measure() == Measure.QMES) {
          values.computeIfAbsent(row.estimator(), e -> new double[stocks.size()])[i] = row.value();
        }
      }
    }
    return values;
  }

  static <T> Estimator best(Map<Estimator, T> results, ToDoubleFunction<T> score) {
    return Collections.max(
            results.entrySet(), Map.Entry.comparingByValue(Comparator.comparingDouble(score)))
        .getKey();
  }
}
