package org.tailrisk.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tailrisk.series.Reject;
import org.tailrisk.series.RejectReason;
import org.tailrisk.series.ValueKind;
import org.tailrisk.testing.SharedSpark;

@ExtendWith(SharedSpark.class)
class ParquetBatchesTest {
  private static final int ROWS = 30_000;
  private static final int DAYS = 3_000;

  /** So long that a second ticker overfills the smallest dictionary. */
  private static final String PREFIX = "T".repeat(30);

  @TempDir Path folder;

  /**
   * Spark's batches have 4,096 rows, so tickers, files and nulls all meet their edges. A small
   * dictionary fills up, and later pages hold plain values.
   */
  @ParameterizedTest
  @CsvSource({
    "id, double, 1048576",
    "date, double, 1048576",
    "id, float, 1048576",
    "id, double, 64"
  })
  void everyRowReachesItsTickerOrTheRejects(String order, String type, int dictionaryBytes)
      throws IOException {
    SparkSession spark = SharedSpark.session();
    Path input = folder.resolve("prices");
    spark
        .range(ROWS)
        .selectExpr(
            "id",
            "CAST(IF(id = 9000, NULL, id + 1) AS %s) AS close".formatted(type),
            "IF(id = 13000, NULL, date_from_unix_date(CAST(id %% %d AS int))) AS date"
                .formatted(DAYS),
            "IF(id IN (4095, 4096, 20001), NULL, concat('%s', id DIV %d)) AS ticker"
                .formatted(PREFIX, DAYS))
        .coalesce(1)
        .sortWithinPartitions(order)
        .drop("id")
        .write()
        .option("maxRecordsPerFile", 11_000)
        .option("parquet.dictionary.page.size", dictionaryBytes)
        .option("parquet.page.row.count.limit", 1_000)
        .parquet(input.toString());

    Reading read = Reading.of(spark, ReadOptions.detecting(ValueKind.PRICES), input.toString());

    assertThat(read.values())
        .isEqualTo(
            IntStream.range(0, ROWS)
                .filter(id -> !Set.of(4095, 4096, 9000, 13_000, 20_001).contains(id))
                .mapToObj(
                    id ->
                        PREFIX
                            + id / DAYS
                            + " "
                            + LocalDate.ofEpochDay(id % DAYS)
                            + " "
                            + (id + 1.0))
                .toList());
    assertThat(read.series().get(PREFIX + 3).missingDays()).containsExactly(0);
    assertThat(read.rejects())
        .extracting(Reject::reason)
        .containsExactlyInAnyOrder(
            RejectReason.UNREADABLE_TICKER,
            RejectReason.UNREADABLE_TICKER,
            RejectReason.UNREADABLE_TICKER,
            RejectReason.UNREADABLE_DATE);
    for (Reject reject : read.rejects()) {
      double close = Double.parseDouble(reject.raw().substring(reject.raw().lastIndexOf(',') + 1));
      assertThat(spark.read().parquet(reject.source()).where("close = " + close).count()).isOne();
    }
  }
}
