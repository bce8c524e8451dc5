package org.tailrisk.engine.run;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.Labelled;
import org.tailrisk.forecast.ForecastSettings;
import org.tailrisk.forecast.HorizonForecast;
import org.tailrisk.forecast.Interval;
import org.tailrisk.forecast.RiskForecast;
import org.tailrisk.forecast.SimpleLosses;
import org.tailrisk.portfolio.Appraisal;
import org.tailrisk.reference.Statement;
import org.tailrisk.series.LossRules;
import org.tailrisk.table.ContributionRow;
import org.tailrisk.table.ContributionSumRow;
import org.tailrisk.table.PortfolioRow;
import org.tailrisk.table.Rows;

/** The tables {@code portfolios}, {@code contributions} and {@code contribution_sums}. */
final class PortfolioMeasures implements MeasureFamily {
  private final ForecastSettings settings;
  private final ExceptionCounts exceptions = new ExceptionCounts();

  /** A change since the previous date, and the part of it that trading brought. */
  private record Change(double total, double trading) {
    /** {@code untraded} is the figure that today's positions would have had then. */
    static Change of(double now, double untraded, double before) {
      return new Change(now - before, untraded - before);
    }
  }

  PortfolioMeasures(ForecastSettings settings) {
    this.settings = settings;
  }

  @Override
  public List<TickerMeasure<?>> tickerMeasures() {
    return List.of(new NextMoves());
  }

  @Override
  public List<Rows<?>> tables(DateContext date) throws IOException {
    PastHoldings past = PastHoldings.before(date);
    exceptions.moveTo(date);
    List<PortfolioRow> portfolios = new ArrayList<>();
    List<ContributionRow> contributions = new ArrayList<>();
    List<ContributionSumRow> sums = new ArrayList<>();
    date.overview()
        .results(PortfolioRisk.class)
        .forEach(
            (name, risk) -> {
              RiskForecast forecast =
                  Objects.requireNonNull(
                          date.overview().ticker(name).results().get(TickerForecast.class))
                      .forecast();
              Contributions holdings = new Contributions(name, risk.appraisal(), date);
              for (int horizon : settings.horizonsFromOne()) {
                for (int level = 0; level < settings.levels().size(); level++) {
                  PortfolioRow row = row(name, risk, forecast, horizon, level, past, date);
                  portfolios.add(row);
                  if (horizon == 1) {
                    List<ContributionRow> parts =
                        holdings.at(forecast, level, row.expectedShortfallAmount());
                    contributions.addAll(parts);
                    sums.addAll(ContributionSumRow.of(parts));
                  }
                }
              }
            });
    return List.of(
        PortfolioRow.TABLE.rows(portfolios),
        ContributionRow.TABLE.rows(contributions),
        ContributionSumRow.TABLE.rows(sums));
  }

  private PortfolioRow row(
      String name,
      PortfolioRisk risk,
      RiskForecast forecast,
      int horizon,
      int level,
      PastHoldings past,
      DateContext date) {
    LossRules rules = date.request().input().rules();
    Appraisal held = risk.appraisal();
    double tailLevel = settings.levels().get(level);
    HorizonForecast span = forecast.over(horizon);
    SimpleLosses now = SimpleLosses.of(span.levels().get(level), rules);
    Interval expectile = SimpleLosses.share(span.levels().get(level).expectile(), rules);
    double stressed = SimpleLosses.stressedShortfall(span, level, rules);
    double lastLoss = horizon == 1 ? past.lossOf(name) : Double.NaN;
    PortfolioRow before = past.row(name, horizon, tailLevel);
    PortfolioRisk.Untraded untraded = risk.untraded();
    Change valueAtRisk = new Change(Double.NaN, Double.NaN);
    Change shortfall = valueAtRisk;
    if (before != null
        && untraded != null
        && past.isOf(untraded.day())
        && isInSameUnit(before, held)) {
      SimpleLosses then =
          SimpleLosses.of(untraded.forecast().over(horizon).levels().get(level), rules);
      double unitNow = unit(held.baseValue());
      double unitThen = unit(untraded.baseValue());
      double unitBefore = unit(before.baseValue());
      valueAtRisk =
          Change.of(
              unitNow * now.valueAtRisk().value(),
              unitThen * then.valueAtRisk().value(),
              unitBefore * before.valueAtRiskShare());
      shortfall =
          Change.of(
              unitNow * now.expectedShortfall().value(),
              unitThen * then.expectedShortfall().value(),
              unitBefore * before.expectedShortfallShare());
    }
    Boolean exceeded =
        (before == null || Double.isNaN(lastLoss + before.valueAtRiskShare()))
            ? null
            : lastLoss > before.valueAtRiskShare();
    ExceptionCounts.Count count = horizon == 1 ? exceptions.of(name, tailLevel, exceeded) : null;
    double base = held.baseValue();
    return new PortfolioRow(
        name,
        horizon,
        tailLevel,
        held.currency(),
        held.value(),
        held.grossValue(),
        base * now.valueAtRisk().value(),
        base * now.valueAtRisk().lower(),
        base * now.valueAtRisk().upper(),
        base * now.expectedShortfall().value(),
        base * now.expectedShortfall().lower(),
        base * now.expectedShortfall().upper(),
        base * expectile.value(),
        base * expectile.lower(),
        base * expectile.upper(),
        base * stressed,
        base,
        now.valueAtRisk().value(),
        now.expectedShortfall().value(),
        stressed,
        held.unpricedShare(),
        held.proxiedShare(),
        held.lines().size(),
        held.statementDay() == Statement.UNDATED ? null : LocalDate.ofEpochDay(held.statementDay()),
        before == null ? null : past.date(),
        valueAtRisk.total,
        valueAtRisk.trading,
        shortfall.total,
        shortfall.trading,
        lastLoss,
        before != null && isInSameUnit(before, held) ? lastLoss * before.baseValue() : Double.NaN,
        exceeded,
        count == null ? null : count.exceptions(),
        count == null ? null : count.days(),
        count == null ? null : count.trafficLight(tailLevel),
        forecast.isPresent() ? null : Labelled.orNull(forecast.reason()),
        Flag.join(Double.isNaN(stressed) ? forecast.flags() : forecast.horizonFlags(horizon)));
  }

  private static boolean isInSameUnit(PortfolioRow before, Appraisal now) {
    return Objects.equals(before.currency(), now.currency())
        && before.isInMoney() != Double.isNaN(now.baseValue());
  }

  /** Weights have no value, and their changes are shares. */
  private static double unit(double baseValue) {
    return Double.isNaN(baseValue) ? 1 : baseValue;
  }
}
