package org.tailrisk.report;

import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.table.Column;
import org.tailrisk.table.PublishedTables;
import org.tailrisk.table.RunRow;
import org.tailrisk.table.Table;

/**
 * Tables of any size, whose rows are made as they are read. The ticker or portfolio of number i has
 * the rank i + 1, and the last ticker has risen most. Every tenth ticker has a fault and lost more
 * than its VaR. Limits go by their number's remainder by 1,000: 0 is a new breach, 1 an old one, 2
 * has no figure, and 3 has cleared. The previous date had one breach more, of a limit that is gone.
 */
record SyntheticTables(int tickers, int portfolios, int days, int nameLength)
    implements PublishedTables {
  static final LocalDate DATE = LocalDate.of(2025, 12, 31);
  private static final int STORED = 40;
  private static final int SCENARIOS = 3;

  String ticker(int number) {
    return "<i>" + "T".repeat(nameLength) + number;
  }

  private String portfolio(int number) {
    return "<i>" + "P".repeat(nameLength) + number;
  }

  byte[] page() throws IOException {
    return Report.page(this, DATE, Set.of(), null);
  }

  @Override
  public NavigableSet<LocalDate> dates(Table<?> table) {
    return table.equals(RunRow.TABLE)
        ? new TreeSet<>(IntStream.range(0, days).mapToObj(DATE::minusDays).toList())
        : new TreeSet<>();
  }

  @Override
  public <R extends Record> List<Part<R>> parts(Table<R> table, LocalDate date) {
    return List.of((hadoop, action) -> read(table, date, action));
  }

  @Override
  public <R extends Record> void read(Table<R> table, LocalDate date, Consumer<R> action) {
    int rows =
        switch (table.name()) {
          case "runs" -> 1;
          case "series", "horizons" -> tickers + portfolios;
          case "rankings", "forecasts", "systemic", "sectors" -> tickers;
          case "stress" -> SCENARIOS * (tickers + portfolios);
          case "portfolios", "contributions", "stress_contributions" -> portfolios;
          case "limits" -> date.equals(DATE) ? portfolios : portfolios + 1;
          case "losses" -> STORED * 5000;
          default -> 0;
        };
    List<Column> columns = table.columns();
    for (int i = 0; i < rows; i++) {
      @Nullable Object[] values = new Object[columns.size()];
      for (int c = 0; c < values.length; c++) {
        values[c] = value(table.name(), columns.get(c), i, date);
      }
      action.accept(table.row(values));
    }
  }

  private @Nullable Object value(String table, Column column, int row, LocalDate date) {
    int i = row % (table.equals("losses") ? STORED : tickers + portfolios);
    boolean limit = table.equals("limits");
    return switch (column.name()) {
      case "ticker" -> i < tickers ? ticker(i) : portfolio(i - tickers);
      case "portfolio" -> portfolio(i);
      case "role" -> i < tickers ? "stock" : "portfolio";
      case "sector" -> "Sector " + i;
      case "scenario" -> limit ? null : "<i>Fall " + row / (tickers + portfolios);
      case "risk_rank", "srisk_rank", "rank", "rank_lower" -> i + 1;
      case "rank_change" -> i == tickers - 1 ? 9 : 0;
      case "flags" -> table.equals("series") && i < tickers && i % 10 == 0 ? "spike" : "";
      case "flag_dates" -> i < tickers && i % 10 == 0 ? "spike " + date : "";
      case "last_loss" -> i % 10 == 0 ? 0.5 : 0.0;
      case "breached" -> i % 1000 <= 2;
      case "previously_breached" -> i % 1000 >= 1 && i % 1000 <= 3;
      case "limit_use" -> i % 1000 < 2 ? 1.000001 : i % 1000 == 2 ? Double.NaN : 0.56;
      case "previous_limit_use" -> i % 1000 >= 1 && i % 1000 <= 3 ? 1.2 : 0.9;
      case "reason" -> limit && i % 1000 == 2 ? "unpriced" : null;
      case "exceeded" -> false;
      case "name" -> limit ? null : "A firm's name";
      case "market", "detail", "label", "reference", "traffic_light" -> null;
      case "measure" -> "value_at_risk";
      case "unit" -> "share";
      case "currency" -> "USD";
      case "horizon" -> table.equals("horizons") ? 10 : 1;
      case "tail_level", "forecast_level", "confidence" -> 0.99;
      case "ranked_by" -> "var";
      case "alpha", "tau" -> "0.999";
      case "options" -> "{}";
      case "warnings", "layouts" -> "[]";
      case "previous_date" -> date.minusDays(1);
      case "date" -> date.minusDays(5000 - row / STORED);
      default ->
          switch (column.type()) {
            case TEXT -> column.name().equals("loss") ? "log" : "";
            case INT -> 1;
            case LONG -> 1L;
            case DOUBLE -> 0.3 / Math.sqrt(2.0 + i);
            case BOOLEAN -> false;
            case DATE -> date;
            case TIMESTAMP -> Instant.EPOCH;
          };
    };
  }
}
