package org.tailrisk.table;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.Labelled;
import org.tailrisk.estimate.SeriesAnalysis;
import org.tailrisk.series.Losses;
import org.tailrisk.series.Role;
import org.tailrisk.series.SeriesResult;

/** What became of one ticker of the input. */
public record SeriesRow(
    @Meaning("The series.") String ticker,
    @Meaning("ok; ended, which is estimated but not ranked; or skipped.") String status,
    @Meaning("Why it is skipped or not ranked, as a code.") @Nullable String reason,
    @Meaning("The same in words.") @Nullable String detail,
    @Meaning("Its flags, separated by commas.") String flags,
    @Meaning("The latest date of each flag that has one.") String flagDates,
    @Meaning("Its benchmark.") @Nullable String market,
    @Meaning("The number of losses used.") int n,
    @Meaning("The date of the first of them.") @Nullable LocalDate firstDate,
    @Meaning("The date of the last of them.") @Nullable LocalDate lastDate,
    @Meaning("How many of them form the tail.") @Nullable Integer k,
    @Meaning("The length of the big block of the published intervals.") @Nullable Integer bigBlock,
    @Meaning("The length of the small block.") @Nullable Integer smallBlock,
    @Meaning("How much the clustering of large losses inflates the variance.")
        double dependenceFactor,
    @Meaning("The second-order parameter rho of the tail.") double rho,
    @Meaning("The second-order parameter beta of the tail; not a market beta.") double beta,
    @Meaning("The worst loss used.") double maxLoss,
    @Meaning("Its date.") @Nullable LocalDate maxLossDate,
    @Meaning("The number of missing values.") int missingValues,
    @Meaning("The number of identical copies, which count once.") int duplicateRows,
    @Meaning("The number of its rows in rejects.") int rejectedRows,
    @Meaning("The number of losses dropped for spanning a gap in the data.") int droppedGaps,
    @Meaning("How many of its rejected rows are only zeros after its last price.")
        @Nullable Integer rowsAfterDelisting,
    @Meaning("stock, market or portfolio. Only stocks are ranked.") @Nullable String role,
    @Meaning("The flags whose latest cause is a jump that its market made too.")
        @Nullable String marketWideFlags) {

  /** The table {@code series}. */
  public static final Table<SeriesRow> TABLE =
      new Table<>(
          "series", SeriesRow.class, "One row for each ticker in the input, estimated or not.");

  public static SeriesRow of(SeriesResult result, Role role) {
    Losses losses = result.view().losses();
    SeriesAnalysis analysis = result.analysis();
    int worst = losses.indexOfWorst();
    return new SeriesRow(
        result.ticker(),
        result.verdict().status().label(),
        Labelled.orNull(result.verdict().reason()),
        result.verdict().detail(),
        Flag.join(result.flags().all()),
        result.flags().describeDays(),
        result.view().marketName(),
        losses.size(),
        date(losses, 0),
        date(losses, losses.size() - 1),
        analysis == null ? null : result.k(),
        analysis == null ? null : analysis.blocks().big(),
        analysis == null ? null : analysis.blocks().small(),
        analysis == null ? Double.NaN : analysis.blocks().dependenceFactor(result.k()),
        analysis == null ? Double.NaN : analysis.secondOrder().rho(),
        analysis == null ? Double.NaN : analysis.secondOrder().beta(),
        losses.size() == 0 ? Double.NaN : losses.values()[worst],
        date(losses, worst),
        result.view().history().missingDays().length,
        result.view().history().duplicateDays().length,
        result.view().checks().rejects().size(),
        losses.gaps(),
        result.view().history().rowsAfterDelisting(),
        role.label(),
        Flag.join(result.flags().marketWide()));
  }

  private static @Nullable LocalDate date(Losses losses, int index) {
    return losses.size() == 0 ? null : LocalDate.ofEpochDay(losses.days()[index]);
  }
}
