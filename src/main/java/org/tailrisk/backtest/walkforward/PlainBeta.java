package org.tailrisk.backtest.walkforward;

import java.util.ArrayList;
import java.util.List;
import org.tailrisk.forecast.ForecastModel;
import org.tailrisk.forecast.Interval;
import org.tailrisk.forecast.LevelForecast;
import org.tailrisk.forecast.MarketForecasts;
import org.tailrisk.forecast.RiskForecast;
import org.tailrisk.series.DatedLosses;
import org.tailrisk.series.SeriesView;

/** MES as the market's forecast ES times the least-squares beta over the last 250 common dates. */
final class PlainBeta implements ForecastModel {
  private static final int PAIRS = 250;

  private final MarketForecasts markets;

  PlainBeta(ModelSetup setup) {
    markets = setup.markets();
  }

  @Override
  public RiskForecast forecast(SeriesView known) {
    SeriesView market = known.market();
    double beta = market == null ? Double.NaN : beta(known.allLosses(), market.allLosses());
    List<LevelForecast> levels = new ArrayList<>();
    for (LevelForecast at : markets.behind(known).levels()) {
      Interval mes = Interval.exactly(beta * at.expectedShortfall().value());
      levels.add(new LevelForecast(at.level(), Interval.NONE, Interval.NONE, Interval.NONE, mes));
    }
    return RiskForecast.of(levels);
  }

  /** NaN where the market did not vary. */
  static double beta(DatedLosses firm, DatedLosses market) {
    double[] own = new double[PAIRS];
    double[] ofMarket = new double[PAIRS];
    int first = PAIRS;
    for (int i = firm.size() - 1, j = market.size() - 1; i >= 0 && j >= 0 && first > 0; ) {
      if (firm.day(i) > market.day(j)) {
        i--;
      } else if (firm.day(i) < market.day(j)) {
        j--;
      } else {
        own[--first] = firm.loss(i--);
        ofMarket[first] = market.loss(j--);
      }
    }
    double firmSum = 0;
    double marketSum = 0;
    double products = 0;
    double squares = 0;
    for (int t = first; t < PAIRS; t++) {
      firmSum += own[t];
      marketSum += ofMarket[t];
      products += own[t] * ofMarket[t];
      squares += ofMarket[t] * ofMarket[t];
    }
    int count = PAIRS - first;
    return (products - firmSum * marketSum / count) / (squares - marketSum * marketSum / count);
  }
}
