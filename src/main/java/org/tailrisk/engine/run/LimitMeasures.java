package org.tailrisk.engine.run;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.Reason;
import org.tailrisk.forecast.ForecastSettings;
import org.tailrisk.limit.Limit;
import org.tailrisk.limit.LimitCheck;
import org.tailrisk.limit.LimitUse;
import org.tailrisk.limit.RiskFigure;
import org.tailrisk.limit.RiskLimits;
import org.tailrisk.portfolio.Appraisal;
import org.tailrisk.table.LimitRow;
import org.tailrisk.table.Rows;
import org.tailrisk.table.StressRow;

/** The table {@code limits}, from the date's forecasts and its table {@code stress}. */
final class LimitMeasures implements MeasureFamily {
  @Override
  public List<TickerMeasure<?>> tickerMeasures() {
    return List.of();
  }

  @Override
  public List<Rows<?>> tables(DateContext date) throws IOException {
    if (!date.has(RiskLimits.class)) {
      return List.of();
    }
    Map<String, Appraisal> portfolios = new LinkedHashMap<>();
    date.overview()
        .results(PortfolioRisk.class)
        .forEach((name, risk) -> portfolios.put(name, risk.appraisal()));
    Map<String, Map<String, StressRow>> stress = new LinkedHashMap<>();
    for (StressRow row : date.rows(StressRow.TABLE)) {
      stress.computeIfAbsent(row.scenario(), name -> new HashMap<>()).put(row.ticker(), row);
    }
    List<LimitUse> uses =
        new LimitCheck(
                portfolios,
                List.copyOf(stress.keySet()),
                (name, risk) -> figure(name, risk, stress, date))
            .uses(date.known(RiskLimits.class));
    warn(uses, date);

    Map<List<@Nullable Object>, LimitRow> earlier = new HashMap<>();
    date.previousRows(LimitRow.TABLE).forEach(row -> earlier.put(row.key(), row));
    LocalDate previous = date.previousDate();
    List<LimitRow> rows = new ArrayList<>();
    for (LimitUse use : uses) {
      LimitRow row = LimitRow.of(use);
      LimitRow before = earlier.get(row.key());
      rows.add(before == null || previous == null ? row : row.after(before, previous));
    }
    rows.sort(LimitRow.WORST_FIRST);
    return List.of(LimitRow.TABLE.rows(rows));
  }

  private static RiskFigure figure(
      String name, Limit.Risk risk, Map<String, Map<String, StressRow>> stress, DateContext date) {
    TickerSummary series = date.overview().byTicker().get(name);
    if (series == null) {
      return RiskFigure.missing(Reason.UNKNOWN_PORTFOLIO);
    }
    if (risk instanceof Limit.Forecast wanted) {
      TickerForecast found = series.results().get(TickerForecast.class);
      return found == null
          ? RiskFigure.missing(Reason.NO_FORECAST)
          : RiskFigure.of(found.forecast(), wanted, date.request().input().rules());
    }
    StressRow row = stress.getOrDefault(((Limit.Stress) risk).scenario(), Map.of()).get(name);
    if (row == null) {
      return RiskFigure.missing(Reason.UNKNOWN_SCENARIO);
    }
    return new RiskFigure(
        row.loss(),
        row.reason() == null ? null : Reason.valueOf(row.reason().toUpperCase(Locale.ROOT)),
        Stream.of(row.flags().split(","))
            .filter(flag -> !flag.isEmpty())
            .map(flag -> Flag.valueOf(flag.toUpperCase(Locale.ROOT)))
            .collect(Collectors.toSet()));
  }

  private static void warn(List<LimitUse> uses, DateContext date) {
    List<LimitUse> breaches = uses.stream().filter(LimitUse::isBreached).toList();
    if (breaches.isEmpty()) {
      return;
    }
    date.warn(
        "Limits breached: %s of %s, by %s."
            .formatted(
                breaches.size(),
                uses.size(),
                TickerLists.abridged(
                    breaches.stream().map(use -> use.limit().portfolio()).distinct().toList())));
    ForecastSettings settings = date.request().forecasts();
    Set<Double> levels = new TreeSet<>(settings == null ? List.of() : settings.levels());
    boolean lacking = false;
    for (LimitUse breach : breaches) {
      if (breach.limit().risk() instanceof Limit.Forecast risk) {
        lacking |= levels.add(risk.level());
      }
    }
    if (lacking) {
      date.warn(
          "Some limits are at levels that were not forecast. Give option 'forecast-levels=%s'."
              .formatted(levels.stream().map(String::valueOf).collect(Collectors.joining(","))));
    }
  }
}
