package org.tailrisk.portfolio;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.Reason;
import org.tailrisk.reference.Position;
import org.tailrisk.reference.RateHistory;
import org.tailrisk.reference.Statement;
import org.tailrisk.series.SeriesView;

/**
 * What a portfolio held at the close of a day. Nothing later can be reached from it. Not
 * thread-safe.
 */
public final class HoldingsView {
  private static final int FRESH_RATE_DAYS = 7;
  private static final int LONGEST_CARRY = 10;

  private final PortfolioTimeline portfolio;
  private final PortfolioRules rules;
  private final Valuation valuation;
  private final Coverage coverage;
  private final int day;
  private PortfolioTimeline.@Nullable Simulated simulated;
  private @Nullable SeriesView series;

  HoldingsView(PortfolioTimeline portfolio, Valuation valuation, int day) {
    this.portfolio = portfolio;
    this.valuation = valuation;
    this.day = day;
    rules = portfolio.rules();
    coverage = Coverage.of(valuation, rules);
  }

  /** These weights run through the holdings' past returns. */
  public SeriesView series() {
    if (series == null) {
      series = simulated().timeline().on(day);
    }
    return series;
  }

  public boolean hasTrackRecord() {
    return portfolio.hasTrackRecord(day);
  }

  /** What the long-run figures describe: the track record, or without one, these holdings. */
  public SeriesView longRun() {
    return hasTrackRecord() ? portfolio.trackRecord().on(day) : series();
  }

  /** Why these holdings have no figures, if so. */
  public @Nullable Reason objection() {
    if (valuation.lacksRate()) {
      return Reason.NO_EXCHANGE_RATE;
    }
    return coverage.unpricedShare() > rules.maxUnpricedShare() + 1e-12 ? Reason.UNPRICED : null;
  }

  public boolean isAllCash() {
    return coverage.isAllCash();
  }

  /** Whether the holdings' series would be the same had it been made on any earlier day. */
  public boolean isSameOnEarlierDays() {
    boolean fixed =
        valuation.statement().day() == Statement.UNDATED
            && valuation.hasWeightsOf(valuation.statement().valuedOn(0, rules));
    return fixed && coverage.isComplete() && !simulated().series().hasProxies();
  }

  /**
   * What the portfolio held on an earlier day. Before its first statement, these positions serve.
   */
  public HoldingsView earlier(int earlierDay) {
    HoldingsView held = earlierDay < day ? portfolio.on(earlierDay) : null;
    return held == null ? movedTo(earlierDay) : held;
  }

  /** These same positions, at the prices of an earlier day. */
  public HoldingsView movedTo(int earlierDay) {
    if (earlierDay > day) {
      throw new IllegalArgumentException("day " + earlierDay + " is not known on day " + day);
    }
    return new HoldingsView(
        portfolio, valuation.movedTo(Math.max(0, rules.indexOf(earlierDay))), earlierDay);
  }

  /**
   * What it lost in the period that ends on this day; NaN where none does, or a price fell to zero.
   */
  public double lastLoss() {
    int t = valuation.index();
    if (t == 0
        || rules.calendar()[t] != day
        || valuation.holdsWipedOut()
        || !heldBefore(t).tradesNext()) {
      return Double.NaN;
    }
    double change = heldBefore(t).nextReturn();
    for (t--; t > 0 && t > valuation.index() - LONGEST_CARRY && !heldBefore(t).tradesNext(); t--) {
      change += heldBefore(t).nextReturn() * (1 + change);
    }
    return rules.losses().lossOf(change);
  }

  private Valuation heldBefore(int t) {
    return earlier(rules.calendar()[t] - 1).valuation;
  }

  /** The cautions about these holdings. */
  public Set<Flag> flags() {
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    for (int i = 0; i < coverage.kinds().size(); i++) {
      flags.addAll(flags(i));
    }
    if (valuation.isOnGrossValue()) {
      flags.add(Flag.SHARE_OF_GROSS_VALUE);
    }
    return flags;
  }

  /** The latest day on which a holding of the {@link #longRun} series had no price, if any. */
  public OptionalInt lastUnpricedDay() {
    if (hasTrackRecord()) {
      return portfolio.lastUnpricedDay(day);
    }
    return coverage.unpricedShare() > 0 ? OptionalInt.of(day) : OptionalInt.empty();
  }

  /** The holdings, each with its share of the risk. */
  public Appraisal appraise() {
    RiskShares shares =
        objection() == null && !isAllCash()
            ? new RiskShares(simulated().series(), valuation.index())
            : null;
    List<Appraisal.Line> lines = new ArrayList<>();
    for (int i = 0; i < coverage.kinds().size(); i++) {
      Coverage.Kind kind = coverage.kinds().get(i);
      Holding holding = valuation.holdings().get(i);
      HoldingPrices prices = holding.prices();
      lines.add(
          new Appraisal.Line(
              holding.ticker(),
              holding.position().ticker(),
              holding.position().kind(),
              holding.currency(),
              holding.position().sector(),
              valuation.weight(i),
              valuation.exposure(i),
              valuation.amount(i),
              kind == Coverage.Kind.RISKLESS
                  ? 0
                  : shares == null || kind == Coverage.Kind.UNSIZED ? Double.NaN : shares.of(i),
              prices != null && prices.firstReturn() <= valuation.index()
                  ? rules.calendar()[prices.firstReturn()]
                  : null,
              kind != Coverage.Kind.UNPRICED && kind != Coverage.Kind.UNSIZED,
              Set.copyOf(flags(i))));
    }
    PricedStatement statement = valuation.statement();
    return new Appraisal(
        statement.day(),
        statement.currency(),
        valuation.value(),
        valuation.grossValue(),
        valuation.baseValue(),
        coverage.unpricedShare(),
        coverage.proxiedShare(),
        Appraisal.Line.merged(lines));
  }

  /** The amount that losses are shares of; NaN for weights. */
  public double baseValue() {
    return valuation.baseValue();
  }

  private Set<Flag> flags(int i) {
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    Holding holding = valuation.holdings().get(i);
    Coverage.Kind kind = coverage.kinds().get(i);
    if (kind != Coverage.Kind.RISKLESS && kind != Coverage.Kind.ESTABLISHED) {
      flags.add(Flag.UNPRICED_HOLDINGS);
    }
    if (holding.position().kind() == Position.Kind.DERIVATIVE) {
      flags.add(Flag.DERIVATIVES);
    }
    if (!holding.converted()) {
      flags.add(Flag.MIXED_CURRENCIES);
    }
    if (valuation.statement().assumesCurrency(holding, rules.currency())) {
      flags.add(Flag.ASSUMED_CURRENCY);
    }
    if (holding.isForeignTo(valuation.statement().currency()) && hasStaleRate(holding)) {
      flags.add(Flag.STALE_EXCHANGE_RATE);
    }
    if (valuation.hasOtherPrice(i)) {
      flags.add(Flag.PRICE_MISMATCH);
    }
    return flags;
  }

  private boolean hasStaleRate(Holding holding) {
    RateHistory rates =
        rules
            .currency()
            .rates()
            .between(
                Objects.requireNonNull(holding.currency()),
                Objects.requireNonNull(valuation.statement().currency()));
    int today = rules.calendar()[valuation.index()];
    return rates != null && rates.quotedDay(today) < today - FRESH_RATE_DAYS;
  }

  private PortfolioTimeline.Simulated simulated() {
    if (simulated == null) {
      simulated = portfolio.simulate(valuation, coverage);
    }
    return simulated;
  }
}
