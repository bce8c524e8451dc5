package org.tailrisk.portfolio;

import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tailrisk.reference.Portfolio;
import org.tailrisk.series.History;
import org.tailrisk.series.Timeline;

/**
 * A whole portfolio, which gives out what it held on any day. Only the engine holds one. Not
 * thread-safe.
 */
public final class PortfolioTimeline {
  private final Portfolio portfolio;
  private final PriceBook book;
  private final PortfolioRules rules;
  private final Function<History, Timeline> timelines;
  private int pricedCount;
  private @Nullable PricedStatement priced;
  private @Nullable Simulated reusable;
  private @Nullable TrackRecord record;
  private @Nullable Timeline ofRecord;

  /** A holdings' series, and the same as values of the input's kind. */
  record Simulated(Valuation valuation, HoldingsSeries series, Timeline timeline) {}

  /** {@code timelines} gives a series its market. */
  public PortfolioTimeline(
      Portfolio portfolio, PriceBook book, Function<History, Timeline> timelines) {
    this.portfolio = portfolio;
    this.book = book;
    rules = book.rules();
    this.timelines = timelines;
  }

  public String name() {
    return portfolio.name();
  }

  /** What it held at the close of a day; null before its first statement, or the first price. */
  public @Nullable HoldingsView on(int day) {
    PricedStatement statement = statementOn(day);
    int t = rules.indexOf(day);
    return statement == null || t < 0
        ? null
        : new HoldingsView(this, statement.valuedOn(t, rules), day);
  }

  /** What it really earned. */
  public Timeline trackRecord() {
    if (ofRecord == null) {
      ofRecord = timelines.apply(record().history());
    }
    return ofRecord;
  }

  /** Whether it had a second statement by a day. Until then its holdings stand for its past. */
  boolean hasTrackRecord(int day) {
    return portfolio.countUpTo(day) > 1;
  }

  /** The latest day up to another on which a holding of its track record had no price, if any. */
  OptionalInt lastUnpricedDay(int day) {
    int[] days = record().unpricedDays();
    int count = History.countUpTo(days, day);
    return count == 0 ? OptionalInt.empty() : OptionalInt.of(days[count - 1]);
  }

  PortfolioRules rules() {
    return rules;
  }

  /**
   * Unchanged weights with no changing proxy give one series for all their days, which saves
   * refits.
   */
  Simulated simulate(Valuation valuation, Coverage coverage) {
    boolean lasting = coverage.isComplete();
    if (lasting && reusable != null && reusable.valuation.hasWeightsOf(valuation)) {
      return reusable;
    }
    int end = lasting ? rules.calendar().length : valuation.index() + 1;
    HoldingsSeries series = new HoldingsSeries(valuation, coverage, end, rules);
    Simulated simulated =
        new Simulated(
            valuation,
            series,
            timelines.apply(
                rules.history(
                    name(),
                    PortfolioDays.carried(series.returns(), series.days()),
                    series.days(),
                    valuation.genuineDays())));
    reusable = lasting ? simulated : reusable;
    return simulated;
  }

  private TrackRecord record() {
    if (record == null) {
      record = TrackRecord.of(name(), this::statementOn, rules);
    }
    return record;
  }

  private @Nullable PricedStatement statementOn(int day) {
    int count = portfolio.countUpTo(day);
    if (count > 0 && count != pricedCount) {
      priced = PricedStatement.of(portfolio.statements().get(count - 1), book);
      pricedCount = count;
    }
    return count == 0 ? null : priced;
  }
}
