package org.tailrisk.table;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** One holding's part of its portfolio's forecast expected shortfall. */
public record ContributionRow(
    @Meaning("The portfolio.") String portfolio,
    @Meaning("The holding.") String ticker,
    @Meaning("The level of the forecast.") double tailLevel,
    @Meaning("Its weight at the close of the date; negative for a short position.") double weight,
    @Meaning("Its beta to the portfolio.") double beta,
    @Meaning("Its part of the portfolio's expected_shortfall in forecasts.") double contribution,
    @Meaning("The same as a share; negative for a hedge.") double share,
    @Meaning("Why it has no contribution, or only that of a proxy, as a code.")
        @Nullable String reason,
    @Meaning("Its flags, separated by commas.") String flags,
    @Meaning("security, cash or derivative.") @Nullable String kind,
    @Meaning("Its sector in the metadata, or else in the file of holdings.")
        @Nullable String sector,
    @Meaning("The currency whose risk it bears.") @Nullable String currency,
    @Meaning("Its worth in the portfolio's currency.") double marketValue,
    @Meaning("Its part of expected_shortfall_amount in portfolios.") double contributionAmount,
    @Meaning("The date of its first return; a proxy stands in before it.")
        @Nullable LocalDate pricedFrom) {

  /** The table {@code contributions}. */
  public static final Table<ContributionRow> TABLE =
      new Table<>(
          "contributions",
          ContributionRow.class,
          "One row for each holding of each portfolio, at each level of the forecasts.");
}
