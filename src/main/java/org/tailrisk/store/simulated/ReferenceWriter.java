package org.tailrisk.store.simulated;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import org.apache.hadoop.fs.Path;
import org.tailrisk.simulate.SimulatedBooks;
import org.tailrisk.store.folder.OutputFolder;
import org.tailrisk.support.HadoopPaths;

/** Writes simulated reference data, under names that a user's own files will not have. */
public final class ReferenceWriter {
  /** Where the files went, as {@code run} takes them. */
  public record Written(
      String marketCaps,
      String balanceSheets,
      String portfolios,
      String exchangeRates,
      String limits) {}

  private ReferenceWriter() {}

  public static Written write(SimulatedBooks books, OutputFolder folder) throws IOException {
    return new Written(
        write(folder, "simulated-market-caps.csv", books.marketCaps()),
        write(folder, "simulated-balance-sheets.csv", books.balanceSheets()),
        write(folder, "simulated-portfolios.csv", books.portfolios()),
        write(folder, "simulated-fx-rates.csv", books.exchangeRates()),
        write(folder, "simulated-limits.csv", SimulatedBooks.LIMITS));
  }

  private static String write(OutputFolder folder, String name, String text) throws IOException {
    Path path = new Path(folder.root(), name);
    folder.replace(path, text.getBytes(UTF_8));
    return HadoopPaths.display(path);
  }
}
