package org.tailrisk.report;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tailrisk.table.PortfolioRow;
import org.tailrisk.table.PublishedTables;
import org.tailrisk.table.Table;

/** What earlier dates published of some portfolios, at the same horizon and level. */
final class PortfolioHistory {
  private static final Table<Past> PAST = PortfolioRow.TABLE.view(Past.class);

  private final List<PortfolioRow> portfolios;
  private final Map<String, Past> previous = new HashMap<>();
  private final Map<String, SortedMap<LocalDate, Past>> plotted = new HashMap<>();

  private record Past(
      String portfolio,
      int horizon,
      double tailLevel,
      @Nullable String currency,
      double valueAtRiskAmount,
      double valueAtRiskShare,
      @Nullable LocalDate previousDate,
      double lastLossShare,
      double lastLossAmount,
      @Nullable Boolean exceeded) {}

  /** It keeps the previous date of every portfolio, and all dates of only the first few. */
  PortfolioHistory(
      PublishedTables tables, List<LocalDate> dates, List<PortfolioRow> portfolios, int few)
      throws IOException {
    this.portfolios = portfolios;
    Map<String, PortfolioRow> byName = new HashMap<>();
    portfolios.forEach(row -> byName.put(row.portfolio(), row));
    portfolios.stream().limit(few).forEach(row -> plotted.put(row.portfolio(), new TreeMap<>()));
    for (LocalDate date : portfolios.isEmpty() ? List.<LocalDate>of() : dates) {
      tables.read(
          PAST,
          date,
          past -> {
            PortfolioRow now = byName.get(past.portfolio);
            if (now != null && now.horizon() == past.horizon && now.tailLevel() == past.tailLevel) {
              add(date, past, now);
            }
          });
    }
  }

  private void add(LocalDate date, Past past, PortfolioRow now) {
    if (date.equals(now.previousDate())) {
      previous.put(past.portfolio, past);
    }
    SortedMap<LocalDate, Past> line = plotted.get(past.portfolio);
    if (line != null && Objects.equals(past.currency, now.currency())) {
      line.put(date, past);
    }
  }

  /** The VaR that each portfolio's last loss is held against, in their order. */
  Map<String, List<@Nullable Object>> lastValuesAtRisk() {
    List<@Nullable Object> amounts = new ArrayList<>();
    List<@Nullable Object> shares = new ArrayList<>();
    for (PortfolioRow row : portfolios) {
      Past past = previous.get(row.portfolio());
      amounts.add(past == null ? null : Json.amount(past.valueAtRiskAmount));
      shares.add(past == null ? null : Json.number(past.valueAtRiskShare));
    }
    return Map.of("last_value_at_risk_amount", amounts, "last_value_at_risk_share", shares);
  }

  /** One portfolio's VaR and last loss by date, in the unit that it has now. */
  Map<String, List<@Nullable Object>> of(String portfolio) {
    boolean inMoney =
        portfolios.stream().anyMatch(row -> row.portfolio().equals(portfolio) && row.isInMoney());
    return Json.datedColumns(
        PAST,
        plotted.getOrDefault(portfolio, new TreeMap<>()),
        "previous_date exceeded "
            + (inMoney
                ? "value_at_risk_amount last_loss_amount"
                : "value_at_risk_share last_loss_share"));
  }
}
