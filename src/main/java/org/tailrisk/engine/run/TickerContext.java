package org.tailrisk.engine.run;

import org.jspecify.annotations.Nullable;
import org.tailrisk.portfolio.HoldingsView;
import org.tailrisk.ranking.Headline;
import org.tailrisk.series.Role;
import org.tailrisk.series.SeriesResult;
import org.tailrisk.series.SeriesView;

/**
 * One ticker or portfolio on one date, as a {@link TickerMeasure} sees it.
 *
 * @param headline its long-run estimates
 * @param holdings null unless it is a portfolio
 * @param previousDay the epoch day of the date that is published before this one, if there is any
 * @param earlier the results of the measures before this one
 */
public record TickerContext(
    Role role,
    Headline headline,
    @Nullable HoldingsView holdings,
    @Nullable Integer previousDay,
    FamilyResults earlier) {
  public SeriesResult series() {
    return headline.series();
  }

  /** The series that its long-run estimates describe. */
  public SeriesView view() {
    return series().view();
  }
}
