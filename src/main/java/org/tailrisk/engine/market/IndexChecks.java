package org.tailrisk.engine.market;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tailrisk.engine.reference.MarketCaps;
import org.tailrisk.reference.References;
import org.tailrisk.reference.ReportingCurrency;
import org.tailrisk.series.ValueKind;
import org.tailrisk.support.InputException;
import org.tailrisk.systemic.index.IndexReturns;
import org.tailrisk.systemic.index.IndexSums;

/** Judges whether the value-weighted market stands for the input's stocks. */
record IndexChecks(
    IndexMembers members, IndexSums sums, IndexReturns index, TradingCalendar calendar) {

  void requireUsable() {
    boolean empty = Arrays.stream(index.returns()).allMatch(Double::isNaN);
    if (empty && !members.withoutRate().isEmpty()) {
      throw new InputException(lackOfRates());
    }
    if (empty) {
      throw new InputException(
          "The value-weighted market needs market values of the input's tickers, from before the"
              + " date. Give them with option 'market-caps'.");
    }
    if (2 * members.withoutValue() > members.stocks()) {
      throw new InputException(
          lackOfValues()
              + " Give them with option 'market-caps', or give option 'market' an index.");
    }
    if (members.convertsReturns() && calendar.kind() == ValueKind.LOSSES) {
      throw new InputException(
          "The value-weighted market cannot convert losses to another currency, since they may be in"
              + " any unit. Give prices or returns.");
    }
  }

  List<String> warnings(References references) {
    List<String> warnings = new ArrayList<>();
    if (!references.get(MarketCaps.class).isDated()) {
      warnings.add(
          "The value-weighted market weights all of history by the metadata's market_cap, which"
              + " favours the stocks that have risen. Give dated values with option 'market-caps'.");
    }
    if (members.withoutValue() > 0) {
      warnings.add(lackOfValues());
    }
    if (!members.withoutRate().isEmpty()) {
      warnings.add(lackOfRates());
    }
    ReportingCurrency reporting = references.get(ReportingCurrency.class);
    if (members.withoutCurrency() > 0 && !reporting.rates().isEmpty()) {
      warnings.add(
          "The value-weighted market takes "
              + members.withoutCurrency()
              + " of its stocks to be in "
              + reporting.code()
              + ", since nothing names their currency.");
    }
    int[] thinDays =
        IntStream.range(0, calendar.days().length)
            .filter(
                t -> !Double.isNaN(index.returns()[t]) && 2 * sums.stocks(t) < members.listed(t))
            .toArray();
    if (thinDays.length > 0) {
      warnings.add(
          "The value-weighted market holds fewer than half of the stocks on "
              + days(thinDays.length)
              + ", up to "
              + date(thinDays[thinDays.length - 1])
              + ". The others had no market value or no exchange rate.");
    }
    double[] unpriced = Arrays.stream(index.unpriced()).filter(share -> share > 0).toArray();
    if (unpriced.length > 0) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "Some stocks had no price in value-weighted on %s (up to %.1f%% of its weight). The"
                  + " others took up their weight, or the day was left out if they had half or less.",
              days(unpriced.length),
              Math.max(0.1, 100 * Arrays.stream(unpriced).max().orElseThrow())));
    }
    return warnings;
  }

  private String lackOfValues() {
    return "The value-weighted market lacks the market values of "
        + members.withoutValue()
        + " of the "
        + members.stocks()
        + " stocks.";
  }

  private String lackOfRates() {
    return members.withoutRate().entrySet().stream()
        .map(last -> last.getKey() + " (up to " + date(last.getValue()) + ")")
        .collect(
            Collectors.joining(
                ", ",
                "The value-weighted market leaves out stocks on days without an exchange rate for ",
                ". Give option 'currency', and option 'fx-rates' with rates for those days."));
  }

  private LocalDate date(int position) {
    return LocalDate.ofEpochDay(calendar.days()[position]);
  }

  private static String days(int count) {
    return count + (count == 1 ? " day" : " days");
  }
}
