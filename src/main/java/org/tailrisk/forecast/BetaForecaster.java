package org.tailrisk.forecast;

import org.tailrisk.stats.volatility.BetaFilter;
import org.tailrisk.stats.volatility.Moves;

/** A firm's beta, kept up to date as its losses and its market's become known. */
final class BetaForecaster {
  private final Pairs pairs;
  private final double[] firstFirm = new double[Moves.FIRST];
  private final double[] firstMarket = new double[Moves.FIRST];
  private BetaFilter filter = new BetaFilter(1, 1);
  private int count;

  /** Beta, and what it takes to turn it into MES. */
  record Outlook(
      Interval beta, double horizon, double tailShare, boolean asynchronous, RiskForecast market) {
    /**
     * Beta times the market's ES. The limits also allow for a fixed share of the firm's own ES,
     * which is how the paper extrapolates MES.
     */
    Interval mes(int level, Interval ownShortfall) {
      Interval marketShortfall = market.levels().get(level).expectedShortfall();
      return beta.times(Interval.exactly(horizon))
          .times(marketShortfall)
          .holding(tailShare * ownShortfall.lower())
          .holding(tailShare * ownShortfall.upper());
    }
  }

  BetaForecaster(DatedLosses firm, int from, MarketPath market, ForecastSettings settings) {
    pairs = new Pairs(firm, from, market.losses(), market.from(), settings);
  }

  void advance(int firmKnown, int marketKnown) {
    pairs.advance(firmKnown, marketKnown, this::add);
  }

  /** Whether there are pairs enough, and they span at least so many of the firm's losses. */
  boolean spans(int losses) {
    return count >= Moves.FIRST && pairs.firmPeriods() >= losses;
  }

  /** With limits at z standard errors, for a firm whose next loss has the given volatility. */
  Outlook forecast(double volatility, RiskForecast market, double z) {
    // The market's risk is over its own period, which may be shorter or longer than the firm's.
    double horizon = Math.sqrt(pairs.periodRatio());
    double ratio = volatility / (market.volatility() * horizon);
    double value = filter.beta();
    double error = z * filter.standardError();
    // Whether beta or the correlation is the steadier is not known, so the limits allow for both.
    Interval beta =
        new Interval(value, value - error, value + error).holding(filter.correlation() * ratio);
    return new Outlook(beta, horizon, filter.tailShare(), filter.isAsynchronous(), market);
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
              Moves.firstVariance(firstFirm, 0, count), Moves.firstVariance(firstMarket, 0, count));
      for (int t = 0; t < count; t++) {
        filter.add(firstFirm[t], firstMarket[t]);
      }
    }
  }
}
