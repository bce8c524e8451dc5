package org.tailrisk.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.spark.MapOutputTrackerMaster;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tailrisk.cli.Main;
import org.tailrisk.testing.Cli;
import org.tailrisk.testing.Prices;
import org.tailrisk.testing.SharedSpark;
import org.tailrisk.testing.Tables;

@ExtendWith(SharedSpark.class)
class AnalysisTest {
  /** What differs between any two runs, and what says where the input was. */
  private static final String[] OF_THE_RUN_ITSELF = {
    "run_id",
    "command",
    "options",
    "inputs",
    "layouts",
    "started_at",
    "finished_at",
    "source",
    "raw"
  };

  @TempDir Path dir;

  private static Dataset<Row> frame(SparkSession spark, Path csv) {
    return spark
        .read()
        .option("header", true)
        .schema("ticker string, date date, close double")
        .csv(csv.toString());
  }

  private static List<String> lines(Dataset<Row> table) {
    return table.drop(OF_THE_RUN_ITSELF).toJSON().collectAsList().stream().sorted().toList();
  }

  @Test
  void itsTablesEqualTheCommandsInASessionWithOtherSettings(SparkSession shared)
      throws IOException {
    Prices prices = new Prices(600, "A", "0700", "SHORT");
    prices.keep("SHORT", 500, 600);
    prices.set("A", 20, "-3");
    Path csv = prices.write(dir.resolve("in.csv"));
    Path about =
        Files.writeString(dir.resolve("about.csv"), "ticker,sector,market_cap\nA,X,5\n0700,Y,7\n");
    Path out = dir.resolve("out");
    Cli.succeeds(
        "run --input {} --metadata {} --market MARKET --paths 20:40:20 --output {}",
        csv,
        about,
        out);
    SparkSession spark = shared.newSession();
    spark.conf().set("spark.sql.ansi.enabled", "true");
    spark.conf().set("spark.sql.session.timeZone", "Pacific/Kiritimati");
    spark.conf().set("spark.sql.datetime.java8API.enabled", "true");
    String settings = spark.sql("SET").collectAsList().toString();
    List<Path> files = Tables.files(dir);

    try (Analysis.Result result =
        Analysis.of(frame(spark, csv))
            .option("market", "A")
            .option("market", "MARKET")
            .option("metadata", about.toString())
            .option("paths", "20:40:20")
            .run()) {
      List<String> names = new Tables(out).names();
      assertThat(names).contains("rankings", "estimates", "paths", "rejects", "runs");
      for (String name : names) {
        Dataset<Row> written =
            spark.read().parquet(out.resolve(name) + "/as_of=" + Prices.LAST_DATE);
        Dataset<Row> given = result.table(name);
        assertThat(given.schema().simpleString()).isEqualTo(written.schema().simpleString());
        assertThat(given.columns()).isEqualTo(written.columns());
        if (!name.equals("runs")) {
          assertThat(lines(given)).as(name).isEqualTo(lines(written));
        } else {
          assertThat(lines(given.drop("warnings"))).isEqualTo(lines(written.drop("warnings")));
        }
      }
      assertThat(result.warnings())
          .anyMatch(warning -> warning.contains("SHORT"))
          .noneMatch(warning -> warning.contains("--"));
    }
    assertThat(spark.sql("SET").collectAsList().toString()).isEqualTo(settings);
    assertThat(Tables.files(dir)).isEqualTo(files);
    assertThat(spark.range(3).count()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      output | out | writes nothing
      input | x.csv | The DataFrame is the whole input
      k | 0 | Option 'k'
      window | many | option 'window'
      values | returns | option 'values=prices'
      market | NOPE | 'NOPE' is not in the input
      min-observations | 1000 | No series could be estimated
      """)
  void aRefusalMakesSenseWithoutACommandLine(
      String option, String value, String message, SparkSession spark) throws IOException {
    Dataset<Row> prices = frame(spark, new Prices(300, "A").write(dir.resolve("in.csv")));
    assertThatThrownBy(() -> Analysis.of(prices).option(option, value).run())
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(message)
        .hasMessageNotContaining("--");
  }

  @Test
  void closingDeletesItsOwnShufflesAndNothingOfTheCallers(SparkSession spark) throws IOException {
    Dataset<Row> read = frame(spark, new Prices(300, "A").write(dir.resolve("in.csv")));
    Dataset<Row> prices = spark.createDataFrame(read.javaRDD().repartition(2), read.schema());
    Path holdings =
        Files.writeString(dir.resolve("holdings.csv"), "portfolio,ticker,weight\nP,A,1\n");
    int first = spark.sparkContext().newShuffleId();
    assertThat(prices.javaRDD().count()).isEqualTo(600);
    List<Integer> theirs = shufflesAfter(first, spark);
    assertThat(theirs).isNotEmpty();

    Dataset<Row> series;
    try (Analysis.Result result =
        Analysis.of(prices).option("portfolios", holdings.toString()).run()) {
      series = result.table("series");
      assertThat(shufflesAfter(first, spark)).hasSizeGreaterThanOrEqualTo(theirs.size() + 3);
    }
    assertThat(shufflesAfter(first, spark)).isEqualTo(theirs);
    assertThat(series.count()).isEqualTo(3);
  }

  private static List<Integer> shufflesAfter(int first, SparkSession spark) {
    MapOutputTrackerMaster tracker = (MapOutputTrackerMaster) SparkEnv.get().mapOutputTracker();
    return IntStream.range(first, spark.sparkContext().newShuffleId())
        .filter(tracker::containsShuffle)
        .boxed()
        .toList();
  }

  private static final CountDownLatch JOB_STARTED = new CountDownLatch(1);
  private static final CountDownLatch RESULT_CLOSED = new CountDownLatch(1);

  @Test
  void aJobThatIsReadingAResultAsItClosesGetsEveryRow(SparkSession spark) throws Exception {
    Dataset<Row> prices = frame(spark, new Prices(300, "A").write(dir.resolve("in.csv")));
    Future<Long> count;
    try (Analysis.Result result = Analysis.of(prices).run()) {
      // Its one task waits, and only then turns to the result.
      JavaRDD<Object> waiting =
          spark
              .range(0, 1, 1, 1)
              .javaRDD()
              .map(
                  row -> {
                    JOB_STARTED.countDown();
                    return RESULT_CLOSED.await(1, TimeUnit.MINUTES);
                  });
      count =
          waiting.union(result.table("series").javaRDD().map(row -> row)).coalesce(1).countAsync();
      assertThat(JOB_STARTED.await(1, TimeUnit.MINUTES)).isTrue();
    }
    RESULT_CLOSED.countDown();
    assertThat(count.get()).isEqualTo(1 + 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"GMT+8:00", "-3:30", "+05:3", "PST"})
  void timestampsAreTheDatesThatTheSessionShowsInAnyZone(String zone, SparkSession shared)
      throws IOException {
    SparkSession spark = shared.newSession();
    spark.conf().set("spark.sql.session.timeZone", zone);
    Dataset<Row> prices =
        frame(spark, new Prices(300, "A").write(dir.resolve("in.csv")))
            .selectExpr("ticker", "CAST(date AS TIMESTAMP) AS date", "close");
    try (Analysis.Result result = Analysis.of(prices).run()) {
      assertThat(result.table("series").selectExpr("CAST(last_date AS STRING)").collectAsList())
          .extracting(row -> row.getString(0))
          .containsExactly(Prices.LAST_DATE, Prices.LAST_DATE);
    }
  }

  /** A serializer belongs to the whole process, so this runs in one of its own. */
  public static final class UnderKryo {
    public static void main(String[] args) {
      SparkSession spark =
          SparkSession.builder()
              .master("local[2]")
              .config("spark.ui.enabled", "false")
              .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
              .config("spark.kryo.registrationRequired", "true")
              .getOrCreate();
      try (Analysis.Result result =
          Analysis.of(frame(spark, Path.of(args[0]))).option("market", "MARKET").run()) {
        System.out.println(
            "series " + lines(result.table("series")) + lines(result.table("rankings")));
      }
      Main.main(
          new String[] {
            "backfill",
            "--input",
            args[0],
            "--market",
            "MARKET",
            "--every",
            "year",
            "--output",
            args[1]
          });
      Main.main(new String[] {"backtest", "--input", args[0], "--output", args[1]});
      System.out.println("still counts " + spark.range(3).count());
      spark.stop();
    }
  }

  @Test
  void itAndTheCommandsWorkUnderKryoAndLeaveTheSessionRunning(SparkSession spark) throws Exception {
    Path csv = new Prices(600, "A", "B").write(dir.resolve("in.csv"));
    Process child =
        new ProcessBuilder(
                Cli.arguments(
                    "{} @conf/jvm.options -XX:TieredStopAtLevel=1 -Dlog4j2.configurationFile=conf/log4j2.properties -cp {} {} {} {}",
                    Path.of(System.getProperty("java.home"), "bin", "java"),
                    System.getProperty("java.class.path"),
                    UnderKryo.class.getName(),
                    csv,
                    dir.resolve("out")))
            .redirectErrorStream(true)
            .start();
    String printed = new String(child.getInputStream().readAllBytes(), UTF_8);
    assertThat(child.waitFor()).as(printed).isZero();
    try (Analysis.Result result = Analysis.of(frame(spark, csv)).option("market", "MARKET").run()) {
      assertThat(printed)
          .contains(
              "series " + lines(result.table("series")) + lines(result.table("rankings")),
              "still counts 3");
    }
  }
}
