package org.tailrisk.source.merge;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tailrisk.series.Field;
import org.tailrisk.series.Observations;
import org.tailrisk.series.Observations.Origin;
import org.tailrisk.series.Reject;
import org.tailrisk.series.RejectReason;
import org.tailrisk.series.ValueKind;

/**
 * Merges one ticker's rows. This waits until they are all in one place, since a day's bars, or the
 * two sides of a split, may lie in different files.
 */
public final class Merger {
  private Merger() {}

  /** The ticker's plain rows together with what its detailed ones come to. */
  public static Observations merge(Observations plain, List<DetailedRows> detailed) {
    String ticker = plain.ticker();
    Observations merged = new Observations(ticker);
    plain.rejects().forEach(merged::add);
    List<DetailedRows> all = new ArrayList<>(detailed);
    // Plain rows have no times and no delisting returns, so their kind makes no difference.
    ValueKind kind = detailed.isEmpty() ? ValueKind.PRICES : detailed.get(0).details().values();
    all.addAll(asDetailed(plain, kind));
    List<Quote> quotes =
        all.stream()
            .flatMap(DetailedRows::quotes)
            .sorted(Comparator.comparingInt(Quote::day))
            .toList();
    quotes = MainSecurity.of(quotes, other -> merged.add(rejected(other)));
    quotes = TimesOfDay.lastOfEachDay(ticker, quotes, kind, merged::add);
    List<Factor> factors =
        all.stream()
            .flatMap(rows -> rows.details().factors().stream())
            .distinct()
            .sorted(Comparator.comparing(Factor::name))
            .toList();
    for (Factor factor : factors) {
      quotes = PriceAdjustment.apply(quotes, factor, merged::add);
    }
    Delisting.apply(quotes, kind, merged::add).forEach(quote -> quote.from().copyTo(merged, quote));
    return merged;
  }

  private static Collection<DetailedRows> asDetailed(Observations plain, ValueKind kind) {
    Details none = new Details(kind, List.of(), /* delisting= */ false);
    Map<Origin, DetailedRows> byOrigin = new HashMap<>();
    List<Field> fields = plain.fields();
    double[] fieldValues = new double[fields.size()];
    for (int row = 0; row < plain.size(); row++) {
      for (int i = 0; i < fieldValues.length; i++) {
        fieldValues[i] = plain.field(fields.get(i), row);
      }
      byOrigin
          .computeIfAbsent(
              plain.origin(row), origin -> new DetailedRows(plain.ticker(), origin, none, fields))
          .add(plain.day(row), 0, plain.value(row), new double[0], fieldValues);
    }
    return byOrigin.values();
  }

  private static Reject rejected(Quote quote) {
    DetailedRows from = quote.from();
    String raw = from.security() + "," + LocalDate.ofEpochDay(quote.day()) + "," + quote.value();
    return new Reject(
        from.source(),
        from.ticker(),
        quote.day(),
        raw,
        RejectReason.OTHER_SECURITY,
        /* weight= */ 0);
  }
}
