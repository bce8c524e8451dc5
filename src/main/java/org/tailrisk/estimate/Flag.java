package org.tailrisk.estimate;

import java.util.Set;
import java.util.stream.Collectors;

/**
 * A caution that comes with numbers that are given all the same. Later releases may add constants.
 */
public enum Flag implements Labelled {
  /** A jump between calm days looks like a split or a spin-off that was not adjusted for. */
  SUSPECTED_SPLIT,
  /** A jump is undone within five moves, as a wrong price would be. */
  SPIKE,
  /** The value stood still for five days running, or on over a third of sixty. */
  STALE_PRICES,
  /** Prices of zero or less were rejected. */
  NON_POSITIVE_PRICE,
  /** A return of −100% or worse was rejected. */
  TOTAL_LOSS,
  /** Different values for one date were all rejected. */
  CONFLICTING_DUPLICATES,
  /** Some rows could not be read. */
  UNREADABLE_ROWS,
  /** Losses across gaps in the data were dropped. */
  GAPS,
  /** The returns are so large or so small that per cents and fractions may be confused. */
  UNUSUAL_SCALE,
  /** Its values and its market's are spaced differently, as weeks against days. */
  OTHER_FREQUENCY,
  /** The market's data stop well before the as-of date. */
  MARKET_ENDED,
  /** The tail index is 1 or more, so only VaR can be estimated. */
  INFINITE_MEAN,
  /** Its own or its market's tail index is 1/2 or more, where the intervals lose their theory. */
  INFINITE_VARIANCE,
  /** Losses are still correlated a whole big block later, so intervals may be too narrow. */
  LONG_MEMORY,
  /** Fewer than ten blocks measure the dependence. */
  FEW_BLOCKS,
  /** Every block holds the same number of large losses. */
  ZERO_DEPENDENCE_FACTOR,
  /** Several losses equal the one at which the tail begins. */
  THRESHOLD_TIES,
  /** Its worst days meet the market's no more often than by chance. */
  NO_TAIL_DEPENDENCE,
  /** The MES came out over a fifth above the ticker's own ES, which is given in its place. */
  MES_ABOVE_ES,
  /** A simple loss is extrapolated beyond 100%. A forecast stops there. */
  BEYOND_TOTAL_LOSS,
  /** It follows its market's previous day, or leads its next, so its long-run MES is too low. */
  OTHER_CLOSING_HOUR,
  /** Some of a portfolio's holdings lack prices, or have only a short history. */
  UNPRICED_HOLDINGS,
  /**
   * Its tail is clearly lighter than that of shares, so the long-run figures may be far too high.
   */
  LIGHT_TAIL,
  /** One of the last five moves was a jump, which counted only in part. */
  RECENT_JUMP,
  /** One loss says much of the next one's sign, which only the limits allow for. */
  AUTOCORRELATED,
  /** Beta includes the market's move of the period before or after. */
  ASYNCHRONOUS_MARKET,
  /** Beta times the market's ES was more than the series' own ES, which is given instead. */
  MES_CAPPED,
  /** The exchange seems to limit a day's fall, and a forecast beyond the limit is given as that. */
  PRICE_LIMIT,
  /** The firm's next balance sheet is overdue. */
  STALE_BALANCE_SHEET,
  /** The latest market value is old. */
  STALE_MARKET_CAP,
  /** The market value is the metadata's, which may be of a later date. */
  UNDATED_MARKET_CAP,
  /** The market value is so far from the book values that the units may differ. */
  SUSPECT_UNITS,
  /** Fewer than five days are expected beyond the level of CoVaR. */
  FEW_COVAR_DAYS,
  /** Only in tables of release 1.1.0, which forecast a portfolio from its past weights. */
  WEIGHTS_CHANGED,
  /** A portfolio holds options, futures or the like, which are not priced. */
  DERIVATIVES,
  /** Some of a portfolio's holdings are in a currency that no rate converts. */
  MIXED_CURRENCIES,
  /** The price that a file of holdings gives is far from the input's. */
  PRICE_MISMATCH,
  /**
   * A portfolio's net value is too small to divide by, so its losses are shares of its gross value.
   */
  SHARE_OF_GROSS_VALUE,
  /**
   * A holding's prices or market value name no currency, and are taken to be in the portfolio's.
   */
  ASSUMED_CURRENCY,
  /** It did not trade through all of a replay, so its beta and its market's move stand in. */
  PROXIED,
  /** The latest exchange rate of a holding's currency is old. */
  STALE_EXCHANGE_RATE,
  /** The worst twelve months of the history hardly stand out, so the stressed ES is too mild. */
  NO_CRISIS,
  /** The volatility index has no fresh value, so the forecast does without it. */
  NO_VOLATILITY_INDEX,
  /** A shock or a proxy gives a gain of over half the value, which is likely to be overstated. */
  DOUBTFUL_GAIN,
  /**
   * Large moves on this day of past quarters raise a portfolio's or market's VaR by 25% or more.
   */
  SEASONAL_PEAK;

  /** The labels in a fixed order, separated by commas; empty for none. */
  public static String join(Set<Flag> flags) {
    return flags.isEmpty()
        ? ""
        : flags.stream().sorted().map(Flag::label).collect(Collectors.joining(","));
  }
}
