package org.tailrisk.source.parcel;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import org.apache.spark.api.java.JavaRDD;
import org.tailrisk.series.History;
import org.tailrisk.series.LossRules;
import org.tailrisk.series.Observations;
import org.tailrisk.source.merge.MainSecurity;
import org.tailrisk.support.InputException;
import org.tailrisk.support.Shipping;

/**
 * Tells the user of tickers with more than one currency. No reader can, since a ticker's currencies
 * may lie in different files.
 */
public final class CurrencyNotes {
  private CurrencyNotes() {}

  private record Change(String ticker, String from, String to, int day) implements Serializable {}

  private record Findings(List<Change> changes, boolean severalOnOneDay) implements Serializable {}

  /** The parcels must be grouped by ticker. Input in one currency, or none, costs no pass. */
  public static void addTo(Tally tally, JavaRDD<Parcel> parcels, LossRules rules) {
    if (!tally.hasSeveralCurrencies()) {
      return;
    }
    List<Findings> found =
        Shipping.collect(
            parcels.mapPartitions(mine -> List.of(find(new Batch(mine), rules)).iterator()));
    if (found.stream().anyMatch(Findings::severalOnOneDay)) {
      tally.note(MainSecurity.note("currency"));
    }
    List<Change> changes = found.stream().flatMap(findings -> findings.changes.stream()).toList();
    changes.stream()
        .min(Comparator.comparing(Change::ticker))
        .ifPresent(first -> tally.note(words(first, changes.size() - 1)));
  }

  private static Findings find(Batch batch, LossRules rules) {
    List<Change> changes = new ArrayList<>();
    for (Observations rows : batch.series()) {
      if (rows.currencies().size() < 2) {
        continue;
      }
      NavigableMap<Integer, String> currencies = History.of(rows, rules).currencies();
      if (currencies.size() > 1) {
        Map.Entry<Integer, String> latest = currencies.lastEntry();
        String before = Objects.requireNonNull(currencies.lowerEntry(latest.getKey())).getValue();
        changes.add(new Change(rows.ticker(), before, latest.getValue(), latest.getKey()));
      }
    }
    return new Findings(changes, batch.hasSeveralCurrenciesOnOneDay());
  }

  private static String words(Change example, int others) {
    return "The currency of "
        + InputException.quote(example.ticker)
        + " changes from "
        + example.from
        + " to "
        + example.to
        + " on "
        + LocalDate.ofEpochDay(example.day)
        + (others == 0 ? "" : ", and that of " + others + " more changes too")
        + ". The latest is taken. Earlier values are not converted, so the change may look like a gain or a loss.";
  }
}
