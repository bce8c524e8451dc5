package org.tailrisk.portfolio;

import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Flag;
import org.tailrisk.reference.Position;

/**
 * A portfolio's holdings on a date, as the driver gets them. Amounts are NaN for weights.
 *
 * @param statementDay that of the statement in force, or {@link Statement#UNDATED}
 * @param baseValue the amount that weights and losses are shares of
 */
public record Appraisal(
    int statementDay,
    @Nullable String currency,
    double value,
    double grossValue,
    double baseValue,
    double unpricedShare,
    double proxiedShare,
    List<Line> lines)
    implements Serializable {

  /**
   * One holding.
   *
   * @param given its ticker as the file spells it
   * @param exposure the weight that is at risk, without its sign; NaN where it is not known
   * @param share its share of the portfolio's risk
   * @param firstReturnDay the epoch day from which its own returns are used
   * @param priced whether it is cash, or has a recent price and a known size
   */
  public record Line(
      String ticker,
      String given,
      Position.Kind kind,
      @Nullable String currency,
      @Nullable String sector,
      double weight,
      double exposure,
      double amount,
      double share,
      @Nullable Integer firstReturnDay,
      boolean priced,
      Set<Flag> flags)
      implements Serializable {

    /** Two spellings of a ticker are one holding. Cash in two currencies stays apart. */
    static List<Line> merged(List<Line> lines) {
      Map<List<@Nullable Object>, Line> merged = new LinkedHashMap<>();
      lines.forEach(
          line ->
              merged.merge(
                  Arrays.<@Nullable Object>asList(line.ticker, line.kind, line.currency),
                  line,
                  Line::plus));
      return List.copyOf(merged.values());
    }

    private Line plus(Line other) {
      Set<Flag> both =
          Stream.concat(flags.stream(), other.flags.stream()).collect(Collectors.toSet());
      return new Line(
          ticker,
          given,
          kind,
          currency,
          sector,
          weight + other.weight,
          exposure + other.exposure,
          amount + other.amount,
          share + other.share,
          firstReturnDay,
          priced && other.priced,
          both);
    }
  }
}
