package org.tailrisk.engine.run;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.portfolio.PortfolioDays;
import org.tailrisk.reference.ExchangeRates;
import org.tailrisk.reference.Position;
import org.tailrisk.reference.ReportingCurrency;
import org.tailrisk.series.History;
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
      @Nullable String reason,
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
   * The share that they lost up to the first day on which half of them were quoted again. That is
   * the period which their VaR was for, however many nights were missed since. NaN before that day.
   */
  double lossOf(String portfolio) {
    PortfolioRow row = anyRow.get(portfolio);
    if (date == null || row == null || row.reason() != null) {
      return Double.NaN;
    }
    List<Held> priced =
        holdings.getOrDefault(portfolio, List.of()).stream()
            .filter(held -> held.reason == null)
            .toList();
    OptionalInt next =
        nextDay(priced.stream().filter(held -> is(held, Position.Kind.SECURITY)).toList());
    if (next.isEmpty()) {
      return Double.NaN;
    }
    double lost = 0;
    for (Held held : priced) {
      NextMoves.Prices moves =
          is(held, Position.Kind.CASH)
              ? new NextMoves.Prices(
                  (int) date.toEpochDay(), new int[] {next.getAsInt()}, new double[] {1})
              : moves(held);
      int last = moves == null ? -1 : History.countUpTo(moves.days(), next.getAsInt()) - 1;
      if (moves != null && last >= 0) {
        lost +=
            held.weight
                * (1
                    - moves.growth()[last]
                        * rateGrowth(held, row, moves.from(), moves.days()[last]));
      }
    }
    return lost;
  }

  private OptionalInt nextDay(List<Held> securities) {
    if (securities.isEmpty()) {
      return OptionalInt.of((int) today.date().toEpochDay());
    }
    SortedMap<Integer, Double> quoted = new TreeMap<>();
    for (Held held : securities) {
      NextMoves.Prices moves = moves(held);
      IntStream.of(moves == null ? new int[0] : moves.days())
          .forEach(day -> quoted.merge(day, Math.abs(held.weight), Double::sum));
    }
    double enough =
        PortfolioDays.LEAST_QUOTED_SHARE
            * securities.stream().mapToDouble(held -> Math.abs(held.weight)).sum();
    return quoted.entrySet().stream()
        .filter(day -> day.getValue() >= enough)
        .mapToInt(Map.Entry::getKey)
        .findFirst();
  }

  private NextMoves.@Nullable Prices moves(Held held) {
    TickerSummary series = today.overview().byTicker().get(held.ticker);
    return series == null ? null : series.results().get(NextMoves.Prices.class);
  }

  /** 1 where no rate is known, as the forecast then left the currency's risk out too. */
  private double rateGrowth(Held held, PortfolioRow row, int from, int to) {
    if (held.currency == null || row.currency() == null) {
      return 1;
    }
    ExchangeRates rates = today.known(ReportingCurrency.class).rates();
    double growth =
        rates.rate(held.currency, row.currency(), to)
            / rates.rate(held.currency, row.currency(), from);
    return Double.isNaN(growth) ? 1 : growth;
  }

  private static boolean is(Held held, Position.Kind kind) {
    return kind.label().equals(held.kind);
  }
}
