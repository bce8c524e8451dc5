package org.tailrisk.table;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.MethodVersion;
import org.tailrisk.systemic.SystemicSettings;

/** The record of one published date. */
public record RunRow(
    @Meaning("The run; the dates of a backfill share one.") String runId,
    @Meaning("The command that published it.") String command,
    @Meaning("The name that the run was given.") @Nullable String label,
    @Meaning("Every option with its values, as JSON.") String options,
    @Meaning("The paths and tables that were read, as JSON.") String inputs,
    @Meaning("How each was read, as JSON.") String layouts,
    @Meaning("The warnings, as JSON.") String warnings,
    @Meaning("The benchmark of every ticker without its own.") @Nullable String market,
    @Meaning("What the numbers of the input are.") String valueKind,
    @Meaning("log or simple.") String loss,
    @Meaning("The level of the long-run VaR, ES and QMES.") String alpha,
    @Meaning("The level of the long-run expectile and XMES.") String tau,
    @Meaning("The level of the intervals.") double confidence,
    @Meaning("The most losses used; null for all.") @Nullable Integer windowSize,
    @Meaning("The days between the values of a typical series.") double spacingDays,
    @Meaning("qmes, or var where there is no market.") String rankedBy,
    @Meaning("The date that changes are measured from.") @Nullable LocalDate previousDate,
    @Meaning("The number of tickers in the input.") int seriesSeen,
    @Meaning("How many have the status ok.") int seriesOk,
    @Meaning("How many have ended.") int seriesEnded,
    @Meaning("How many were skipped.") int seriesSkipped,
    @Meaning("How many are ranked.") int seriesRanked,
    @Meaning("How many have a flag.") int seriesFlagged,
    @Meaning("The number of values used.") long valuesAccepted,
    @Meaning("The number of values after the date; null in a backfill.")
        @Nullable Long valuesAfterAsOf,
    @Meaning("The number of rows in rejects.") long rejectedRows,
    @Meaning("The share of the values that were rejected for a fault.") double rejectShare,
    @Meaning("When the run began.") Instant startedAt,
    @Meaning("When this date's results were ready.") Instant finishedAt,
    @Meaning("The Spark that computed it.") String sparkVersion,
    @Meaning("The tailrisk that computed it.") String productVersion,
    @Meaning("The version of the tables' format.") int formatVersion,
    @Meaning("How many of the rejected rows are only zeros after a delisting.")
        @Nullable Long rowsAfterDelisting,
    @Meaning("The level of forecast_rank; null without forecasts.") double forecastLevel,
    @Meaning("The version of the calibrated estimator; null stands for 1.")
        @Nullable Integer methodVersion,
    @Meaning("The sum of the positive SRISKs; null where no ticker has an SRISK.") double srisk,
    @Meaning("How many tickers have an SRISK.") @Nullable Integer sriskFirms,
    @Meaning("The market's fall in the crisis of LRMES and SRISK.") double crisisSize,
    @Meaning("The share of its assets that a firm must hold as equity.") double capitalRatio,
    @Meaning("The share of separate accounts that counts as debt.") double separateAccountsShare,
    @Meaning("The level of CoVaR.") double covarLevel,
    @Meaning("The version of the forecasts' method; null without forecasts, and for release 1.1.0.")
        @Nullable Integer forecastMethodVersion,
    @Meaning("The currency of the amounts; null where nothing names it.")
        @Nullable String currency) {

  /** The table {@code runs}. */
  public static final Table<RunRow> TABLE =
      new Table<>(
          "runs",
          RunRow.class,
          "One row for each published date. A date is complete when it is here.");

  public ComparedOption.RunBasis basis() {
    return new ComparedOption.RunBasis(loss, alpha, tau, market, windowSize);
  }

  /** The version of the calibrated estimator, also for a run that did not record it. */
  public int method() {
    return methodVersion == null ? MethodVersion.FIRST : methodVersion;
  }

  /** Whether this run's SRISK measures what one under other settings does. */
  public boolean hasSriskOf(SystemicSettings settings) {
    return crisisSize == settings.crisisSize()
        && capitalRatio == settings.capitalRatio()
        && separateAccountsShare == settings.separateAccountsShare();
  }

  public List<String> warningList() {
    return JsonText.list(warnings);
  }

  public List<String> layoutList() {
    return JsonText.list(layouts);
  }

  /** The values that an option had; none where it had no value. */
  public List<String> option(String name) {
    return JsonText.lists(options).getOrDefault(name, List.of());
  }
}
