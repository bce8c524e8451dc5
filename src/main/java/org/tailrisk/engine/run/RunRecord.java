package org.tailrisk.engine.run;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.tailrisk.engine.input.LoadedInput;
import org.tailrisk.estimate.MethodVersion;
import org.tailrisk.series.Status;
import org.tailrisk.support.Product;
import org.tailrisk.table.ComparedOption;
import org.tailrisk.table.JsonText;
import org.tailrisk.table.RankingRow;
import org.tailrisk.table.RunRow;
import org.tailrisk.table.SystemicRow;
import org.tailrisk.table.Table;

/** Makes a date's row of {@code runs}. */
final class RunRecord {
  private RunRecord() {}

  static RunRow of(
      DateContext date, LoadedInput input, String runId, String sparkVersion, Instant started) {
    RunRequest request = date.request();
    ComparedOption.RunBasis basis = request.basis();
    DateOverview overview = date.overview();

    List<SystemicRow> systemic = date.rows(SystemicRow.TABLE);
    return new RunRow(
        runId,
        request.origin().command(),
        request.origin().label(),
        JsonText.write(request.origin().options()),
        JsonText.write(request.input().names()),
        JsonText.write(input.layouts()),
        JsonText.write(Stream.concat(input.notes().stream(), date.warnings().stream()).toList()),
        basis.market(),
        request.input().rules().values().toString(),
        basis.loss(),
        basis.alpha(),
        basis.tau(),
        request.settings().confidence(),
        basis.window(),
        overview.spacing(),
        input.markets().rankedBy().label(),
        date.previousDate(),
        overview.byTicker().size(),
        overview.count(Status.OK),
        overview.count(Status.ENDED),
        overview.count(Status.SKIPPED),
        date.rows(RankingRow.TABLE).size(),
        overview.matching(ticker -> !ticker.flags().all().isEmpty()).size(),
        overview.values(),
        // A backfill does not count them date by date.
        request.schedule().every() == null ? input.universe().tally().later() : null,
        overview.rejects().rows(),
        overview.rejectShare(),
        started,
        Instant.now(),
        sparkVersion,
        Product.version(),
        Table.FORMAT_VERSION,
        overview.rowsAfterDelisting(),
        request.forecastLevel(),
        MethodVersion.LONG_RUN,
        SystemicRow.total(systemic),
        (int) systemic.stream().filter(row -> row.sriskRank() != null).count(),
        request.systemic().crisisSize(),
        request.systemic().capitalRatio(),
        request.systemic().separateAccountsShare(),
        request.systemic().covarLevel(),
        request.forecasts() == null ? null : MethodVersion.FORECAST,
        new FirmAmounts(date).currency());
  }
}
