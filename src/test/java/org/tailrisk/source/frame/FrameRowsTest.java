package org.tailrisk.source.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tailrisk.testing.SharedSpark;

@ExtendWith(SharedSpark.class)
class FrameRowsTest {
  @TempDir Path folder;

  /** A new Spark that planned the scan otherwise would make reading slower, and nothing fail. */
  @Test
  void onlyFilesThatNeedNoCastAreReadInBatches() {
    String path = folder.resolve("prices").toString();
    SharedSpark.session().range(10).write().parquet(path);
    Dataset<Row> file = SharedSpark.session().read().parquet(path);
    List<StructField> stored = List.of(file.schema().fields());
    Dataset<Row> renamed = file.selectExpr("id AS value");

    assertThat(FrameRows.of(renamed, stored, true)).isInstanceOf(FrameRows.InBatches.class);
    assertThat(FrameRows.of(renamed, stored, false)).isInstanceOf(FrameRows.Copied.class);
    assertThat(FrameRows.of(file.selectExpr("CAST(id AS double) AS value"), stored, true))
        .isInstanceOf(FrameRows.Copied.class);
  }
}
