package org.tailrisk.forecast;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tailrisk.series.DatedLosses;
import org.tailrisk.series.SeriesView;

/**
 * Takes a model through time. Every forecast is made here: a run's, its plots', a backfill's and a
 * walk-forward's.
 *
 * <p>Views may come in any order, and be of any series. The model starts afresh whenever a view's
 * losses do not continue the last one's, so rising days of one series only save work. Not
 * thread-safe.
 */
public final class ForecastWalk {
  private final Supplier<ForecastModel> freshModel;
  private @Nullable ForecastModel model;
  private @Nullable DatedLosses seen;

  public ForecastWalk(Supplier<ForecastModel> freshModel) {
    this.freshModel = freshModel;
  }

  /** The forecast that is made at the end of the view's day. */
  public RiskForecast on(SeriesView known) {
    if (model == null || seen == null || !known.allLosses().continues(seen)) {
      model = freshModel.get();
    }
    seen = known.allLosses();
    return model.forecast(known);
  }
}
