package org.tailrisk.reference;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Every firm's balance sheets. A date sees the latest period that had been published by then, in
 * the latest version that had been: a restatement counts from its own publication, and that of an
 * old period never displaces a newer period.
 */
public final class BalanceSheets implements Dated<Map<String, BalanceSheets.InForce>> {

  /** The days from the end of a period until its figures count, where no publication is dated. */
  public static final int DEFAULT_REPORTING_LAG = 60;

  private static final int QUARTER = 92;
  private static final int YEAR = 366;

  /** A balance sheet is stale when this many reporting periods have passed since it came out. */
  private static final double LIFE_IN_PERIODS = 1.5;

  private static final Comparator<BalanceSheet> LATEST_FIRST =
      Comparator.comparingInt(BalanceSheet::day)
          .thenComparingInt(BalanceSheet::knownFrom)
          .reversed();

  private final Map<String, List<BalanceSheet>> byTicker = new HashMap<>();
  private final double scale;

  /** A balance sheet in force, and whether its successor is overdue. */
  public record InForce(BalanceSheet sheet, boolean stale) {}

  /** Takes each firm's balance sheets in any order. */
  public BalanceSheets(Map<String, List<BalanceSheet>> sheets) {
    this(sheets, Double.NaN);
  }

  /** {@code scale} is that of all the amounts, as in {@link AmountUnit}. */
  public BalanceSheets(Map<String, List<BalanceSheet>> sheets, double scale) {
    this.scale = scale;
    sheets.forEach(
        (ticker, own) -> byTicker.put(ticker, own.stream().sorted(LATEST_FIRST).toList()));
  }

  public double scale() {
    return scale;
  }

  /** These in another scale; unchanged unless both scales are known. */
  public BalanceSheets inScale(double wanted) {
    double factor = scale / wanted;
    if (Double.isNaN(factor)) {
      return this;
    }
    Map<String, List<BalanceSheet>> scaled = new HashMap<>();
    byTicker.forEach(
        (ticker, own) ->
            scaled.put(ticker, own.stream().map(sheet -> sheet.times(factor)).toList()));
    return new BalanceSheets(scaled, wanted);
  }

  public Set<String> tickers() {
    return byTicker.keySet();
  }

  /** All of a ticker's, the latest first. */
  public List<BalanceSheet> of(String ticker) {
    return byTicker.getOrDefault(ticker, List.of());
  }

  @Override
  public Map<String, InForce> on(int[] upcomingDays) {
    Map<String, InForce> known = new HashMap<>();
    for (String ticker : byTicker.keySet()) {
      InForce sheet = on(ticker, upcomingDays[0]);
      if (sheet != null) {
        known.put(ticker, sheet);
      }
    }
    return known;
  }

  /** Null where none of the firm's balance sheets was known at the end of the day. */
  public @Nullable InForce on(String ticker, int day) {
    BalanceSheet latest = null;
    int firstKnown = day;
    int period = QUARTER;
    for (BalanceSheet sheet : byTicker.getOrDefault(ticker, List.of())) {
      if (sheet.knownFrom() > day) {
        continue;
      }
      latest = latest == null ? sheet : latest;
      if (sheet.day() < latest.day()) {
        period = Math.min(YEAR, Math.max(QUARTER, latest.day() - sheet.day()));
        break;
      }
      firstKnown = sheet.knownFrom();
    }
    if (latest == null) {
      return null;
    }
    // Figures that came out years late were old on the day that they did.
    int agingFrom = Math.min(firstKnown, latest.day() + 2 * QUARTER);
    return new InForce(latest, day - agingFrom > LIFE_IN_PERIODS * period);
  }
}
