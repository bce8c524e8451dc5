package org.tailrisk.engine.reference;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import org.tailrisk.source.ReadOptions;
import org.tailrisk.source.holdings.PortfolioFile;
import org.tailrisk.source.input.Preview;
import org.tailrisk.source.input.Previews;
import org.tailrisk.source.lookup.AmountRoles;
import org.tailrisk.source.lookup.ColumnRole;
import org.tailrisk.source.lookup.MetadataFile;
import org.tailrisk.source.lookup.ReferenceFiles;
import org.tailrisk.source.lookup.ReferenceTable;
import org.tailrisk.source.reference.CorrectionFile;
import org.tailrisk.support.Shared;

/**
 * Reads each reference file with the reader of a run, and keeps only a preview. A rule that pins a
 * column's role is offered only if the file then reads the same.
 */
public final class ReferencePreviews {
  private static final int ROWS_SHOWN = 6;
  private static final Pattern GIVEN_RULES = Pattern.compile("; as given: '.*?'(?:, '.*?')*");
  private static final Map<String, ColumnRole> ROLES_OF_MARKET_CAPS =
      Map.of(
          "date-column",
          ColumnRole.DATE,
          "ticker-column",
          ColumnRole.TICKER,
          "value-column",
          ColumnRole.MARKET_CAP);

  private final SparkSession spark;
  private final Shared<SerializableConfiguration> hadoop;
  private final ReadOptions layout;
  private final int lastDay;
  private final Map<String, List<Preview>> byOption = new LinkedHashMap<>();

  /** Gives the rows of some files, and tells {@code layouts} each column's role. */
  private interface Reader {
    List<List<String>> read(ReferenceFiles files, List<String> paths, Consumer<String> layouts)
        throws IOException;
  }

  private ReferencePreviews(
      SparkSession spark,
      Shared<SerializableConfiguration> hadoop,
      ReadOptions layout,
      int lastDay) {
    this.spark = spark;
    this.hadoop = hadoop;
    this.layout = layout;
    this.lastDay = lastDay;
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
    ReferencePreviews previews = new ReferencePreviews(spark, hadoop, layout, lastDay);
    previews.add(
        "metadata",
        Stream.ofNullable(metadata).toList(),
        (files, paths, layouts) ->
            ReferenceRows.of(MetadataFile.read(files, paths.get(0), layouts)));
    previews.addMarketCaps(request.marketCaps(), warnings);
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

  private void addMarketCaps(List<String> paths, Consumer<String> warnings) throws IOException {
    if (paths.isEmpty()) {
      return;
    }
    List<Preview> all = new ArrayList<>();
    for (Preview one : marketCaps(paths, List.of(), warnings)) {
      List<List<String>> pins = new ArrayList<>();
      for (List<String> column : one.pins()) {
        ColumnRole role = ROLES_OF_MARKET_CAPS.get(column.get(0));
        if (role != null) {
          pins.add(pin(paths, one.source(), column.get(1), role));
        }
      }
      all.add(one.withPins(pins));
    }
    List<Preview> pinned =
        marketCaps(paths, all.stream().flatMap(one -> one.pins().stream()).toList(), warning -> {});
    boolean same =
        pinned.stream()
            .map(Preview::rows)
            .toList()
            .equals(all.stream().map(Preview::rows).toList());
    byOption.put(
        "market-caps", all.stream().map(one -> same ? one : one.withPins(List.of())).toList());
  }

  private List<Preview> marketCaps(
      List<String> paths, List<List<String>> pins, Consumer<String> warnings) throws IOException {
    Previews caps =
        new Previews(
            spark,
            hadoop,
            AmountRoles.options(with(pins), ColumnRole.MARKET_CAP),
            MarketCaps.ANY_NUMBER,
            lastDay);
    caps.addFiles(paths, List.of(), warnings);
    return caps.all();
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
    Preview found = read(paths, reader, List.of());
    Predicate<List<List<String>>> repeats =
        pins -> effect(read(paths, reader, pins)).equals(effect(found));
    List<List<String>> kept = new ArrayList<>(found.pins());
    if (!kept.isEmpty() && !repeats.test(kept)) {
      kept.clear();
      for (List<String> pin : found.pins()) {
        kept.add(pin);
        if (!repeats.test(kept)) {
          kept.remove(pin);
        }
      }
    }
    return new Preview(
        found.source(),
        found.layout(),
        found.rows().stream().limit(1 + ROWS_SHOWN).toList(),
        kept,
        found.notes(),
        found.refusal(),
        found.stopsRun());
  }

  private static List<Object> effect(Preview one) {
    return List.of(
        one.rows(),
        one.layout().stream().map(line -> GIVEN_RULES.matcher(line).replaceAll("")).toList());
  }

  /** With all of its rows, and with pins that have not been tried. */
  private Preview read(List<String> paths, Reader reader, List<List<String>> pins) {
    String source = String.join(", ", paths);
    List<String> layouts = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    ReferenceFiles files = new ReferenceFiles(spark, with(pins), notes::add);
    try {
      List<List<String>> rows = reader.read(files, paths, line -> layouts.add("layout: " + line));
      Set<List<String>> detected = new LinkedHashSet<>();
      for (ReferenceTable table : files.opened()) {
        table
            .detectedRoles()
            .forEach((name, role) -> detected.add(pin(paths, table.name(), name, role)));
      }
      return new Preview(
          source,
          layouts,
          rows,
          List.copyOf(detected),
          notes,
          /* refusal= */ null,
          /* stopsRun= */ false);
    } catch (Exception e) {
      return Preview.refused(source, e);
    }
  }

  /** It names the path as the user gave it, so that one rule serves all the files of a folder. */
  private static List<String> pin(List<String> paths, String file, String column, ColumnRole role) {
    String place = paths.stream().filter(file::contains).findFirst().orElse(file);
    return List.of("column", place + ":" + column + "=" + role.optionValue());
  }

  private ReadOptions with(List<List<String>> pins) {
    return layout.withGivenRoles(pins.stream().map(pin -> pin.get(1)).toList());
  }
}
