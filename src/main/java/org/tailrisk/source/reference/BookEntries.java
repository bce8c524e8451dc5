package org.tailrisk.source.reference;

import static org.tailrisk.support.InputException.quote;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tailrisk.reference.BalanceSheet;
import org.tailrisk.reference.BalanceSheets;

/** Gathers amounts, which may come from several tables, into balance sheets. */
@SuppressWarnings(
    "EnumOrdinal") // There may be a million of them, and an array is the smallest map.
final class BookEntries {
  private static final int EXAMPLES = 3;
  private static final int FIELDS = BookField.values().length;

  private final Map<Key, double[]> amounts = new LinkedHashMap<>();
  private final Map<Key, String> currencies = new HashMap<>();
  private final Map<Key, String> faults = new HashMap<>();
  private final List<String> examples = new ArrayList<>();
  private int leftOut;

  /** One version of one firm's balance sheet. */
  record Key(String ticker, int day, int knownFrom) {}

  /** NaN is a missing amount, and an infinite one is text that is no number. */
  void put(Key key, BookField field, double amount, @Nullable String currency) {
    if (Double.isNaN(amount)) {
      return;
    }
    double[] known = amounts.computeIfAbsent(key, absent -> unknownAmounts());
    double earlier = known[field.ordinal()];
    if (Double.isInfinite(amount)) {
      faults.put(key, "the cell for its " + field.role().label() + " is not a number");
    } else if (!Double.isNaN(earlier) && earlier != amount) {
      faults.put(key, "two rows disagree, and no date of publication tells them apart");
    }
    if (currency != null && !currencies.computeIfAbsent(key, absent -> currency).equals(currency)) {
      faults.put(key, "its amounts are in two currencies");
    }
    known[field.ordinal()] = amount;
  }

  /** Records a row that cannot be used, in words that name it. */
  void leaveOut(String why) {
    if (leftOut++ < EXAMPLES) {
      examples.add(why);
    }
  }

  /** Call once, when all amounts are in. */
  BalanceSheets toBalanceSheets(double scale) {
    Map<String, List<BalanceSheet>> byTicker = new HashMap<>();
    amounts.forEach(
        (key, known) -> {
          // Vendors fill the periods before a listing and after a failure with zeros.
          if (Arrays.stream(known).allMatch(amount -> amount == 0 || Double.isNaN(amount))) {
            return;
          }
          BalanceSheet sheet = sheet(key, known);
          String fault = faults.containsKey(key) ? faults.get(key) : fault(sheet);
          if (fault == null) {
            byTicker.computeIfAbsent(key.ticker, ticker -> new ArrayList<>()).add(sheet);
          } else {
            leaveOut(quote(key.ticker) + " of " + LocalDate.ofEpochDay(key.day) + ": " + fault);
          }
        });
    return new BalanceSheets(byTicker, scale);
  }

  /** What was left out, in a sentence; null if nothing was. */
  @Nullable String describeLeftOut() {
    return leftOut == 0
        ? null
        : (leftOut == 1 ? "1 balance sheet was" : leftOut + " balance sheets were")
            + " left out. "
            + String.join(". ", examples)
            + ".";
  }

  private BalanceSheet sheet(Key key, double[] known) {
    double assets = known[BookField.ASSETS.ordinal()];
    double equity = known[BookField.EQUITY.ordinal()];
    double liabilities = known[BookField.LIABILITIES.ordinal()];
    // SRISK needs only the liabilities.
    if (Double.isNaN(assets)) {
      assets = Double.isNaN(equity) ? liabilities : liabilities + equity;
    }
    double separateAccounts = known[BookField.SEPARATE_ACCOUNTS.ordinal()];
    return new BalanceSheet(
        key.day,
        key.knownFrom,
        assets,
        Double.isNaN(equity) ? assets - liabilities : equity,
        Double.isNaN(separateAccounts) ? 0 : separateAccounts,
        currencies.get(key));
  }

  private static @Nullable String fault(BalanceSheet sheet) {
    if (Double.isNaN(sheet.assets())) {
      return "it has neither assets nor liabilities";
    }
    return Double.isNaN(sheet.equity()) ? "it has neither equity nor liabilities" : sheet.fault();
  }

  private static double[] unknownAmounts() {
    double[] unknown = new double[FIELDS];
    Arrays.fill(unknown, Double.NaN);
    return unknown;
  }
}
