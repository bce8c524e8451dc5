package org.tailrisk.portfolio;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The returns that a valuation's weights would have had, if they had always been held.
 *
 * <p>The series starts once established holdings that make up a quarter of them have prices. The
 * other holdings join in the order of their listing. On the days that one lacks, it adds a multiple
 * of the returns P of those before it:
 *
 * <ul>
 *   <li>An established holding adds (σ(P + w·r)/σ(P) − 1)·P, from its first returns r. The
 *       portfolio so keeps the volatility that it had once the holding was listed.
 *   <li>Any other adds |w|·σ(r)/σ(P)·P, from its last returns. It so loses whenever the rest does,
 *       whether long or short, and no correlation could give more risk.
 * </ul>
 */
final class HoldingsSeries {
  private static final double SHARE_AT_START = 0.25;

  /** With fewer returns, a holding is taken to be no calmer than any other, or than a stock. */
  private static final int FEWEST_RETURNS = 20;

  private static final double DAILY_STOCK_VOLATILITY = 0.02;

  private final Valuation valuation;
  private final Coverage coverage;
  private final int span;
  private final int end;
  private final BitSet days;
  private final double[] returns;

  /** What each holding with a proxy adds to the returns. The others' parts are not stored. */
  private final Map<Integer, double[]> proxiedParts = new HashMap<>();

  private int start;

  /** Over the indices before {@code end}, which may lie after the valuation's day. */
  HoldingsSeries(Valuation valuation, Coverage coverage, int end, PortfolioRules rules) {
    this.valuation = valuation;
    this.coverage = coverage;
    this.end = end;
    span = Math.max(FEWEST_RETURNS, rules.losses().minObservations());
    returns = new double[end];
    days = PortfolioDays.of(valuation, end);
    start = end;
    List<Integer> established = byListing(Coverage.Kind.ESTABLISHED);
    if (established.isEmpty()) {
      days.clear();
      return;
    }
    start = startOf(established);
    List<Integer> others =
        Stream.of(Coverage.Kind.SHORT, Coverage.Kind.PATCHY, Coverage.Kind.UNPRICED)
            .flatMap(kind -> byListing(kind).stream())
            .toList();
    days.clear(0, start);
    for (int i : established) {
      HoldingPrices prices = Objects.requireNonNull(prices(i));
      if (prices.firstReturn() <= start) {
        prices.addTo(returns, valuation.weight(i), start, end);
      } else {
        addWithProxy(i, prices.firstReturn(), end, volatilityGain(i, prices));
      }
    }
    double unknownVolatility = others.isEmpty() ? 0 : unknownVolatility(established);
    others.forEach(i -> addInStepWithTheRest(i, unknownVolatility));
  }

  double[] returns() {
    return returns;
  }

  boolean hasProxies() {
    return !proxiedParts.isEmpty();
  }

  /** Those that count as the portfolio's periods. */
  BitSet days() {
    return days;
  }

  /** The part of each day's return that comes from holding i. */
  IntToDoubleFunction part(int i) {
    double[] proxied = proxiedParts.get(i);
    HoldingPrices prices = prices(i);
    double weight = valuation.weight(i);
    return proxied != null
        ? t -> proxied[t]
        : prices == null ? t -> 0 : t -> weight * prices.returnOn(t);
  }

  private @Nullable HoldingPrices prices(int i) {
    return valuation.holdings().get(i).prices();
  }

  private int firstReturn(int i) {
    HoldingPrices prices = prices(i);
    return prices == null ? end : Math.min(prices.firstReturn(), valuation.index() + 1);
  }

  private List<Integer> byListing(Coverage.Kind kind) {
    return IntStream.range(0, coverage.kinds().size())
        .filter(i -> coverage.kinds().get(i) == kind)
        .boxed()
        .sorted(Comparator.comparingInt(this::firstReturn))
        .toList();
  }

  private int startOf(List<Integer> established) {
    double wanted = SHARE_AT_START * established.stream().mapToDouble(valuation::exposure).sum();
    int next = 0;
    for (double sum = valuation.exposure(established.get(0)); sum < wanted; ) {
      sum += valuation.exposure(established.get(++next));
    }
    return firstReturn(established.get(next));
  }

  private double volatilityGain(int i, HoldingPrices prices) {
    double with = 0;
    double without = 0;
    int t = prices.firstReturn();
    for (int count = 0; count < span && t <= valuation.index(); t++) {
      with += square(returns[t] + valuation.weight(i) * prices.returnOn(t));
      without += square(returns[t]);
      count += prices.quoted().get(t) ? 1 : 0;
    }
    return Math.sqrt(with / without) - 1;
  }

  private void addInStepWithTheRest(int i, double unknownVolatility) {
    HoldingPrices prices = prices(i);
    int from = Math.max(start, firstReturn(i));
    boolean alive = coverage.kinds().get(i) != Coverage.Kind.UNPRICED;
    int to =
        prices == null
            ? from
            : alive ? end : Math.max(from, prices.quoted().previousSetBit(end - 1) + 1);
    int recent = Math.max(from, spanBefore(to));
    double own = prices == null ? 0 : volatility(prices::returnOn, recent, to);
    double ratio = own / volatility(t -> returns[t], recent, to);
    if (prices == null || prices.quoted().get(recent, to).cardinality() < FEWEST_RETURNS) {
      ratio = Math.max(own, unknownVolatility) / volatility(t -> returns[t], spanBefore(end), end);
    }
    addWithProxy(i, from, to, valuation.exposure(i) * ratio);
  }

  /** Adds holding i's own returns over a range of days, and a multiple of the rest's outside it. */
  private void addWithProxy(int i, int from, int to, double multiple) {
    boolean patchy = coverage.kinds().get(i) == Coverage.Kind.PATCHY;
    double[] part = new double[end];
    // Where the rest did not move at all, there is nothing to take a multiple of.
    double proxy = Double.isFinite(multiple) ? multiple : 0;
    HoldingPrices prices = prices(i);
    for (int t = start; t < end; t++) {
      part[t] =
          prices != null && t >= from && t < to && (!patchy || prices.quoted().get(t))
              ? valuation.weight(i) * prices.returnOn(t)
              : proxy * returns[t];
      returns[t] += part[t];
    }
    proxiedParts.put(i, part);
  }

  private double unknownVolatility(List<Integer> established) {
    int recent = spanBefore(end);
    double highest = 0;
    double spacing = Double.POSITIVE_INFINITY;
    for (int i : established) {
      HoldingPrices prices = Objects.requireNonNull(prices(i));
      highest = Math.max(highest, volatility(prices::returnOn, recent, end));
      spacing = Math.min(spacing, prices.spacing());
    }
    return Math.max(highest, DAILY_STOCK_VOLATILITY * Math.sqrt(spacing));
  }

  /** The index from which the series has its last {@code span} days before another. */
  private int spanBefore(int to) {
    int from = PortfolioDays.last(days.get(0, to), span).nextSetBit(0);
    return from < 0 ? to : from;
  }

  /** The root mean square over the series' days in a range; 0 where it has none. */
  private double volatility(IntToDoubleFunction returnOn, int from, int to) {
    double squares = 0;
    for (int t = from; t < to; t++) {
      squares += square(returnOn.applyAsDouble(t));
    }
    return Math.sqrt(squares / Math.max(1, days.get(from, to).cardinality()));
  }

  private static double square(double value) {
    return value * value;
  }
}
