package org.tailrisk.engine.backtest;

import java.io.IOException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.tailrisk.backtest.CrashScores;
import org.tailrisk.backtest.Period;
import org.tailrisk.backtest.PublishedEstimates;
import org.tailrisk.engine.Progress;
import org.tailrisk.engine.Schedule;
import org.tailrisk.engine.input.InputRequest;
import org.tailrisk.engine.input.LoadedInput;
import org.tailrisk.engine.input.Markets;
import org.tailrisk.estimate.Level;
import org.tailrisk.series.History;
import org.tailrisk.series.LossRules;
import org.tailrisk.series.Losses;
import org.tailrisk.series.ValueKind;
import org.tailrisk.support.InputException;
import org.tailrisk.support.Shared;
import org.tailrisk.support.Shipping;
import org.tailrisk.table.BacktestRow;
import org.tailrisk.table.DatedTables;
import org.tailrisk.table.PublishedTables;
import org.tailrisk.table.RunRow;
import org.tailrisk.table.TableGroup;

/** Scores published history against the losses that followed. */
public final class BacktestRun {
  private BacktestRun() {}

  /** The table {@code backtests}, and the number of published dates that it scores. */
  public record Outcome(DatedTables tables, int dates) {}

  public static Outcome score(
      SparkSession spark, BacktestRequest request, PublishedTables store, Progress progress)
      throws IOException {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    PublishedHistory history = PublishedHistory.of(store, request.from(), request.to());
    RunRow latest = history.latest();
    InputRequest wanted =
        request
            .input()
            .given(ValueKind.of(latest.valueKind()), latest.loss().equals("log"), latest.market())
            .orVolatilityIndex(latest.option("volatility-index").stream().findFirst().orElse(null));
    if (!Objects.equals(wanted.market(), latest.market())) {
      throw new InputException(
          "The history was not published against the market " + wanted.market() + ".");
    }
    if (history.methods().size() > 1) {
      progress.warn(
          "The history mixes versions "
              + history.methods()
              + " of the long-run method, and the scores of calibrated pool them."
              + " To score one alone, narrow the range with option 'from' and option 'to', or publish the earlier dates again.");
    }
    if (!latest.option("portfolios").isEmpty() && wanted.references().portfolios() == null) {
      progress.warn("The history has portfolios, which are scored only with option 'portfolios'.");
    }
    Schedule schedule = Schedule.asOf(request.asOf());
    try (LoadedInput input =
        LoadedInput.read(
            spark,
            wanted,
            history.markets(),
            Math.min(schedule.lastDay(), history.lastDay()),
            progress)) {
      checkLikeWithLike(input, history);
      Period period = period(history, schedule.days(input.universe().tradingDays())[0]);
      progress.step("Scoring");
      BatchScores scores;
      try (Shared<BatchScores.Plan> plan =
          Shared.of(
              context, plan(period, input.rules(), input.markets(), latest, request.worstDays()))) {
        JavaRDD<PublishedEstimates> estimates =
            history.estimates(context, input.hadoop(), period.end());
        JavaRDD<BatchScores> ofTasks =
            input
                .universe()
                .with(
                    estimates,
                    PublishedEstimates::ticker,
                    (batch, published) -> BatchScores.of(batch, published, plan.value()));
        Map<String, List<PublishedEstimates>> ofPortfolios =
            ofPortfolios(estimates, input.markets().portfolios());
        ofTasks =
            ofTasks.union(
                input
                    .portfolios()
                    .flatMap(
                        group ->
                            List.of(BatchScores.of(group, ofPortfolios, plan.value())).iterator()));
        scores = Shipping.collect(ofTasks).stream().reduce(BatchScores::plus).orElseThrow();
      }
      checkInput(scores, wanted, progress);
      List<BacktestRow> rows = scores.backtest().rows().stream().map(BacktestRow::of).toList();
      if (rows.isEmpty()) {
        throw new InputException(
            "No ticker of the input has both a published estimate and a later loss.");
      }
      LocalDate asOf = LocalDate.ofEpochDay(period.end());
      return new Outcome(
          new DatedTables(TableGroup.BACKTEST, asOf, List.of(BacktestRow.TABLE.rows(rows)), null),
          (int) history.dates().stream().filter(asOf::isAfter).count());
    }
  }

  private static Map<String, List<PublishedEstimates>> ofPortfolios(
      JavaRDD<PublishedEstimates> estimates, Set<String> names) {
    return names.isEmpty()
        ? Map.of()
        : Shipping.collect(estimates.filter(one -> names.contains(one.ticker()))).stream()
            .collect(Collectors.groupingBy(PublishedEstimates::ticker));
  }

  private static Period period(PublishedHistory history, int lastLossDay) {
    LocalDate first = history.dates().get(0);
    Period period = new Period((int) first.toEpochDay(), Math.min(history.lastDay(), lastLossDay));
    if (period.end() <= period.start()) {
      throw new InputException(
          "The input has no losses after "
              + first
              + ", the first published date. Publish earlier dates, with backfill.");
    }
    return period;
  }

  private static void checkInput(BatchScores scores, InputRequest input, Progress progress) {
    ValueKind kind = input.rules().values();
    if (scores.implausible() > 0 && 2 * scores.implausible() >= scores.series()) {
      throw new InputException("The input does not look like " + kind + ". Check option 'values'.");
    }
    if (scores.implausible() > 0) {
      progress.warn(
          scores.implausible() + " series do not look like " + kind + ", and were not scored.");
    }
    input.checkRejects(scores.rejects(), scores.values());
    if (scores.rejects().share(scores.values()) > 0) {
      progress.warn("Some values were rejected:" + scores.rejects().describe());
    }
  }

  private static void checkLikeWithLike(LoadedInput input, PublishedHistory history) {
    history
        .markets()
        .forEach(
            (ticker, market) -> {
              if (!market.equals(input.markets().of(ticker))) {
                throw new InputException(
                    InputException.quote(ticker)
                        + " was published against "
                        + market
                        + ", and the metadata give it another market.");
              }
            });
    double spacing = Losses.medianSpacing(input.universe().tradingDays());
    double published = history.latest().spacingDays();
    if (Losses.differInFrequency(spacing, published)) {
      throw new InputException(
          "The history was estimated from values "
              + published
              + " days apart, and those of the input are "
              + spacing
              + " apart.");
    }
  }

  private static BatchScores.Plan plan(
      Period period, LossRules rules, Markets markets, RunRow run, @Nullable Integer worstDays) {
    Map<String, int[]> crashDays = new HashMap<>();
    markets
        .histories()
        .forEach(
            (name, history) -> {
              Losses losses = Losses.of(history, rules);
              double probability =
                  Level.parse(run.alpha())
                      .tailProbability(
                          Math.max(1, History.countUpTo(losses.days(), period.start())));
              crashDays.put(name, CrashScores.worstDays(losses, period, probability, worstDays));
            });
    return new BatchScores.Plan(period, rules, markets, crashDays);
  }
}
