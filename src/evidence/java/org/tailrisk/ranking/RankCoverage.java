package org.tailrisk.ranking;

import static org.tailrisk.evidence.Markdown.number;
import static org.tailrisk.evidence.Markdown.perCent;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.tailrisk.estimate.Estimate;
import org.tailrisk.estimate.Estimator;
import org.tailrisk.estimate.Measure;
import org.tailrisk.estimate.PairAnalysis;
import org.tailrisk.estimate.SeriesAnalysis;
import org.tailrisk.estimate.Settings;
import org.tailrisk.evidence.Markdown;
import org.tailrisk.evidence.Workspace;
import org.tailrisk.simulate.FactorUniverse;
import org.tailrisk.simulate.Weekdays;
import org.tailrisk.stats.Sample;

/** Simulates how often each ticker's rank set holds its true rank. */
public final class RankCoverage {
  /** How the true risks lie. */
  enum Design {
    /** All equal: every true rank is 1. */
    TIES,
    /** Distinct, but within 2% from first to last. */
    NEAR_TIES,
    /** Near ties among stocks whose own noise differs by up to 2.5 times. */
    UNEVEN_NOISE,
    /** Betas spread as in a real index. */
    SPREAD
  }

  /** {@code width} is the mean size of a set as a share of the tickers. */
  record Result(double worst, double mean, double width) {}

  private RankCoverage() {}

  public static void print(Workspace work) {
    int universes = work.samplesOr(400);
    new Markdown(
            "Coverage of the rank sets.",
            "true risks",
            "ranked by",
            "days",
            "worst ticker",
            "mean",
            "width")
        .row(cells("all equal", Design.TIES, true, 500, universes))
        .row(cells("all equal", Design.TIES, false, 2500, universes))
        .row(cells("within 2%, with unequal noise", Design.UNEVEN_NOISE, true, 5000, universes))
        .row(cells("spread like real betas", Design.SPREAD, true, 2500, universes))
        .print();
  }

  private static List<String> cells(
      String risks, Design design, boolean byShortfall, int days, int universes) {
    Result result = simulate(design, byShortfall, 100, days, universes);
    return List.of(
        risks,
        byShortfall ? "MES" : "VaR",
        number(days, 0),
        perCent(result.worst, 1),
        perCent(result.mean, 1),
        perCent(result.width, 0));
  }

  static Result simulate(Design design, boolean byShortfall, int tickers, int days, int universes) {
    double[] risks = new double[tickers];
    Arrays.setAll(
        risks,
        j ->
            switch (design) {
              case TIES -> 1;
              case SPREAD ->
                  Math.exp(
                      -0.35
                          * new NormalDistribution()
                              .inverseCumulativeProbability((j + 0.5) / tickers));
              default -> 1 - 0.02 * j / tickers;
            });
    List<RankSets> all =
        IntStream.range(0, universes)
            .parallel()
            .mapToObj(seed -> sets(design, byShortfall, risks, days, seed))
            .toList();
    double[] coverage = new double[tickers];
    double width = 0;
    for (RankSets sets : all) {
      for (int j = 0; j < tickers; j++) {
        int truth = design == Design.TIES ? 1 : j + 1;
        coverage[j] += sets.lower()[j] <= truth && truth <= sets.upper()[j] ? 1.0 / universes : 0;
        width += (sets.upper()[j] - sets.lower()[j] + 1.0) / tickers / tickers / universes;
      }
    }
    return new Result(
        Arrays.stream(coverage).min().orElseThrow(),
        Arrays.stream(coverage).sum() / tickers,
        width);
  }

  /**
   * A stock is its risk times the market, plus noise; MES, and VaR at equal noise, follow the risk.
   */
  private static RankSets sets(
      Design design, boolean byShortfall, double[] risks, int days, int seed) {
    int[] calendar = Weekdays.last(days);
    FactorUniverse universe = new FactorUniverse(seed, days);
    double[] market = IntStream.range(0, days).mapToDouble(universe::marketLoss).toArray();
    Sample marketSample = Sample.of(market);
    double[] scores = new double[risks.length];
    float[][] errors = new float[risks.length][];
    for (int j = 0; j < risks.length; j++) {
      FactorUniverse.Stock stock = universe.stock(j);
      double noise =
          design == Design.UNEVEN_NOISE || design == Design.SPREAD
              ? 0.008 + 0.012 * (j * 0.618 % 1)
              : 0.014;
      double[] losses = new double[days];
      for (int t = 0; t < days; t++) {
        double residual = universe.sectorLoss(stock, t) + noise * stock.nextShock();
        losses[t] = risks[j] * market[t] + (byShortfall ? 1 : risks[j]) * residual;
      }
      SeriesAnalysis series = SeriesAnalysis.of(Sample.of(losses), Settings.defaults());
      PairAnalysis pair = series.against(marketSample);
      int k = series.k();
      Measure measure = byShortfall ? Measure.QMES : Measure.VAR;
      Estimate score =
          (byShortfall ? pair.estimates() : series.estimates(k))
              .stream()
                  .filter(
                      row -> row.measure() == measure && row.estimator() == Estimator.CALIBRATED)
                  .findFirst()
                  .orElseThrow();
      if (!score.isPresent()) {
        // The job would not rank this stock; a vast error keeps it out of the others' sets too.
        errors[j] = CalendarBlocks.sum(new int[] {calendar[0]}, new double[] {1e6});
        continue;
      }
      scores[j] = Math.log(score.value());
      errors[j] =
          CalendarBlocks.sum(calendar, byShortfall ? pair.qmesInfluence() : series.varInfluence(k));
    }
    return RankSets.of(scores, errors, 0.95);
  }
}
