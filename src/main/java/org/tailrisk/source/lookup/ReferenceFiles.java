package org.tailrisk.source.lookup;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.tailrisk.source.ReadOptions;
import org.tailrisk.source.input.Sources;
import org.tailrisk.source.layout.Grid;
import org.tailrisk.source.layout.NamedTable;
import org.tailrisk.source.parcel.Batch;
import org.tailrisk.source.parcel.RejectCounts;
import org.tailrisk.source.parcel.Routing;
import org.tailrisk.support.InputException;
import org.tailrisk.support.Shared;
import org.tailrisk.support.Shipping;

/** Reads files that are small enough for the driver, in any format that prices may have. */
public final class ReferenceFiles {
  private final SparkSession spark;
  private final ReadOptions options;
  private final Consumer<String> warnings;
  private final List<ReferenceTable> opened = new ArrayList<>();

  /** The options are those of the prices. Those that name columns or lines do not apply here. */
  public ReferenceFiles(SparkSession spark, ReadOptions options, Consumer<String> warnings) {
    this.spark = spark;
    this.options = options;
    this.warnings = warnings;
  }

  /** The tables that have been given out. */
  public List<ReferenceTable> opened() {
    return opened;
  }

  private List<ReferenceTable> noted(List<ReferenceTable> tables) {
    opened.addAll(tables);
    return tables;
  }

  /** Tells the user of a cell or a row that was left out. */
  public void warn(String warning) {
    warnings.accept(warning);
  }

  /** The one table at a path, whose header is its first row with one of some names in it. */
  public ReferenceTable table(String path, List<String> keyNames) throws IOException {
    return table(
        path,
        header -> ReferenceTable.column(header, keyNames) >= 0,
        "column named " + keyNames.get(0));
  }

  /** The one table at a path. The arguments are those of {@link #tables}. */
  public ReferenceTable table(String path, Predicate<List<String>> isHeader, String wanted)
      throws IOException {
    List<ReferenceTable> tables = tables(path, isHeader, wanted);
    if (tables.size() > 1) {
      throw new InputException(
          path
              + " holds "
              + tables.size()
              + " tables. Name the one to read, such as "
              + tables.get(0).name());
    }
    return tables.get(0);
  }

  /**
   * Every table at a path. The parts of a Parquet dataset are one table, and so is each sheet that
   * has such a header.
   *
   * @param wanted what a file without such a header is said to lack, as in "column named ticker"
   */
  public List<ReferenceTable> tables(String path, Predicate<List<String>> isHeader, String wanted)
      throws IOException {
    return noted(
        search((grids, hadoop) -> NamedTable.read(grids, asNamed(isHeader, grids), hadoop), wanted)
            .find(path, /* optional= */ false));
  }

  /** As {@link #tables}, but empty where no file at the path has such a header. */
  public List<ReferenceTable> tablesIfAny(
      String path, Predicate<List<String>> isHeader, String wanted) throws IOException {
    return noted(
        search((grids, hadoop) -> NamedTable.read(grids, asNamed(isHeader, grids), hadoop), wanted)
            .find(path, /* optional= */ true));
  }

  /** As {@link #tables}, but with every line as a row, for the caller to find the parts of. */
  public List<ReferenceTable> undivided(
      String path, Predicate<List<String>> isHeader, String wanted) throws IOException {
    return noted(
        search(
                (grids, hadoop) ->
                    NamedTable.readUndivided(grids, asNamed(isHeader, grids), hadoop),
                wanted)
            .find(path, /* optional= */ false));
  }

  private Predicate<List<String>> asNamed(Predicate<List<String>> isHeader, List<Grid> grids) {
    GivenRoles given = GivenRoles.forFile(options.givenRoles(), grids.get(0).file().name());
    return line -> isHeader.test(given.asNamed(line));
  }

  private TableSearch search(TableSearch.Reader reader, String wanted) {
    return new TableSearch(
        spark, AmountRoles.options(options, ColumnRole.AMOUNT), reader, wanted, warnings);
  }

  /**
   * Each ticker's dated amounts, from any layout that prices may have. Rows that cannot be used are
   * left out with a warning.
   *
   * @param layouts is told how each file was read
   */
  public Map<String, DatedValues> dated(String path, ColumnRole amount, Consumer<String> layouts)
      throws IOException {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    Batch batch;
    try (Shared<SerializableConfiguration> hadoop =
        Shared.of(context, new SerializableConfiguration(context.hadoopConfiguration()))) {
      Sources sources =
          Sources.of(
              spark,
              hadoop,
              List.of(path),
              List.of(),
              AmountRoles.options(options, amount),
              List.of());
      sources.layouts().forEach(layouts);
      batch =
          new Batch(
              Shipping.collect(
                      sources.parcels(
                          new Routing(/* partitions= */ 2, Set.of()), Integer.MAX_VALUE))
                  .iterator());
    }
    RejectCounts rejects = batch.tally().rejects();
    Map<String, DatedValues> byTicker = new TreeMap<>();
    batch.series().forEach(rows -> byTicker.put(rows.ticker(), DatedValues.of(rows, rejects)));
    batch.tally().notes().forEach(warnings);
    if (!rejects.describe().isEmpty()) {
      warnings.accept("Some values of " + path + " were left out:" + rejects.describe());
    }
    return byTicker;
  }
}
