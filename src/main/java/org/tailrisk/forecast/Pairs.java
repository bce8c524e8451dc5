package org.tailrisk.forecast;

import org.tailrisk.series.DatedLosses;
import org.tailrisk.stats.volatility.Moves;

/**
 * Walks through a firm's losses and its market's, from one day on which both moved to the next.
 * Holidays, thin trading and stale prices so leave both losses over the same period.
 */
final class Pairs {
  /** A pair that spans so many times the usual days may hide a loss that was dropped as a gap. */
  private static final double LONGEST_SPAN = 5;

  private static final double SPAN_RATE = 0.05;

  private final Moves moves;
  private int nextFirm;
  private int nextMarket;
  private int firmStart = -1;
  private int marketStart;
  private double firmLoss;
  private double marketLoss;
  private double usualSpan;
  private double firmPeriods;
  private double marketPeriods;

  /** Takes a firm's loss and its market's. */
  interface Sink {
    void add(double firm, double market);
  }

  /** Starts at the given index of each series. */
  Pairs(int firmFrom, int marketFrom, Moves moves) {
    this.moves = moves;
    nextFirm = firmFrom;
    nextMarket = marketFrom;
  }

  /** Passes on the pairs that are new in these losses, which continue the earlier ones. */
  void advance(DatedLosses firm, DatedLosses market, Sink sink) {
    while (nextFirm < firm.size() && nextMarket < market.size()) {
      int firmDay = firm.day(nextFirm);
      int marketDay = market.day(nextMarket);
      if (firmDay <= marketDay) {
        firmLoss = moves.combine(firmLoss, firm.loss(nextFirm++));
      }
      if (marketDay <= firmDay) {
        marketLoss = moves.combine(marketLoss, market.loss(nextMarket++));
      }
      if (firmDay == marketDay && Moves.isMove(firmLoss) && Moves.isMove(marketLoss)) {
        if (firmStart >= 0 && isSound(firmDay - firm.day(firmStart - 1))) {
          firmPeriods += nextFirm - firmStart;
          marketPeriods += nextMarket - marketStart;
          sink.add(firmLoss, marketLoss);
        }
        firmStart = nextFirm;
        marketStart = nextMarket;
        firmLoss = 0;
        marketLoss = 0;
      }
    }
  }

  /** The number of the firm's losses in the pairs so far. */
  double firmPeriods() {
    return firmPeriods;
  }

  /** The market's periods in one of the firm's: 5 for a weekly firm with a daily market. */
  double periodRatio() {
    return marketPeriods / firmPeriods;
  }

  private boolean isSound(int span) {
    boolean single = nextFirm - firmStart == 1 && nextMarket - marketStart == 1;
    double longest = usualSpan == 0 ? span : LONGEST_SPAN * usualSpan;
    usualSpan += (usualSpan == 0 ? 1 : SPAN_RATE) * ((span < longest ? span : longest) - usualSpan);
    return (single || span <= longest)
        && Math.abs(firmLoss) + Math.abs(marketLoss) < Moves.GREATEST;
  }
}
