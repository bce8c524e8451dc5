package org.tailrisk.engine.run;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.Labelled;
import org.tailrisk.estimate.Reason;
import org.tailrisk.forecast.Interval;
import org.tailrisk.portfolio.Appraisal;
import org.tailrisk.ranking.RankCounter;
import org.tailrisk.series.Role;
import org.tailrisk.series.Status;
import org.tailrisk.stress.PortfolioLoss;
import org.tailrisk.stress.Scenario;
import org.tailrisk.stress.ScenarioLoss;
import org.tailrisk.stress.StressTest;
import org.tailrisk.support.InputException;
import org.tailrisk.table.StressContributionRow;
import org.tailrisk.table.StressRow;

/** One scenario's rows of {@code stress} and {@code stress_contributions}. */
final class ScenarioRows {
  private final DateContext date;
  private final StressTest test;
  private final int index;
  private final Scenario scenario;
  private final Map<String, PortfolioLoss> portfolios = new LinkedHashMap<>();

  /** For the scenario of this index. */
  ScenarioRows(DateContext date, StressTest test, int index, @Nullable String market) {
    this.date = date;
    this.test = test;
    this.index = index;
    scenario = test.scenarios().get(index);
    double marketLoss = market == null ? Double.NaN : ofSeries(market).loss();
    date.overview()
        .results(PortfolioRisk.class)
        .forEach((name, risk) -> portfolios.put(name, ofPortfolio(name, risk, marketLoss)));
  }

  List<StressRow> rows() {
    Map<String, Double> ofStocks = new HashMap<>();
    Map<String, Double> ofPortfolios = new HashMap<>();
    for (TickerSummary ticker : date.overview().byTicker().values()) {
      PortfolioLoss summed = portfolios.get(ticker.ticker());
      double loss = summed == null ? own(ticker).loss() : summed.loss().value();
      if (!Double.isNaN(loss) && ticker.role() == Role.PORTFOLIO) {
        ofPortfolios.put(ticker.ticker(), loss);
      } else if (!Double.isNaN(loss)
          && ticker.role() == Role.STOCK
          && ticker.status() != Status.ENDED) {
        ofStocks.put(ticker.ticker(), loss);
      }
    }
    Map<String, Integer> ranks = new HashMap<>(RankCounter.ranks(ofStocks));
    ranks.putAll(RankCounter.ranks(ofPortfolios));
    return date.overview().byTicker().values().stream()
        .map(ticker -> row(ticker, ranks.get(ticker.ticker())))
        .toList();
  }

  List<StressContributionRow> parts() {
    List<StressContributionRow> rows = new ArrayList<>();
    portfolios.forEach(
        (name, loss) -> {
          double baseValue = appraisal(name).baseValue();
          for (PortfolioLoss.Part part : loss.parts()) {
            rows.add(
                new StressContributionRow(
                    scenario.name(),
                    name,
                    part.line().ticker(),
                    part.line().kind().label(),
                    part.line().currency(),
                    part.line().weight(),
                    part.own().loss(),
                    part.contribution(),
                    part.contribution() * baseValue,
                    loss.reason() == null ? part.proxiedShare() : part.own().proxiedShare(),
                    Labelled.orNull(part.own().isPresent() ? loss.reason() : part.own().reason()),
                    Flag.join(part.own().flags())));
          }
        });
    return rows;
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    String about = "The scenario " + InputException.quote(scenario.name()) + " ";
    String warning = test.warning(scenario);
    if (warning != null) {
      warnings.add(about + warning + ".");
    }
    if (test.refusal(scenario) != null) {
      return warnings;
    }
    List<String> lacking = new ArrayList<>();
    portfolios.forEach(
        (name, loss) -> {
          if (loss.reason() != null) {
            lacking.add(name + " (" + Labelled.orNull(loss.reason()) + ")");
          }
        });
    if (scenario instanceof Scenario.Replay
        && date.overview().matching(ticker -> own(ticker).isPresent()).isEmpty()) {
      warnings.add(about + "has no figures: no prices cover its dates.");
    } else if (!lacking.isEmpty()) {
      warnings.add(about + "has no figure for " + TickerLists.abridged(lacking) + ".");
    }
    return warnings;
  }

  private StressRow row(TickerSummary ticker, @Nullable Integer rank) {
    PortfolioLoss summed = portfolios.get(ticker.ticker());
    Appraisal held = summed == null ? null : appraisal(ticker.ticker());
    ScenarioLoss own = withMarketsFaults(ticker);
    Interval loss =
        summed == null ? new Interval(own.loss(), own.lower(), own.upper()) : summed.loss();
    Scenario.Replay replay = scenario instanceof Scenario.Replay dated ? dated : null;
    return new StressRow(
        scenario.name(),
        ticker.ticker(),
        ticker.role().label(),
        replay == null ? "shock" : "replay",
        replay == null ? null : LocalDate.ofEpochDay(replay.from()),
        replay == null ? null : LocalDate.ofEpochDay(replay.to()),
        loss.value(),
        loss.lower(),
        loss.upper(),
        held == null ? Double.NaN : loss.value() * held.baseValue(),
        held == null ? null : held.currency(),
        summed == null ? own.proxiedShare() : summed.proxiedShare(),
        rank,
        Labelled.orNull(summed == null ? own.reason() : summed.reason()),
        Flag.join(summed == null ? own.flags() : flags(ticker, summed)));
  }

  private static Set<Flag> flags(TickerSummary portfolio, PortfolioLoss loss) {
    Set<Flag> flags = new HashSet<>(loss.flags());
    if (portfolio.flags().has(Flag.SHARE_OF_GROSS_VALUE)) {
      flags.add(Flag.SHARE_OF_GROSS_VALUE);
    }
    return flags;
  }

  private PortfolioLoss ofPortfolio(String name, PortfolioRisk risk, double marketLoss) {
    TickerSummary portfolio = date.overview().ticker(name);
    Reason refusal = test.refusal(scenario);
    Reason objection = refusal == null ? stressed(portfolio).objection() : refusal;
    if (objection != null) {
      return PortfolioLoss.unavailable(objection, risk.appraisal());
    }
    PortfolioLoss summed =
        PortfolioLoss.of(
            test,
            index,
            risk.appraisal(),
            own(portfolio),
            this::ofSeries,
            marketLoss,
            date.request().input().references().maxUnpricedShare());
    return scenario instanceof Scenario.Shock shock && shock.returns().containsKey(name)
        ? summed.shockedItself(own(portfolio).loss())
        : summed;
  }

  private ScenarioLoss ofSeries(String name) {
    TickerSummary ticker = date.overview().byTicker().get(name);
    return ticker == null ? ScenarioLoss.unavailable(Reason.UNPRICED) : withMarketsFaults(ticker);
  }

  /** A proxy is only as good as the market's prices. */
  private ScenarioLoss withMarketsFaults(TickerSummary ticker) {
    ScenarioLoss own = own(ticker);
    TickerSummary market =
        own.proxiedShare() > 0 && ticker.market() != null
            ? date.overview().byTicker().get(ticker.market())
            : null;
    return market == null ? own : own.flagged(own(market).flags());
  }

  private ScenarioLoss own(TickerSummary ticker) {
    return stressed(ticker).losses().get(index);
  }

  private static StressMeasures.Stressed stressed(TickerSummary ticker) {
    return Objects.requireNonNull(ticker.results().get(StressMeasures.Stressed.class));
  }

  private Appraisal appraisal(String portfolio) {
    return Objects.requireNonNull(
            date.overview().ticker(portfolio).results().get(PortfolioRisk.class))
        .appraisal();
  }
}
