package org.tailrisk.engine.run;

import org.tailrisk.ranking.Headline;
import org.tailrisk.series.Role;
import org.tailrisk.series.SeriesResult;
import org.tailrisk.series.SeriesView;

/**
 * One ticker on one date, as a {@link TickerMeasure} sees it.
 *
 * @param headline its long-run estimates
 * @param earlier the results of the measures before this one
 */
public record TickerContext(Role role, Headline headline, FamilyResults earlier) {
  public SeriesResult series() {
    return headline.series();
  }

  public SeriesView view() {
    return series().view();
  }
}
