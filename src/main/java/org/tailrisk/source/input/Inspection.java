package org.tailrisk.source.input;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.hadoop.conf.Configuration;
import org.tailrisk.source.ReadOptions;
import org.tailrisk.source.files.SourceFile;
import org.tailrisk.source.frame.ParquetFooter;
import org.tailrisk.source.layout.Grid;
import org.tailrisk.source.layout.GridLayout;
import org.tailrisk.source.layout.LayoutDetector;
import org.tailrisk.support.InputException;

/** What a first look at a file finds. */
public sealed interface Inspection extends Serializable {
  /** Cells, and what they mean. */
  record OfCells(GridLayout layout) implements Inspection {}

  /** A file that Spark will read. */
  record OfParquet(SourceFile file, ParquetFooter footer) implements Inspection {}

  /** An entry of an archive, which is still to be looked at. */
  record Pending(SourceFile file) implements Inspection {}

  /** What is wrong with a file. */
  record Unreadable(SourceFile file, String problem) implements Inspection {}

  /**
   * Looks at one file. A fault of transport is thrown, since it says nothing of the file.
   *
   * @param referenceNames the names of the sheets and entries that hold something other than the
   *     input
   */
  static List<Inspection> of(
      SourceFile file, Set<String> referenceNames, ReadOptions options, Configuration hadoop) {
    try {
      return file.reading(() -> inspect(file, referenceNames, options, hadoop));
    } catch (InputException e) {
      return List.of(new Unreadable(file, String.valueOf(e.getMessage())));
    }
  }

  private static List<Inspection> inspect(
      SourceFile file, Set<String> referenceNames, ReadOptions options, Configuration hadoop)
      throws IOException {
    Predicate<SourceFile> isInput =
        part ->
            file.sheet() != null
                || referenceNames.stream().noneMatch(part.name()::equalsIgnoreCase);
    Formats.Opened opened = Formats.open(file, options, hadoop);
    if (opened instanceof Formats.Parquet parquet) {
      return List.of(new OfParquet(file, parquet.footer()));
    }
    if (opened instanceof Formats.Archive archive) {
      return archive.entries().stream().filter(isInput).<Inspection>map(Pending::new).toList();
    }
    if (opened instanceof Formats.Sheets sheets) {
      List<Grid> grids = sheets.grids().stream().filter(grid -> isInput.test(grid.file())).toList();
      return SheetChoice.layouts(file, grids, options, hadoop).stream()
          .<Inspection>map(OfCells::new)
          .toList();
    }
    return List.of(
        new OfCells(LayoutDetector.detect(((Formats.Text) opened).grids(), options, hadoop)));
  }
}
