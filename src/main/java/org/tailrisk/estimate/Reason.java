package org.tailrisk.estimate;

/** Why a figure, an interval or a rank is missing. Later releases may add constants. */
public enum Reason implements Labelled {
  /** There are too few losses, or too few positive ones for the calibrated estimator. */
  TOO_SHORT,
  /** Every loss is the same. */
  CONSTANT,
  /** The values are plainly not of the declared kind, such as per cents declared as fractions. */
  WRONG_KIND_OF_VALUES,
  /** The data stop well before the as-of date. */
  ENDED,
  /** There are no more than k positive losses. */
  THRESHOLD_NOT_POSITIVE,
  /** Every loss in the tail is the same. */
  FLAT_TAIL,
  /** The tail index is 1 or more, which leaves no expectile, ES or MES. */
  INFINITE_MEAN,
  /** The interval needs a tail index below 1/2. */
  INFINITE_VARIANCE,
  /** The intermediate expectile is not positive, so k is too large. */
  EXPECTILE_NOT_POSITIVE,
  /** The level is not beyond the one at which the tail begins. */
  NOT_AN_EXTRAPOLATION,
  /** The generalised Pareto likelihood has no maximum. */
  NO_LIKELIHOOD_MAXIMUM,
  /** That maximum is at a shape below −1/2, where its variance is unknown. */
  IRREGULAR_LIKELIHOOD,
  /** The history holds too few blocks to estimate a variance from. */
  TOO_FEW_BLOCKS,
  /** The estimated variance is zero. */
  ZERO_VARIANCE,
  /** The parameters of the bias correction cannot be estimated. */
  NO_SECOND_ORDER,
  /** The variance of Drees needs a larger k. */
  K_TOO_SMALL,
  /** A number is too large to compute with. */
  OVERFLOW,
  /** The ticker has no market, while others have. */
  NO_MARKET,
  /** The ticker's market is not in the input. */
  UNKNOWN_MARKET,
  /** The ticker has too few losses in common with its market. */
  NO_MARKET_OVERLAP,
  /** The market's own tail cannot be estimated. */
  MARKET_TAIL_UNUSABLE,
  /** The ticker lost nothing on any of the market's worst days. */
  NO_LOSS_IN_MARKET_TAIL,
  /** Forecasts are turned off, or lack the figure that is needed. */
  NO_FORECAST,
  /** A limit names a portfolio or ticker that the date lacks. */
  UNKNOWN_PORTFOLIO,
  /** A limit names a scenario that the date lacks. */
  UNKNOWN_SCENARIO,
  /** A limit is at a level that is not among those of the forecasts. */
  LEVEL_NOT_FORECAST,
  /** A limit is an amount, and a ticker or a portfolio of weights has none. */
  NO_AMOUNT,
  /** A limit needs a share of the net value, which is zero or less. */
  NO_NET_VALUE,
  /** A limit states a currency that the portfolio is not known to be in. */
  OTHER_CURRENCY,
  /** The figure of a limit's reference cannot be had, or is no loss. */
  NO_REFERENCE_FIGURE,
  /** No balance sheet of the firm was known on the date. */
  NO_BALANCE_SHEET,
  /** No market value of the firm was known on the date. */
  NO_MARKET_CAP,
  /** The latest market value is 0, as after a delisting. */
  ZERO_MARKET_CAP,
  /** The market value and the balance sheet cannot be in the same unit. */
  UNITS_DISAGREE,
  /** The holding has ended or is not in the input, or too much of the portfolio lacks prices. */
  UNPRICED,
  /** The holdings' risks cancel, or too few of them have prices, so there is nothing to divide. */
  CANNOT_SPLIT,
  /** The replay ends after the date of the run. */
  ENDS_AFTER_DATE,
  /** Neither the series' prices nor its market's cover the replay. */
  NOT_COVERED,
  /** A shocked series is not in the input, or among the exchange rates. */
  UNKNOWN_SERIES,
  /** The shocked series move so nearly as one that their effects cannot be told apart. */
  COLLINEAR_SHOCKS,
  /** An amount is in another currency than the one reported in, and the date has no rate. */
  NO_EXCHANGE_RATE
}
