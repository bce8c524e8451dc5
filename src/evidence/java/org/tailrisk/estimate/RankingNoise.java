package org.tailrisk.estimate;

import static org.tailrisk.evidence.Markdown.number;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.tailrisk.evidence.Markdown;
import org.tailrisk.evidence.Workspace;
import org.tailrisk.simulate.FactorUniverse;

/** How well each estimator of MES orders simulated stocks whose true order is known. */
public final class RankingNoise {
  static final int UNIVERSES = 20;
  private static final int STOCKS = 100;

  private RankingNoise() {}

  public static void print(Workspace work) {
    List<Map<Estimator, Double>> byLength =
        Stream.of(1000, 2500, 5000)
            .map(days -> agreements(days, work.samplesOr(UNIVERSES)))
            .toList();
    Markdown table =
        new Markdown(
            "Rank correlation with the true order.", "estimator", "1,000 days", "2,500", "5,000");
    for (Estimator estimator : byLength.get(0).keySet()) {
      table.row(
          Stream.concat(
                  Stream.of(estimator.label()),
                  byLength.stream().map(mean -> number(mean.get(estimator), 2)))
              .toList());
    }
    table.print();
  }

  /** The mean rank correlation of the estimates with the true betas. */
  static Map<Estimator, Double> agreements(int days, int universes) {
    Map<Estimator, Double> agreements = new EnumMap<>(Estimator.class);
    for (int seed = 0; seed < universes; seed++) {
      FactorUniverse universe = new FactorUniverse(seed, days);
      double[] market = new double[days];
      Arrays.setAll(market, universe::marketLoss);
      List<FactorUniverse.Stock> stocks =
          IntStream.range(0, STOCKS).mapToObj(universe::stock).toList();
      double[] betas = stocks.stream().mapToDouble(FactorUniverse.Stock::beta).toArray();
      List<double[]> losses =
          stocks.stream()
              .map(s -> DoubleStream.generate(s::nextLoss).limit(days).toArray())
              .toList();
      Qmes.byEstimator(losses, market, Settings.defaults())
          .forEach(
              (estimator, values) ->
                  agreements.merge(
                      estimator,
                      new SpearmansCorrelation().correlation(values, betas) / universes,
                      Double::sum));
    }
    return agreements;
  }
}
