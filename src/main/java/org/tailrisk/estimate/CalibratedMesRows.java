package org.tailrisk.estimate;

import static org.tailrisk.estimate.CalibratedRows.beyond;

import org.jspecify.annotations.Nullable;
import org.tailrisk.stats.PairedSample;
import org.tailrisk.stats.Sample;
import org.tailrisk.stats.tail.CalibratedMes;
import org.tailrisk.stats.tail.CalibratedTail;
import org.tailrisk.stats.tail.LogEstimate.Interval;
import org.tailrisk.stats.tail.WorstDays;

/**
 * The calibrated XMES and QMES of a firm against its market, at any k.
 *
 * <p>No set of days is worse for a firm than as many of its own worst days. So each MES, and each
 * of its limits, is capped at that of the firm's own ES. The methods take the k of that ES as
 * {@code ownK}, since a firm's automatic k is not its market's.
 */
final class CalibratedMesRows {
  private final PairedSample pair;
  private final CalibratedRows market;
  private final CalibratedRows own;
  private final WorstDays firmSide;
  private final WorstDays marketSide;

  /** The latest fit and its number of days: large values of k all share one. */
  private @Nullable CalibratedMes latest;

  private int latestDays;

  /** {@code own} is of the firm's whole series, which may have more days than the pair. */
  CalibratedMesRows(PairedSample pair, CalibratedRows own, Settings settings) {
    this.own = own;
    this.pair = pair;
    market = new CalibratedRows(pair.market(), settings, own.constants());
    firmSide = new WorstDays(pair.firm(), pair.market());
    marketSide = new WorstDays(pair.market(), pair.market());
  }

  /** The market's own k, so that every firm is judged on the same days. */
  int automaticK() {
    return AutoK.within(market.automaticK(), pair.positives());
  }

  void add(EstimateCollector rows, int k, int ownK) {
    Reason failure = failure(k);
    double tauSpan = failure == null ? market.fit(k).tauSpan() : 0;
    double alphaSpan = failure == null ? market.fit(k).alphaSpan() : 0;
    market.addRow(rows, Measure.XMES, beyond(tauSpan, failure), () -> xmes(k, ownK));
    market.addRow(
        rows,
        Measure.QMES,
        beyond(alphaSpan, failure),
        () -> capped(uncappedQmes(k), own.shortfall(ownK)));
  }

  /** QMES before its cap, over the firm's own ES. NaN where either is missing. */
  double qmesOverShortfall(int k, int ownK) {
    Interval ceiling = own.shortfall(ownK);
    return ceiling == null || !hasQmes(k) ? Double.NaN : uncappedQmes(k).value() / ceiling.value();
  }

  /** The influence values of log QMES before its cap; null where there is no estimate. */
  double @Nullable [] uncappedInfluence(int k) {
    if (!hasQmes(k)) {
      return null;
    }
    return fit(k).influence(market.fit(k).tail(), market.fit(k).alphaSpan());
  }

  private boolean hasQmes(int k) {
    return failure(k) == null && market.fit(k).alphaSpan() > 0;
  }

  private Interval uncappedQmes(int k) {
    CalibratedRows.Fit ofMarket = market.fit(k);
    return market.interval(fit(k).at(ofMarket.tail().shortfall(ofMarket.alphaSpan())));
  }

  /** Its ceiling is the ES on as many days as the market spends beyond its expectile. */
  private Interval xmes(int k, int ownK) {
    CalibratedTail tail = market.fit(k).tail();
    double span = market.fit(k).tauSpan();
    return capped(
        market.interval(fit(k).at(tail.shortfallBeyondExpectile(span))),
        own.shortfall(ownK, tail.probability(span)));
  }

  private static Interval capped(Interval mes, @Nullable Interval shortfall) {
    return shortfall == null ? mes : mes.atMost(shortfall);
  }

  private CalibratedMes fit(int k) {
    int days = worstDays(k);
    if (latest == null || latestDays != days) {
      latest = new CalibratedMes(firmSide, marketSide, market.clustering(), days, own.constants());
      latestDays = days;
    }
    return latest;
  }

  /** Days that tie with the threshold are left out, since no order among them is the right one. */
  private int worstDays(int k) {
    Sample sample = pair.market();
    return sample.countAbove(sample.largest(market.depth(k)));
  }

  private @Nullable Reason failure(int k) {
    if (k >= pair.firm().positives()) {
      return Reason.THRESHOLD_NOT_POSITIVE;
    }
    double firmIndex = pair.firm().hill(k);
    if (!(firmIndex > 0 && firmIndex < 1)) {
      return firmIndex > 0 ? Reason.INFINITE_MEAN : Reason.FLAT_TAIL;
    }
    if (market.meanFailure(k) != null
        || worstDays(k) < CalibratedTail.LEAST_DEPTH
        || pair.market().largest(0) == pair.market().largest(worstDays(k) - 1)) {
      return Reason.MARKET_TAIL_UNUSABLE;
    }
    return fit(k).hasLoss() ? null : Reason.NO_LOSS_IN_MARKET_TAIL;
  }
}
