package org.tailrisk.engine.run;

import static org.tailrisk.support.InputException.quote;

import java.util.ArrayList;
import java.util.List;
import org.tailrisk.engine.portfolio.MeasuredHoldings;
import org.tailrisk.engine.portfolio.Portfolios;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.Reason;
import org.tailrisk.reference.Allocation;

/** What the user should be told of a date's portfolios. */
final class PortfolioWarnings {
  private static final int MOST_WARNINGS = 12;

  private PortfolioWarnings() {}

  static void addTo(DateContext date) {
    date.known(Portfolios.class).stream()
        .flatMap(holdings -> of(holdings, date).stream())
        .limit(MOST_WARNINGS)
        .forEach(date::warn);
  }

  private static List<String> of(MeasuredHoldings holdings, DateContext date) {
    Allocation held = holdings.allocation();
    List<String> absent = new ArrayList<>();
    List<String> suspect = new ArrayList<>();
    for (String ticker : held.tickers()) {
      TickerSummary holding = date.overview().byTicker().get(ticker);
      if (holding == null) {
        absent.add(ticker);
      } else if (holding.looksLike() != null
          || holding.flags().has(Flag.SUSPECTED_SPLIT)
          || holding.flags().has(Flag.SPIKE)) {
        suspect.add(ticker);
      }
    }
    String name = "portfolio " + quote(holdings.portfolio());
    List<String> warnings = new ArrayList<>();
    if (!absent.isEmpty()) {
      warnings.add(
          "The input lacks "
              + TickerLists.abridged(absent)
              + ", which the "
              + name
              + " holds. Tickers are exact; leave cash out of the weights.");
    }
    if (!suspect.isEmpty()) {
      warnings.add(
          "The "
              + name
              + " takes the doubtful values of "
              + TickerLists.abridged(suspect)
              + " as they are given.");
    }
    TickerSummary whole = date.overview().ticker(holdings.portfolio());
    if (whole.flags().has(Flag.NON_POSITIVE_PRICE) || whole.flags().has(Flag.TOTAL_LOSS)) {
      warnings.add(
          "The "
              + name
              + " lost its whole value in a day. Such days are in the table rejects and not in its estimates, which therefore understate its risk.");
    }
    if (held.day() != Allocation.ALWAYS && whole.verdict().reason() == Reason.TOO_SHORT) {
      warnings.add(
          "The "
              + name
              + " has too few returns since its first dated weights. To apply weights to all of history, leave their date out.");
    }
    return warnings;
  }
}
