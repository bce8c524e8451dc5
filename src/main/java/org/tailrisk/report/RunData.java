package org.tailrisk.report;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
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
      label market loss alpha tau confidence ranked_by spacing_days previous_date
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

  /** More series than this would make the page slow to open. */
  private static final int MOST_LISTED = 12_000;

  private static final int MOST_PLOTTED = 500;
  private static final int MOST_SECTORS = 500;
  private static final int MOST_MESSAGES = 30;

  private RunData() {}

  /** The plots of single tickers fill what the rest leaves of {@code bytes}. */
  static Map<String, @Nullable Object> read(
      PublishedTables tables, LocalDate date, Set<String> named, int bytes) throws IOException {
    Results now = Results.read(tables, date);
    RunHistory history = new RunHistory(tables, date);
    Results previous = now.previous(tables);
    Set<String> stored = TickerData.stored(tables, date);
    // A portfolio without plots can still be named for its holdings.
    Set<String> namedTickers = new TreeSet<>(named);
    now.portfolios().forEach(row -> namedTickers.remove(row.portfolio()));
    requireStored(namedTickers, stored, date);
    List<String> plotted = priority(named, now, stored);
    LimitData limits = new LimitData(tables, date, previous);
    PortfolioData portfolios = new PortfolioData(now, named, limits.inBreach());
    StressData stress = new StressData(tables, date, union(plotted, portfolios.detailed()));
    Set<String> required = union(plotted, portfolios.listed());
    HorizonData horizons = new HorizonData(tables, now, required);
    BacktestData backtests = new BacktestData(tables, history, Set.copyOf(plotted));
    WalkforwardData walks = new WalkforwardData(tables, date, Set.copyOf(plotted));
    List<LocalDate> plottedDates = RunHistory.toPlot(history.comparable(), now.rankings().size());

    Map<String, @Nullable Object> data = ofRun(now, previous);
    data.put("limits", limits.data());
    data.put("portfolios", portfolios.read(tables, history, horizons, stress));
    data.put("scenarios", stress.worstData());
    data.put("sectors", sectors(now, tables.rows(SectorRow.TABLE, date)));
    data.put("totalSrisk", history.totalSrisk());
    data.put(
        "dates",
        Map.of(
            "published", history.published(),
            "read", history.dates().size(),
            "comparable", history.comparable().size(),
            "plotted", plottedDates.size()));
    data.put("otherMethodUntil", Json.day(history.lastOfOtherMethod()));
    data.put("backtests", backtests.of(null));
    data.put("walkforward", walks.pooled(now.run()));
    data.put("storedDetails", stored.size());
    required.addAll(stress.worstTickers());
    data.putAll(ofSeries(now, previous, required, bytes - Json.bytes(data) - KEPT_FOR_PLOTS));
    data.put(
        "details",
        new TickerData(tables, date, plotted, plottedDates)
            .within(bytes - Json.bytes(data), now, backtests, walks, horizons, stress));
    if (!now.run().runId().equals(tables.run(date).runId())) {
      throw new IOException(date + " was published again while it was being read. Try again.");
    }
    return data;
  }

  private static Set<String> union(List<String> some, List<String> others) {
    Set<String> union = new LinkedHashSet<>(some);
    union.addAll(others);
    return union;
  }

  private static Map<String, @Nullable Object> ofRun(Results now, @Nullable Results previous) {
    Map<String, @Nullable Object> data = new HashMap<>();
    data.put("date", Json.day(now.date()));
    data.put("since", previous == null ? null : Json.day(previous.date()));
    data.put("latestLoss", Json.day(now.latestLoss()));
    data.put("about", Json.columns(RunRow.TABLE, List.of(now.run()), RUN));
    data.put(
        "warnings", messages(now.run().warningList().stream().map(OptionNames::asTyped).toList()));
    data.put("layouts", messages(now.run().layoutList()));
    data.put("totals", Totals.of(now, previous));
    data.put("rejections", now.rejections().kinds());
    data.put("mesAboveEs", FlagDefinition.of(Flag.MES_ABOVE_ES).title());
    Set<String> left = previous == null ? Set.of() : now.leftSince(previous);
    data.put(
        "newlyDelisted",
        messages(now.rejections().delisted().stream().filter(left::contains).toList()));
    return data;
  }

  private static Map<String, Object> messages(List<String> all) {
    return Map.of("count", all.size(), "first", all.stream().limit(MOST_MESSAGES).toList());
  }

  private static Map<String, Object> sectors(Results now, List<SectorRow> all) {
    List<SectorRow> riskiest =
        all.stream()
            .sorted(Comparator.comparingInt(SectorRow::riskRank))
            .limit(MOST_SECTORS)
            .toList();
    Map<String, List<@Nullable Object>> rows = Json.columns(SectorRow.TABLE, riskiest, SECTORS);
    rows.put("median_forecast", Totals.medianForecasts(now, riskiest));
    return Map.of("count", all.size(), "rows", rows);
  }

  /** The rows of as many series as fit in so many bytes, and always those of the required. */
  private static Map<String, @Nullable Object> ofSeries(
      Results now, @Nullable Results previous, Set<String> required, int bytes) {
    List<Findings.Finding> findings = Findings.of(now, previous);
    List<String> order = Listing.inOrder(now, required, MOST_LISTED);
    while (true) {
      Set<String> tickers = new HashSet<>(order);
      Results listed = now.only(tickers);
      Map<String, @Nullable Object> data = ofTables(listed);
      data.put("findings", findings.stream().map(one -> FindingData.of(one, tickers)).toList());
      data.put("delisted", now.rejections().delisted().stream().filter(tickers::contains).toList());
      data.put("forecasts", ForecastData.of(listed, previous, bytes - Json.bytes(data)));
      int size = Json.bytes(data);
      if (size <= bytes || order.size() == required.size()) {
        return data;
      }
      // Rows differ in size, so it aims a little low.
      int fitting = (int) (0.97 * order.size() * bytes / size);
      order = order.subList(0, Math.max(required.size(), fitting));
    }
  }

  private static Map<String, @Nullable Object> ofTables(Results now) {
    Set<String> described = new TreeSet<>();
    now.rankings().forEach(row -> described.add(row.ticker()));
    List<SystemicRow> others =
        now.systemic().stream().filter(row -> !described.contains(row.ticker())).toList();
    Map<String, @Nullable Object> data = new HashMap<>();
    Map<String, List<@Nullable Object>> series =
        Json.columns(SeriesRow.TABLE, now.series(), SERIES);
    Objects.requireNonNull(series.get("detail"))
        .replaceAll(detail -> detail instanceof String text ? OptionNames.asTyped(text) : null);
    data.put("series", series);
    data.put("rankings", Json.columns(RankingRow.TABLE, now.rankings(), RANKINGS));
    data.put("systemic", Json.columns(SystemicRow.TABLE, now.systemic(), SYSTEMIC));
    data.put("otherNames", Json.columns(SystemicRow.TABLE, others, "ticker name sector"));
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
    return order.stream().filter(stored::contains).limit(MOST_PLOTTED).toList();
  }
}
