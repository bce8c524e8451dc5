package org.tailrisk.engine.market;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.reference.Currencies;
import org.tailrisk.reference.MarketCapHistory;
import org.tailrisk.reference.RateHistory;
import org.tailrisk.reference.ReportingCurrency;
import org.tailrisk.systemic.index.IndexSums;
import org.tailrisk.systemic.index.StockReturns;

/**
 * The stocks of the value-weighted market, summed by the currency that they are held in. That is
 * the user's for all of them, or else each stock's own.
 */
final class IndexMembers implements Serializable {
  private static final long serialVersionUID = 1;

  private final int[] listed;
  private final Map<String, IndexSums> byCurrency = new HashMap<>();

  /** For each currency, the last position in the calendar on which it kept a stock out. */
  private final SortedMap<String, Integer> withoutRate = new TreeMap<>();

  private int stocks;
  private int withoutValue;
  private int withoutCurrency;
  private boolean convertsReturns;

  /** For a calendar of so many trading days. */
  IndexMembers(int days) {
    listed = new int[days];
  }

  /**
   * Holds a stock at its market value and rate from before each day. Its currency may be unknown.
   */
  void add(
      StockReturns own,
      @Nullable String ofPrices,
      MarketCapHistory caps,
      ReportingCurrency reporting,
      int[] calendar) {
    String ofCaps = Currencies.ofAmount(caps.currency(), ofPrices);
    String target = reporting.code();
    if (target == null) {
      target = ofCaps == null ? ReportingCurrency.UNNAMED : Currencies.major(ofCaps);
    }
    // Prices in pence have the returns of prices in pounds.
    String ofReturns =
        Currencies.major(
            Objects.requireNonNullElse(ofPrices, Objects.requireNonNullElse(ofCaps, target)));
    String ofWeights = Objects.requireNonNullElse(ofCaps, target);
    double[] returnRates = rates(reporting, ofReturns, target, calendar);
    double[] weightRates = rates(reporting, ofWeights, target, calendar);
    boolean foreign = !ofReturns.equals(target);
    StockReturns returns = foreign ? own.convertedAt(returnRates) : own;
    double[] values = caps.before(calendar);
    IndexSums sums = sumsIn(target);
    for (int t = 0; t < calendar.length; t++) {
      if (!own.isListed(t)) {
        continue;
      }
      listed[t]++;
      if (values[t] == 0) {
        continue;
      }
      int before = Math.max(0, t - 1);
      if (Double.isNaN(weightRates[before])) {
        withoutRate.merge(Currencies.major(ofWeights), t, Math::max);
      } else if (Double.isNaN(returnRates[before] * returnRates[t])) {
        withoutRate.merge(ofReturns, t, Math::max);
      } else {
        sums.hold(t, returns, values[t] * weightRates[before]);
        convertsReturns |= foreign;
      }
    }
    stocks++;
    withoutValue += caps.isEmpty() ? 1 : 0;
    withoutCurrency += !caps.isEmpty() && ofCaps == null ? 1 : 0;
  }

  void add(IndexMembers other) {
    for (int t = 0; t < listed.length; t++) {
      listed[t] += other.listed[t];
      for (Map.Entry<String, IndexSums> part : other.byCurrency.entrySet()) {
        sumsIn(part.getKey()).add(t, part.getValue());
      }
    }
    other.withoutRate.forEach((currency, t) -> withoutRate.merge(currency, t, Math::max));
    stocks += other.stocks;
    withoutValue += other.withoutValue;
    withoutCurrency += other.withoutCurrency;
    convertsReturns |= other.convertsReturns;
  }

  /**
   * The stocks in the currency that most have, and those that name none. Each day decides for
   * itself, so that later listings change nothing. The rest are noted in {@link #withoutRate}.
   */
  IndexSums inOneCurrency() {
    IndexSums index = new IndexSums(listed.length);
    for (int t = 0; t < listed.length; t++) {
      int day = t;
      Map<String, Integer> counts = new HashMap<>();
      byCurrency.forEach((currency, sums) -> counts.put(currency, sums.stocks(day)));
      String most = ReportingCurrency.ofMost(counts);
      byCurrency.forEach(
          (currency, sums) -> {
            if (currency.equals(most) || currency.equals(ReportingCurrency.UNNAMED)) {
              index.add(day, sums);
            } else if (sums.stocks(day) > 0) {
              withoutRate.merge(currency, day, Math::max);
            }
          });
    }
    return index;
  }

  /** How many stocks the index could have held on a day, had all had a market value and a rate. */
  int listed(int day) {
    return listed[day];
  }

  SortedMap<String, Integer> withoutRate() {
    return withoutRate;
  }

  int stocks() {
    return stocks;
  }

  /** How many stocks have no market value on any date. */
  int withoutValue() {
    return withoutValue;
  }

  /** How many stocks have market values whose currency nothing names. */
  int withoutCurrency() {
    return withoutCurrency;
  }

  boolean convertsReturns() {
    return convertsReturns;
  }

  private IndexSums sumsIn(String currency) {
    return byCurrency.computeIfAbsent(currency, absent -> new IndexSums(listed.length));
  }

  private static double[] rates(ReportingCurrency reporting, String from, String to, int[] days) {
    RateHistory rates = reporting.rates().between(from, to);
    return IntStream.of(days)
        .mapToDouble(day -> rates == null ? Double.NaN : rates.on(day))
        .toArray();
  }
}
