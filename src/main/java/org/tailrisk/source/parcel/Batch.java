package org.tailrisk.source.parcel;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tailrisk.reference.Currencies;
import org.tailrisk.series.Corrections;
import org.tailrisk.series.Observations;
import org.tailrisk.series.Observations.Origin;
import org.tailrisk.series.Reject;
import org.tailrisk.source.Limits;
import org.tailrisk.source.merge.DetailedRows;
import org.tailrisk.source.merge.Merger;

/** The tickers of one partition, each with all of its rows. */
public final class Batch {
  private final Map<String, Observations> byTicker = new HashMap<>();
  private final List<Reject> strays = new ArrayList<>();
  private final List<String> correctionWarnings = new ArrayList<>();
  private final Tally tally = new Tally();
  private final Predicate<String> wanted;
  private boolean severalCurrenciesOnOneDay;

  public Batch(Iterator<Parcel> parcels) {
    this(parcels, ticker -> true);
  }

  public Batch(Iterator<Parcel> parcels, Predicate<String> wanted) {
    this.wanted = wanted;
    Map<String, List<DetailedRows>> detailed = new HashMap<>();
    parcels.forEachRemaining(
        parcel -> {
          unpack(parcel);
          parcel.detailed().stream()
              .filter(rows -> wanted.test(rows.ticker()))
              .forEach(
                  rows ->
                      detailed
                          .computeIfAbsent(rows.ticker(), ticker -> new ArrayList<>())
                          .add(rows));
        });
    for (Observations rows : byTicker.values()) {
      if (rows.hasSeveralSecurities()) {
        detailed.putIfAbsent(rows.ticker(), List.of());
        severalCurrenciesOnOneDay |= hasSeveralSecuritiesOnOneDay(rows);
      }
    }
    detailed.forEach(this::merge);
  }

  /** Applies the user's rulings, and keeps the warnings that they give. */
  public Batch corrected(Corrections corrections) {
    byTicker.replaceAll((ticker, rows) -> corrections.apply(rows, correctionWarnings::add));
    return this;
  }

  public List<String> correctionWarnings() {
    return correctionWarnings;
  }

  public Collection<Observations> series() {
    return byTicker.values();
  }

  /** The rejected rows that belong to no ticker. */
  public List<Reject> strays() {
    return strays;
  }

  public Tally tally() {
    return tally;
  }

  /** Whether a ticker has rows of one day that nothing but their currency tells apart. */
  boolean hasSeveralCurrenciesOnOneDay() {
    return severalCurrenciesOnOneDay;
  }

  private static boolean hasSeveralSecuritiesOnOneDay(Observations rows) {
    int[] order =
        IntStream.of(rows.order()).filter(row -> !rows.origin(row).security().isEmpty()).toArray();
    return IntStream.range(1, order.length)
        .anyMatch(
            i ->
                rows.day(order[i]) == rows.day(order[i - 1])
                    && !rows.origin(order[i])
                        .security()
                        .equals(rows.origin(order[i - 1]).security()));
  }

  private static String text(ByteBuffer in) {
    byte[] bytes = new byte[in.getInt()];
    in.get(bytes);
    return new String(bytes, UTF_8);
  }

  private void merge(String ticker, List<DetailedRows> detailed) {
    Observations merged =
        Merger.merge(byTicker.computeIfAbsent(ticker, Observations::new), detailed);
    if (merged.size() > Limits.ROWS_PER_SERIES) {
      throw Limits.seriesTooLong(ticker);
    }
    byTicker.put(ticker, merged);
  }

  private void unpack(Parcel parcel) {
    ByteBuffer in = ByteBuffer.wrap(parcel.packed()).order(Parcel.ORDER);
    while (in.hasRemaining()) {
      String ticker = text(in);
      String currency = text(in);
      int count = in.getInt();
      if (!wanted.test(ticker)) {
        in.position(in.position() + count * Parcel.rowBytes(parcel.fields()));
        continue;
      }
      Observations rows = byTicker.computeIfAbsent(ticker, Observations::new);
      rows.add(
          new Origin(parcel.source(), currency, Currencies.code(currency)),
          count,
          parcel.fields(),
          in);
      if (rows.size() > Limits.ROWS_PER_SERIES) {
        throw Limits.seriesTooLong(rows.ticker());
      }
    }
    for (Reject reject : parcel.rejects()) {
      String ticker = reject.ticker();
      if (ticker == null) {
        strays.add(reject);
      } else if (wanted.test(ticker)) {
        byTicker.computeIfAbsent(ticker, Observations::new).add(reject);
      }
    }
    if (parcel.tally() != null) {
      tally.add(parcel.tally());
    }
  }
}
