package org.tailrisk.engine.run;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.function.Predicate;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.tailrisk.series.Status;
import org.tailrisk.source.parcel.RejectCounts;

/** The summaries of all the tickers of one date, and the count of its rejects. */
public record DateOverview(
    LocalDate date, SortedMap<String, TickerSummary> byTicker, RejectCounts rejects) {
  public DateOverview {
    byTicker = Collections.unmodifiableSortedMap(byTicker);
  }

  public TickerSummary ticker(String ticker) {
    return Objects.requireNonNull(byTicker.get(ticker), ticker);
  }

  /** In the order of their names. */
  public List<TickerSummary> matching(Predicate<TickerSummary> condition) {
    return byTicker.values().stream().filter(condition).toList();
  }

  /** One family's results, by ticker in order. */
  public <S extends Serializable> Map<String, S> results(Class<S> type) {
    Map<String, S> results = new LinkedHashMap<>();
    for (TickerSummary ticker : byTicker.values()) {
      S result = ticker.results().get(type);
      if (result != null) {
        results.put(ticker.ticker(), result);
      }
    }
    return results;
  }

  int count(Status status) {
    return matching(ticker -> ticker.status() == status).size();
  }

  /** The days between the values of a typical series that was estimated. */
  double spacing() {
    return new Median()
        .evaluate(
            matching(ticker -> ticker.status() != Status.SKIPPED).stream()
                .mapToDouble(TickerSummary::spacing)
                .toArray());
  }

  long values() {
    return byTicker.values().stream().mapToLong(ticker -> ticker.extent().values()).sum();
  }

  long rowsAfterDelisting() {
    return byTicker.values().stream()
        .mapToLong(ticker -> ticker.extent().rowsAfterDelisting())
        .sum();
  }

  double rejectShare() {
    return rejects.share(values());
  }
}
