package org.tailrisk.source.merge;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tailrisk.source.text.Cells;

/**
 * Keeps one of the securities that share a ticker, such as a share and its company's bond. Two
 * labels are two securities if they are quoted on the same days at different values. Labels that
 * follow one another, as after a change of ISIN, are one.
 */
public final class MainSecurity {
  /** What exchanges and vendors call an ordinary share. */
  private static final Set<String> ORDINARY_SHARE_LABELS =
      Set.of(
          "eq",
          "be",
          "bz",
          "sm",
          "st",
          "cs",
          "common",
          "commonstock",
          "ordinary",
          "ord",
          "equity",
          "share",
          "stock",
          "stk");

  private MainSecurity() {}

  /** What the user is told, given the names of the columns that tell the securities apart. */
  public static String note(String columns) {
    return "Some tickers have several securities on one day, told apart by "
        + columns
        + ". The ordinary share is kept, or else the longest history, and the others are in rejects.";
  }

  /**
   * The rows of the share, or else of the security with most rows. A tie is left as it is, to be
   * rejected as duplicates.
   */
  static List<Quote> of(List<Quote> quotes, Consumer<Quote> others) {
    if (quotes.stream()
        .allMatch(quote -> quote.from().security().equals(quotes.get(0).from().security()))) {
      return quotes;
    }
    Map<String, Map<Integer, Double>> bySecurity = new HashMap<>();
    quotes.stream()
        .filter(quote -> quote.hasValue() && !quote.from().security().isEmpty())
        .forEach(
            quote ->
                bySecurity
                    .computeIfAbsent(quote.from().security(), label -> new HashMap<>())
                    .put(quote.day(), quote.value()));
    Comparator<Map.Entry<String, Map<Integer, Double>>> preference =
        Comparator.<Map.Entry<String, Map<Integer, Double>>, Boolean>comparing(
                one -> isShare(one.getKey()))
            .thenComparingInt(one -> one.getValue().size());
    Set<String> dropped = new HashSet<>();
    for (Map.Entry<String, Map<Integer, Double>> one : bySecurity.entrySet()) {
      Map<Integer, Double> values = one.getValue();
      List<Map<Integer, Double>> better =
          bySecurity.entrySet().stream()
              .filter(other -> preference.compare(other, one) > 0)
              .map(Map.Entry::getValue)
              .toList();
      long clashes =
          values.entrySet().stream()
              .filter(
                  row ->
                      better.stream()
                          .anyMatch(
                              other ->
                                  !other
                                      .getOrDefault(row.getKey(), row.getValue())
                                      .equals(row.getValue())))
              .count();
      // A bond may be older than the share and overlap it on few of its days, so 20 clashes
      // suffice.
      if (2 * clashes > values.size() || clashes >= 20) {
        dropped.add(one.getKey());
      }
    }
    quotes.stream()
        .filter(quote -> quote.hasValue() && dropped.contains(quote.from().security()))
        .forEach(others);
    return quotes.stream().filter(quote -> !dropped.contains(quote.from().security())).toList();
  }

  private static boolean isShare(String security) {
    return Stream.of(security.split(",", -1))
        .map(Cells::normalise)
        .anyMatch(ORDINARY_SHARE_LABELS::contains);
  }
}
