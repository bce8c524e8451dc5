package org.tailrisk.source.merge;

import static org.tailrisk.support.InputException.quote;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.series.ValueChange;
import org.tailrisk.series.ValueChange.Kind;
import org.tailrisk.support.InputException;

/**
 * Takes splits out of one ticker's raw prices, by a column of factors.
 *
 * <p>Vendors differ on whether a factor multiplies or divides, on whether it accumulates or stands
 * only on the day of the event, and on whether their prices allow for it already. The prices tell:
 * the right reading is the one that leaves no jump on the days when the factor makes a large step.
 */
final class PriceAdjustment {
  private record Judgement(Kind kind, String reason) {}

  private PriceAdjustment() {}

  /** The quotes must be in the order of their days. */
  static List<Quote> apply(List<Quote> quotes, Factor factor, Consumer<ValueChange> changes) {
    FactorSteps steps = new FactorSteps(quotes, factor);
    int[] stepped =
        IntStream.range(0, steps.size())
            .filter(t -> Math.abs(steps.step(t)) > FactorSteps.NOISE)
            .toArray();
    int presumed = presumed(steps, stepped, factor);
    int direction = direction(steps, stepped, factor, presumed);
    // What overturns the presumption is not known before the first step that a price can show.
    int overturnedOn =
        IntStream.of(stepped)
            .filter(t -> direction != presumed && steps.mayShowInPrice(t))
            .map(t -> Math.max(steps.quote(t).day(), steps.statedDay(t)))
            .findFirst()
            .orElse(Integer.MIN_VALUE);
    Judgement judgement = judgement(factor, presumed, direction);
    for (int t : stepped) {
      Quote at = steps.quote(t);
      int statedDay = steps.statedDay(t);
      int knownOn = Math.max(overturnedOn, Math.max(at.day(), statedDay));
      double adjusted = at.value() * Math.exp(direction * steps.step(t));
      if (statedDay != at.day()) {
        changes.accept(
            new ValueChange(
                at.day(),
                knownOn,
                Kind.SPLIT_MOVED,
                at.value(),
                adjusted,
                "The column %s has this split on %s. It was moved to the day on which the price jumps."
                    .formatted(quote(factor.name()), LocalDate.ofEpochDay(statedDay))));
      }
      if (judgement != null) {
        changes.accept(
            new ValueChange(
                at.day(), knownOn, judgement.kind, at.value(), adjusted, judgement.reason));
      }
    }
    return steps.apply(quotes, direction);
  }

  /** Null where the factor is applied as its vendor or the user defines it. */
  private static @Nullable Judgement judgement(Factor factor, int presumed, int direction) {
    String column = quote(factor.name());
    if (factor.rule().isReturn()) {
      return new Judgement(
          Kind.PRICE_FROM_RETURN,
          "The price's move differs from the return in " + column + ", which was believed.");
    }
    if (direction == presumed && factor.rule() != Factor.Rule.UNKNOWN) {
      return null;
    }
    if (direction == 0) {
      return new Judgement(
          Kind.FACTOR_IGNORED,
          "The step in "
              + column
              + " was not applied, since this ticker's prices do not show its steps.");
    }
    String done = "The price was " + (direction > 0 ? "multiplied" : "divided") + " by " + column;
    if (factor.rule() == Factor.Rule.UNKNOWN || factor.rule() == Factor.Rule.APPLIED) {
      return new Judgement(Kind.FACTOR_INFERRED, done + ", which best fits this ticker's prices.");
    }
    return new Judgement(
        Kind.FACTOR_REVERSED,
        done + ", against the vendor's definition, since only that removes this ticker's jumps.");
  }

  private static int presumed(FactorSteps steps, int[] changes, Factor factor) {
    return switch (factor.rule()) {
      case MULTIPLY, NEW_SHARES, RETURN, PER_CENT_RETURN -> 1;
      case DIVIDE -> -1;
      case APPLIED -> 0;
      // Dividends and bonus shares lower a raw price, so the likely way is the one that raises
      // returns.
      case UNKNOWN ->
          Integer.signum(IntStream.of(changes).map(t -> steps.step(t) > 0 ? 1 : -1).sum());
    };
  }

  /** 1 if the factor multiplies, -1 if it divides, and 0 if the prices are to stay as they are. */
  private static int direction(FactorSteps steps, int[] changes, Factor factor, int presumed) {
    if (factor.certain() || factor.rule().isReturn()) {
      return presumed;
    }
    boolean unknown = factor.rule() == Factor.Rule.UNKNOWN;
    boolean changesMostDays = changes.length > 20 && 2 * changes.length > steps.size();
    if (unknown && changesMostDays) {
      throw unclear(
          factor,
          "changes nearly every day, as no adjustment factor does",
          steps.quote(changes[0]));
    }
    // What a vendor defines is overturned only by steps that the price must show.
    int[] testableSteps =
        IntStream.of(changes)
            .filter(unknown ? steps::mayShowInPrice : steps::mustShowInPrice)
            .toArray();
    IntToDoubleFunction jumpsLeft =
        way ->
            IntStream.of(testableSteps)
                .mapToDouble(t -> Math.abs(steps.move(t) + way * steps.step(t)))
                .sum();
    int best =
        Stream.of(1, -1, 0).min(Comparator.comparingDouble(jumpsLeft::applyAsDouble)).orElseThrow();
    double leastJumps = jumpsLeft.applyAsDouble(best);
    if (unknown && IntStream.of(testableSteps).anyMatch(steps::mustShowInPrice)) {
      if (leastJumps
          > 0.4 * IntStream.of(testableSteps).mapToDouble(t -> Math.abs(steps.step(t))).sum()) {
        throw unclear(
            factor,
            "neither multiplies nor divides the price, to judge by its moves",
            steps.quote(testableSteps[0]));
      }
      return best;
    }
    boolean clearlyBetter = 4 * leastJumps < jumpsLeft.applyAsDouble(presumed);
    return clearlyBetter ? best : presumed;
  }

  private static InputException unclear(Factor factor, String problem, Quote example) {
    return new InputException(
        example.from().source()
            + ": the column "
            + quote(factor.name())
            + " "
            + problem
            + " ("
            + quote(example.from().ticker())
            + " on "
            + LocalDate.ofEpochDay(example.day())
            + "). Give option 'adjustment=multiply', option 'adjustment=divide' or option 'adjustment=none'.");
  }
}
