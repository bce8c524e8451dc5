package org.tailrisk.source.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.tailrisk.series.ValueChange;
import org.tailrisk.series.ValueKind;

/** Compounds a delisting return into the value of its day, so that a firm's last loss is kept. */
final class Delisting {
  private Delisting() {}

  /** The quotes must be in the order of their days. */
  static List<Quote> apply(List<Quote> quotes, ValueKind kind, Consumer<ValueChange> changes) {
    // A careless join repeats the return on every row of a security, and it belongs to the last.
    Map<Double, Integer> lastDayOfReturn = new HashMap<>();
    quotes.stream()
        .filter(quote -> !Double.isNaN(quote.delistingReturn()))
        .forEach(quote -> lastDayOfReturn.put(quote.delistingReturn(), quote.day()));
    if (lastDayOfReturn.isEmpty()) {
      return quotes;
    }
    List<Quote> result = new ArrayList<>();
    double lastPrice = Double.NaN;
    for (Quote quote : quotes) {
      double delisting = quote.delistingReturn();
      lastPrice = quote.value() > 0 ? quote.value() : lastPrice;
      if (lastDayOfReturn.getOrDefault(delisting, Integer.MIN_VALUE) != quote.day()) {
        result.add(quote);
      } else {
        double value =
            kind == ValueKind.PRICES
                ? lastPrice * (1 + delisting)
                : compounded(quote.value(), delisting, kind == ValueKind.PERCENT_RETURNS ? 100 : 1);
        result.add(quote.with(value));
        if (Double.compare(value, quote.value()) != 0) {
          changes.accept(
              new ValueChange(
                  quote.day(),
                  ValueChange.Kind.DELISTING_RETURN,
                  quote.value(),
                  value,
                  "The delisting return of "
                      + delisting
                      + " was compounded into the last day that has it."));
        }
      }
    }
    return result;
  }

  /** A day's return that equals its delisting return has been filled in from it. */
  private static double compounded(double ordinary, double delisting, double unit) {
    return Double.isNaN(ordinary) || ordinary == delisting
        ? delisting
        : ((1 + ordinary / unit) * (1 + delisting / unit) - 1) * unit;
  }
}
