package org.tailrisk.table;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What one ticker or portfolio would lose in one scenario. A gain is a negative loss. */
public record StressRow(
    @Meaning("The scenario.") String scenario,
    @Meaning("The ticker or portfolio.") String ticker,
    @Meaning("stock, market or portfolio.") String role,
    @Meaning("replay or shock.") String kind,
    @Meaning("The date at whose close a replay starts.") @Nullable LocalDate fromDate,
    @Meaning("The date at whose close it ends.") @Nullable LocalDate toDate,
    @Meaning("The simple loss as a share of value; of base_value for a portfolio.") double loss,
    @Meaning("The lower limit of loss; the loss itself where nothing is estimated.")
        double lossLower,
    @Meaning("The upper limit of loss.") double lossUpper,
    @Meaning("A portfolio's loss in money; null for weights and for tickers.") double amount,
    @Meaning("The currency of amount.") @Nullable String currency,
    @Meaning("The share of it for which a proxy stands in.") double proxiedShare,
    @Meaning("1 for the largest loss. Stocks and portfolios are ranked apart, and markets not.")
        @Nullable Integer rank,
    @Meaning("Why it has no loss, as a code.") @Nullable String reason,
    @Meaning("Its flags, separated by commas.") String flags) {

  /** The table {@code stress}. */
  public static final Table<StressRow> TABLE =
      new Table<>(
          "stress", StressRow.class, "What each ticker and portfolio would lose in each scenario.");
}
