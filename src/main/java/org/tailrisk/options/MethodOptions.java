package org.tailrisk.options;

import static org.tailrisk.support.InputException.require;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Estimator;
import org.tailrisk.estimate.Level;
import org.tailrisk.estimate.Settings;
import org.tailrisk.forecast.ForecastSettings;
import org.tailrisk.series.LossRules;
import org.tailrisk.stats.volatility.Moves;
import org.tailrisk.support.InputException;
import picocli.CommandLine.Option;

/** The options of the statistics. */
final class MethodOptions {
  private static final int MAX_PATH_POINTS = 10_000;
  private static final int MAX_FORECAST_LEVELS = 10;

  @Option(
      names = "--alpha",
      order = 100,
      paramLabel = "LEVEL",
      defaultValue = "0.999",
      description = "The level of VaR, ES and QMES, or 1/n. Default: ${DEFAULT-VALUE}.")
  String alpha;

  @Option(
      names = "--tau",
      order = 101,
      paramLabel = "LEVEL",
      defaultValue = "0.9995",
      description = "The level of the expectile and XMES. Default: ${DEFAULT-VALUE}.")
  String tau;

  @Option(
      names = "--confidence",
      order = 102,
      paramLabel = "LEVEL",
      defaultValue = "0.95",
      description = "The level of the intervals. Default: ${DEFAULT-VALUE}.")
  double confidence;

  @Option(
      names = "--k",
      order = 103,
      paramLabel = "N|auto",
      defaultValue = "auto",
      description = "How many of the largest losses form the tail. Default: ${DEFAULT-VALUE}.")
  String k;

  @Option(
      names = "--tail-index",
      order = 104,
      paramLabel = "NAME",
      defaultValue = "hill",
      description =
          "What the published estimators extrapolate with: hill (the default) or expectile_based.")
  String tailIndex;

  @Option(
      names = "--big-block",
      order = 105,
      paramLabel = "N",
      description = "The big block's length. Default: from the data.")
  @Nullable Integer bigBlock;

  @Option(
      names = "--small-block",
      order = 106,
      paramLabel = "N",
      description = "The small block's length. Default: from the data.")
  @Nullable Integer smallBlock;

  @Option(
      names = "--paths",
      order = 107,
      paramLabel = "FROM:TO:STEP",
      description = "Also write the estimates at each of these k.")
  @Nullable String paths;

  @Option(
      names = "--forecast-levels",
      order = 108,
      paramLabel = "LEVEL,…|none",
      defaultValue = "0.975,0.99,0.999",
      description =
          "The levels of the next period's forecasts; none turns them off. Default: ${DEFAULT-VALUE}.")
  String forecastLevels;

  @Option(
      names = "--horizons",
      order = 109,
      paramLabel = "PERIODS,…|none",
      description =
          "Also forecast the total loss over so many periods. Default: 10, and none for walkforward.")
  @Nullable String horizons;

  /** Null where forecasts are turned off. */
  @Nullable ForecastSettings forecasts(LossRules rules, List<Integer> usualHorizons) {
    List<Integer> spans = horizons == null ? usualHorizons : horizons(horizons);
    if (forecastLevels.strip().equalsIgnoreCase("none")) {
      require(
          horizons == null || spans.isEmpty(),
          "Option 'horizons' needs the forecasts, which option 'forecast-levels=none' turns off.");
      return null;
    }
    String form =
        "Option 'forecast-levels' is none, or up to "
            + MAX_FORECAST_LEVELS
            + " levels between 0.5 and 1 such as 0.975,0.99, and not "
            + InputException.quote(forecastLevels)
            + ".";
    List<String> texts = List.of(forecastLevels.strip().split("\\s*,\\s*", -1));
    require(
        texts.size() <= MAX_FORECAST_LEVELS
            && texts.stream().allMatch(text -> text.matches("0?\\.\\d+")),
        form);
    List<Double> levels = texts.stream().map(Double::valueOf).toList();
    require(levels.stream().allMatch(level -> level > 0.5 && level < 1), form);
    boolean simple = rules.moves() == Moves.COMPOUNDING;
    return new ForecastSettings(levels, confidence, rules.window(), rules.minObservations(), simple)
        .withHorizons(spans);
  }

  private static List<Integer> horizons(String text) {
    if (text.strip().equalsIgnoreCase("none")) {
      return List.of();
    }
    List<String> texts = List.of(text.strip().split("\\s*,\\s*", -1));
    require(
        texts.stream()
            .allMatch(
                one ->
                    one.matches("[1-9]\\d{0,2}")
                        && Integer.parseInt(one) <= ForecastSettings.LONGEST_HORIZON),
        "Option 'horizons' is none, or numbers of periods from 1 to "
            + ForecastSettings.LONGEST_HORIZON
            + " such as 10,20, and not "
            + InputException.quote(text)
            + ".");
    return texts.stream().map(Integer::valueOf).toList();
  }

  Settings settings() {
    Settings settings = Settings.defaults();
    settings = apply(settings, "alpha", s -> s.withAlpha(Level.parse(alpha)));
    settings = apply(settings, "tau", s -> s.withTau(Level.parse(tau)));
    settings = apply(settings, "confidence", s -> s.withConfidence(confidence));
    require(
        k.matches("auto|-?\\d{1,9}"),
        "Option 'k' is a whole number or auto, not " + InputException.quote(k) + ".");
    settings = apply(settings, "k", s -> s.withK(k.equals("auto") ? null : Integer.valueOf(k)));
    require(
        tailIndex.matches("hill|expectile[_-]based"),
        "Option 'tail-index' is hill or expectile_based.");
    settings =
        settings.withTailIndex(
            tailIndex.equals("hill") ? Estimator.HILL : Estimator.EXPECTILE_BASED);
    settings = apply(settings, "big-block", s -> s.withBlocks(bigBlock, null));
    return apply(settings, "small-block", s -> s.withBlocks(bigBlock, smallBlock));
  }

  int[] pathKs() {
    return paths == null ? new int[0] : WholeNumbers.range("paths", paths, MAX_PATH_POINTS);
  }

  private static Settings apply(Settings settings, String option, UnaryOperator<Settings> change) {
    try {
      return change.apply(settings);
    } catch (IllegalArgumentException e) {
      throw new InputException("Option '" + option + "': " + e.getMessage() + ".");
    }
  }
}
