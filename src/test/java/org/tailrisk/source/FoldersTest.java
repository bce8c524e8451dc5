package org.tailrisk.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tailrisk.source.Stock.PRICES;
import static org.tailrisk.source.Stock.assertAre;
import static org.tailrisk.source.Stock.close;
import static org.tailrisk.source.Stock.date;
import static org.tailrisk.source.Stock.plain;
import static org.tailrisk.source.Stock.table;
import static org.tailrisk.source.Stock.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tailrisk.source.input.Sources;
import org.tailrisk.support.InputException;
import org.tailrisk.testing.SharedSpark;
import org.tailrisk.testing.Tables;

/** What folders and the names of files mean. DuckDB writes the Parquet. */
@ExtendWith(SharedSpark.class)
class FoldersTest {
  @TempDir Path dir;

  private Reading read(String path) throws IOException {
    return Reading.of(SharedSpark.session(), PRICES, dir + "/" + path);
  }

  private void parquet(String columns, String name, String options) throws IOException {
    Path csv = write(dir.resolve("rows.csv"), plain());
    Files.createDirectories(dir.resolve(name).getParent());
    new Tables(dir)
        .rows(
            "COPY (SELECT "
                + columns
                + " FROM '"
                + csv
                + "') TO '"
                + dir.resolve(name)
                + "' (FORMAT parquet"
                + options
                + ")");
  }

  @ParameterizedTest
  @CsvSource({
    "_delta_log/00000000000000000000.json, Delta",
    "metadata/v1.metadata.json, Iceberg",
    ".hoodie/hoodie.properties, Hudi"
  })
  void aTablesFolderIsNeverReadFileByFile(String marker, String format) throws IOException {
    write(dir.resolve("lake/t/" + marker), "{}");
    write(dir.resolve("lake/t/data/part-0.parquet"), "PAR1");
    for (String path :
        List.of(
            "lake/t",
            "lake",
            "lake/*",
            "lake/t/*",
            "lake/t/data",
            "lake/*/data/*.parquet",
            "lake/t/data/part-0.parquet")) {
      assertThatThrownBy(() -> read(path))
          .as(path)
          .isInstanceOf(InputException.class)
          .hasMessageContaining(format + " table " + dir + "/lake/t");
    }
  }

  @Test
  void partitionsNameTickersAndDatesButNothingElse() throws IOException {
    write(
        dir.resolve("in/a/symbol=A/year=2024/part-0.csv"),
        table("date,name,px", t -> date(t) + ",Alpha," + close(t)));
    write(dir.resolve("in/metadata/B.csv"), plain());
    parquet("date, close, 2024 AS year", "in/C", ", PARTITION_BY year");
    parquet(
        "date, close, 'D' AS firm, month(date) AS month", "in/d", ", PARTITION_BY (firm, month)");
    assertAre(read("in"), "A", "B", "C", "D");
    write(dir.resolve("days/date=2024-01-02/part-0.csv"), "ticker,close\nA,1.5\n");
    write(dir.resolve("days/year=2024/month=1/day=3/part-0.csv"), "ticker,close\nA,2.5\n");
    assertThat(read("days").values()).containsExactly("A 2024-01-02 1.5", "A 2024-01-03 2.5");
  }

  @Test
  void namesWithColonsAreReadAndUnfinishedCopiesPassedOver() throws IOException {
    parquet("date, close", "in/NYSE:JPM.parquet", "");
    write(dir.resolve("in/NYSE:C.csv"), plain());
    write(dir.resolve("in/NYSE:GS.csv._COPYING_"), "date,close\n2024-01-02,1");
    Reading reading = read("{in/NYSE*,none/*}");
    assertAre(reading, "NYSE:JPM", "NYSE:C");
    assertThat(reading.told()).contains("NYSE:GS.csv._COPYING_, which is still being written");
  }

  @Test
  void wideParquetMayHaveNotesTimesAndTickersThatDifferInCase() throws IOException {
    parquet(
        "date, close AS A, TIME '16:00' AS closed, 'day ' || date AS remark", "in/a.parquet", "");
    SparkSession exact = SharedSpark.session().newSession();
    exact.conf().set("spark.sql.caseSensitive", "true");
    exact
        .read()
        .option("header", "true")
        .csv(dir + "/rows.csv")
        .selectExpr("date", "double(close) AS BCPC", "double(close) AS BCpC")
        .write()
        .parquet(dir + "/in/b");
    assertAre(read("in"), "A", "BCPC", "BCpC");
  }

  @Test
  void eachColumnOfPandasHasItsOwnZone() throws IOException {
    String zones =
        "{\"columns\": [{\"name\": \"loaded\", \"metadata\": {\"timezone\": \"America/New_York\"}}, {\"name\": \"date\", \"metadata\": {\"timezone\": \"ZONE\"}}]}";
    String columns = "now() AS loaded, (date || ' 00:00:00+09')::TIMESTAMPTZ AS date, close";
    parquet(
        columns,
        "A.parquet",
        ", KV_METADATA {pandas: '" + zones.replace("ZONE", "Asia/Tokyo") + "'}");
    parquet(columns, "B.parquet", ", KV_METADATA {pandas: '" + zones.replace("ZONE", "UTC") + "'}");
    assertAre(read("A.parquet"), "A");
    assertThatThrownBy(() -> read("B.parquet")).hasMessageContaining("option 'time-zone");
  }

  @Test
  void parquetHasTheSameRulesAsText() throws IOException {
    String split = "(date < '2024-04-01')::INT";
    parquet(
        "7203 AS kod, date, close * (1 + "
            + split
            + ") AS close, 1 + "
            + split
            + " AS cfacpr, 'EQ' AS series",
        "in/kod.parquet",
        "");
    parquet(
        "'A' AS ticker, unnest([date + INTERVAL 16 HOUR, date + INTERVAL 10 HOUR]) AS date, unnest([close, 1.5]) AS close",
        "in/bars.parquet",
        "");
    assertAre(read("in"), "kod", "A");
  }

  @Test
  void referenceFilesAmongThePricesAreNoInput(SparkSession spark) throws IOException {
    write(dir.resolve("A.csv"), plain());
    Path caps = write(dir.resolve("caps/wide.csv"), table("date,B", t -> date(t) + ",5"));
    assertAre(
        Reading.of(
            Sources.of(
                spark,
                Reading.hadoop(spark),
                List.of(dir.toString()),
                List.of(),
                PRICES,
                List.of(caps.getParent().toString())),
            PRICES),
        "A");
  }
}
