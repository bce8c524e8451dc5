package org.tailrisk.engine.reference;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import org.tailrisk.engine.Progress;
import org.tailrisk.engine.Universe;
import org.tailrisk.reference.AmountUnit;
import org.tailrisk.reference.BalanceSheets;
import org.tailrisk.reference.Dated;
import org.tailrisk.reference.Metadata;
import org.tailrisk.reference.Portfolio;
import org.tailrisk.reference.References;
import org.tailrisk.reference.ReportingCurrency;
import org.tailrisk.series.Correction;
import org.tailrisk.source.ReadOptions;
import org.tailrisk.source.holdings.PortfolioFile;
import org.tailrisk.source.input.Sources;
import org.tailrisk.source.lookup.AmountRoles;
import org.tailrisk.source.lookup.ColumnRole;
import org.tailrisk.source.lookup.GivenRoles;
import org.tailrisk.source.lookup.ReferenceFiles;
import org.tailrisk.source.parcel.Tally;
import org.tailrisk.source.reference.CorrectionFile;
import org.tailrisk.support.InputException;
import org.tailrisk.support.Shared;

/** Reads a run's reference data. A fault in their layout shows before any price is read. */
public final class ReferenceData {
  private final ReferenceRequest request;
  private final int lastDay;
  private final Progress progress;
  private final List<String> layouts = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<Dated<?>> others = new ArrayList<>();
  private List<Portfolio> portfolios = List.of();
  private List<Correction> corrections = List.of();
  private @Nullable Sources capSources;

  private ReferenceData(ReferenceRequest request, int lastDay, Progress progress) {
    this.request = request;
    this.lastDay = lastDay;
    this.progress = progress;
  }

  /** {@code layout} is that of the prices. */
  public static ReferenceData read(
      SparkSession spark,
      Shared<SerializableConfiguration> hadoop,
      ReferenceRequest request,
      ReadOptions layout,
      int lastDay,
      Progress progress)
      throws IOException {
    ReferenceData data = new ReferenceData(request, lastDay, progress);
    ReferenceFiles files = new ReferenceFiles(spark, layout, data::warn);
    if (!request.marketCaps().isEmpty()) {
      data.capSources =
          Sources.of(
              spark,
              hadoop,
              request.marketCaps(),
              List.of(),
              AmountRoles.options(layout, ColumnRole.MARKET_CAP),
              List.of());
      data.capSources.layouts().forEach(line -> data.layouts.add(line + ", as market values"));
    }
    for (ReferenceFile file : request.others()) {
      data.others.add(file.reader().read(files, file.paths(), data::warn, data.layouts::add));
    }
    if (request.portfolios() != null) {
      data.portfolios =
          PortfolioFile.read(files, request.portfolios(), lastDay, data::warn, data.layouts::add);
      if (data.portfolios.isEmpty()) {
        data.warn(request.portfolios() + " holds no weights from before the date asked for.");
      }
    }
    if (request.corrections() != null) {
      data.corrections =
          CorrectionFile.read(files, request.corrections(), layout.values(), data.layouts::add);
    }
    return data;
  }

  /** Reads the market values, and partitions them as the prices are. */
  public MarketCaps readMarketCaps(Universe prices, Metadata metadata) {
    if (capSources == null) {
      if (metadata.byTicker().values().stream().anyMatch(entry -> entry.marketCap() != null)) {
        scaleBooksLike(metadata.marketCapUnit());
      }
      return new MarketCaps(null, metadata, metadata.marketCapUnit().currency());
    }
    String source = String.join(", ", request.marketCaps());
    boolean converted = others().get(ReportingCurrency.class).code() != null;
    AmountUnit unit = MarketCapUnits.shared(capSources.units(), source, converted, this::warn);
    scaleBooksLike(unit);
    progress.step("Reading the market values");
    Universe caps = prices.alongside(capSources, lastDay, MarketCaps.ANY_NUMBER);
    Tally tally = caps.tally();
    if (tally.values() + tally.later() == 0) {
      throw new InputException(source + " holds no market values." + tally.rejects().describe());
    }
    tally.notes().forEach(this::warn);
    if (!tally.rejects().describe().isEmpty()) {
      warn("Some market values of " + source + " were left out:" + tally.rejects().describe());
    }
    return new MarketCaps(caps, metadata, unit.currency());
  }

  /** Amounts are reported in the scale of the market values, as they are written. */
  private void scaleBooksLike(AmountUnit ofCaps) {
    for (int i = 0; i < others.size(); i++) {
      if (others.get(i) instanceof BalanceSheets books) {
        others.set(i, books.inScale(ofCaps.scale()));
        boolean booksSay = !Double.isNaN(books.scale());
        double stated = booksSay ? books.scale() : ofCaps.scale();
        if (booksSay == Double.isNaN(ofCaps.scale()) && stated > 1) {
          warn(
              "The %s are in %s. The %s state no scale, and were taken to be so too. If they are not, give theirs, as in %s."
                  .formatted(
                      booksSay ? "balance sheets" : "market values",
                      AmountUnit.words(stated),
                      booksSay ? "market values" : "balance sheets",
                      GivenRoles.option(
                          "NAME", (booksSay ? "market_cap" : "assets") + " in units")));
        }
      }
    }
  }

  /** All but the market values and the portfolios. */
  public References others() {
    return new References(others);
  }

  /** Those that have weights by the last date. */
  public List<Portfolio> portfolios() {
    return portfolios;
  }

  public List<Correction> corrections() {
    return corrections;
  }

  /** How each file was read. */
  public List<String> layouts() {
    return List.copyOf(layouts);
  }

  /** The warnings that the user has been given. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  private void warn(String message) {
    notes.add(message);
    progress.warn(message);
  }
}
