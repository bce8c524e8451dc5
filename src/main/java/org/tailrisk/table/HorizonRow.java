package org.tailrisk.table;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.Labelled;
import org.tailrisk.forecast.HorizonForecast;
import org.tailrisk.forecast.LevelForecast;
import org.tailrisk.forecast.RiskForecast;
import org.tailrisk.forecast.StressedYear;

/** One ticker's risk over several periods, at one level. */
public record HorizonRow(
    @Meaning("The series.") String ticker,
    @Meaning("The number of periods that the loss is over.") int horizon,
    @Meaning("The level of the row's figures.") double tailLevel,
    @Meaning("The total loss that is exceeded with the probability 1 - tail_level.")
        double valueAtRisk,
    @Meaning("The lower limit of value_at_risk.") double valueAtRiskLower,
    @Meaning("The upper limit of value_at_risk.") double valueAtRiskUpper,
    @Meaning("The mean of the total losses beyond that.") double expectedShortfall,
    @Meaning("The lower limit of expected_shortfall.") double expectedShortfallLower,
    @Meaning("The upper limit of expected_shortfall.") double expectedShortfallUpper,
    @Meaning("The expectile of the total loss.") double expectile,
    @Meaning("The lower limit of expectile.") double expectileLower,
    @Meaning("The upper limit of expectile.") double expectileUpper,
    @Meaning("The ES under its worst twelve months so far, and at least expected_shortfall.")
        double stressedExpectedShortfall,
    @Meaning("The date of the first loss of those months.") @Nullable LocalDate stressFrom,
    @Meaning("The date of the last.") @Nullable LocalDate stressTo,
    @Meaning("Why it has no figures, as a code.") @Nullable String reason,
    @Meaning(
            "The cautions of the forecast and the last year's faults of the data, separated by commas.")
        String flags) {

  /** The table {@code horizons}. */
  public static final Table<HorizonRow> TABLE =
      new Table<>(
          "horizons",
          HorizonRow.class,
          "The risk over several periods, by ticker, horizon and level.");

  /** A row for each level. */
  public static List<HorizonRow> of(String ticker, RiskForecast forecast, int horizon) {
    HorizonForecast span = forecast.over(horizon);
    StressedYear worst = forecast.stressedYear();
    String flags = Flag.join(forecast.horizonFlags(horizon));
    List<HorizonRow> rows = new ArrayList<>();
    for (LevelForecast at : span.levels()) {
      rows.add(
          new HorizonRow(
              ticker,
              horizon,
              at.level(),
              at.valueAtRisk().value(),
              at.valueAtRisk().lower(),
              at.valueAtRisk().upper(),
              at.expectedShortfall().value(),
              at.expectedShortfall().lower(),
              at.expectedShortfall().upper(),
              at.expectile().value(),
              at.expectile().lower(),
              at.expectile().upper(),
              span.stressedShortfalls().get(rows.size()),
              worst == null ? null : LocalDate.ofEpochDay(worst.firstDay()),
              worst == null ? null : LocalDate.ofEpochDay(worst.lastDay()),
              forecast.isPresent() ? null : Labelled.orNull(forecast.reason()),
              flags));
    }
    return rows;
  }
}
