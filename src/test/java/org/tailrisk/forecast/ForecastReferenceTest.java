package org.tailrisk.forecast;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tailrisk.simulate.SimulatedPath;
import org.tailrisk.simulate.StudyModel;
import org.tailrisk.testing.Pinned;

class ForecastReferenceTest {
  private static final List<StudyModel> MODELS =
      List.of(
          StudyModel.GARCH_T_PAIR,
          StudyModel.FACTOR_PAIR,
          StudyModel.NEGATIVE_PAIR,
          StudyModel.AR_PAIR);

  /** Each reaches another part of the method. */
  private enum Variant {
    PLAIN,
    WINDOW,
    SIMPLE,
    FALSE_PRINT,
    RECENT_JUMP,
    THIN_TRADING,
    REPORTING_DAYS,
    PRICE_LIMIT,
    LATE_CLOSE
  }

  @Test
  void forecastsAndLimitsAreThePinnedOnes() throws IOException {
    Pinned pinned =
        new Pinned("forecast_expected.csv", "model,n,variant,level,measure,value,lower,upper");
    for (StudyModel model : MODELS) {
      for (int n : new int[] {300, 3100}) {
        for (Variant variant : Variant.values()) {
          if (variant == Variant.PLAIN || (model == StudyModel.GARCH_T_PAIR && n > 1000)) {
            add(pinned, model.label() + "," + n + "," + variant, forecast(model, n, variant));
          }
        }
      }
    }
    pinned.assertUnchanged();
  }

  private static void add(Pinned pinned, String name, RiskForecast forecast) {
    pinned.add(name + ",,volatility", forecast.volatility(), Double.NaN, Double.NaN);
    Interval beta = forecast.beta();
    pinned.add(name + ",,beta", beta.value(), beta.lower(), beta.upper());
    List<String> measures = List.of("var", "es", "expectile", "mes");
    for (LevelForecast at : forecast.levels()) {
      for (int i = 0; i < measures.size(); i++) {
        Interval figure = Series.measures(at).get(i);
        pinned.add(
            name + "," + at.level() + "," + measures.get(i),
            figure.value(),
            figure.lower(),
            figure.upper());
      }
    }
  }

  private static RiskForecast forecast(StudyModel model, int n, Variant variant) {
    SimulatedPath path = model.simulate(n, 1);
    double[] firm = Series.times(path.losses(), 0.01);
    double[] market = Series.times(path.market(), 0.01);
    switch (variant) {
      case PLAIN, WINDOW, SIMPLE -> {}
      case FALSE_PRINT -> {
        firm[n - 9] += 0.7;
        firm[n - 7] -= 0.7;
      }
      case RECENT_JUMP -> firm[n - 2] += 0.3;
      case THIN_TRADING -> Arrays.setAll(firm, t -> t % 3 == 0 ? 0 : firm[t]);
      case REPORTING_DAYS -> Arrays.setAll(firm, t -> (n - t) % 65 == 0 ? 6 * firm[t] : firm[t]);
      case PRICE_LIMIT -> Arrays.setAll(firm, t -> Math.max(-0.02, Math.min(0.02, firm[t])));
      case LATE_CLOSE -> Arrays.setAll(firm, t -> firm[t] + (t == 0 ? 0 : market[t - 1]));
    }
    int window = variant == Variant.WINDOW ? 700 : Integer.MAX_VALUE;
    return Series.forecast(
        Series.daily(firm),
        Series.daily(market),
        new ForecastSettings(List.of(0.975, 0.999), 0.95, window, 250, variant == Variant.SIMPLE));
  }
}
