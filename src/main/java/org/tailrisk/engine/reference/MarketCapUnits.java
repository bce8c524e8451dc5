package org.tailrisk.engine.reference;

import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.tailrisk.reference.AmountUnit;
import org.tailrisk.source.lookup.GivenRoles;
import org.tailrisk.support.InputException;

/** Settles on one unit for market values that come in several files. */
final class MarketCapUnits {
  private MarketCapUnits() {}

  /**
   * The files may leave their unit open, but must not contradict each other.
   *
   * @param converted whether the run converts amounts to a reporting currency
   */
  static AmountUnit shared(
      Set<AmountUnit> units, String source, boolean converted, Consumer<String> warnings) {
    AmountUnit stated = units.stream().reduce(AmountUnit.UNSTATED, AmountUnit::or);
    boolean currencyIsPartial =
        stated.currency() != null && units.stream().anyMatch(unit -> unit.currency() == null);
    InputException.require(
        units.stream().allMatch(unit -> unit.or(stated).equals(stated))
            && !(converted && currencyIsPartial),
        ("The headers and titles of %s state different units: %s. State the same for all, as in"
                + " %s, or give the currencies in a column of every file.")
            .formatted(
                source,
                units.stream()
                    .map(MarketCapUnits::words)
                    .sorted()
                    .collect(Collectors.joining("; ")),
                GivenRoles.option("NAME", "market_cap in USD millions")));
    if (!Double.isNaN(stated.scale())
        && units.stream().anyMatch(unit -> Double.isNaN(unit.scale()))) {
      warnings.accept(
          "Some files of %s state no scale, and were taken to be in %s like the others."
              .formatted(source, AmountUnit.words(stated.scale())));
    }
    if (!currencyIsPartial) {
      return stated;
    }
    // One file's currency would overrule what the rows and the prices say of another's firms.
    warnings.accept(
        ("Only some files of %s have %s in a header or title, so it was not used. Each firm's"
                + " currency is that of its rows, or else of its prices.")
            .formatted(source, stated.currency()));
    return new AmountUnit(stated.scale(), null);
  }

  private static String words(AmountUnit unit) {
    return Objects.requireNonNullElse(unit.currency(), "no currency")
        + (Double.isNaN(unit.scale()) ? " and no scale" : " in " + AmountUnit.words(unit.scale()));
  }
}
