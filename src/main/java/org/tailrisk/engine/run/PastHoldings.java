package org.tailrisk.engine.run;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tailrisk.reference.ExchangeRates;
import org.tailrisk.reference.Position;
import org.tailrisk.reference.ReportingCurrency;
import org.tailrisk.table.ContributionRow;
import org.tailrisk.table.PortfolioRow;
import org.tailrisk.table.Table;

/** The portfolios of the previous published date, and what their holdings lost next. */
final class PastHoldings {
  private static final Table<Held> HELD = ContributionRow.TABLE.view(Held.class);

  private final DateContext today;
  private final @Nullable LocalDate date;
  private final Map<Key, PortfolioRow> rows = new HashMap<>();
  private final Map<String, PortfolioRow> anyRow = new HashMap<>();
  private final Map<String, List<Held>> holdings = new HashMap<>();

  private record Key(String portfolio, int horizon, double level) {}

  private record Held(
      String portfolio,
      String ticker,
      double tailLevel,
      double weight,
      @Nullable String kind,
      @Nullable String currency) {}

  private PastHoldings(DateContext today, @Nullable LocalDate date) {
    this.today = today;
    this.date = date;
  }

  static PastHoldings before(DateContext today) throws IOException {
    LocalDate date = today.earlierDates(1).stream().findFirst().orElse(null);
    PastHoldings past = new PastHoldings(today, date);
    if (date != null) {
      for (PortfolioRow row : today.earlierRows(PortfolioRow.TABLE, date)) {
        past.rows.put(new Key(row.portfolio(), row.horizon(), row.tailLevel()), row);
        past.anyRow.put(row.portfolio(), row);
      }
      for (Held held : today.earlierRows(HELD, date)) {
        PortfolioRow row = past.anyRow.get(held.portfolio);
        if (row != null && row.tailLevel() == held.tailLevel) {
          past.holdings.computeIfAbsent(held.portfolio, name -> new ArrayList<>()).add(held);
        }
      }
    }
    return past;
  }

  @Nullable LocalDate date() {
    return date;
  }

  boolean isOf(int day) {
    return date != null && date.toEpochDay() == day;
  }

  @Nullable PortfolioRow row(String portfolio, int horizon, double level) {
    return rows.get(new Key(portfolio, horizon, level));
  }

  /**
   * The share that they lost on the first day that any of them was quoted again. That is the period
   * which their VaR was for, however many nights were missed since. NaN where none has been.
   */
  double lossOf(String portfolio) {
    PortfolioRow row = anyRow.get(portfolio);
    List<Held> all = holdings.getOrDefault(portfolio, List.of());
    if (date == null || row == null || row.reason() != null) {
      return Double.NaN;
    }
    boolean securities = all.stream().anyMatch(held -> is(held, Position.Kind.SECURITY));
    int next =
        all.stream()
            .map(this::move)
            .filter(Objects::nonNull)
            .mapToInt(NextMoves.Move::to)
            .min()
            .orElse(securities ? Integer.MAX_VALUE : (int) today.date().toEpochDay());
    double earned = 0;
    for (Held held : all) {
      NextMoves.Move move =
          is(held, Position.Kind.CASH)
              ? new NextMoves.Move((int) date.toEpochDay(), next, 0)
              : move(held);
      if (move != null && move.to() == next && !Double.isNaN(held.weight)) {
        earned += held.weight * ((1 + move.change()) * rateGrowth(held, row, move) - 1);
      }
    }
    return next == Integer.MAX_VALUE ? Double.NaN : 0 - earned;
  }

  private NextMoves.@Nullable Move move(Held held) {
    TickerSummary series =
        is(held, Position.Kind.SECURITY) ? today.overview().byTicker().get(held.ticker) : null;
    NextMoves.Move move = series == null ? null : series.results().get(NextMoves.Move.class);
    return move != null && date != null && move.from() <= date.toEpochDay() ? move : null;
  }

  /** 1 where no rate is known, as the forecast then left the currency's risk out too. */
  private double rateGrowth(Held held, PortfolioRow row, NextMoves.Move move) {
    if (held.currency == null || row.currency() == null) {
      return 1;
    }
    ExchangeRates rates = today.known(ReportingCurrency.class).rates();
    double growth =
        rates.rate(held.currency, row.currency(), move.to())
            / rates.rate(held.currency, row.currency(), move.from());
    return Double.isNaN(growth) ? 1 : growth;
  }

  private static boolean is(Held held, Position.Kind kind) {
    return kind.label().equals(held.kind);
  }
}
