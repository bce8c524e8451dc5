package org.tailrisk.source.layout;

import static org.tailrisk.support.InputException.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.tailrisk.source.layout.ColumnNames.Role;
import org.tailrisk.source.merge.Factor;
import org.tailrisk.support.InputException;

/**
 * Looks among the columns whose names are not known for the means to adjust a raw close: the same
 * price without its splits, a factor that steps when the price does, or a return that does not.
 */
final class CloseCompanions {
  /** Moves of two columns that differ by less than this are the same, but for rounding. */
  private static final double ROUNDING = 0.002;

  /** A difference in a day's log return that is a split rather than a dividend. */
  private static final double SPLIT = 0.15;

  private static final int ENOUGH_DAYS = 20;
  private static final double LARGEST_FACTOR = 1000;

  private final TableLayout table;
  private final List<Integer> unknown;
  private final List<Integer> returns;
  private final int close;
  private final List<List<String[]>> histories;

  CloseCompanions(TableLayout table, List<Integer> candidates, int date, int ticker, int close) {
    this.table = table;
    this.close = close;
    unknown =
        candidates.size() > RowSample.MOST_LONG_COLUMNS
            ? List.of()
            : candidates.stream()
                .filter(
                    i ->
                        i != close
                            && table.isNumeric(i)
                            && !table.isKnown(i)
                            && !ColumnNames.isSize(table.name(i)))
                .toList();
    returns =
        candidates.stream().filter(i -> table.is(i, Role.RETURN) && table.isNumeric(i)).toList();
    histories =
        unknown.isEmpty() && returns.isEmpty() ? List.of() : table.sample().histories(date, ticker);
  }

  /**
   * A column that moves as the close does, but for its splits and dividends; -1 if there is none.
   */
  int adjustedClose() {
    List<Move> best = List.of();
    int found = -1;
    for (int column : unknown) {
      List<Move> moves = moves(column);
      List<Move> apart =
          moves.stream().filter(move -> Math.abs(move.other - move.close) > ROUNDING).toList();
      long moving = moves.stream().filter(move -> Math.abs(move.close) > ROUNDING).count();
      boolean tracksClose = moving >= ENOUGH_DAYS && 10L * apart.size() < moving;
      if (tracksClose && apart.size() > best.size() && isAdjusted(column, apart)) {
        best = apart;
        found = column;
      }
    }
    return found;
  }

  /**
   * A column that stands still but for steps, of which each large one matches a jump in the close;
   * or -1.
   */
  private int factor() {
    for (int column : unknown) {
      List<Move> moves = moves(column);
      List<Move> steps = moves.stream().filter(move -> Math.abs(move.other) > ROUNDING).toList();
      List<Move> large = steps.stream().filter(move -> Math.abs(move.other) > SPLIT).toList();
      long matched =
          large.stream()
              .filter(move -> Math.abs(Math.abs(move.close / move.other) - 1) < 0.25)
              .count();
      // A factor given for one day alone steps there and back, so only half of its steps match.
      boolean stepsMatchJumps = matched > 0 && 2 * matched >= large.size();
      // A count of shares steps at a split too, but it is large, and also steps when shares are
      // sold.
      boolean rarelySteps = 10 * steps.size() < moves.size();
      if (stepsMatchJumps && rarelySteps && table.sample().medianSize(column) < LARGEST_FACTOR) {
        return column;
      }
    }
    return -1;
  }

  /** The column that shows the close's splits, with its rule; empty if there is none. */
  Map<Integer, Factor.Rule> factors() {
    int factor = factor();
    if (factor >= 0) {
      return Map.of(factor, Factor.Rule.UNKNOWN);
    }
    for (int column : returns) {
      for (int unit : new int[] {1, 100}) {
        List<Move> moves = moves(column, (before, stated) -> Math.log1p(stated / unit));
        List<Move> apart =
            moves.stream().filter(move -> Math.abs(move.other - move.close) > ROUNDING).toList();
        if (10 * apart.size() < moves.size()
            && apart.stream()
                .anyMatch(move -> Math.abs(move.close) - Math.abs(move.other) > SPLIT)) {
          return Map.of(column, unit == 1 ? Factor.Rule.RETURN : Factor.Rule.PER_CENT_RETURN);
        }
      }
    }
    return Map.of();
  }

  private boolean isAdjusted(int column, List<Move> apart) {
    List<Move> splits =
        apart.stream().filter(move -> Math.abs(move.other - move.close) > SPLIT).toList();
    long smoothedSplits =
        splits.stream().filter(move -> Math.abs(move.other) < Math.abs(move.close)).count();
    boolean paysDividends =
        apart.stream().filter(move -> move.other > move.close).count() >= 0.9 * apart.size();
    if (splits.isEmpty()) {
      return apart.size() > 1 && paysDividends && isAnchoredToClose(column);
    }
    if (2 * smoothedSplits > splits.size() && !isAnchoredToClose(column)) {
      throw new InputException(
          table.source()
              + ": "
              + quote(table.name(close))
              + " jumps on days when "
              + quote(table.name(column))
              + ", which otherwise moves with it, does not. It looks unadjusted for splits. Give option 'value-column' with the column to read.");
    }
    return 2 * smoothedSplits > splits.size();
  }

  /**
   * An adjusted price equals the raw one on the first day or the last, or else is an index that
   * starts from 100. A market value does not.
   */
  private boolean isAnchoredToClose(int column) {
    return histories.stream()
        .anyMatch(
            history -> {
              List<String[]> ends = List.of(history.get(0), history.get(history.size() - 1));
              double[] closes = table.sample().numbers(ends, close);
              double[] others = table.sample().numbers(ends, column);
              return others[0] == 100
                  || Math.abs(others[0] / closes[0] - 1) < 0.05
                  || Math.abs(others[1] / closes[1] - 1) < 0.05;
            });
  }

  /** One day's log returns of the close and of another column. */
  private record Move(double close, double other) {}

  private List<Move> moves(int column) {
    return moves(column, (before, level) -> Math.log(level / before));
  }

  private List<Move> moves(int column, DoubleBinaryOperator logReturn) {
    List<Move> moves = new ArrayList<>();
    for (List<String[]> history : histories) {
      double[] closes = table.sample().numbers(history, close);
      double[] others = table.sample().numbers(history, column);
      for (int t = 1; t < closes.length; t++) {
        Move move =
            new Move(
                Math.log(Math.abs(closes[t] / closes[t - 1])),
                logReturn.applyAsDouble(others[t - 1], others[t]));
        if (Double.isFinite(move.close + move.other)) {
          moves.add(move);
        }
      }
    }
    return moves;
  }
}
