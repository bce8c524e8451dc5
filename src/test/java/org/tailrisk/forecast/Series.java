package org.tailrisk.forecast;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tailrisk.simulate.StudyModel;

/** Dated losses for the tests of forecasts. */
public final class Series {
  private static final int FIRST_MONDAY = (int) LocalDate.of(2001, 1, 1).toEpochDay();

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
    return Forecaster.forecast(
        firm, market == null ? null : MarketForecast.of(market, settings), settings);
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
