package org.tailrisk.source.frame;

import java.util.Iterator;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.execution.vectorized.WritableColumnVector;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.apache.spark.sql.vectorized.ColumnarBatchRow;
import org.jspecify.annotations.Nullable;

/** Goes through a task's rows. */
interface RowCursor {
  /** Moves to the next row, which ends the life of the last; false at the end. */
  boolean advance();

  InternalRow row();

  boolean isNullAt(int field);

  /** False only where the row is known to come from the same file as the one before. */
  boolean mayStartFile();

  /** True only where a text, which is not null, is known to be that of the row before. */
  boolean repeatsText(int field);

  /** Over rows of which nothing more is known. */
  final class OfRows implements RowCursor {
    private final Iterator<InternalRow> rows;
    private InternalRow row = new GenericInternalRow(0);

    OfRows(Iterator<InternalRow> rows) {
      this.rows = rows;
    }

    @Override
    public boolean advance() {
      if (!rows.hasNext()) {
        return false;
      }
      row = rows.next();
      return true;
    }

    @Override
    public InternalRow row() {
      return row;
    }

    @Override
    public boolean isNullAt(int field) {
      return row.isNullAt(field);
    }

    @Override
    public boolean mayStartFile() {
      return true;
    }

    @Override
    public boolean repeatsText(int field) {
      return false;
    }
  }

  /** Over the batches of Parquet's reader, each of which lies within one file. */
  final class OfBatches implements RowCursor {
    private final Iterator<ColumnarBatch> batches;
    private final int[] columns;
    private final ColumnVector[] vectors;
    private final boolean[] hasNulls;
    private final @Nullable ColumnVector[] dictionaryIds;
    private final ColumnarBatchRow row;
    private int size;

    /** {@code columns} has the batches' column for each field. */
    OfBatches(Iterator<ColumnarBatch> batches, int[] columns) {
      this.batches = batches;
      this.columns = columns;
      vectors = new ColumnVector[columns.length];
      hasNulls = new boolean[columns.length];
      dictionaryIds = new ColumnVector[columns.length];
      row = new ColumnarBatchRow(vectors);
    }

    @Override
    public boolean advance() {
      return ++row.rowId < size || nextBatch();
    }

    @Override
    public InternalRow row() {
      return row;
    }

    @Override
    public boolean isNullAt(int field) {
      return hasNulls[field] && row.isNullAt(field);
    }

    @Override
    public boolean mayStartFile() {
      return row.rowId == 0;
    }

    @Override
    public boolean repeatsText(int field) {
      ColumnVector ids = dictionaryIds[field];
      return ids != null && row.rowId > 0 && ids.getInt(row.rowId) == ids.getInt(row.rowId - 1);
    }

    private boolean nextBatch() {
      for (size = 0; size == 0 && batches.hasNext(); ) {
        ColumnarBatch batch = batches.next();
        size = batch.numRows();
        for (int field = 0; field < columns.length; field++) {
          vectors[field] = batch.column(columns[field]);
          hasNulls[field] = vectors[field].hasNull();
          // The id at a null is left over from an earlier batch.
          dictionaryIds[field] =
              !hasNulls[field]
                      && vectors[field] instanceof WritableColumnVector coded
                      && coded.hasDictionary()
                  ? coded.getDictionaryIds()
                  : null;
        }
      }
      row.rowId = 0;
      return size > 0;
    }
  }
}
