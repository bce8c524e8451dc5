package org.tailrisk.estimate;

import static org.tailrisk.estimate.Estimator.LAWS;
import static org.tailrisk.estimate.Estimator.QB;
import static org.tailrisk.estimate.Estimator.WEISSMAN;

import java.util.List;
import org.tailrisk.estimate.EstimateCollector.Name;
import org.tailrisk.stats.dependence.Blocks;
import org.tailrisk.stats.tail.Expectiles;

/** The published estimators of one series' expectiles, VaR and ES. */
final class SeriesRows {
  private SeriesRows() {}

  static void addIntermediate(EstimateCollector rows, TailFit fit, Blocks blocks, double z) {
    double gamma = fit.gamma();
    int k = fit.k();
    double level = 1 - fit.p();

    double lawsIid = gamma < 0.5 ? 2 * gamma * gamma * gamma / ((1 - 2 * gamma) * k) : Double.NaN;
    double lawsBlocks =
        fit.lawsFailure() == null ? blocks.lawsRelativeVariance(k, fit.laws()) : Double.NaN;
    rows.relative(
        new Name(Measure.INTERMEDIATE_EXPECTILE, LAWS, level),
        fit.laws(),
        1,
        List.of(
            IntervalWidth.of(CiMethod.IID, lawsIid, z, Reason.INFINITE_VARIANCE),
            IntervalWidth.of(CiMethod.D, lawsBlocks, z, Reason.TOO_FEW_BLOCKS)),
        fit.lawsFailure());

    double slope = Expectiles.quantileRatioSlope(gamma);
    double qbBlocks =
        fit.meanFailure() == null ? blocks.thresholdAndHillVariance(k, slope) : Double.NaN;
    rows.relative(
        new Name(Measure.INTERMEDIATE_EXPECTILE, QB, level),
        fit.qb(),
        1,
        List.of(
            IntervalWidth.of(
                CiMethod.IID, gamma * gamma * (1 + slope * slope) / k, z, Reason.FLAT_TAIL),
            IntervalWidth.of(CiMethod.D, qbBlocks, z, Reason.TOO_FEW_BLOCKS)),
        fit.meanFailure());
  }

  static void addExtreme(
      EstimateCollector rows, TailFit fit, Uncertainty.AtK widths, Settings settings) {
    int n = fit.n();
    double alpha = settings.alpha().value(n);
    double tau = settings.tau().value(n);
    double pAlpha = settings.alpha().tailProbability(n);
    double pTau = settings.tau().tailProbability(n);
    double pMatched = Expectiles.matchedProbability(pAlpha, fit.gamma());
    double qb = fit.qb();
    List<IntervalWidth> usual = widths.usual();
    Reason noMean = fit.meanFailure();
    Reason noLaws = fit.lawsFailure();

    rows.point(
        new Name(Measure.MATCHED_LEVEL, settings.tailIndex(), alpha),
        1 - pMatched,
        noMean == null && pMatched >= 1 ? Reason.NOT_AN_EXTRAPOLATION : noMean);
    rows.extrapolated(new Name(Measure.EXPECTILE, LAWS, tau), fit.laws(), pTau, usual, noLaws);
    rows.extrapolated(new Name(Measure.EXPECTILE, QB, tau), qb, pTau, usual, noMean);
    rows.extrapolated(new Name(Measure.VAR, LAWS, alpha), fit.laws(), pMatched, usual, noLaws);
    rows.extrapolated(new Name(Measure.VAR, QB, alpha), qb, pMatched, usual, noMean);
    rows.extrapolated(
        new Name(Measure.VAR, WEISSMAN, alpha),
        fit.threshold(),
        pAlpha,
        widths.withDrees(),
        fit.failure());
    double shortfall = fit.threshold() / (1 - fit.gamma());
    rows.extrapolated(new Name(Measure.ES, WEISSMAN, alpha), shortfall, pAlpha, usual, noMean);
  }
}
