package org.tailrisk.table;

import java.util.List;
import java.util.stream.Stream;

/**
 * Every dated table, in the groups whose dates are replaced together. The last table of a group is
 * its seal: a date is complete exactly when the seal has it.
 */
public enum TableGroup {
  /** What a nightly run or a backfill publishes. */
  RUN(
      EstimateRow.ESTIMATES,
      SeriesRow.TABLE,
      EstimateRow.PATHS,
      RejectRow.TABLE,
      AdjustmentRow.TABLE,
      ForecastRow.TABLE,
      HorizonRow.TABLE,
      SystemicRow.TABLE,
      PortfolioRow.TABLE,
      ContributionRow.TABLE,
      ContributionSumRow.TABLE,
      StressRow.TABLE,
      StressContributionRow.TABLE,
      LimitRow.TABLE,
      RankingRow.TABLE,
      SectorRow.TABLE,
      EstimateRow.CURVES,
      LossRow.TABLE,
      RunRow.TABLE),
  /** The scores of published estimates. */
  BACKTEST(BacktestRow.TABLE),
  /** Each past day's forecast, and its scores against the challengers. */
  WALKFORWARD(WalkforwardRow.TABLE, WalkforwardScoreRow.TABLE, WalkforwardRunRow.TABLE);

  @SuppressWarnings("ImmutableEnumChecker") // It comes from List.of.
  private final List<Table<?>> tables;

  TableGroup(Table<?>... tables) {
    this.tables = List.of(tables);
  }

  /** In the order in which they are published, the seal last. */
  public List<Table<?>> tables() {
    return tables;
  }

  public Table<?> seal() {
    return tables.get(tables.size() - 1);
  }

  public static List<Table<?>> allTables() {
    return Stream.of(values()).flatMap(group -> group.tables.stream()).toList();
  }
}
