package org.tailrisk.store.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tailrisk.support.InputException;
import org.tailrisk.table.RunRow;
import org.tailrisk.table.SeriesRow;
import org.tailrisk.table.Table;
import org.tailrisk.testing.SharedSpark;

/** Spark's own catalog is enough to show whose a table is. */
class TakenNamesTest {
  private static final Table<RunRow> TAKEN = new Table<>("taken", RunRow.class, "A new table.");
  private static final Table<RunRow> OURS = new Table<>("ours", RunRow.class, "A new table.");
  private static final Table<RunRow> FREE = new Table<>("free", RunRow.class, "A new table.");

  private final SparkSession spark = SharedSpark.session();
  private final List<String> warnings = new ArrayList<>();

  @BeforeEach
  void createTheUsersTables(@TempDir Path dir) {
    spark.sql("CREATE NAMESPACE desk LOCATION '" + dir.resolve("desk") + "'");
    spark.sql("CREATE TABLE desk.taken (note STRING) USING parquet");
    spark.sql("CREATE TABLE desk.series (note STRING) USING parquet");
    spark.sql(
        "CREATE TABLE desk.ours (note STRING) USING parquet TBLPROPERTIES ('tailrisk.table' = 'ours')");
  }

  @AfterEach
  void dropThem() {
    spark.sql("DROP NAMESPACE desk CASCADE");
  }

  @Test
  void aNewTableGivesWayToTheUsersOwn() {
    assertThat(takenAmong(RunRow.TABLE, TAKEN, OURS, FREE)).containsExactly(TAKEN);
    assertThat(warnings).singleElement().asString().contains("desk.taken was not created by");
  }

  @Test
  void anOldTableIsRequired() {
    assertThatThrownBy(() -> takenAmong(SeriesRow.TABLE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("desk.series was not created by");
  }

  private List<Table<?>> takenAmong(Table<?>... tables) {
    return Catalog.takenAmong(
        List.of(tables), spark, Namespace.parse("spark_catalog.desk"), warnings::add);
  }
}
