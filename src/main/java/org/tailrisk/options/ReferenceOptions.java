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
import org.tailrisk.reference.Currencies;
import org.tailrisk.reference.ExchangeRates;
import org.tailrisk.reference.ReportingCurrency;
import org.tailrisk.source.lookup.ReferenceFiles;
import org.tailrisk.source.reference.BalanceSheetFiles;
import org.tailrisk.source.reference.LimitFile;
import org.tailrisk.source.reference.RateFiles;
import org.tailrisk.source.reference.ScenarioFile;
import org.tailrisk.stress.Scenarios;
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
          "For SRISK: ticker, date, and liabilities or else assets and equity; optionally"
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
      names = "--limits",
      order = 14,
      paramLabel = "FILE",
      description =
          "Limits on risk: portfolio, measure, horizon, tail_level or scenario, and limit.")
  @Nullable String limits;

  @Option(
      names = "--max-unpriced-share",
      order = 14,
      paramLabel = "SHARE",
      defaultValue = "0.25",
      description =
          "A portfolio gets no figures if more of it lacks prices. Default: ${DEFAULT-VALUE}.")
  double maxUnpricedShare;

  @Option(
      names = "--currency",
      order = 14,
      paramLabel = "CODE",
      description = "The currency that amounts are reported in, such as USD.")
  @Nullable String currency;

  @Option(
      names = "--fx-rates",
      order = 14,
      paramLabel = "FILE",
      description = "Dated exchange rates, named as in USDJPY (yen for a dollar). Repeatable.")
  List<String> fxRates = new ArrayList<>();

  @Option(
      names = "--scenarios",
      order = 14,
      paramLabel = "FILE|none",
      description =
          "Stress scenarios: scenario, with from and to or with ticker and shock; none turns them"
              + " off. Default: the market's three worst falls.")
  @Nullable String scenarios;

  @Option(
      names = "--corrections",
      order = 14,
      paramLabel = "FILE",
      description =
          "Your rulings on faults: ticker, date and action (genuine, drop, or a split such as 2:1).")
  @Nullable String corrections;

  ReferenceRequest resolve() {
    if (reportingLag < 0 || reportingLag > LONGEST_LAG) {
      throw new InputException(
          "The days of option 'reporting-lag' lie between 0 and " + LONGEST_LAG + ".");
    }
    require(
        maxUnpricedShare >= 0 && maxUnpricedShare <= 1,
        "Option 'max-unpriced-share' lies between 0 and 1 (a quarter is 0.25).");
    List<ReferenceFile> others = new ArrayList<>();
    String limitFile = limits;
    if (limitFile != null) {
      others.add(
          new ReferenceFile(
              "limits",
              List.of(limitFile),
              (files, paths, warnings, layouts) -> LimitFile.read(files, limitFile, layouts)));
    }
    if (!balanceSheets.isEmpty()) {
      others.add(
          new ReferenceFile("balance-sheets", List.copyOf(balanceSheets), this::readBalanceSheets));
    }
    if (scenarios != null) {
      others.add(scenarioFile(scenarios));
    }
    String code = currencyCode();
    others.add(
        new ReferenceFile(
            "fx-rates",
            List.copyOf(fxRates),
            (files, paths, warnings, layouts) ->
                new ReportingCurrency(code, readRates(files, paths, layouts))));
    return new ReferenceRequest(
        List.copyOf(marketCaps), portfolios, corrections, maxUnpricedShare, others);
  }

  private static ReferenceFile scenarioFile(String path) {
    return path.strip().equalsIgnoreCase("none")
        ? new ReferenceFile(
            "scenarios", List.of(), (files, paths, warnings, layouts) -> Scenarios.NONE)
        : new ReferenceFile(
            "scenarios",
            List.of(path),
            (files, paths, warnings, layouts) -> ScenarioFile.read(files, path, layouts));
  }

  private @Nullable String currencyCode() {
    if (currency == null) {
      InputException.require(
          fxRates.isEmpty(), "With option 'fx-rates', give option 'currency' to convert to.");
      return null;
    }
    String code = Currencies.code(currency);
    if (code == null || !code.equals(Currencies.major(code))) {
      throw new InputException(
          "Give option 'currency' an ISO code, such as USD or GBP, not "
              + InputException.quote(currency)
              + ".");
    }
    return code;
  }

  private static ExchangeRates readRates(
      ReferenceFiles files, List<String> paths, Consumer<String> layouts) throws IOException {
    if (paths.isEmpty()) {
      return ExchangeRates.NONE;
    }
    RateFiles.Read read = RateFiles.read(files, paths);
    layouts.accept(read.description());
    return read.rates();
  }

  private BalanceSheets readBalanceSheets(
      ReferenceFiles files, List<String> paths, Consumer<String> warnings, Consumer<String> layouts)
      throws IOException {
    BalanceSheetFiles.Read read = BalanceSheetFiles.read(files, paths, reportingLag, warnings);
    layouts.accept(read.description());
    return read.sheets();
  }
}
