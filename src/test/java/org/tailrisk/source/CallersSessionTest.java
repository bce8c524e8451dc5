package org.tailrisk.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tailrisk.series.Reject;
import org.tailrisk.series.RejectReason;
import org.tailrisk.series.ValueKind;
import org.tailrisk.source.input.Sources;
import org.tailrisk.testing.SharedSpark;
import org.tailrisk.testing.Tables;

/** Reading neither depends on the settings of a caller's session nor changes them. */
@ExtendWith(SharedSpark.class)
class CallersSessionTest {
  private static final ReadOptions PRICES = ReadOptions.detecting(ValueKind.PRICES);

  @TempDir Path dir;

  private static SparkSession awkward(SparkSession shared) {
    SparkSession spark = shared.newSession();
    spark.conf().set("spark.sql.ansi.enabled", "true");
    spark.conf().set("spark.sql.session.timeZone", "Asia/Tokyo");
    spark.conf().set("spark.sql.legacy.parquet.nanosAsLong", "false");
    spark.conf().set("spark.sql.sources.partitionColumnTypeInference.enabled", "true");
    return spark;
  }

  @AfterEach
  void forgetTheCaller() {
    SparkSession.clearActiveSession();
  }

  @Test
  void filesAreReadWithOurSettings(SparkSession shared) throws IOException {
    SparkSession spark = awkward(shared);
    new Tables(dir)
        .rows(
            "COPY (SELECT '0700' AS ticker, TIMESTAMP_NS '2024-01-02 20:00:00' AS date, 1.5 AS close) TO '"
                + dir.resolve("in")
                + "' (FORMAT parquet, PARTITION_BY ticker)");
    List<Row> before = spark.sql("SET").collectAsList();
    assertThat(Reading.of(spark, PRICES, dir.resolve("in").toString()).values())
        .containsExactly("0700 2024-01-02 1.5");
    assertThat(spark.sql("SET").collectAsList()).isEqualTo(before);
  }

  @Test
  void aDataFrameOfNothingButTextIsReadByItsValues(SparkSession shared) throws IOException {
    SparkSession spark = awkward(shared);
    Path csv =
        Stock.write(
            dir.resolve("in.csv"),
            Stock.table(
                "when,A,B,remark",
                t -> Stock.date(t) + "," + Stock.close(t) + "," + Stock.close(t) + ",day " + t));
    Stock.assertAre(
        Reading.of(
            Sources.of(
                spark,
                Reading.hadoop(spark),
                spark.read().option("header", "true").csv(csv.toString()),
                PRICES),
            PRICES),
        "A",
        "B");
  }

  @Test
  void aDataFrameKeepsItsViewsFunctionsAndDates(SparkSession shared) {
    SparkSession spark = awkward(shared);
    spark.udf().register("halved", (Integer x) -> x / 2.0, DataTypes.DoubleType);
    spark.sql(
        "CREATE TEMP VIEW closes AS VALUES (7D, TIMESTAMP '2024-01-02 00:00:00', 3), (1e300, TIMESTAMP '2024-01-03 00:00:00', 5) AS t(permno, date, x)");
    Reading reading =
        Reading.of(
            Sources.of(
                spark,
                Reading.hadoop(spark),
                spark.sql("SELECT permno, date, halved(x) AS close FROM closes"),
                PRICES),
            PRICES);
    assertThat(reading.values()).containsExactly("7 2024-01-02 1.5");
    assertThat(reading.rejects())
        .extracting(Reject::reason)
        .containsExactly(RejectReason.UNREADABLE_TICKER);
  }
}
