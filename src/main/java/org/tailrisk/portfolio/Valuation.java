package org.tailrisk.portfolio;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tailrisk.reference.Position;

/** What each holding of a statement is worth at the close of one day. */
final class Valuation {
  /** A book whose positions are more than so many times its net value is measured against them. */
  private static final double GREATEST_LEVERAGE = 5;

  private static final double FAR_PRICE = 1.8;

  private final PricedStatement statement;
  private final int stated;
  private final int t;
  private final int[] calendar;
  private final double[] sizes;
  private final double net;
  private final double gross;
  private final boolean lacksRate;

  /** {@code sizes} are weights or amounts, and NaN where one is not known. */
  Valuation(PricedStatement statement, int stated, int t, double[] sizes, int[] calendar) {
    this.statement = statement;
    this.stated = stated;
    this.t = t;
    this.calendar = calendar;
    this.sizes = sizes;
    double sum = 0;
    double absolute = 0;
    for (int i = 0; i < sizes.length; i++) {
      sum += Double.isNaN(sizes[i]) ? 0 : sizes[i];
      absolute += Double.isNaN(sizes[i]) || holdings().get(i).isRiskless() ? 0 : Math.abs(sizes[i]);
    }
    net = sum;
    gross = absolute;
    lacksRate =
        !statement.inWeights()
            && statement.holdings().stream()
                .anyMatch(holding -> holding.lacksRate(calendar[stated]));
  }

  PricedStatement statement() {
    return statement;
  }

  List<Holding> holdings() {
    return statement.holdings();
  }

  /** The epoch days on which the user vouches for the value of something that it holds. */
  Set<Integer> genuineDays() {
    Set<Integer> days = new HashSet<>();
    for (int i = 0; i < sizes.length; i++) {
      HoldingPrices prices = holdings().get(i).prices();
      if (prices != null && !prices.genuineDays().isEmpty() && sizes[i] != 0) {
        days.addAll(prices.genuineDays());
      }
    }
    return days;
  }

  /** The index of its day. */
  int index() {
    return t;
  }

  /** The same positions, with none traded, at the close of an earlier index. */
  Valuation movedTo(int earlier) {
    double[] moved = sizes.clone();
    for (int i = 0; i < moved.length && !statement.inWeights(); i++) {
      HoldingPrices prices = holdings().get(i).prices();
      moved[i] *= prices == null ? 1 : prices.growth(t, earlier);
    }
    return new Valuation(statement, stated, earlier, moved, calendar);
  }

  @SuppressWarnings(
      "ReferenceEquality") // A statement is priced once for as long as it is in force.
  boolean hasWeightsOf(Valuation other) {
    return statement == other.statement && Arrays.equals(sizes, other.sizes);
  }

  /** The net value in money; NaN for weights. */
  double value() {
    return sizes.length > 0 && Arrays.stream(sizes).allMatch(Double::isNaN)
        ? Double.NaN
        : money(net);
  }

  /** The sum of the holdings' sizes without their signs, leaving out the portfolio's own cash. */
  double grossValue() {
    return money(gross);
  }

  /** The amount that weights and losses are shares of. */
  double baseValue() {
    return money(Math.abs(base()));
  }

  /** Whether that is the gross value, since the net one is too small to divide by. */
  boolean isOnGrossValue() {
    return !statement.inWeights() && gross > 0 && gross > GREATEST_LEVERAGE * net;
  }

  double amount(int i) {
    return money(sizes[i]);
  }

  /** NaN where the holding's size is not known. */
  double weight(int i) {
    return sizes[i] == 0 ? 0 : sizes[i] / base();
  }

  /** The weight that is at risk, which for a derivative is its notional. NaN where not known. */
  double exposure(int i) {
    Holding holding = holdings().get(i);
    if (holding.position().kind() != Position.Kind.DERIVATIVE) {
      return holding.isRiskless() ? 0 : Math.abs(weight(i));
    }
    double notional = Math.abs(holding.notional(calendar[stated]) / base());
    double own = Math.abs(weight(i));
    // A future is worth nothing, however much it can lose.
    return notional > own || (notional > 0 && Double.isNaN(own))
        ? notional
        : own > 0 ? own : Double.NaN;
  }

  /** Whether its amounts are in currencies that no rate joins, and so cannot be added. */
  boolean lacksRate() {
    return lacksRate;
  }

  /** Whether a quantity's price in the file is far from the input's, as pence are from pounds. */
  boolean hasOtherPrice(int i) {
    Holding holding = holdings().get(i);
    if (holding.position().unit() != Position.Unit.QUANTITY || holding.prices() == null) {
      return false;
    }
    double ratio = holding.prices().price(stated) / holding.filesPrice(calendar[stated]);
    return ratio > FAR_PRICE || ratio < 1 / FAR_PRICE;
  }

  /** The simple return of the next day, on which what is not quoted stands still. */
  double nextReturn() {
    double sum = 0;
    for (int i = 0; i < sizes.length; i++) {
      HoldingPrices prices = holdings().get(i).prices();
      sum += prices == null || Double.isNaN(sizes[i]) ? 0 : weight(i) * prices.returnOn(t + 1);
    }
    return sum;
  }

  /**
   * Whether enough of it is quoted on the next day for that to be one of its {@link PortfolioDays}.
   */
  boolean tradesNext() {
    double listed = 0;
    double quoted = 0;
    for (int i = 0; i < sizes.length; i++) {
      HoldingPrices prices = holdings().get(i).prices();
      if (prices != null && prices.firstReturn() <= t + 1 && exposure(i) > 0) {
        listed += exposure(i);
        quoted += prices.quoted().get(t + 1) ? exposure(i) : 0;
      }
    }
    return quoted > 0 && quoted >= PortfolioDays.LEAST_QUOTED_SHARE * listed;
  }

  boolean holdsWipedOut() {
    return holdings().stream()
        .map(Holding::prices)
        .anyMatch(prices -> prices != null && prices.isWipedOut(t, calendar));
  }

  private double base() {
    return statement.inWeights() ? 1 : isOnGrossValue() ? gross : net;
  }

  private double money(double amount) {
    return statement.inWeights() || lacksRate ? Double.NaN : amount;
  }
}
