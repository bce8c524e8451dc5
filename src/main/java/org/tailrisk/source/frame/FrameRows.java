package org.tailrisk.source.frame;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.execution.FileSourceScanExec;
import org.apache.spark.sql.execution.ProjectExec;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.vectorized.ColumnarBatch;

/**
 * Some columns of a frame as Spark's internal rows. Converting each to a {@link Row} would cost
 * more than reading it.
 */
sealed interface FrameRows {
  /**
   * Plans the reading.
   *
   * @param stored for each selected column, the field of the input that it comes from
   */
  static FrameRows of(Dataset<Row> selected, List<StructField> stored, boolean ofFiles) {
    StructField[] wanted = selected.schema().fields();
    boolean needsNoCast =
        IntStream.range(0, wanted.length)
            .allMatch(i -> wanted[i].dataType().equals(stored.get(i).dataType()));
    // Behind a caller's frame there may be anything, such as a computed column.
    if (ofFiles
        && needsNoCast
        && selected.queryExecution().sparkPlan() instanceof ProjectExec renaming
        && renaming.child() instanceof FileSourceScanExec scan
        && scan.supportsColumnar()) {
      return new InBatches(
          scan.executeColumnar().toJavaRDD(),
          stored.stream().mapToInt(field -> scan.schema().fieldIndex(field.name())).toArray());
    }
    return new Copied(selected.queryExecution().toRdd().toJavaRDD());
  }

  <T> JavaRDD<T> mapPartitions(FlatMapFunction<RowCursor, T> work);

  int partitions();

  /** Rows as Spark's generated code builds them. */
  record Copied(JavaRDD<InternalRow> rows) implements FrameRows {
    @Override
    public <T> JavaRDD<T> mapPartitions(FlatMapFunction<RowCursor, T> work) {
      return rows.mapPartitions(mine -> work.call(new RowCursor.OfRows(mine)));
    }

    @Override
    public int partitions() {
      return rows.getNumPartitions();
    }
  }

  /** Rows that are read where Parquet's reader has put them. */
  record InBatches(JavaRDD<ColumnarBatch> batches, int[] columns) implements FrameRows {
    @Override
    public <T> JavaRDD<T> mapPartitions(FlatMapFunction<RowCursor, T> work) {
      int[] shipped = columns;
      return batches.mapPartitions(mine -> work.call(new RowCursor.OfBatches(mine, shipped)));
    }

    @Override
    public int partitions() {
      return batches.getNumPartitions();
    }
  }
}
