package org.tailrisk.engine.run;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrisk.engine.portfolio.MeasuredHoldings;
import org.tailrisk.engine.portfolio.Portfolios;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.Labelled;
import org.tailrisk.estimate.Reason;
import org.tailrisk.forecast.LevelForecast;
import org.tailrisk.forecast.RiskForecast;
import org.tailrisk.reference.Allocation;
import org.tailrisk.series.Status;
import org.tailrisk.systemic.portfolio.RiskShares;
import org.tailrisk.table.ContributionRow;
import org.tailrisk.table.Rows;

/** The table {@code contributions}: each holding's part of its portfolio's forecast. */
final class Contributions implements MeasureFamily {
  /** How much more or less volatile than the past weights the new ones may be without a flag. */
  private static final double LARGEST_UNFLAGGED_RATIO = 1.25;

  @Override
  public List<Rows<?>> tables(DateContext date) {
    if (date.request().input().references().portfolios() == null) {
      return List.of();
    }
    List<ContributionRow> rows = new ArrayList<>();
    for (MeasuredHoldings holdings : date.known(Portfolios.class)) {
      TickerForecast found =
          date.overview().ticker(holdings.portfolio()).results().get(TickerForecast.class);
      rows.addAll(rows(holdings, Objects.requireNonNull(found).forecast(), date));
    }
    return List.of(ContributionRow.TABLE.rows(rows));
  }

  private static List<ContributionRow> rows(
      MeasuredHoldings holdings, RiskForecast forecast, DateContext date) {
    Allocation allocation = holdings.allocation();
    double[] betas = betasOfTheLiving(holdings, date);
    double[] shares = RiskShares.of(allocation.weights(), betas);
    boolean changed =
        Math.abs(Math.log(holdings.volatilityRatio())) > Math.log(LARGEST_UNFLAGGED_RATIO);
    if (changed && forecast.isPresent()) {
      date.warn(
          "The forecast of "
              + holdings.portfolio()
              + " rests on its past weights. Its latest ones are much "
              + (holdings.volatilityRatio() > 1 ? "more" : "less")
              + " volatile.");
    }
    List<ContributionRow> rows = new ArrayList<>();
    for (int i = 0; i < shares.length; i++) {
      String ticker = allocation.tickers()[i];
      String flags = flags(date.overview().byTicker().get(ticker), changed);
      for (LevelForecast level : forecast.levels()) {
        double whole = level.expectedShortfall().value();
        rows.add(
            new ContributionRow(
                holdings.portfolio(),
                ticker,
                level.level(),
                allocation.weights()[i],
                betas[i],
                whole * shares[i],
                Double.isNaN(whole) ? Double.NaN : shares[i],
                Labelled.orNull(reason(forecast, betas[i], shares[i])),
                flags));
      }
    }
    return rows;
  }

  /** A holding that has ended has no next loss, however lately it was quoted. */
  private static double[] betasOfTheLiving(MeasuredHoldings holdings, DateContext date) {
    double[] betas = holdings.betas().clone();
    for (int i = 0; i < betas.length; i++) {
      TickerSummary holding = date.overview().byTicker().get(holdings.allocation().tickers()[i]);
      if (holding != null && holding.status() == Status.ENDED) {
        betas[i] = Double.NaN;
      }
    }
    return betas;
  }

  private static @Nullable Reason reason(RiskForecast forecast, double beta, double share) {
    if (!forecast.isPresent()) {
      return forecast.reason();
    }
    if (Double.isNaN(beta)) {
      return Reason.UNPRICED;
    }
    return Double.isNaN(share) ? Reason.CANNOT_SPLIT : null;
  }

  /** A fault in a holding's prices is in the portfolio's too, though diluted past detection. */
  private static String flags(@Nullable TickerSummary holding, boolean changed) {
    Set<Flag> flags = changed ? EnumSet.of(Flag.WEIGHTS_CHANGED) : EnumSet.noneOf(Flag.class);
    if (holding != null) {
      holding.flags().all().stream()
          .filter(SystemicMeasures::bearsOnComovement)
          .forEach(flags::add);
    }
    return Flag.join(flags);
  }
}
