package org.tailrisk.forecast;

/**
 * What a market says of its tickers' next period, after one of its own.
 *
 * @param varianceRatio its variance over the recent mean of that variance
 * @param rangeDeparture see {@link RangeFilter#departure}
 * @param impliedDeparture see {@link ImpliedFilter#add}; NaN without a usable index
 */
record MarketState(double varianceRatio, double rangeDeparture, double impliedDeparture) {
  /** That of a market which says nothing. */
  static final MarketState SILENT = new MarketState(1, 0, Double.NaN);
}
