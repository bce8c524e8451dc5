package org.tailrisk.report;

import static org.tailrisk.estimate.FlagDefinition.caution;
import static org.tailrisk.estimate.FlagDefinition.fault;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.FlagDefinition;
import org.tailrisk.estimate.Labelled;
import org.tailrisk.estimate.Reason;

/** What a reader is told of each finding. */
final class FindingDefinitions {
  private static final Map<String, FlagDefinition> OF_FLAGS =
      byCode(Flag.values(), FlagDefinition::of);

  /** The reasons for a missing figure that lie in the input. */
  static final Map<String, FlagDefinition> OF_REASONS =
      Map.of(
          Reason.WRONG_KIND_OF_VALUES.label(),
          fault(
              "wrong kind of values",
              "Its values are plainly not of the kind declared, so it has no figures.",
              "Check whether they are prices, returns or per cents."),
          Reason.CONSTANT.label(),
          fault(
              "constant values",
              "Its value never moves, so it has no figures.",
              "Check the feed, or leave the series out."),
          Reason.UNKNOWN_MARKET.label(),
          fault(
              "market not found",
              "Its market is not in the input, so it is not ranked.",
              "Correct the market's name in the metadata, or supply its series."),
          Reason.UNITS_DISAGREE.label(),
          fault(
              "units disagree",
              "Its market value and its balance sheet cannot be in one unit, so it has no SRISK.",
              "Give both in the same unit, and name their currencies."),
          Reason.NO_EXCHANGE_RATE.label(),
          fault(
              "no exchange rate",
              "Its amounts are in another currency, for which the date has no rate.",
              "Give --currency, and --fx-rates that cover the date."));

  static final FlagDefinition LATE =
      fault(
          "no latest value",
          "Other series have a later value, so its figures rest on older data.",
          "Check the feed, unless its exchange was closed.");
  static final FlagDefinition DROPPED_OUT =
      fault(
          "dropped out",
          "It was ranked in the previous run, and is not now.",
          "Check the feed, unless it was delisted or removed on purpose.");
  static final FlagDefinition BROKEN_SOURCE =
      fault(
          "unreadable input",
          "The file, or rows of it that name no ticker, could not be read.",
          "Find it in the table rejects, and correct it.");

  private FindingDefinitions() {}

  /** A later release may write flags that this one has never heard of. */
  static FlagDefinition ofFlag(String code) {
    return OF_FLAGS.getOrDefault(
        code,
        caution(
            code,
            "This version of tailrisk does not know the flag.",
            "Upgrade to have it explained."));
  }

  static <E extends Labelled, T> Map<String, T> byCode(E[] constants, Function<E, T> definition) {
    Map<String, T> definitions = new HashMap<>();
    for (E constant : constants) {
      definitions.put(constant.label(), definition.apply(constant));
    }
    return Map.copyOf(definitions);
  }
}
