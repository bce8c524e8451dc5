package org.tailrisk.forecast;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tailrisk.series.DatedLosses;
import org.tailrisk.series.History;
import org.tailrisk.series.LossRules;
import org.tailrisk.series.Market;
import org.tailrisk.series.Timeline;
import org.tailrisk.series.ValueKind;
import org.tailrisk.simulate.StudyModel;

/** Dated losses for the tests of forecasts. */
public final class Series {
  private static final int FIRST_MONDAY = (int) LocalDate.of(2001, 1, 1).toEpochDay();

  private static final LossRules AS_GIVEN =
      new LossRules(ValueKind.LOSSES, false, Integer.MAX_VALUE, 2);

  private Series() {}

  /** On weekdays, from the first day of 2001. */
  public static DatedLosses daily(double[] losses) {
    return new DatedLosses(
        IntStream.range(0, losses.length).map(t -> FIRST_MONDAY + t / 5 * 7 + t % 5).toArray(),
        losses);
  }

  /** The forecast after the last loss. The market may be null. */
  public static RiskForecast forecast(
      DatedLosses firm, DatedLosses market, ForecastSettings settings) {
    return new MarketForecasts(settings).newWalk().on(timeline(firm, market).on(Integer.MAX_VALUE));
  }

  /** The market may be null. */
  public static Timeline timeline(DatedLosses firm, DatedLosses market) {
    return against(firm, market == null ? null : market(market));
  }

  public static Timeline against(DatedLosses firm, Market market) {
    return new Timeline(
        history("FIRM", firm),
        AS_GIVEN,
        market == null ? null : new Timeline.Benchmark("MARKET", market));
  }

  public static Market market(DatedLosses losses) {
    return new Market(history("MARKET", losses), AS_GIVEN);
  }

  private static History history(String ticker, DatedLosses losses) {
    return History.of(ticker, losses.days(), losses.values());
  }

  /** Losses like those of a stock, of about 1% a day. */
  public static double[] ordinary(int days, long seed) {
    return times(StudyModel.GARCH_T.simulate(days, seed).losses(), 0.01);
  }

  public static double[] times(double[] losses, double factor) {
    return Arrays.stream(losses).map(loss -> loss * factor).toArray();
  }

  /** VaR, ES, expectile and MES. */
  static List<Interval> measures(LevelForecast at) {
    return List.of(at.valueAtRisk(), at.expectedShortfall(), at.expectile(), at.mes());
  }
}
