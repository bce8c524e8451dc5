package org.tailrisk.stats;

/**
 * A firm's mean loss on its market's worst days, carried further out along the market's own tail:
 * MES(p′) = MES(K)·(ES(p′)/ES(K))^λ, where ES is the market's and λ is the firm's elasticity to it.
 *
 * <p>All firms share the error of the market's extrapolation, so it hardly disturbs their ranking.
 * docs/calibrated.md derives λ.
 */
public final class CalibratedMes {
  /** The weight of the trend within the worst days, which is unbiased but noisy. */
  private static final double TREND_WEIGHT = 0.4;

  /** How far λ in the far tail may be from λ in the observed one. */
  private static final double ELASTICITY_ERROR = 0.15;

  private static final double LEAST_ELASTICITY = -3;
  private static final double LARGEST_ELASTICITY = 1.5;

  private final Sample market;
  private final Clustering clustering;
  private final WorstDays firmDays;
  private final WorstDays marketDays;
  private final double freeElasticity;
  private final double elasticity;

  /** By rank: K times each day's influence on ln MES(K) − λ·ln ES(K), and on λ. */
  private final double[] onBase;

  private final double[] onElasticity;

  private CalibratedMes(Side firm, Side marketSide, Clustering clustering, int days) {
    market = marketSide.sample;
    this.clustering = clustering;
    double meanLog = market.logLargest(days) + market.hill(days);
    firmDays = WorstDays.of(firm, market, days, meanLog);
    marketDays = WorstDays.of(marketSide, market, days, meanLog);

    double firmCalm = firmDays.calmShare * firmDays.calmShare;
    double marketCalm = marketDays.calmShare * marketDays.calmShare;
    double fromLift = (1 - firmCalm) / (1 - marketCalm);
    double fromTrend = firmDays.trend / marketDays.trend;
    double blend = (1 - TREND_WEIGHT) * fromLift + TREND_WEIGHT * fromTrend;
    freeElasticity = Math.max(LEAST_ELASTICITY, Math.min(LARGEST_ELASTICITY, blend));
    // A worse crash never gets a smaller estimate; only the lower limit follows a negative λ.
    elasticity = Math.max(0, freeElasticity);

    double liftScale = (1 - TREND_WEIGHT) * 2 / (1 - marketCalm);
    double ofFirmLift = liftScale * Math.min(1, firmCalm);
    double ofMarketLift = liftScale * Math.max(0, fromLift) * marketCalm;
    double trendScale = TREND_WEIGHT / marketDays.trend;
    onBase = new double[days];
    onElasticity = new double[days];
    for (int rank = 0; rank < days; rank++) {
      double x = firm.sample.loss(market.time(rank));
      double y = market.largest(rank);
      double score = market.logLargest(rank) - meanLog;
      onBase[rank] = firmDays.onLogMean(x) - elasticity * marketDays.onLogMean(y);
      onElasticity[rank] =
          ofFirmLift * firmDays.onLogLift(x)
              - ofMarketLift * marketDays.onLogLift(y)
              + trendScale
                  * (firmDays.onTrend(x, score) - fromTrend * marketDays.onTrend(y, score));
    }
  }

  /**
   * From the market's worst {@code days}, whose losses must not all be equal. The clustering is the
   * market's.
   */
  public static CalibratedMes of(Side firm, Side market, Clustering clustering, int days) {
    return new CalibratedMes(firm, market, clustering, days);
  }

  /** Without a loss on any of the market's worst days there is nothing to extrapolate. */
  public boolean hasLoss() {
    return firmDays.mean > 0;
  }

  /** MES on the days on which the market's mean loss is {@code marketShortfall}. */
  public LogEstimate at(LogEstimate marketShortfall) {
    double rise = rise(marketShortfall);
    double ownVariance =
        clustering.varianceOfSum(ownInfluence(rise)) + Math.pow(ELASTICITY_ERROR * rise, 2);
    double log = Math.log(firmDays.mean) + elasticity * rise;
    double below = elasticity * marketShortfall.below();
    double above = elasticity * marketShortfall.above();
    return new LogEstimate(
        log,
        log + (freeElasticity - elasticity) * Math.max(0, rise),
        Math.sqrt(ownVariance + below * below),
        Math.sqrt(ownVariance + above * above));
  }

  /** Each day's share in the sampling error of log QMES: centred, in time order. */
  public double[] influence(CalibratedTail marketTail, double span) {
    double[] own = ownInfluence(rise(marketTail.shortfall(span)));
    double[] byRank = marketTail.shortfallInfluenceByRank(span);
    for (int rank = 0; rank < byRank.length; rank++) {
      byRank[rank] = elasticity * byRank[rank] + (rank < own.length ? own[rank] : 0);
    }
    return CalibratedTail.inTimeOrder(market, byRank);
  }

  private double rise(LogEstimate marketShortfall) {
    return marketShortfall.log() - Math.log(marketDays.mean);
  }

  private double[] ownInfluence(double rise) {
    double[] influence = new double[onBase.length];
    double perDay = 1.0 / influence.length;
    for (int rank = 0; rank < influence.length; rank++) {
      influence[rank] = (onBase[rank] + rise * onElasticity[rank]) * perDay;
    }
    return influence;
  }

  /**
   * The firm or the market over all days, which is the same at every k.
   *
   * @param meanExcess the mean of max(loss − mean, 0)
   */
  public record Side(Sample sample, double mean, double meanExcess) {
    public static Side of(Sample sample) {
      double mean = sample.total() / sample.size();
      double deviations = 0;
      for (double loss : sample.losses()) {
        deviations += Math.abs(loss - mean);
      }
      return new Side(sample, mean, deviations / 2 / sample.size());
    }
  }

  /** One side's losses on the market's worst days. */
  private static final class WorstDays {
    /** The mean of max(loss, 0). */
    final double mean;

    /** The mean excess on all days over that on the worst days: 1 if they are like any others. */
    final double calmShare;

    /** The market's centred log loss, averaged with these losses as weights. */
    final double trend;

    private final double centre;
    private final double perMean;
    private final double perExcess;

    private WorstDays(Side side, double mean, double meanExcess, double trend) {
      this.mean = mean;
      this.trend = trend;
      calmShare = side.meanExcess / meanExcess;
      centre = side.mean;
      perMean = 1 / mean;
      perExcess = meanExcess > 0 ? 1 / meanExcess : 0;
    }

    static WorstDays of(Side side, Sample market, int days, double meanLog) {
      double sum = 0;
      double excess = 0;
      double weighted = 0;
      for (int rank = 0; rank < days; rank++) {
        double loss = side.sample.loss(market.time(rank));
        sum += positivePart(loss);
        excess += positivePart(loss - side.mean);
        weighted += positivePart(loss) * (market.logLargest(rank) - meanLog);
      }
      return new WorstDays(side, sum / days, excess / days, weighted / sum);
    }

    double onLogMean(double loss) {
      return positivePart(loss) * perMean - 1;
    }

    double onLogLift(double loss) {
      return positivePart(loss - centre) * perExcess - 1;
    }

    double onTrend(double loss, double score) {
      return positivePart(loss) * perMean * (score - trend) - score;
    }

    /** max(value, 0) without a branch, which the signs of losses would defeat. */
    private static double positivePart(double value) {
      return (value + Math.abs(value)) * 0.5;
    }
  }
}
