package org.tailrisk.source.holdings;

import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.tailrisk.reference.Portfolio;
import org.tailrisk.source.lookup.ReferenceFiles;
import org.tailrisk.source.lookup.ReferenceTable;
import org.tailrisk.support.InputException;

/**
 * Reads portfolios: a row for each holding, or a row for each date with a column for each ticker.
 *
 * <p>A holding that cannot be read stops the run, since a portfolio without it would be another
 * one.
 */
public final class PortfolioFile {
  private PortfolioFile() {}

  /**
   * The portfolios that have a statement by a day, in the order of their names.
   *
   * @param layouts is told in one line how each file or sheet was read
   */
  public static List<Portfolio> read(
      ReferenceFiles files,
      String path,
      int lastDay,
      Consumer<String> warnings,
      Consumer<String> layouts)
      throws IOException {
    Set<String> given = new HashSet<>();
    Consumer<String> once =
        warning -> {
          if (given.add(warning)) {
            warnings.accept(warning);
          }
        };
    Ledger ledger = new Ledger(once);
    for (ReferenceTable file :
        files.undivided(
            path,
            Section::mayBeHeader,
            "columns named ticker and weight, market value or quantity")) {
      Set<String> readings = new LinkedHashSet<>();
      for (Section section : Section.allOf(file, once)) {
        readings.add(
            section.isWide()
                ? WideTable.read(section, ledger, once)
                : LongTable.read(section, ledger, once));
      }
      if (!readings.isEmpty()) {
        layouts.accept(
            file.name() + ": " + file.format() + ", " + String.join("; then ", readings));
      }
    }
    if (ledger.isEmpty()) {
      throw new InputException(path + " holds no weights, market values or quantities.");
    }
    return ledger.portfolios(path, lastDay);
  }
}
