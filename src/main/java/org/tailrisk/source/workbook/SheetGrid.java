package org.tailrisk.source.workbook;

import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import org.apache.hadoop.conf.Configuration;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;
import org.tailrisk.source.files.SourceFile;
import org.tailrisk.source.files.StoredBytes;
import org.tailrisk.source.layout.Grid;
import org.tailrisk.source.layout.Records;
import org.tailrisk.source.text.Cells;

/**
 * One sheet of a workbook.
 *
 * @param skippedRows the rows that the user asked to skip, as the sheet numbers them
 */
public record SheetGrid(SourceFile file, int skippedRows) implements Grid {
  @Override
  public Records open(Configuration hadoop) throws IOException {
    return new SheetRecords(hadoop);
  }

  @Override
  public String describe() {
    return "workbook";
  }

  @Override
  public long textBytes() {
    return file.size();
  }

  @Override
  public boolean isTyped() {
    return true;
  }

  private final class SheetRecords implements Records {
    private final Configuration hadoop;
    private ReadableWorkbook workbook;
    private boolean isPlain;
    private long rowsRead;
    private final CellTexts texts = new CellTexts();
    private @Nullable Iterator<Row> rows;
    private String[] latest = {};

    SheetRecords(Configuration hadoop) throws IOException {
      this.hadoop = hadoop;
      workbook = Workbook.open(file, hadoop);
    }

    /** Goes on in the workbook's {@link PlainXml} from the first row that needs it. */
    private @Nullable Row nextRow() throws IOException {
      if (!isPlain) {
        try {
          Row row = read();
          if (row == null || row.stream().noneMatch(CellTexts::lacksResult)) {
            return row;
          }
        } catch (RuntimeException e) {
          // If the workbook is damaged, the second attempt fails too and says so.
          StoredBytes.rethrowTransportFault(e);
        }
        workbook.close();
        workbook = Workbook.openPlain(file, hadoop);
        isPlain = true;
        rows = null;
      }
      return read();
    }

    private @Nullable Row read() throws IOException {
      if (rows == null) {
        rows =
            workbook
                .findSheet(file.sheet())
                .orElseThrow()
                .openStream()
                .filter(row -> skippedRows == 0 || row.getRowNum() > skippedRows)
                .skip(rowsRead)
                .iterator();
      }
      return rows.hasNext() ? rows.next() : null;
    }

    @Override
    public String @Nullable [] next() throws IOException {
      try {
        Row row = nextRow();
        if (row == null) {
          return null;
        }
        rowsRead++;
        String[] cells = new String[Math.max(latest.length, row.getCellCount())];
        Arrays.setAll(cells, i -> i < row.getCellCount() ? texts.of(row.getCell(i)) : "");
        // A sheet leaves out empty cells, so each row is made as wide as the widest before it.
        latest = Arrays.copyOf(cells, Math.max(latest.length, Cells.width(cells)));
        return latest;
      } catch (RuntimeException e) {
        StoredBytes.rethrowTransportFault(e);
        throw Workbook.unreadable(e);
      }
    }

    @Override
    public String raw() {
      return String.join(",", Arrays.copyOf(latest, Cells.width(latest)));
    }

    @Override
    public void close() throws IOException {
      workbook.close();
    }
  }
}
