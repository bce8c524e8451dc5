package org.tailrisk.engine.reference;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import org.tailrisk.source.ReadOptions;
import org.tailrisk.source.holdings.PortfolioFile;
import org.tailrisk.source.input.Preview;
import org.tailrisk.source.input.Previews;
import org.tailrisk.source.lookup.MetadataFile;
import org.tailrisk.source.lookup.ReferenceFiles;
import org.tailrisk.source.reference.CorrectionFile;
import org.tailrisk.support.Shared;

/** Reads each reference file with the reader of a run, and keeps only a preview. */
public final class ReferencePreviews {
  private final SparkSession spark;
  private final ReadOptions layout;
  private final Map<String, List<Preview>> byOption = new LinkedHashMap<>();

  /** Gives the first rows of some files, and tells {@code layouts} each column's role. */
  private interface Reader {
    List<List<String>> read(ReferenceFiles files, List<String> paths, Consumer<String> layouts)
        throws IOException;
  }

  private ReferencePreviews(SparkSession spark, ReadOptions layout) {
    this.spark = spark;
    this.layout = layout;
  }

  /** By the option that names them. {@code layout} is that of the prices. */
  public static Map<String, List<Preview>> of(
      SparkSession spark,
      Shared<SerializableConfiguration> hadoop,
      @Nullable String metadata,
      ReferenceRequest request,
      ReadOptions layout,
      int lastDay,
      Consumer<String> warnings)
      throws IOException {
    ReferencePreviews previews = new ReferencePreviews(spark, layout);
    previews.add(
        "metadata",
        Stream.ofNullable(metadata).toList(),
        (files, paths, layouts) -> ReferenceRows.of(MetadataFile.read(files, paths.get(0))));
    if (!request.marketCaps().isEmpty()) {
      Previews caps =
          new Previews(
              spark, hadoop, layout.forReference(MarketCaps.NAMES), MarketCaps.ANY_NUMBER, lastDay);
      caps.addFiles(request.marketCaps(), List.of(), warnings);
      previews.byOption.put("market-caps", caps.all());
    }
    for (ReferenceFile kind : request.others()) {
      previews.add(
          kind.option(),
          kind.paths(),
          (files, paths, layouts) ->
              ReferenceRows.of(kind.reader().read(files, paths, files::warn, layouts)));
    }
    previews.add(
        "portfolios",
        Stream.ofNullable(request.portfolios()).toList(),
        (files, paths, layouts) ->
            ReferenceRows.ofPortfolios(
                PortfolioFile.read(files, paths.get(0), lastDay, files::warn, layouts)));
    previews.add(
        "corrections",
        Stream.ofNullable(request.corrections()).toList(),
        (files, paths, layouts) ->
            ReferenceRows.ofCorrections(
                CorrectionFile.read(files, paths.get(0), layout.values(), layouts)));
    return previews.byOption;
  }

  /** Files may complete each other, so they are read apart only to show those that are sound. */
  private void add(String option, List<String> paths, Reader reader) {
    if (paths.isEmpty()) {
      return;
    }
    Preview together = preview(paths, reader);
    List<Preview> all = new ArrayList<>();
    if (together.stopsRun() && paths.size() > 1) {
      paths.forEach(path -> all.add(preview(List.of(path), reader)));
    }
    if (all.stream().noneMatch(Preview::stopsRun)) {
      all.add(together);
    }
    byOption.put(option, all);
  }

  private Preview preview(List<String> paths, Reader reader) {
    String source = String.join(", ", paths);
    List<String> layouts = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    try {
      List<List<String>> rows =
          reader.read(
              new ReferenceFiles(spark, layout, notes::add),
              paths,
              line -> layouts.add("layout: " + line));
      return new Preview(
          source, layouts, rows, List.of(), notes, /* refusal= */ null, /* stopsRun= */ false);
    } catch (Exception e) {
      return Preview.refused(source, e);
    }
  }
}
