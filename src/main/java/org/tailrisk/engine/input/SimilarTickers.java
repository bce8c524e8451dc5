package org.tailrisk.engine.input;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.tailrisk.engine.Universe;
import org.tailrisk.series.Observations;
import org.tailrisk.support.InputException;
import org.tailrisk.support.Shipping;

/** Finds what the user may have meant by a ticker that the input lacks. */
public final class SimilarTickers {
  private static final int MOST = 3;
  private static final int FAR = 3;

  private SimilarTickers() {}

  /** The nearest few, quoted. It takes a pass over the input. */
  static List<String> find(Universe universe, String typed) {
    List<String> candidates =
        Shipping.collect(
            universe.flatMap(
                batch ->
                    nearest(batch.series().stream().map(Observations::ticker).toList(), typed)
                        .iterator()));
    return nearest(candidates, typed).stream().map(InputException::quote).toList();
  }

  /** The nearest few among some tickers. */
  public static List<String> nearest(Collection<String> tickers, String typed) {
    int least = tickers.stream().mapToInt(ticker -> distance(ticker, typed)).min().orElse(FAR);
    return tickers.stream()
        .filter(ticker -> least < FAR && distance(ticker, typed) == least)
        .sorted()
        .limit(MOST)
        .toList();
  }

  /**
   * 0 but for case and punctuation, 1 where one holds the other, and 2 for a slip of the finger.
   */
  private static int distance(String ticker, String typed) {
    String one = letters(ticker);
    String other = letters(typed);
    if (one.equals(other)) {
      return 0;
    }
    if (Math.min(one.length(), other.length()) < 3) {
      return FAR;
    }
    if (one.contains(other) || other.contains(one)) {
      return 1;
    }
    return new LevenshteinDistance(other.length() > 4 ? 2 : 1).apply(one, other) >= 0 ? 2 : FAR;
  }

  private static String letters(String ticker) {
    return ticker.toUpperCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }
}
