package org.tailrisk.reference;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the user knows of each ticker, from a CSV or Parquet file. */
public record Metadata(Map<String, Entry> byTicker, AmountUnit marketCapUnit)
    implements Dated<Metadata> {
  public static final Metadata NONE = new Metadata(Map.of(), AmountUnit.UNSTATED);

  private static final Entry UNKNOWN = new Entry(null, null, null, null, null);

  /**
   * One ticker's row, in which {@code market} is its own benchmark, and {@code currency} that of
   * its prices.
   */
  public record Entry(
      @Nullable String name,
      @Nullable String sector,
      @Nullable Double marketCap,
      @Nullable String market,
      @Nullable String currency) {}

  /** It has no dates, so it is the same on all. */
  @Override
  public Metadata on(int[] upcomingDays) {
    return this;
  }

  public Entry of(String ticker) {
    return byTicker.getOrDefault(ticker, UNKNOWN);
  }

  /** The currency of each ticker's prices, where it is given. */
  public Map<String, String> currencies() {
    return column(Entry::currency);
  }

  /** The benchmark of each ticker that has its own. */
  public Map<String, String> markets() {
    return column(Entry::market);
  }

  private Map<String, String> column(Function<Entry, @Nullable String> cell) {
    Map<String, String> given = new HashMap<>();
    byTicker.forEach(
        (ticker, entry) -> {
          String text = cell.apply(entry);
          if (text != null) {
            given.put(ticker, text);
          }
        });
    return given;
  }
}
