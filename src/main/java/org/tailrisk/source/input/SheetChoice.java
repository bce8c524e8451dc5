package org.tailrisk.source.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.tailrisk.source.ReadOptions;
import org.tailrisk.source.Shape;
import org.tailrisk.source.files.SourceFile;
import org.tailrisk.source.layout.Grid;
import org.tailrisk.source.layout.GridLayout;
import org.tailrisk.source.layout.LayoutDetector;
import org.tailrisk.source.text.Cells;
import org.tailrisk.source.workbook.SheetGrid;
import org.tailrisk.support.InputException;

/**
 * Chooses among a workbook's sheets. Prices, volumes and market values look alike, so it never
 * picks one of several.
 */
final class SheetChoice {
  private static final Pattern DEFAULT_NAME =
      Pattern.compile("(?i)(?:sheet|tabelle|feuil|hoja|foglio|planilha|blad|лист|工作表) ?\\d+");

  private SheetChoice() {}

  /** The one sheet with a dated table, or all of them if each is one instrument or one year. */
  static List<GridLayout> layouts(
      SourceFile workbook, List<Grid> sheets, ReadOptions options, Configuration hadoop)
      throws IOException {
    List<Grid> tables = new ArrayList<>();
    for (Grid sheet : sheets) {
      if (sheets.size() == 1 || LayoutDetector.showsTable(List.of(sheet), hadoop)) {
        tables.add(sheet);
      }
    }
    if (tables.isEmpty()) {
      throw new InputException(
          workbook.name() + " has no sheet with dates down a column and numbers beside them.");
    }
    if (tables.size() == 1) {
      Grid only = tables.get(0);
      // In banks.xlsx#JPM the sheet is the ticker, and in JPM.xlsx#Prices the file is.
      boolean sheetNamesTicker =
          workbook.sheet() != null
              && Cells.looksLikeTicker(name(only))
              && !Cells.looksLikeTicker(workbook.ticker());
      return List.of(
          LayoutDetector.detect(
              List.of(sheetNamesTicker ? namingItsTicker(only) : only), options, hadoop));
    }
    List<String> names = tables.stream().map(SheetChoice::name).toList();
    InputException severalSheets =
        new InputException(
            workbook.name()
                + " has dated tables on several sheets: "
                + String.join(", ", names)
                + ". Name the one to read, as in "
                + workbook.name()
                + "#"
                + names.get(0));
    // Codes that look like years do not come in an unbroken run.
    boolean oneSheetPerYear =
        names.stream().allMatch(name -> name.matches("(?:19|20)\\d\\d"))
            && Integer.parseInt(Collections.max(names)) - Integer.parseInt(Collections.min(names))
                < names.size();
    List<GridLayout> layouts = new ArrayList<>();
    for (Grid sheet : tables) {
      try {
        layouts.add(
            LayoutDetector.detect(
                List.of(oneSheetPerYear ? sheet : namingItsTicker(sheet)), options, hadoop));
      } catch (InputException e) {
        throw new InputException(severalSheets.getMessage() + "\n" + e.getMessage());
      }
      boolean oneInstrument =
          layouts.get(layouts.size() - 1).columns().shape() == Shape.SINGLE
              && !DEFAULT_NAME.matcher(name(sheet)).matches();
      if (!oneSheetPerYear && !oneInstrument) {
        throw severalSheets;
      }
    }
    return layouts;
  }

  private static String name(Grid sheet) {
    return Objects.requireNonNull(sheet.file().sheet());
  }

  private static Grid namingItsTicker(Grid sheet) {
    return new SheetGrid(sheet.file().withTicker(name(sheet)), ((SheetGrid) sheet).skippedRows());
  }
}
