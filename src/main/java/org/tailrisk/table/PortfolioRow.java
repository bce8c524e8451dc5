package org.tailrisk.table;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What one portfolio's holdings could lose. Amounts are null for a portfolio of weights. */
public record PortfolioRow(
    @Meaning("The portfolio.") String portfolio,
    @Meaning("The number of periods that the loss is over.") int horizon,
    @Meaning("The level of the row's figures.") double tailLevel,
    @Meaning("The currency of its amounts.") @Nullable String currency,
    @Meaning("Its net value at the close of the date.") double value,
    @Meaning("Its positions without their signs, and without its own cash.") double grossValue,
    @Meaning("The loss in money that is exceeded with the probability 1 - tail_level.")
        double valueAtRiskAmount,
    @Meaning("The lower limit of value_at_risk_amount.") double valueAtRiskAmountLower,
    @Meaning("The upper limit of value_at_risk_amount.") double valueAtRiskAmountUpper,
    @Meaning("The mean of the losses in money beyond that.") double expectedShortfallAmount,
    @Meaning("The lower limit of expected_shortfall_amount.") double expectedShortfallAmountLower,
    @Meaning("The upper limit of expected_shortfall_amount.") double expectedShortfallAmountUpper,
    @Meaning("The expectile of the loss, in money.") double expectileAmount,
    @Meaning("The lower limit of expectile_amount.") double expectileAmountLower,
    @Meaning("The upper limit of expectile_amount.") double expectileAmountUpper,
    @Meaning(
            "The ES in money under these holdings' worst twelve months, at the horizons that were asked for.")
        double stressedExpectedShortfallAmount,
    @Meaning("What its shares are shares of: value, or gross_value for a hedged book.")
        double baseValue,
    @Meaning("The VaR as a share of base_value.") double valueAtRiskShare,
    @Meaning("The ES as a share of base_value.") double expectedShortfallShare,
    @Meaning("The stressed ES as a share of base_value.") double stressedExpectedShortfallShare,
    @Meaning("The share of its positions that lacks prices, short histories included.")
        double unpricedShare,
    @Meaning("The part of unpriced_share that short histories make up.") double proxiedShare,
    @Meaning("The number of its holdings.") int holdings,
    @Meaning("The date of the statement that lists them; null for an undated one.")
        @Nullable LocalDate holdingsDate,
    @Meaning("The published date that changes are measured from.") @Nullable LocalDate previousDate,
    @Meaning("The VaR less that of previous_date: in money, or as a share for weights.")
        double valueAtRiskChange,
    @Meaning("The part of value_at_risk_change that trading brought.")
        double valueAtRiskChangeTrading,
    @Meaning("The same change of the ES.") double expectedShortfallChange,
    @Meaning("The part of expected_shortfall_change that trading brought.")
        double expectedShortfallChangeTrading,
    @Meaning(
            "What the holdings of previous_date lost in the next period, as a share; only at horizon 1.")
        double lastLossShare,
    @Meaning("The same in money.") double lastLossAmount,
    @Meaning("Whether that loss exceeded the VaR of previous_date.") @Nullable Boolean exceeded,
    @Meaning("How many such losses did, on the last 250 published dates.")
        @Nullable Integer exceptions,
    @Meaning("How many of those dates had such a loss to compare.") @Nullable Integer observedDays,
    @Meaning("The Basel zone of the exceptions.") @Nullable String trafficLight,
    @Meaning("Why it has no VaR and ES, as a code.") @Nullable String reason,
    @Meaning("Its flags, separated by commas.") String flags) {

  /** The table {@code portfolios}. */
  public static final Table<PortfolioRow> TABLE =
      new Table<>(
          "portfolios",
          PortfolioRow.class,
          "Each portfolio's risk in money, by horizon and level.");

  /** Whether it has amounts, and not only shares. */
  public boolean isInMoney() {
    return !Double.isNaN(baseValue);
  }
}
