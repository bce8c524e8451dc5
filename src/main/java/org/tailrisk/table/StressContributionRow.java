package org.tailrisk.table;

import org.jspecify.annotations.Nullable;

/** One holding's part of what its portfolio would lose in one scenario. */
public record StressContributionRow(
    @Meaning("The scenario.") String scenario,
    @Meaning("The portfolio.") String portfolio,
    @Meaning("The holding.") String ticker,
    @Meaning("security, cash or derivative.") String kind,
    @Meaning("The currency whose risk it bears.") @Nullable String currency,
    @Meaning("Its weight at the close of the date; negative for a short position.") double weight,
    @Meaning("The fall of its price in the portfolio's currency.") double loss,
    @Meaning("Its part of the portfolio's loss in stress.") double contribution,
    @Meaning("Its part of the portfolio's amount in stress.") double contributionAmount,
    @Meaning("The share of its loss for which a proxy stands in.") double proxiedShare,
    @Meaning("Why it has no contribution, or only that of a stand-in, as a code.")
        @Nullable String reason,
    @Meaning("Its flags, separated by commas.") String flags) {

  /** The table {@code stress_contributions}. */
  public static final Table<StressContributionRow> TABLE =
      new Table<>(
          "stress_contributions",
          StressContributionRow.class,
          "One row for each holding of each portfolio, in each scenario.");
}
