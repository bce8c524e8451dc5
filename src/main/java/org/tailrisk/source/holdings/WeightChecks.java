package org.tailrisk.source.holdings;

import static org.tailrisk.support.InputException.quote;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.tailrisk.reference.Position;
import org.tailrisk.reference.Statement;
import org.tailrisk.support.InputException;

/**
 * Keeps percentages, amounts of money and partial lists from passing for the whole of one
 * portfolio. Only its first statement in doubt gets a warning.
 */
final class WeightChecks {
  private static final String IMPLIED_CASH = "Implied cash";

  /** Long and short positions of more than this many times the capital are taken for a mistake. */
  private static final double LARGEST_GROSS = 20;

  /** How far rounding and a little cash may take a sum of weights from 1. */
  private static final double SLACK = 0.02;

  private final String source;
  private final String name;
  private final Consumer<String> warnings;
  private boolean warned;

  WeightChecks(String source, String name, Consumer<String> warnings) {
    this.source = source;
    this.name = name;
    this.warnings = warnings;
  }

  /** Whether weights with this sum are a whole portfolio, as fractions or in per cent. */
  static boolean isWhole(double sum) {
    return isOne(sum) || isOne(sum / 100);
  }

  static boolean isOne(double sum) {
    return Math.abs(sum - 1) <= SLACK;
  }

  Statement statement(int day, List<Lot> lots) {
    List<Position> positions = lots.stream().map(Lot::position).toList();
    long weights = positions.stream().filter(held -> held.unit() == Position.Unit.WEIGHT).count();
    if (weights == positions.size()) {
      return new Statement(day, asFractions(day, positions));
    }
    if (weights > 0) {
      throw new InputException(
          source + ": " + which(day) + " has weights for some holdings, and amounts for others.");
    }
    return new Statement(
        day, Stream.concat(positions.stream(), impliedCash(day, lots).stream()).toList());
  }

  private List<Position> asFractions(int day, List<Position> positions) {
    double net = sum(positions, Position::size);
    double gross = sum(positions, held -> Math.abs(held.size()));
    if (isOne(net / 100)) {
      warn(sumIs(day, net) + ", and were read as percentages.");
      return positions.stream().map(WeightChecks::hundredth).toList();
    }
    if (gross > LARGEST_GROSS) {
      throw new InputException(
          sumIs(day, gross)
              + ", ignoring their signs. Give fractions of the portfolio's value, as 0.25 or 25%.");
    }
    boolean neutral = gross > net && Math.abs(net) <= SLACK;
    if (!isOne(net) && !neutral) {
      warn(
          sumIs(day, net)
              + ". They are used as they are, and the difference from 1 is taken to be cash.");
    }
    return positions;
  }

  /** The part of the whole that market values leave out, by the weights beside them. */
  private Optional<Position> impliedCash(int day, List<Lot> lots) {
    List<Lot> weighted =
        lots.stream()
            .filter(
                lot ->
                    lot.position().kind() != Position.Kind.DERIVATIVE
                        && Double.isFinite(lot.weight()))
            .toList();
    double gross = sum(weighted, lot -> Math.abs(lot.weight()));
    double whole = gross > LARGEST_GROSS ? 100 : 1;
    double net = sum(lots, Lot::weight) / whole;
    if (gross == 0 || isOne(net)) {
      return Optional.empty();
    }
    String currency = lots.get(0).position().currency();
    if (!lots.stream()
        .map(Lot::position)
        .allMatch(
            held ->
                held.unit() == Position.Unit.MARKET_VALUE
                    && Objects.equals(held.currency(), currency))) {
      warn(
          sumIs(day, net)
              + ", but the rest was left out, since the sizes are not all in one currency.");
      return Optional.empty();
    }
    // Rounding takes most from the small weights, so the large ones give the portfolio's value.
    double largest =
        weighted.stream().mapToDouble(lot -> Math.abs(lot.weight())).max().orElseThrow();
    List<Lot> large =
        weighted.stream().filter(lot -> Math.abs(lot.weight()) >= largest / 4).toList();
    double value =
        whole
            * sum(large, lot -> Math.abs(lot.position().size()))
            / sum(large, lot -> Math.abs(lot.weight()));
    double listed = sum(lots, lot -> lot.position().size());
    if (isOne(listed / value)) {
      return Optional.empty();
    }
    warn(
        sumIs(day, net)
            + ". The market values are used, and the difference from 1 is taken to be cash.");
    return Optional.of(
        new Position(
            IMPLIED_CASH,
            Position.Kind.CASH,
            Position.Unit.MARKET_VALUE,
            value - listed,
            Double.NaN,
            Double.NaN,
            currency,
            null,
            null));
  }

  private static Position hundredth(Position held) {
    return new Position(
        held.ticker(),
        held.kind(),
        held.unit(),
        held.size() / 100,
        held.price(),
        held.notional(),
        held.currency(),
        held.quoteCurrency(),
        held.sector());
  }

  private static <T> double sum(List<T> items, ToDoubleFunction<T> number) {
    return items.stream().mapToDouble(number).filter(Double::isFinite).sum();
  }

  private void warn(String warning) {
    if (!warned) {
      warnings.accept(warning);
    }
    warned = true;
  }

  private String sumIs(int day, double sum) {
    return String.format(Locale.ROOT, "%s: the weights of %s sum to %.2f", source, which(day), sum);
  }

  private String which(int day) {
    return quote(name) + (day == Statement.UNDATED ? "" : " on " + LocalDate.ofEpochDay(day));
  }
}
