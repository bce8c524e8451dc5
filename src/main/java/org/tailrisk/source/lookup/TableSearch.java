package org.tailrisk.source.lookup;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.tailrisk.source.ReadOptions;
import org.tailrisk.source.csv.CsvGrid;
import org.tailrisk.source.files.FileFinder;
import org.tailrisk.source.files.SourceFile;
import org.tailrisk.source.files.TableFolder;
import org.tailrisk.source.frame.Clocks;
import org.tailrisk.source.frame.FrameGrid;
import org.tailrisk.source.frame.ParquetFiles;
import org.tailrisk.source.frame.ParquetFooter;
import org.tailrisk.source.frame.ReadingSession;
import org.tailrisk.source.frame.SparkTables;
import org.tailrisk.source.input.Formats;
import org.tailrisk.source.input.Inspection;
import org.tailrisk.source.layout.Grid;
import org.tailrisk.source.layout.NamedTable;
import org.tailrisk.support.InputException;

/** Finds the small tables at a path that have a certain header. */
final class TableSearch {
  /** Reads the table of a file that can be seen as any of some grids. */
  interface Reader {
    Optional<NamedTable> read(List<Grid> grids, Configuration hadoop) throws IOException;
  }

  private final SparkSession spark;
  private final Configuration hadoop;
  private final ReadOptions options;
  private final Reader reader;
  private final String wanted;
  private final Consumer<String> warnings;
  private final List<ReferenceTable> tables = new ArrayList<>();
  private final List<SourceFile> lacking = new ArrayList<>();
  private final Map<String, List<Inspection.OfParquet>> datasets = new LinkedHashMap<>();

  /** {@code wanted} is what a file without such a header is said to lack. */
  TableSearch(
      SparkSession spark,
      ReadOptions options,
      Reader reader,
      String wanted,
      Consumer<String> warnings) {
    this.spark = spark;
    this.options = options;
    this.reader = reader;
    this.wanted = wanted;
    this.warnings = warnings;
    hadoop = spark.sparkContext().hadoopConfiguration();
  }

  /** Every file must have the header, unless it is {@code optional} and none has. */
  List<ReferenceTable> find(String path, boolean optional) throws IOException {
    FileFinder found = FileFinder.find(List.of(path), hadoop);
    found.notes().forEach(warnings);
    open(found.files());
    for (List<Inspection.OfParquet> parts : datasets.values()) {
      List<SourceFile> files = parts.stream().map(Inspection.OfParquet::file).toList();
      collect(
          files.get(0),
          parts.get(0).footer().clocks(),
          session -> ParquetFiles.open(session, files));
    }
    for (TableFolder folder : found.tables()) {
      URI uri = folder.path().toUri();
      collect(
          new SourceFile(uri, /* length= */ 0, uri),
          Clocks.UNKNOWN,
          session -> SparkTables.inFolder(session, folder));
    }
    if (!lacking.isEmpty() && !(optional && tables.isEmpty())) {
      throw new InputException(
          lacking.get(0).name() + " has no " + wanted + ". See also option 'column'.");
    }
    return tables;
  }

  private void open(List<SourceFile> files) {
    for (SourceFile file : Formats.withTickers(files, options)) {
      Formats.Opened opened = file.reading(() -> Formats.open(file, options, hadoop));
      if (opened instanceof Formats.Text text) {
        require(file, add(text.grids(), /* isKnownBySheet= */ false));
      } else if (opened instanceof Formats.Sheets sheets) {
        int before = tables.size();
        boolean isKnownBySheet = file.sheet() != null || sheets.grids().size() > 1;
        sheets.grids().forEach(sheet -> add(List.of(sheet), isKnownBySheet));
        require(file, tables.size() > before);
      } else if (opened instanceof Formats.Archive archive) {
        open(archive.entries());
      } else {
        ParquetFooter footer = ((Formats.Parquet) opened).footer();
        // Without a column of tickers, a file's name may say whose it is.
        boolean together =
            file.partitionBase() != null
                || ReferenceTable.column(
                        GivenRoles.forFile(options.givenRoles(), file.name())
                            .asNamed(footer.names()),
                        ReferenceTable.TICKER)
                    >= 0;
        datasets
            .computeIfAbsent(
                (together ? "" : file.ticker()) + footer.schema(), key -> new ArrayList<>())
            .add(new Inspection.OfParquet(file, footer));
      }
    }
  }

  private void collect(SourceFile file, Clocks clocks, Function<SparkSession, Dataset<Row>> open) {
    Grid grid =
        new ReadingSession(spark)
            .apply(session -> FrameGrid.of(file, open.apply(session), clocks, options));
    require(file, add(List.of(grid), /* isKnownBySheet= */ false));
  }

  /** False if no grid has the header. */
  private boolean add(List<Grid> grids, boolean isKnownBySheet) {
    SourceFile file = grids.get(0).file();
    Optional<NamedTable> found = file.reading(() -> reader.read(grids, hadoop));
    found.ifPresent(
        table -> {
          if (options.encoding() == null
              && table.grid() instanceof CsvGrid csv
              && csv.hasGuessedEncoding()) {
            warnings.accept(
                file.name()
                    + " is not UTF-8, and was read as "
                    + csv.encoding()
                    + ". If names look wrong, give option 'encoding'.");
          }
          tables.add(new ReferenceTable(table, options, isKnownBySheet));
        });
    return found.isPresent();
  }

  private void require(SourceFile file, boolean found) {
    if (!found) {
      lacking.add(file);
    }
  }
}
