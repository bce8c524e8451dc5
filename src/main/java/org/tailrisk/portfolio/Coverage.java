package org.tailrisk.portfolio;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/**
 * How much of a valuation rests on its holdings' own prices.
 *
 * @param kinds one for each holding
 * @param unpricedShare the share of the exposure that lacks prices. A short history counts by the
 *     part that it lacks of the fewest losses that a forecast needs
 * @param proxiedShare the part of that which short histories make up
 */
record Coverage(List<Kind> kinds, double unpricedShare, double proxiedShare) {
  /** What a holding's prices are good for on the day. */
  enum Kind {
    RISKLESS,
    /** It is quoted, and has been for long enough to be forecast. */
    ESTABLISHED,
    /** It is quoted, but has not been for long. */
    SHORT,
    /** It is quoted, but lately on few of the portfolio's days, or after a long pause. */
    PATCHY,
    /** It has no recent quote, or none at all. */
    UNPRICED,
    /** Not even its size is known, so it is left out of the risk. */
    UNSIZED
  }

  static Coverage of(Valuation valuation, PortfolioRules rules) {
    int enough = rules.losses().minObservations();
    List<Kind> kinds = new ArrayList<>();
    double total = 0;
    double unpriced = 0;
    double proxied = 0;
    BitSet recent = PortfolioDays.last(PortfolioDays.of(valuation, valuation.index() + 1), enough);
    for (int i = 0; i < valuation.holdings().size(); i++) {
      Holding holding = valuation.holdings().get(i);
      HoldingPrices prices = holding.prices();
      double exposure = valuation.exposure(i);
      if (holding.isRiskless() || !Double.isFinite(exposure)) {
        kinds.add(holding.isRiskless() ? Kind.RISKLESS : Kind.UNSIZED);
        continue;
      }
      total += exposure;
      if (prices == null
          || !prices.isAlive(valuation.index(), rules.calendar())
          || prices.isWipedOut(valuation.index(), rules.calendar())) {
        kinds.add(Kind.UNPRICED);
        unpriced += exposure;
      } else {
        int lacking = Math.max(0, enough - prices.returnsUpTo(valuation.index()));
        int patchy = prices.patchyDays(recent);
        kinds.add(patchy > 0 ? Kind.PATCHY : lacking > 0 ? Kind.SHORT : Kind.ESTABLISHED);
        proxied += exposure * Math.max(lacking, patchy) / enough;
      }
    }
    // A holding of unknown size is taken to be as large as the others are on average.
    int atRisk = kinds.size() - Collections.frequency(kinds, Kind.RISKLESS);
    double unsized = atRisk == 0 ? 0 : (double) Collections.frequency(kinds, Kind.UNSIZED) / atRisk;
    double scale = total == 0 ? 0 : (1 - unsized) / total;
    return new Coverage(kinds, unsized + (unpriced + proxied) * scale, proxied * scale);
  }

  /** Whether no proxy depends on the day, so that the holdings' series serves later days too. */
  boolean isComplete() {
    return kinds.stream().allMatch(kind -> kind == Kind.RISKLESS || kind == Kind.ESTABLISHED);
  }

  boolean isAllCash() {
    return kinds.stream().allMatch(kind -> kind == Kind.RISKLESS);
  }
}
