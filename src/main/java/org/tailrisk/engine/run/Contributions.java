package org.tailrisk.engine.run;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.Labelled;
import org.tailrisk.estimate.Reason;
import org.tailrisk.forecast.LevelForecast;
import org.tailrisk.forecast.RiskForecast;
import org.tailrisk.portfolio.Appraisal;
import org.tailrisk.reference.Metadata;
import org.tailrisk.reference.Position;
import org.tailrisk.table.ContributionRow;

/** One portfolio's rows of {@code contributions}. */
final class Contributions {
  private final String portfolio;
  private final List<Appraisal.Line> lines;
  private final Metadata metadata;
  private final List<String> flags;

  Contributions(String portfolio, Appraisal appraisal, DateContext date) {
    this.portfolio = portfolio;
    lines = appraisal.lines();
    metadata = date.known(Metadata.class);
    flags = lines.stream().map(line -> flags(line, date.overview())).toList();
  }

  /** At the level with this index, whose ES is so much money. */
  List<ContributionRow> at(RiskForecast forecast, int level, double shortfallAmount) {
    LevelForecast at = forecast.levels().get(level);
    List<ContributionRow> rows = new ArrayList<>();
    for (Appraisal.Line line : lines) {
      double share = forecast.isPresent() ? line.share() : Double.NaN;
      String sector =
          line.kind() == Position.Kind.SECURITY ? metadata.of(line.ticker()).sector() : null;
      rows.add(
          new ContributionRow(
              portfolio,
              line.ticker(),
              at.level(),
              line.weight(),
              line.priced() ? share / line.weight() : Double.NaN,
              at.expectedShortfall().value() * share,
              share,
              Labelled.orNull(reason(line, forecast)),
              flags.get(rows.size()),
              line.kind().label(),
              sector == null ? line.sector() : sector,
              line.currency(),
              line.amount(),
              shortfallAmount * share,
              line.firstReturnDay() == null ? null : LocalDate.ofEpochDay(line.firstReturnDay())));
    }
    return rows;
  }

  private static @Nullable Reason reason(Appraisal.Line line, RiskForecast forecast) {
    if (!line.priced()) {
      return Reason.UNPRICED;
    }
    if (!forecast.isPresent()) {
      // The portfolio's reason must not pass for this holding's.
      return forecast.reason() == Reason.UNPRICED ? Reason.CANNOT_SPLIT : forecast.reason();
    }
    return Double.isNaN(line.share()) ? Reason.CANNOT_SPLIT : null;
  }

  /** A fault in a holding's prices is in the portfolio's too, though diluted past detection. */
  private static String flags(Appraisal.Line line, DateOverview overview) {
    Set<Flag> flags = new HashSet<>(line.flags());
    TickerSummary series =
        line.kind() == Position.Kind.SECURITY ? overview.byTicker().get(line.ticker()) : null;
    if (series != null) {
      series.flags().all().stream().filter(SystemicMeasures::bearsOnComovement).forEach(flags::add);
    }
    return Flag.join(flags);
  }
}
