package org.tailrisk.options;

import static org.tailrisk.support.InputException.require;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.tailrisk.engine.input.InputRequest;
import org.tailrisk.series.Field;
import org.tailrisk.series.LossRules;
import org.tailrisk.series.ValueKind;
import org.tailrisk.support.InputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what to read. */
public final class InputOptions {
  /** Whether highs and lows are read. */
  enum DayRange {
    AUTO,
    NONE
  }

  @Option(
      names = "--input",
      order = 1,
      paramLabel = "PATH",
      description =
          "A file, folder or glob of CSV, Parquet, zip or .xlsx (FILE#SHEET). Repeatable.")
  List<String> paths = new ArrayList<>();

  @Option(
      names = "--table",
      order = 2,
      paramLabel = "NAME",
      description = "A catalog table. Repeatable.")
  List<String> tables = new ArrayList<>();

  @Option(
      names = "--values",
      order = 11,
      paramLabel = "KIND",
      description =
          "prices (the default), returns, percent-returns, log-returns, percent-log-returns or losses.")
  @Nullable ValueKind values;

  @Option(
      names = "--market",
      order = 13,
      paramLabel = "TICKER",
      description = "The market series. Without one there is no MES, and the ranking is by VaR.")
  @Nullable String market;

  @Option(
      names = "--volatility-index",
      order = 13,
      paramLabel = "TICKER",
      description =
          "A series of the input, such as the VIX, that gives the market's implied volatility.")
  @Nullable String volatilityIndex;

  @Option(
      names = "--metadata",
      order = 14,
      paramLabel = "FILE",
      description = "ticker, and any of name, sector, market_cap, market and currency.")
  @Nullable String metadata;

  @Option(
      names = "--max-reject-share",
      order = 15,
      paramLabel = "SHARE",
      defaultValue = "0.05",
      description = "Fail if more of the values are rejected. Default: ${DEFAULT-VALUE}.")
  double maxRejectShare;

  @Option(
      names = "--day-range",
      order = 17,
      paramLabel = "auto|none",
      description = "Whether to use each day's high and low, where a file has them. Default: auto.")
  DayRange dayRange = DayRange.AUTO;

  @Mixin LayoutOptions layout;

  @Mixin ReferenceOptions references;

  public ValueKind valuesOr(ValueKind otherwise) {
    return Objects.requireNonNullElse(values, otherwise);
  }

  /**
   * Checks the options.
   *
   * @param frame a caller's DataFrame, or null where the options name the input
   * @param usualMarket the market where the options name none
   */
  public InputRequest resolve(
      @Nullable Dataset<Row> frame, LossRules rules, @Nullable String usualMarket) {
    boolean named = !paths.isEmpty() || !tables.isEmpty();
    require(frame != null || named, "Give option 'input' or option 'table'.");
    require(
        frame == null || !named,
        "The DataFrame is the whole input: add the rows of option 'input' or option 'table' to it.");
    return request(frame, rules, usualMarket);
  }

  /** For a command that only reads, and may be given reference files alone. */
  public InputRequest resolveForReading() {
    LossRules rules =
        new LossRules(
            valuesOr(ValueKind.PRICES),
            /* logarithmic= */ true,
            Integer.MAX_VALUE,
            /* minObservations= */ 2);
    InputRequest request = request(/* frame= */ null, rules, /* usualMarket= */ null);
    require(
        !request.names().isEmpty() || metadata != null || !request.references().paths().isEmpty(),
        "Give option 'input', option 'table' or a reference file.");
    return request;
  }

  private InputRequest request(
      @Nullable Dataset<Row> frame, LossRules rules, @Nullable String usualMarket) {
    require(
        maxRejectShare >= 0 && maxRejectShare <= 1,
        "Option 'max-reject-share' lies between 0 and 1 (5% is 0.05).");
    if (volatilityIndex != null) {
      String benchmark = market == null ? usualMarket : market;
      InputException.require(
          benchmark != null && !benchmark.equals(volatilityIndex),
          "Option 'volatility-index' needs another series as option 'market'.");
      InputException.require(
          rules.values() != ValueKind.LOSSES,
          "Option 'volatility-index' needs prices or returns, since losses may be in any unit.");
    }
    return new InputRequest(
        List.copyOf(paths),
        List.copyOf(tables),
        frame,
        metadata,
        market == null ? usualMarket : market,
        volatilityIndex,
        layout.resolve(rules.values(), wantedFields()),
        rules,
        maxRejectShare,
        references.resolve());
  }

  /** A field takes as much memory as the values, so it is read only for a run that uses it. */
  private Set<Field> wantedFields() {
    Set<Field> fields = EnumSet.noneOf(Field.class);
    if (references.portfolios != null) {
      fields.add(Field.UNADJUSTED_CLOSE);
    }
    if (dayRange == DayRange.AUTO) {
      fields.add(Field.DAY_RANGE);
    }
    return fields;
  }
}
