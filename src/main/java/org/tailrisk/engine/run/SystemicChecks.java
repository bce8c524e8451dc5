package org.tailrisk.engine.run;

import static org.tailrisk.support.InputException.quote;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.tailrisk.engine.reference.MarketCaps;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.Reason;
import org.tailrisk.reference.BalanceSheets;
import org.tailrisk.reference.MarketCap;
import org.tailrisk.series.Role;
import org.tailrisk.series.Status;
import org.tailrisk.support.InputException;
import org.tailrisk.systemic.Capital;
import org.tailrisk.systemic.FirmRisk;

/** What the user must be told of a date's market values and balance sheets. */
final class SystemicChecks {
  private final DateContext date;
  private final List<FirmRisk> firms;

  private SystemicChecks(DateContext date, List<FirmRisk> firms) {
    this.date = date;
    this.firms = firms;
  }

  /** Throws where the market values and the balance sheets of most firms are in different units. */
  static void check(DateContext date, List<FirmRisk> firms) {
    warnOfMarketCaps(date);
    if (!date.has(BalanceSheets.class)) {
      return;
    }
    if (!date.hasMarkets()) {
      date.warn("The balance sheets were not used: SRISK needs option 'market'.");
      return;
    }
    if (date.request().forecasts() == null) {
      date.warn(
          "There is no SRISK: it needs the forecasts' beta, which option 'forecast-levels=none' turns off.");
    }
    SystemicChecks checks = new SystemicChecks(date, firms);
    checks.checkUnits();
    checks.warnOfGaps();
  }

  private static void warnOfMarketCaps(DateContext date) {
    MarketCaps.Known caps = date.known(MarketCaps.class);
    if (!caps.faulty().isEmpty()) {
      date.warn(
          "Market values that are negative, unreadable or contradicted on their date were left out: "
              + TickerLists.abridged(caps.faulty())
              + ".");
    }
    List<TickerSummary> stale =
        date.overview()
            .matching(
                ticker -> {
                  MarketCap cap = caps.byTicker().get(ticker.ticker());
                  return ticker.status() == Status.OK && cap != null && cap.stale();
                });
    if (!stale.isEmpty()) {
      date.warn(
          "Market values are stale, and used all the same: " + TickerLists.names(stale) + ".");
    }
  }

  private void checkUnits() {
    List<FirmRisk> complete = firms.stream().filter(firm -> firm.capital().isComplete()).toList();
    List<FirmRisk> odd = complete.stream().filter(firm -> firm.capital().unitsInDoubt()).toList();
    if (2 * odd.size() > complete.size()) {
      Capital example = odd.get(0).capital();
      throw new InputException(
          String.format(
              Locale.ROOT,
              "The market values and the balance sheets are not in the same units, for %d of %d"
                  + " firms. On %s, %s has a market value of %,.0f and debt of %,.0f. Give both in"
                  + " the same unit, such as millions, and name their currencies if they differ.",
              odd.size(),
              complete.size(),
              date.date(),
              quote(odd.get(0).ticker()),
              example.marketCap(),
              example.debt()));
    }
  }

  private void warnOfGaps() {
    for (Reason reason :
        List.of(
            Reason.NO_BALANCE_SHEET,
            Reason.NO_MARKET_CAP,
            Reason.ZERO_MARKET_CAP,
            Reason.NO_EXCHANGE_RATE,
            Reason.UNITS_DISAGREE)) {
      warn("No SRISK (" + reason.label() + ")", firm -> firm.reason() == reason);
    }
    for (Flag flag : List.of(Flag.STALE_BALANCE_SHEET, Flag.SUSPECT_UNITS)) {
      warn(
          "SRISK is flagged " + flag.label(),
          firm -> firm.srisk().isPresent() && firm.capital().flags().contains(flag));
    }
  }

  private void warn(String what, Predicate<FirmRisk> condition) {
    List<TickerSummary> tickers =
        firms.stream()
            .filter(condition)
            .map(FirmRisk::ticker)
            .map(date.overview()::ticker)
            .filter(ticker -> ticker.role() == Role.STOCK)
            .toList();
    if (!tickers.isEmpty()) {
      date.warn(what + ": " + TickerLists.names(tickers) + ".");
    }
  }
}
