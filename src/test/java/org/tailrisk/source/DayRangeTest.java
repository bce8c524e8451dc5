package org.tailrisk.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrisk.series.Field.DAY_RANGE;
import static org.tailrisk.source.Stock.DAYS;
import static org.tailrisk.source.Stock.close;
import static org.tailrisk.source.Stock.date;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tailrisk.series.ValueKind;
import org.tailrisk.source.input.Sources;
import org.tailrisk.testing.SharedSpark;

/** The day's range, in each way that a high and a low are written. */
@ExtendWith(SharedSpark.class)
class DayRangeTest {
  private static final ReadOptions RANGES = Stock.carrying(DAY_RANGE);

  @TempDir Path dir;

  private static double open(int t) {
    return close(Math.max(0, t - 1)) + 0.0625;
  }

  private static double high(int t) {
    return Math.max(open(t), close(t)) + 0.25;
  }

  private static double low(int t) {
    return Math.min(open(t), close(t)) - 0.25;
  }

  /** The row's placeholders are filled in for each day, and ~ ends a line. */
  private Path file(String header, IntFunction<String> row) throws IOException {
    return Stock.write(
        dir.resolve("X.csv"),
        Stock.table(
                header == null ? "" : header,
                t ->
                    row.apply(t)
                        .replace("@bar", "@o,@h,@l,@c")
                        .replace("@d", date(t).toString())
                        .replace("@o", "" + open(t))
                        .replace("@h", "" + high(t))
                        .replace("@l", "" + low(t))
                        .replace("@c", "" + close(t))
                        .replace("@adj", "" + close(t) / 2)
                        .replace("@r", "" + (close(t) / close(Math.max(0, t - 1)) - 1)))
            .replace('~', '\n'));
  }

  private static ReadOptions reading(ValueKind values, String column) {
    return new ReadOptions(
        values,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        column,
        List.of(),
        null,
        null,
        Set.of(DAY_RANGE),
        List.of(),
        null);
  }

