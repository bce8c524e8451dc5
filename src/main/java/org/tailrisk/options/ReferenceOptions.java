package org.tailrisk.options;

import static org.tailrisk.support.InputException.require;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tailrisk.engine.reference.ReferenceFile;
import org.tailrisk.engine.reference.ReferenceRequest;
import org.tailrisk.reference.BalanceSheets;
import org.tailrisk.source.lookup.ReferenceFiles;
import org.tailrisk.source.reference.BalanceSheetFiles;
import org.tailrisk.support.InputException;
import picocli.CommandLine.Option;

/** The options that name what is known of the tickers beside their prices. */
final class ReferenceOptions {
  private static final int LONGEST_LAG = 3650;

  @Option(
      names = "--market-caps",
      order = 14,
      paramLabel = "FILE",
      description = "Dated market values, laid out as prices may be. Repeatable.")
  List<String> marketCaps = new ArrayList<>();

  @Option(
      names = "--balance-sheets",
      order = 14,
      paramLabel = "FILE",
      description =
          "For SRISK: ticker, date, assets, and equity or liabilities; optionally"
              + " separate_accounts and published. Repeatable.")
  List<String> balanceSheets = new ArrayList<>();

  @Option(
      names = "--reporting-lag",
      order = 14,
      paramLabel = "DAYS",
      defaultValue = "" + BalanceSheets.DEFAULT_REPORTING_LAG,
      description =
          "A balance sheet without a published date counts so long after its own."
              + " Default: ${DEFAULT-VALUE}.")
  int reportingLag;

  @Option(
      names = "--portfolios",
      order = 14,
      paramLabel = "FILE",
      description =
          "Holdings: a ticker with a weight, market value or quantity; optionally portfolio and date.")
  @Nullable String portfolios;

  @Option(
      names = "--max-unpriced-share",
      order = 14,
      paramLabel = "SHARE",
      defaultValue = "0.25",
      description =
          "A portfolio gets no figures if more of it lacks prices. Default: ${DEFAULT-VALUE}.")
  double maxUnpricedShare;

  ReferenceRequest resolve() {
    if (reportingLag < 0 || reportingLag > LONGEST_LAG) {
      throw new InputException(
          "The days of option 'reporting-lag' lie between 0 and " + LONGEST_LAG + ".");
    }
    require(
        maxUnpricedShare >= 0 && maxUnpricedShare <= 1,
        "Option 'max-unpriced-share' lies between 0 and 1 (a quarter is 0.25).");
    List<ReferenceFile> others = new ArrayList<>();
    if (!balanceSheets.isEmpty()) {
      others.add(new ReferenceFile(List.copyOf(balanceSheets), this::readBalanceSheets));
    }
    return new ReferenceRequest(List.copyOf(marketCaps), portfolios, maxUnpricedShare, others);
  }

  private BalanceSheets readBalanceSheets(
      ReferenceFiles files, Consumer<String> warnings, Consumer<String> layouts)
      throws IOException {
    BalanceSheetFiles.Read read =
        BalanceSheetFiles.read(files, balanceSheets, reportingLag, warnings);
    layouts.accept(read.description());
    return read.sheets();
  }
}
