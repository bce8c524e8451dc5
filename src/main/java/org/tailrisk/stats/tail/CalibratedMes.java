package org.tailrisk.stats.tail;

import java.util.function.IntToDoubleFunction;
import org.tailrisk.stats.dependence.Clustering;
import org.tailrisk.stats.tail.Calibration.Constant;

/**
 * A firm's mean loss on its market's worst days, carried further out along the market's own tail:
 * MES(p′) = MES(K)·(ES(p′)/ES(K))^λ, where ES is the market's and λ is the firm's elasticity to it.
 *
 * <p>All firms share the error of the market's extrapolation, so it hardly disturbs their ranking.
 * docs/methods/calibrated.md derives λ.
 */
public final class CalibratedMes {
  /** The bounds on λ only guard against a ratio of tiny numbers. */
  private static final double LEAST_ELASTICITY = -3;

  private static final double LARGEST_ELASTICITY = 1.5;

  private final WorstDays firm;
  private final WorstDays market;
  private final Clustering clustering;
  private final Calibration constants;
  private final int days;
  private final WorstDays.Means firmDays;
  private final WorstDays.Means marketDays;
  private final double signedElasticity;
  private final double elasticity;

  /** The derivatives of λ in each side's log excess and trend. */
  private final double ofFirmExcess;

  private final double ofMarketExcess;
  private final double ofFirmTrend;
  private final double ofMarketTrend;

  /**
   * From the market's worst {@code days}, whose losses must not all be equal. The clustering is the
   * market's.
   */
  public CalibratedMes(
      WorstDays firm, WorstDays market, Clustering clustering, int days, Calibration constants) {
    this.constants = constants;
    this.firm = firm;
    this.market = market;
    this.clustering = clustering;
    this.days = days;
    firmDays = firm.over(days);
    marketDays = market.over(days);

    double trendWeight = constants.get(Constant.TREND_WEIGHT);
    double firmCalm = firmDays.calmShare() * firmDays.calmShare();
    double marketCalm = marketDays.calmShare() * marketDays.calmShare();
    double fromExcess = (1 - firmCalm) / (1 - marketCalm);
    double fromTrend = firmDays.trend() / marketDays.trend();
    double blend = (1 - trendWeight) * fromExcess + trendWeight * fromTrend;
    signedElasticity = Math.max(LEAST_ELASTICITY, Math.min(LARGEST_ELASTICITY, blend));
    // A worse crash never gets a smaller estimate; only the lower limit follows a negative λ.
    elasticity = Math.max(0, signedElasticity);

    double excessScale = (1 - trendWeight) * 2 / (1 - marketCalm);
    ofFirmExcess = excessScale * Math.min(1, firmCalm);
    ofMarketExcess = -excessScale * Math.max(0, fromExcess) * marketCalm;
    ofFirmTrend = trendWeight / marketDays.trend();
    ofMarketTrend = -ofFirmTrend * fromTrend;
  }

  /** Without a loss on any of the market's worst days there is nothing to extrapolate. */
  public boolean hasLoss() {
    return firmDays.mean() > 0;
  }

  /** MES on the days on which the market's mean loss is {@code marketShortfall}. */
  public LogEstimate at(LogEstimate marketShortfall) {
    double rise = rise(marketShortfall);
    LogEstimate own =
        LogEstimate.skewed(
            Math.log(firmDays.mean()) + elasticity * rise,
            Math.sqrt(clustering.varianceOfSum(days, ownInfluence(rise))),
            constants.get(Constant.SKEW));
    double beyondData = Math.max(0, rise);
    // Decoupling is a bias and not noise, so it is added to the error, not to its square.
    double decoupling =
        constants.get(Constant.DECOUPLING) * elasticity * Math.max(0, 1 - elasticity) * beyondData;
    double coupling = constants.get(Constant.ELASTICITY_RISE) * beyondData;
    double marketBelow = elasticity * marketShortfall.below();
    double marketAbove = elasticity * marketShortfall.above();
    return new LogEstimate(
        own.log(),
        own.log() + (signedElasticity - elasticity) * beyondData,
        Math.sqrt(own.below() * own.below() + marketBelow * marketBelow) + decoupling,
        Math.sqrt(own.above() * own.above() + marketAbove * marketAbove + coupling * coupling));
  }

  /** Each day's share in the sampling error of log QMES: centred, in time order. */
  public double[] influence(CalibratedTail marketTail, double span) {
    IntToDoubleFunction own = ownInfluence(rise(marketTail.shortfall(span)));
    double[] byRank = marketTail.shortfallInfluenceByRank(span);
    for (int rank = 0; rank < byRank.length; rank++) {
      byRank[rank] = elasticity * byRank[rank] + (rank < days ? own.applyAsDouble(rank) : 0);
    }
    return CalibratedTail.inTimeOrder(market.market(), byRank);
  }

  /** How far the market's mean loss is extrapolated, in logs. */
  private double rise(LogEstimate marketShortfall) {
    return marketShortfall.log() - Math.log(marketDays.mean());
  }

  /** By rank: each day's influence on ln MES(K) − λ·ln ES(K) + rise·λ. */
  private IntToDoubleFunction ownInfluence(double rise) {
    double perDay = rise / days;
    IntToDoubleFunction ofFirm =
        firm.influence(
            firmDays,
            new WorstDays.Derivatives(1.0 / days, perDay * ofFirmExcess, perDay * ofFirmTrend));
    IntToDoubleFunction ofMarket =
        market.influence(
            marketDays,
            new WorstDays.Derivatives(
                -elasticity / days, perDay * ofMarketExcess, perDay * ofMarketTrend));
    return rank -> ofFirm.applyAsDouble(rank) + ofMarket.applyAsDouble(rank);
  }
}
