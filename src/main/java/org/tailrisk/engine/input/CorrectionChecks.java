package org.tailrisk.engine.input;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.tailrisk.engine.Progress;
import org.tailrisk.engine.Universe;
import org.tailrisk.series.Correction;
import org.tailrisk.series.Observations;
import org.tailrisk.source.parcel.Batch;

/** Tells the user of each correction that does not do what it was meant to. */
final class CorrectionChecks {
  private static final int MOST_SHOWN = 50;

  private CorrectionChecks() {}

  private record Found(List<String> tickers, List<String> warnings) implements Serializable {}

  /** Those up to a day. The user is told of the others. */
  static List<Correction> upTo(int lastDay, List<Correction> all, Progress progress) {
    List<Correction> known = all.stream().filter(one -> one.day() <= lastDay).toList();
    if (known.size() < all.size()) {
      progress.info(
          "Corrections dated after %s are not used: %d."
              .formatted(LocalDate.ofEpochDay(lastDay), all.size() - known.size()));
    }
    return known;
  }

  /** Reads only the partitions of the corrected tickers. */
  static void warn(List<Correction> corrections, Universe universe, Consumer<String> warn) {
    if (corrections.isEmpty()) {
      return;
    }
    Set<String> absent = corrections.stream().map(Correction::ticker).collect(Collectors.toSet());
    List<String> warnings = new ArrayList<>();
    for (Found found : universe.collect(absent, CorrectionChecks::find)) {
      found.tickers.forEach(absent::remove);
      warnings.addAll(found.warnings);
    }
    corrections.stream()
        .filter(one -> absent.contains(one.ticker()))
        .forEach(
            one ->
                warnings.add(
                    "The correction "
                        + one.describe()
                        + " was not applied: the input has no such ticker. Tickers are exact."));
    warnings.stream().sorted().limit(MOST_SHOWN).forEach(warn);
    if (warnings.size() > MOST_SHOWN) {
      warn.accept(
          (warnings.size() - MOST_SHOWN)
              + " more corrections are in doubt. Those that were applied are in the table adjustments.");
    }
  }

  private static Iterator<Found> find(Batch batch) {
    return List.of(
            new Found(
                batch.series().stream().map(Observations::ticker).toList(),
                batch.correctionWarnings()))
        .iterator();
  }
}
