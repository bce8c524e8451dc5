package org.tailrisk.table;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.Labelled;
import org.tailrisk.limit.Limit;
import org.tailrisk.limit.LimitUse;

/** One limit of one portfolio or ticker, and how much of it is used. */
public record LimitRow(
    @Meaning("The portfolio or ticker.") String portfolio,
    @Meaning("value_at_risk, expected_shortfall, stressed_expected_shortfall, expectile or stress.")
        String measure,
    @Meaning("The number of periods that the loss is over; null for stress.")
        @Nullable Integer horizon,
    @Meaning("The level of the figure; null for stress.") double tailLevel,
    @Meaning("The scenario of a limit on stress.") @Nullable String scenario,
    @Meaning("The most that the figure may be.") double limit,
    @Meaning("What limit and figure are: share, amount or multiple.") String unit,
    @Meaning("The currency that the limit states, or else the portfolio's.")
        @Nullable String currency,
    @Meaning("The portfolio or ticker that a multiple is of.") @Nullable String reference,
    @Meaning("The limit's own name in its file.") @Nullable String name,
    @Meaning("The figure that is compared with the limit.") double figure,
    @Meaning("The figure over the limit; above 1 is a breach.") double limitUse,
    @Meaning("Whether the figure is above the limit, or cannot be had.") boolean breached,
    @Meaning("The loss as a share of net value.") double share,
    @Meaning("The loss in money; null for weights and for tickers.") double amount,
    @Meaning("The reference's loss as a share of its net value.") double referenceShare,
    @Meaning("The share of the portfolio's positions that lacks prices.") double unpricedShare,
    @Meaning("The published date that the next columns are of, if it had this limit.")
        @Nullable LocalDate previousDate,
    @Meaning("The limit_use of previous_date.") double previousLimitUse,
    @Meaning("Whether it was breached on previous_date.") @Nullable Boolean previouslyBreached,
    @Meaning("Why there is no figure, as a code.") @Nullable String reason,
    @Meaning("The flags of the figure and of the reference's, separated by commas.") String flags) {

  /** The table {@code limits}. */
  public static final Table<LimitRow> TABLE =
      new Table<>("limits", LimitRow.class, "Each limit, its use, and whether it is breached.");

  /** The {@code measure} of a limit on the loss in a scenario. */
  public static final String STRESS = "stress";

  /** The order for a reader: breaches first, and the most used first among them and the others. */
  public static final Comparator<LimitRow> WORST_FIRST =
      Comparator.comparing((LimitRow row) -> !row.breached)
          .thenComparingDouble(row -> -row.limitUse);

  /** A new row, which has nothing of an earlier date yet. */
  public static LimitRow of(LimitUse use) {
    Limit limit = use.limit();
    Limit.Forecast forecast = limit.risk() instanceof Limit.Forecast risk ? risk : null;
    boolean sameCurrency = limit.currency() == null || limit.currency().equals(use.currency());
    return new LimitRow(
        limit.portfolio(),
        forecast == null ? STRESS : forecast.statistic().label(),
        forecast == null ? null : forecast.horizon(),
        forecast == null ? Double.NaN : forecast.level(),
        limit.risk() instanceof Limit.Stress stress ? stress.scenario() : null,
        limit.size(),
        limit.unit().label(),
        sameCurrency ? use.currency() : limit.currency(),
        limit.reference(),
        limit.name(),
        use.figure(),
        use.use(),
        use.isBreached(),
        use.share(),
        sameCurrency ? use.amount() : Double.NaN,
        use.referenceShare(),
        use.unpricedShare(),
        null,
        Double.NaN,
        null,
        Labelled.orNull(use.reason()),
        Flag.join(use.flags()));
  }

  /** What is equal in the rows of one limit on different dates. */
  public List<@Nullable Object> key() {
    return Arrays.<@Nullable Object>asList(
        portfolio, measure, horizon, tailLevel, scenario, limit, unit, currency, reference);
  }

  /** The same with the outcome of an earlier date. */
  public LimitRow after(LimitRow before, LocalDate date) {
    return new LimitRow(
        portfolio,
        measure,
        horizon,
        tailLevel,
        scenario,
        limit,
        unit,
        currency,
        reference,
        name,
        figure,
        limitUse,
        breached,
        share,
        amount,
        referenceShare,
        unpricedShare,
        date,
        before.limitUse,
        before.breached,
        reason,
        flags);
  }
}
