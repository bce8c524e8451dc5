package org.tailrisk.engine.walkforward;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.tailrisk.backtest.Period;
import org.tailrisk.backtest.walkforward.Pool;
import org.tailrisk.backtest.walkforward.ScoreKey;
import org.tailrisk.engine.Progress;
import org.tailrisk.engine.input.LoadedInput;
import org.tailrisk.engine.run.RunRequest;
import org.tailrisk.engine.run.TickerLists;
import org.tailrisk.forecast.ForecastSettings;
import org.tailrisk.series.History;
import org.tailrisk.series.ValueKind;
import org.tailrisk.support.InputException;
import org.tailrisk.support.Product;
import org.tailrisk.support.Shared;
import org.tailrisk.support.Shipping;
import org.tailrisk.table.DatedTables;
import org.tailrisk.table.JsonText;
import org.tailrisk.table.PackedRows;
import org.tailrisk.table.TableGroup;
import org.tailrisk.table.WalkforwardRunRow;
import org.tailrisk.table.WalkforwardScoreRow;

/** Forecasts every loss of a period from the earlier data, and scores it beside the challengers. */
public final class Walkforward implements AutoCloseable {
  /** Makes files of some tens of megabytes. */
  private static final long ROWS_PER_PART = 1_500_000;

  private final RunRequest request;
  private final ForecastSettings settings;
  private final LoadedInput input;
  private final Period period;
  private final Shared<WalkPlan> plan;
  private final WalkShuffle results;

  /** The tables, which can be read until the walk is closed, and their pooled scores. */
  public record Outcome(
      DatedTables tables, WalkforwardRunRow run, List<WalkforwardScoreRow> pooled) {}

  private Walkforward(
      RunRequest request, ForecastSettings settings, LoadedInput input, Period period) {
    this.request = request;
    this.settings = settings;
    this.input = input;
    this.period = period;
    plan =
        Shared.of(
            input.universe().context(), WalkPlan.of(period, input, settings, request.settings()));
    int[] days = input.universe().tradingDays();
    double share = 1 - (double) History.countUpTo(days, period.start()) / days.length;
    double rows =
        share
            * input.universe().tally().values()
            * settings.levels().size()
            * settings.horizonsFromOne().size();
    results = new WalkShuffle(input, plan, 1 + (int) (rows / ROWS_PER_PART));
  }

  /** Reads the input. The request's schedule gives the dates of the first and the last loss. */
  public static Walkforward start(SparkSession spark, RunRequest request, Progress progress)
      throws IOException {
    ForecastSettings settings = request.forecasts();
    if (settings == null) {
      throw new InputException(
          "There is nothing to walk through with option 'forecast-levels=none'.");
    }
    int lastDay = request.schedule().lastDay();
    LoadedInput input = LoadedInput.read(spark, request.input(), Map.of(), lastDay, progress);
    try {
      int[] days = input.universe().tradingDays();
      return new Walkforward(
          request, settings, input, period(days, request.schedule().from(), lastDay));
    } catch (RuntimeException e) {
      input.close();
      throw e;
    }
  }

  /** The period's last date with a value, by which the tables are dated. */
  public LocalDate lastDate() {
    return LocalDate.ofEpochDay(period.end());
  }

  /** Walks through the period. */
  public Outcome run(Progress progress) {
    progress.step("Forecasting and scoring");
    WalkTotals totals = results.totals();
    check(totals, progress);
    Stream.ofNullable(input.markets().hindsightWarning()).forEach(progress::warn);
    List<WalkforwardScoreRow> pooled = new ArrayList<>();
    Map<ScoreKey, Pool.Ranking> rankings = totals.pool.rankings();
    totals
        .pool
        .scores()
        .forEach(
            (key, score) -> {
              double level = settings.levels().get(key.level());
              pooled.add(WalkforwardScoreRow.of(null, key, level, score, rankings.get(key), ""));
            });
    WalkforwardRunRow run =
        new WalkforwardRunRow(
            LocalDate.ofEpochDay(totals.firstDay),
            LocalDate.ofEpochDay(totals.lastDay),
            totals.scored,
            totals.skipped(),
            request.origin().label(),
            Product.version(),
            JsonText.write(request.origin().options()));
    PackedRows packed = PackedRows.of(List.of(WalkforwardScoreRow.TABLE.rows(pooled)));
    JavaRDD<PackedRows> shipped =
        Shipping.parallelize(input.universe().context(), List.of(packed), 1);
    LocalDate date = lastDate();
    DatedTables tables =
        new DatedTables(
            TableGroup.WALKFORWARD,
            date,
            List.of(WalkforwardRunRow.TABLE.rows(List.of(run))),
            results.rows(date, shipped));
    return new Outcome(tables, run, pooled);
  }

  /** Frees what the executors hold. */
  @Override
  public void close() {
    results.close();
    plan.close();
    input.close();
  }

  private static Period period(int[] days, @Nullable LocalDate from, int lastDay) {
    int last = days[History.countUpTo(days, lastDay) - 1];
    long first = from == null ? days[0] : Math.max(days[0], from.toEpochDay());
    if (first > last) {
      throw new InputException(
          "The input has no value from option 'from' on: the last is of "
              + LocalDate.ofEpochDay(last)
              + ".");
    }
    return new Period((int) first - 1, last);
  }

  private void check(WalkTotals totals, Progress progress) {
    ValueKind kind = input.rules().values();
    int implausible = totals.implausible.size();
    if (implausible > 0 && 2 * implausible >= totals.scored + totals.skipped()) {
      throw new InputException("The input does not look like " + kind + ". Check option 'values'.");
    }
    request.input().checkRejects(totals.rejects, totals.values);
    if (totals.scored == 0) {
      throw new InputException(
          "No loss of the period can be forecast. Each needs "
              + settings.minObservations()
              + " earlier ones that vary: see option 'min-observations'.");
    }
    if (totals.rejects.share(totals.values) > 0) {
      progress.warn("Some values were rejected:" + totals.rejects.describe());
    }
    if (implausible > 0) {
      progress.warn(
          "Not scored, as they do not look like "
              + kind
              + ": "
              + TickerLists.abridged(totals.implausible)
              + ".");
    }
    if (!totals.withoutForecast.isEmpty()) {
      progress.warn(
          "Not scored, as no loss of the period had a forecast: "
              + TickerLists.abridged(totals.withoutForecast)
              + ".");
    }
    if (!totals.flaggedPortfolios.isEmpty()) {
      progress.warn(
          "Portfolios were flagged on some days: "
              + TickerLists.abridged(totals.flaggedPortfolios)
              + ". A day without a forecast is not scored.");
    }
    if (!totals.withoutMarket.isEmpty()) {
      progress.warn(
          "No MES, as their markets are not in the input: "
              + TickerLists.abridged(totals.withoutMarket)
              + ".");
    }
  }
}
