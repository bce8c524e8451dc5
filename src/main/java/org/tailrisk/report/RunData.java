package org.tailrisk.report;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.FlagDefinition;
import org.tailrisk.support.InputException;
import org.tailrisk.support.OptionNames;
import org.tailrisk.table.PublishedTables;
import org.tailrisk.table.RankingRow;
import org.tailrisk.table.RunRow;
import org.tailrisk.table.SectorRow;
import org.tailrisk.table.SeriesRow;
import org.tailrisk.table.SystemicRow;

/** What the page shows of one published date. */
final class RunData {
  private static final String RUN =
      """
      label market loss alpha tau confidence ranked_by spacing_days previous_date layouts
      product_version srisk srisk_firms crisis_size capital_ratio covar_level currency""";
  private static final String SERIES = "ticker market role reason detail last_date";
  private static final String RANKINGS =
      """
      ticker name sector risk_rank rank_lower rank_upper sector_rank rank_change mes mes_lower
      mes_upper value_at_risk value_at_risk_lower value_at_risk_upper expectile expected_shortfall
      tail_index loss_share n k""";
  private static final String SECTORS =
      "sector tickers median_mes median_value_at_risk loss_share srisk srisk_share";
  private static final String SYSTEMIC =
      """
      ticker srisk_rank srisk srisk_lower srisk_upper srisk_share srisk_to_market_cap lrmes leverage
      balance_sheet_date srisk_change srisk_change_debt srisk_change_market_cap srisk_change_risk
      delta_covar reason""";

  /** The first ten of each of the two rankings. */
  private static final int FIRST_SCREEN = 20;

  /** Enough for the first screen's tickers over twenty years. */
  private static final int KEPT_FOR_PLOTS = 2_000_000;

  private RunData() {}

  /** The plots of single tickers fill what the rest leaves of {@code bytes}. */
  static Map<String, @Nullable Object> read(
      PublishedTables tables, LocalDate date, Set<String> named, int bytes) throws IOException {
    Results now = Results.read(tables, date);
    RunHistory history = new RunHistory(tables, date);
    Results previous = now.previous(tables);
    TickerData plots = new TickerData(tables, date, history.comparable());
    // A portfolio without plots can still be named for its holdings.
    Set<String> plotted = new TreeSet<>(named);
    now.portfolios().forEach(row -> plotted.remove(row.portfolio()));
    requireStored(plotted, plots.stored(), date);
    BacktestData backtests = new BacktestData(tables, history, plots.stored());
    WalkforwardData walks = new WalkforwardData(tables, date, plots.stored());

    Map<String, @Nullable Object> data = ofTables(now);
    data.put("sectors", Json.columns(SectorRow.TABLE, tables.rows(SectorRow.TABLE, date), SECTORS));
    data.put("since", previous == null ? null : Json.day(previous.date()));
    data.put("left", previous == null ? Set.of() : now.leftSince(previous));

    data.put("findings", Findings.of(now, previous));
    data.put("portfolios", PortfolioData.read(tables, now, history.dates(), named));
    data.put("totalSrisk", history.totalSrisk());
    data.put("otherMethodUntil", Json.day(history.lastOfOtherMethod()));
    data.put("backtests", backtests.of(null));
    data.put("walkforward", walks.pooled(now.run()));
    data.put("storedDetails", plots.stored().size());
    data.put(
        "forecasts", ForecastData.of(now, previous, bytes - Json.bytes(data) - KEPT_FOR_PLOTS));
    data.put(
        "details",
        plots.within(
            bytes - Json.bytes(data), priority(named, now, plots.stored()), now, backtests, walks));
    if (!now.run().runId().equals(tables.run(date).runId())) {
      throw new IOException(date + " was published again while it was being read. Try again.");
    }
    return data;
  }

  private static Map<String, @Nullable Object> ofTables(Results now) {
    Set<String> described = new TreeSet<>();
    now.rankings().forEach(row -> described.add(row.ticker()));
    List<SystemicRow> others =
        now.systemic().stream().filter(row -> !described.contains(row.ticker())).toList();
    Map<String, @Nullable Object> data = new HashMap<>();
    data.put("date", Json.day(now.date()));
    data.put("latestLoss", Json.day(now.latestLoss()));
    data.put("about", Json.columns(RunRow.TABLE, List.of(now.run()), RUN));
    data.put("warnings", now.run().warningList().stream().map(OptionNames::asTyped).toList());
    Map<String, List<@Nullable Object>> series =
        Json.columns(SeriesRow.TABLE, now.series(), SERIES);
    Objects.requireNonNull(series.get("detail"))
        .replaceAll(detail -> detail instanceof String text ? OptionNames.asTyped(text) : null);
    data.put("series", series);
    data.put("rankings", Json.columns(RankingRow.TABLE, now.rankings(), RANKINGS));
    data.put("systemic", Json.columns(SystemicRow.TABLE, now.systemic(), SYSTEMIC));
    data.put("otherNames", Json.columns(SystemicRow.TABLE, others, "ticker name sector"));
    data.put("rejections", now.rejections().kinds());
    data.put("mesAboveEs", FlagDefinition.of(Flag.MES_ABOVE_ES).title());
    data.put("delisted", now.rejections().delisted());
    return data;
  }

  private static void requireStored(Set<String> named, Set<String> stored, LocalDate date) {
    for (String ticker : named) {
      if (!stored.contains(ticker)) {
        throw new InputException(
            "The run of "
                + date
                + " stored no plots for "
                + InputException.quote(ticker)
                + ". Run it again with option 'detail' for that ticker.");
      }
    }
  }

  /** Those named now, the market, those named to the run, and then the riskiest. */
  private static List<String> priority(Set<String> named, Results now, Set<String> stored) {
    Set<String> order = new LinkedHashSet<>(new TreeSet<>(named));
    now.series().stream().map(SeriesRow::market).filter(Objects::nonNull).forEach(order::add);
    order.addAll(now.run().option("detail"));
    List<String> ranked = new ArrayList<>(now.ranked());
    Set<String> unranked = new TreeSet<>(stored);
    ranked.forEach(unranked::remove);
    // The first screen's tickers come before the portfolios, and those before the other tickers.
    order.addAll(ranked.subList(0, Math.min(ranked.size(), FIRST_SCREEN)));
    order.addAll(unranked);
    order.addAll(ranked);
    return order.stream().filter(stored::contains).toList();
  }
}
