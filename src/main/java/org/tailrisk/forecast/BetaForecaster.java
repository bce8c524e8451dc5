package org.tailrisk.forecast;

import org.tailrisk.series.DatedLosses;
import org.tailrisk.stats.volatility.BetaFilter;
import org.tailrisk.stats.volatility.Moves;
import org.tailrisk.stats.volatility.Tuning;

/** A firm's beta, kept up to date as its losses and its market's become known. */
final class BetaForecaster {
  private final Pairs pairs;
  private final double[] firstFirm = new double[Moves.FIRST];
  private final double[] firstMarket = new double[Moves.FIRST];
  private final Tuning.Beta tuning;
  private BetaFilter filter;
  private int count;

  /** Beta, and what it takes to turn it into MES. */
  record BetaForecast(
      Interval beta,
      double periodScale,
      double tailShare,
      boolean asynchronous,
      RiskForecast market) {
    /**
     * Beta times the market's ES. The limits also allow for a fixed share of the firm's own ES,
     * which is how the paper extrapolates MES.
     */
    Interval mes(int level, Interval ownShortfall) {
      Interval marketShortfall = market.levels().get(level).expectedShortfall();
      return beta.times(Interval.exactly(periodScale))
          .times(marketShortfall)
          .widenedToInclude(tailShare * ownShortfall.lower())
          .widenedToInclude(tailShare * ownShortfall.upper());
    }
  }

  /** Starts at the given index of each series. */
  BetaForecaster(int firmFrom, int marketFrom, ForecastSettings settings) {
    pairs = new Pairs(firmFrom, marketFrom, settings.moves());
    tuning = settings.tuning().beta();
    filter = new BetaFilter(tuning, 1, 1);
  }

  void advance(DatedLosses firm, DatedLosses market) {
    pairs.advance(firm, market, this::add);
  }

  /** Whether there are pairs enough, and they span at least so many of the firm's losses. */
  boolean spans(int losses) {
    return count >= Moves.FIRST && pairs.firmPeriods() >= losses;
  }

  /** With limits at z standard errors, for a firm whose next loss has the given volatility. */
  BetaForecast forecast(double volatility, RiskForecast market, double z) {
    // The market's risk is over its own period, which may be shorter or longer than the firm's.
    double periodScale = Math.sqrt(pairs.periodRatio());
    double ratio = volatility / (market.volatility() * periodScale);
    double value = filter.beta();
    double error = z * filter.standardError();
    // Whether beta or the correlation is the steadier is not known, so the limits allow for both.
    Interval beta =
        new Interval(value, value - error, value + error)
            .widenedToInclude(filter.correlation() * ratio);
    return new BetaForecast(beta, periodScale, filter.tailShare(), filter.isAsynchronous(), market);
  }

  private void add(double firm, double market) {
    if (count >= Moves.FIRST) {
      filter.add(firm, market);
      return;
    }
    firstFirm[count] = firm;
    firstMarket[count++] = market;
    if (count == Moves.FIRST) {
      filter =
          new BetaFilter(
              tuning,
              Moves.firstVariance(firstFirm, 0, count),
              Moves.firstVariance(firstMarket, 0, count));
      for (int t = 0; t < count; t++) {
        filter.add(firstFirm[t], firstMarket[t]);
      }
    }
  }
}
