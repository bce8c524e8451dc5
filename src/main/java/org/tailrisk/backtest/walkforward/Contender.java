package org.tailrisk.backtest.walkforward;

import java.util.function.Function;
import org.tailrisk.estimate.Labelled;
import org.tailrisk.forecast.ForecastModel;
import org.tailrisk.forecast.ForecastWalk;
import org.tailrisk.forecast.Forecaster;

/** Every model that a walk-forward scores: the forecast, and the textbook methods beside it. */
public enum Contender implements Labelled {
  FORECAST(
      "tailrisk",
      "The forecast that a nightly run publishes.",
      setup -> new Forecaster(setup.settings(), setup.markets())),
  RISKMETRICS(
      "RiskMetrics",
      "A normal law whose variance gives each new squared loss a weight of 0.06.",
      RiskMetrics::new),
  HISTORICAL("Historical simulation", "The last 500 losses, taken as they are.", Historical::new),
  MCNEIL_FREY(
      "McNeil and Frey",
      "GJR-GARCH on the last 1,000 losses, with a generalised Pareto law for its largest residuals.",
      McNeilFrey::new),
  LONG_RUN(
      "Long-run estimate",
      "The calibrated long-run estimate, which does not follow volatility.",
      LongRunChallenger::new),
  BETA_250(
      "Plain beta",
      "The plain beta over the last 250 periods, times the market's forecast ES.",
      PlainBeta::new),
  ROOT_TIME(
      "Root of time",
      "The next period's forecast, times the square root of the horizon.",
      RootTime::new);

  private final String title;
  private final String meaning;

  @SuppressWarnings("ImmutableEnumChecker") // A constructor has no state.
  private final Function<ModelSetup, ForecastModel> constructor;

  Contender(String title, String meaning, Function<ModelSetup, ForecastModel> constructor) {
    this.title = title;
    this.meaning = meaning;
    this.constructor = constructor;
  }

  public String title() {
    return title;
  }

  /** The method in one sentence. */
  public String meaning() {
    return meaning;
  }

  ForecastWalk newWalk(ModelSetup setup) {
    return new ForecastWalk(() -> constructor.apply(setup));
  }
}
