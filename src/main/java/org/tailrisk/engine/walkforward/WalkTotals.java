package org.tailrisk.engine.walkforward;

import java.io.Serializable;
import java.util.SortedSet;
import java.util.TreeSet;
import org.tailrisk.backtest.walkforward.Pool;
import org.tailrisk.source.parcel.RejectCounts;

/** What the driver learns of some tickers: their pooled scores, and the quality of their data. */
final class WalkTotals implements Serializable {
  private static final long serialVersionUID = 1;

  final Pool pool = new Pool();
  final RejectCounts rejects = new RejectCounts();

  /** The series that are not of the declared kind. */
  final SortedSet<String> implausible = new TreeSet<>();

  /** The others for which no loss of the period had a forecast. */
  final SortedSet<String> withoutForecast = new TreeSet<>();

  /** Those with a forecast whose market is not in the input. */
  final SortedSet<String> withoutMarket = new TreeSet<>();

  /** The portfolios whose holdings had a flag on some day, each with the flag. */
  final SortedSet<String> flaggedPortfolios = new TreeSet<>();

  long values;
  int scored;
  int firstDay = Integer.MAX_VALUE;
  int lastDay = Integer.MIN_VALUE;

  /** Merges another into this one. */
  WalkTotals merge(WalkTotals other) {
    pool.merge(other.pool);
    rejects.add(other.rejects);
    implausible.addAll(other.implausible);
    withoutForecast.addAll(other.withoutForecast);
    withoutMarket.addAll(other.withoutMarket);
    flaggedPortfolios.addAll(other.flaggedPortfolios);
    values += other.values;
    scored += other.scored;
    firstDay = Math.min(firstDay, other.firstDay);
    lastDay = Math.max(lastDay, other.lastDay);
    return this;
  }

  int skipped() {
    return implausible.size() + withoutForecast.size();
  }
}
