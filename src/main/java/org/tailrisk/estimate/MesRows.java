package org.tailrisk.estimate;

import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.EstimateCollector.Name;
import org.tailrisk.stats.PairedSample;
import org.tailrisk.stats.tail.Expectiles;

/** The published estimators of marginal expected shortfall at one k. */
final class MesRows {
  private final EstimateCollector rows;
  private final TailFit firm;
  private final TailFit market;
  private final Uncertainty.AtK widths;
  private final Settings settings;

  MesRows(
      EstimateCollector rows,
      TailFit firm,
      TailFit market,
      Uncertainty.AtK widths,
      Settings settings) {
    this.rows = rows;
    this.firm = firm;
    this.market = market;
    this.widths = widths;
    this.settings = settings;
  }

  void add(PairedSample pair) {
    double atQuantile = pair.marginalShortfall(market.threshold());
    double atLaws = pair.marginalShortfall(market.laws());
    double atQb = pair.marginalShortfall(market.qb());
    double scaled = Math.pow(1 / market.gamma() - 1, -firm.gamma()) * atQuantile;
    addExpectileBased(Estimator.LAWS, atLaws, market.lawsFailure());
    addExpectileBased(Estimator.QB, scaled, market.meanFailure());
    addExpectileBased(Estimator.QB_THRESHOLD, atQb, market.meanFailure());
    rows.extrapolated(
        new Name(Measure.QMES, Estimator.WEISSMAN, settings.alpha().value(firm.n())),
        atQuantile,
        settings.alpha().tailProbability(firm.n()),
        widths.withDrees(),
        failure(atQuantile, market.failure()));
  }

  private void addExpectileBased(Estimator estimator, double base, @Nullable Reason ofMarket) {
    int n = firm.n();
    Reason failure = failure(base, ofMarket);
    rows.extrapolated(
        new Name(Measure.XMES, estimator, settings.tau().value(n)),
        base,
        settings.tau().tailProbability(n),
        widths.usual(),
        failure);
    rows.extrapolated(
        new Name(Measure.QMES, estimator, settings.alpha().value(n)),
        base,
        Expectiles.matchedProbability(settings.alpha().tailProbability(n), market.gamma()),
        widths.usual(),
        failure);
  }

  private @Nullable Reason failure(double base, @Nullable Reason ofMarket) {
    if (firm.meanFailure() != null) {
      return firm.meanFailure();
    }
    if (ofMarket != null || Double.isNaN(base)) {
      return Reason.MARKET_TAIL_UNUSABLE;
    }
    return base > 0 ? null : Reason.NO_LOSS_IN_MARKET_TAIL;
  }
}