  private static void assertRanges(Reading reading, IntPredicate hasRange) {
    assertThat(reading.series().get("X").fields().get(DAY_RANGE))
        .isEqualTo(
            IntStream.range(0, DAYS)
                .mapToDouble(t -> hasRange.test(t) ? Math.log(high(t) / low(t)) : Double.NaN)
                .toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Date,Open,High,Low,Close,Adj Close | @d,@bar,@adj | High and Low
      ticker,date,low,high,close | X,@d,@l,@h,@c~Y,@d,1,3,2 | high and low
      | @d,@bar | high and low
      date,o,h,l,c | @d,@bar | h and l
      date,Avaus,Ylin,Alin,Viimeisin | @d,@bar | Ylin and Alin
      date,Avaus,Ylin,Alin,Close,Adj Close | @d,@bar,@adj | Ylin and Alin
      Date,PX_LAST,PX_LOW,PX_HIGH | @d,@c,@l,@h | PX_HIGH and PX_LOW
      date,1. open,2. high (USD),3. low (USD),4. close | @d,@bar | 2. high (USD) and 3. low (USD)
      Datum,Erster,Tageshoch,Tagestief,Schluss | @d,@bar | Tageshoch and Tagestief
      日期,开盘价,最高价,最低价,收盘价 | @d,@bar | 最高价 and 最低价
      日付,始値,高値,安値,終値 | @d,@bar | 高値 and 安値
      date,52W High,52W Low,adjHigh,adjLow,high,low,close | @d,200,50,9,8,@h,@l,@c | high and low
      tic,datadate,prccd,prchd,prcld,ajexdi | X,@d,@c,@h,@l,1 | prchd and prcld
      date,high,low,close | @d 16:00,@h,@l,@c | high and low
      Price,Close,Close,High,High,Low,Low~Ticker,Y,X,Y,X,Y,X | @d,2,@c,3,@h,1,@l | High and Low
      date,Y.Close,X.High,X.Low,X.Close | @d,2,@h,@l,@c | High and Low
      date,Close_Y,High_X,Low_X,Close_X | @d,2,@h,@l,@c | High and Low
      """)
  void eachLayoutGivesTheRangeAndNamesItsColumns(String header, String row, String names)
      throws IOException {
    Path file = file(header, t -> row);
    Reading reading = Reading.of(file, RANGES);
    assertRanges(reading, t -> true);
    assertThat(reading.told()).contains("(day's range from " + names + ")");
    Reading unasked = Reading.of(file, Stock.PRICES);
    assertThat(unasked.values()).isEqualTo(reading.values());
    assertThat(unasked.series().get("X").fields()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void soDoParquetAndDataFrames(boolean typed) throws IOException {
    SparkSession spark = SharedSpark.session();
    Path csv = file("ticker,date,open,high,low,close", t -> t < 50 ? "X,@d,,,,@c" : "X,@d,@bar");
    Dataset<Row> frame =
        spark.read().option("header", true).option("inferSchema", typed).csv(csv.toString());
    assertRanges(
        Reading.of(Sources.of(spark, Reading.hadoop(spark), frame, RANGES), RANGES), t -> t >= 50);
    String parquet = dir.resolve("parquet").toString();
    frame.write().parquet(parquet);
    assertRanges(Reading.of(spark, RANGES, parquet), t -> t >= 50);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "52 Week High,52 Week Low",
        "High (52w),Low (52w)",
        "High (YTD),Low (YTD)",
        "yearHigh,yearLow",
        "limit_up,limit_down",
        "Ask,Bid",
        "Adj High,Low",
        "涨停价,跌停价"
      })
  void otherBoundsAreNoRange(String names) throws IOException {
    Reading reading = Reading.of(file("Date,Open," + names + ",Close", t -> "@d,@bar"), RANGES);
    assertThat(reading.series().get("X").fields()).isEmpty();
    assertThat(reading.told()).doesNotContain("range");
  }

  @ParameterizedTest
  @CsvSource({
    "PRICES,close,true",
    "PRICES,open,false",
    "PRICES,other,false",
    "RETURNS,return,true",
    "RETURNS,other,false",
    "LOSSES,return,false"
  })
  void theRangeGoesOnlyWithTheCloseOrItsReturn(ValueKind values, String column, boolean read)
      throws IOException {
    Path file = file("date,open,high,low,close,return,other", t -> "@d,@bar,@r,0.5");
    assertThat(
            Reading.of(file, reading(values, column))
                .series()
                .get("X")
                .fields()
                .containsKey(DAY_RANGE))
        .isEqualTo(read);
  }

  @ParameterizedTest
  @ValueSource(strings = {"@l,@h", "@c,@c", "@h,0", "@h,-1", ",@l", "#DIV/0!,@l"})
  void aFaultyRangeIsLeftOutAndItsCloseKept(String fault) throws IOException {
    Path file = file("date,high,low,close", t -> "@d," + (t < 70 ? fault : "@h,@l") + ",@c");
    assertRanges(Reading.of(file, RANGES), t -> t >= 70);
  }

  @ParameterizedTest
  @CsvSource({"PRICES", "RETURNS"})
  void crspsBidAndAskAreNoRange(ValueKind values) throws IOException {
    List<String> prices = List.of("@l,@h,@c", "@l,@h,-@c", "-@l,-@h,-@c");
    Path file =
        file("PERMNO,date,TICKER,BIDLO,ASKHI,PRC,RET", t -> "7,@d,X," + prices.get(t % 3) + ",@r");
    assertRanges(Reading.of(file, reading(values, null)), t -> t % 3 == 0);
  }

  @Test
  void aDayOfSeveralBarsHasNoRange() throws IOException {
    List<String> earlier = List.of("", "@d 11:00,9,7,8~", "@d 00:00,9,7,8~");
    Path file = file("date,high,low,close", t -> earlier.get(t % 3) + "@d 16:00,@h,@l,@c");
    Reading reading = Reading.of(file, RANGES);
    assertRanges(reading, t -> t % 3 == 0);
    assertThat(reading.told()).contains("Such a day has no range.");
  }
}
