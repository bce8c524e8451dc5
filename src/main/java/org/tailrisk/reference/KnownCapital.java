package org.tailrisk.reference;

import java.time.LocalDate;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.Reason;
import org.tailrisk.systemic.Capital;

/** Joins a firm's market value and balance sheet, and judges whether they can give an SRISK. */
public final class KnownCapital {
  private KnownCapital() {}

  /**
   * Either figure is null where it was not known. Each rate turns its figure into the reporting
   * currency, and is NaN where there is none.
   */
  public static Capital of(
      @Nullable MarketCap cap,
      double capRate,
      BalanceSheets.@Nullable InForce books,
      double booksRate,
      double separateAccountsShare) {
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    if (books != null && books.stale()) {
      flags.add(Flag.STALE_BALANCE_SHEET);
    }
    if (cap != null && cap.stale()) {
      flags.add(Flag.STALE_MARKET_CAP);
    }
    if (cap != null && cap.date() == null) {
      flags.add(Flag.UNDATED_MARKET_CAP);
    }
    Reason objection = null;
    if (books == null) {
      objection = Reason.NO_BALANCE_SHEET;
    } else if (cap == null) {
      objection = Reason.NO_MARKET_CAP;
    } else if (cap.amount() == 0) {
      objection = Reason.ZERO_MARKET_CAP;
    } else if (Double.isNaN(capRate) || Double.isNaN(booksRate)) {
      objection = Reason.NO_EXCHANGE_RATE;
    } else {
      Units units = Units.of(cap, books.sheet(), capRate / booksRate);
      if (units == Units.DISAGREE) {
        objection = Reason.UNITS_DISAGREE;
      } else if (units == Units.SUSPECT) {
        flags.add(Flag.SUSPECT_UNITS);
      }
    }
    return new Capital(
        cap == null ? Double.NaN : capRate * cap.amount(),
        cap == null ? null : cap.date(),
        books == null ? Double.NaN : booksRate * books.sheet().debt(separateAccountsShare),
        books == null ? null : LocalDate.ofEpochDay(books.sheet().day()),
        objection,
        flags);
  }
}
