package org.tailrisk.stats.volatility;

import java.io.Serializable;

/**
 * Every constant of the forecasts that was chosen by looking at market data. They were set on every
 * second stock of the S&amp;P 500, on losses up to 2011; those of {@link Span}, {@link Range} and
 * {@link Implied} on American stocks up to 2014. The manual scores the rest apart.
 *
 * <p>A rate is the weight of the newest period in an exponentially weighted mean.
 */
public record Tuning(
    Variance variance, Season season, Tail tail, Beta beta, Span span, Range range, Implied implied)
    implements Serializable {

  /** The constants in use. */
  public static final Tuning STANDARD =
      new Tuning(
          new Variance(
              /* fastRate= */ 0.25,
              /* mediumRate= */ 0.05,
              /* slowRate= */ 0.008,
              new Weights(
                  /* level= */ 0.08,
                  /* last= */ 0,
                  /* fast= */ 0.05,
                  /* medium= */ 0.5,
                  /* slow= */ 0.08,
                  /* fastFalls= */ 0.13,
                  /* mediumFalls= */ 0.14,
                  /* market= */ 0.45,
                  /* season= */ 0.45),
              /* evidence= */ 60,
              /* fullShock= */ 2.5,
              /* marketRate= */ 0.015),
          new Season(
              /* ordinary= */ 4,
              /* greatest= */ 25,
              /* quarterRate= */ 0.12,
              /* yearRate= */ 0.35,
              /* yearWeight= */ 0.4,
              /* weekWeight= */ 0.15),
          new Tail(
              /* sizeFactor= */ 1.5,
              /* greatestShare= */ 0.035,
              /* typicalIndex= */ 0.3,
              /* typicalCount= */ 50),
          new Beta(
              /* fastRate= */ 0.034,
              /* slowRate= */ 0.0058,
              /* smoothingRate= */ 0.16,
              /* correlationRate= */ 0.0028,
              /* varianceRate= */ 0.027,
              /* downWeight= */ 2,
              /* greatestDeparture= */ 2),
          new Span(
              /* persistence= */ 0.98,
              /* seasonWeight= */ 1.5,
              /* carryOverEvidence= */ 9,
              /* fade= */ 0.85),
          new Range(
              /* rate= */ 0.6,
              /* usualRate= */ 0.004,
              /* ownWeight= */ 0.3,
              /* marketWeight= */ 0.11),
          new Implied(/* marketWeight= */ 0.55, /* tickerWeight= */ 0.3));

  /**
   * The constants of the {@link VolatilityFilter}.
   *
   * @param typical the weights of a typical stock, from which every fit starts
   * @param evidence the chi-squared distance from them at which a series' own weights count half
   * @param fullShock the standard deviations up to which a loss counts in full
   * @param marketRate the rate of the mean with which the market's variance is compared
   */
  public record Variance(
      double fastRate,
      double mediumRate,
      double slowRate,
      Weights typical,
      double evidence,
      double fullShock,
      double marketRate)
      implements Serializable {}

  /**
   * The constants of the {@link Seasons}.
   *
   * @param ordinary the variances that a squared loss must pass to be a surprise
   * @param greatest the most variances that a surprise counts for
   * @param yearWeight the weight of the same day in earlier years, against 1 for earlier quarters
   * @param weekWeight the weight of the day a week before it
   */
  public record Season(
      double ordinary,
      double greatest,
      double quarterRate,
      double yearRate,
      double yearWeight,
      double weekWeight)
      implements Serializable {}

  /**
   * The constants of the residuals' tail, which is the largest {@code sizeFactor}·ln²n of n.
   *
   * @param greatestShare the most of the residuals that the tail may hold
   * @param typicalIndex the tail index of a typical stock's residuals
   * @param typicalCount the number of residuals that the typical index counts for
   */
  public record Tail(
      double sizeFactor, double greatestShare, double typicalIndex, double typicalCount)
      implements Serializable {}

  /**
   * The constants of the {@link BetaFilter}.
   *
   * @param smoothingRate the rate at which the losses are smoothed for the slow regression
   * @param varianceRate the rate of the two variances that scale the correlation
   * @param downWeight the weight of a period in which the market falls, against 1 for a rise
   * @param greatestDeparture the standard deviations by which a loss may stray from what beta
   *     implies
   */
  public record Beta(
      double fastRate,
      double slowRate,
      double smoothingRate,
      double correlationRate,
      double varianceRate,
      double downWeight,
      double greatestDeparture)
      implements Serializable {}

  /**
   * The constants of a forecast over several periods.
   *
   * @param persistence the share of the variance's distance from its slow mean that is left a
   *     period later
   * @param seasonWeight how much a likely reporting day adds to a span, against 1 in its own
   *     forecast; its date can slip and still fall in the span
   * @param carryOverEvidence the squared t statistic at which a carry-over counts half
   * @param fade the share of what the ranges and a volatility index add that is left a period later
   */
  public record Span(double persistence, double seasonWeight, double carryOverEvidence, double fade)
      implements Serializable {}

  /**
   * The constants of the {@link RangeFilter}.
   *
   * @param usualRate the rate of the usual level of a ratio of volatilities, also in the {@link
   *     ImpliedFilter}
   * @param ownWeight the power to which a series' volatility follows its own departure
   * @param marketWeight the same for its market's
   */
  public record Range(double rate, double usualRate, double ownWeight, double marketWeight)
      implements Serializable {}

  /**
   * The powers to which a market, and its tickers and portfolios, follow the {@link ImpliedFilter}.
   */
  public record Implied(double marketWeight, double tickerWeight) implements Serializable {}
}
