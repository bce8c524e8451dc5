package org.tailrisk.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrisk.series.Field.UNADJUSTED_CLOSE;
import static org.tailrisk.source.Stock.DAYS;
import static org.tailrisk.source.Stock.PRICES;
import static org.tailrisk.source.Stock.assertAre;
import static org.tailrisk.source.Stock.close;
import static org.tailrisk.source.Stock.date;
import static org.tailrisk.source.Stock.table;
import static org.tailrisk.source.Stock.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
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
import org.tailrisk.engine.Universe;
import org.tailrisk.series.History;
import org.tailrisk.series.LossRules;
import org.tailrisk.series.Reject;
import org.tailrisk.series.RejectReason;
import org.tailrisk.series.ValueKind;
import org.tailrisk.source.input.Sources;
import org.tailrisk.source.lookup.AmountRoles;
import org.tailrisk.source.lookup.ColumnRole;
import org.tailrisk.source.parcel.Routing;
import org.tailrisk.support.Shipping;
import org.tailrisk.testing.SharedSpark;

/** What rows carry beside their values. The raw price has a two-for-one split on day 60. */
@ExtendWith(SharedSpark.class)
class FieldsAndCurrenciesTest {
  private static final int SPLIT = 60;
  private static final ReadOptions QUOTED = Stock.carrying(UNADJUSTED_CLOSE);

  @TempDir Path dir;

  private static double raw(int t) {
    return close(t) * (t < SPLIT ? 2 : 1);
  }

  /** The row's placeholders are filled in for each day, and ~ ends a line. */
  private Path file(String name, String header, IntFunction<String> row) throws IOException {
    return write(
        dir.resolve(name),
        table(
                header,
                t ->
                    row.apply(t)
                        .replace("@date", date(t).toString())
                        .replace("@raw", "" + raw(t))
                        .replace("@adj", "" + close(t))
                        .replace("@factor", t < SPLIT ? "2" : "1")
                        .replace("@ret", "" + (close(t) / close(Math.max(0, t - 1)) - 1)))
            .replace('~', '\n'));
  }

  private Sources folder() throws IOException {
    SparkSession spark = SharedSpark.session();
    return Sources.of(
        spark, Reading.hadoop(spark), List.of(dir.toString()), List.of(), QUOTED, List.of());
  }

  private Set<String> notesOfFolder() throws IOException {
    LossRules rules = new LossRules(ValueKind.PRICES, true, Integer.MAX_VALUE, 2);
    return Universe.read(folder(), Set.of(), Integer.MAX_VALUE, rules, List.of()).tally().notes();
  }

  private static void assertQuoted(History history, IntToDoubleFunction price) {
    Stock.assertIs(history);
    assertThat(history.fields().get(UNADJUSTED_CLOSE))
        .isEqualTo(IntStream.range(0, DAYS).mapToDouble(price).toArray());
  }

  private static void assertQuotedInPence(Reading reading) {
    assertQuoted(reading.series().get("X"), FieldsAndCurrenciesTest::raw);
    assertThat(reading.series().get("X").currency()).isEqualTo("GBX");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Date,Close,Adj Close,Currency | @date,@raw,@adj,GBp
      date,close,Oikaistu,ccy | @date,@raw,@adj,gbx
      date,close,closeadj,closeunadj,ccy | @date,@adj,@adj,@raw,GBp
      date,close,raw_close,ccy | @date,@adj,@raw,GBp
      date,close,return,ccy | @date,@raw,@ret,GBp
      ticker,date,close,adj_close,ccy | X,@date,@raw,@adj,GBp~Y,@date,1.5,1.25,USD
      gvkey,datadate,tic,prccd,ajexdi,curcdd | 1,@date,X,@raw,@factor,GBp
      PERMNO,date,TICKER,PRC,RET,currency | 7,@date,X,-@raw,@ret,GBp
      symbol,series,date,close,adj close,currency | X,N1,@date,99.5,98.5,EUR~X,EQ,@date,@raw,@adj,GBp
      date,close,adj close,currency | @date 11:00,7.5,7.5,GBp~@date 16:30,@raw,@adj,GBp
      Price,Close,Close,Adj Close,Adj Close,Currency,Currency~Ticker,Y,X,Y,X,Y,X | @date,1.5,@raw,1.25,@adj,USD,GBp
      Ticker,Y,Y,X,X,X~Field,Close,ccy,Close,ajexdi,ccy | @date,1.5,USD,@raw,@factor,GBp
      date,Y.Close,X.Close,X.Adjusted,X.ccy | @date,1.5,@raw,@adj,GBp
      """)
  void eachLayoutGivesTheQuotedCloseAndTheCurrency(String header, String row) throws IOException {
    Path file = file("X.csv", header, t -> row);
    assertQuotedInPence(Reading.of(file, QUOTED));
    Reading unasked = Reading.of(file, PRICES);
    assertThat(unasked.values()).isEqualTo(Reading.of(file, QUOTED).values());
    assertThat(unasked.series().get("X").fields()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ticker,date,close,adj_close,ccy | X,@date,@raw,@adj,GBp~Y,@date,1.5,1.25,USD
      tic,datadate,prccd,ajexdi,curcdd | X,@date,@raw,@factor,GBp
      date,Y_Close,X_Close,X_Adjusted,X_Currency | @date,1.5,@raw,@adj,GBp
      """)
  void soDoParquetAndDataFrames(String header, String row) throws IOException {
    SparkSession spark = SharedSpark.session();
    String csv = file("in.csv", header, t -> row).toString();
    for (boolean typed : new boolean[] {true, false}) {
      Dataset<Row> frame =
          spark.read().option("header", true).option("inferSchema", typed).csv(csv);
      assertQuotedInPence(
          Reading.of(Sources.of(spark, Reading.hadoop(spark), frame, QUOTED), QUOTED));
      String parquet = dir.resolve("typed-" + typed).toString();
      frame.write().parquet(parquet);
      assertQuotedInPence(Reading.of(spark, QUOTED, parquet));
    }
  }

  @Test
  void soDoesAWorkbook() throws IOException {
    History history =
        Reading.of(Path.of("src/test/resources/workbooks/quoted.xlsx"), QUOTED).series().get("X");
    assertThat(history.values()).containsExactly(1.234, 1.25, 1.3);
    assertThat(history.fields().get(UNADJUSTED_CLOSE)).containsExactly(2.468, 2.5, 1.3);
    assertThat(history.currency()).isEqualTo("GBX");
  }

  @Test
  void aTickerWithoutSuchColumnsCarriesNothing() throws IOException {
    Path file =
        file(
            "a.csv",
            "date,Y.Close,Z.Adjusted,X.Close,X.Adjusted,X.ccy",
            t -> "@date,@adj,@adj,@raw,@adj,GBp");
    Map<String, History> series = Reading.of(file, QUOTED).series();
    for (String ticker : List.of("Y", "Z")) {
      assertThat(series.get(ticker).fields()).isEmpty();
      assertThat(series.get(ticker).currency()).isNull();
    }
  }

  @Test
  void fieldsAndCurrenciesArePackedLikeTheValues() throws IOException {
    file("X.csv", "date,close,adj close,currency", t -> "@date,@raw,@adj,USD");
    file("Y.csv", "date,close", t -> "@date,@adj");
    assertThat(Shipping.collect(folder().parcels(new Routing(2, Set.of()), Integer.MAX_VALUE)))
        .allMatch(parcel -> parcel.detailed().isEmpty())
        .filteredOn(parcel -> !parcel.fields().isEmpty())
        .singleElement()
        .matches(parcel -> parcel.source().endsWith("X.csv"));
  }

  @Test
  void aLongFileKeepsEachFieldWithItsRow() throws IOException {
    Path file =
        file(
            "a.csv",
            "ticker,date,close,adj close",
            t ->
                String.join(
                    "~",
                    IntStream.range(1, 100)
                        .mapToObj(
                            i ->
                                "T"
                                    + i
                                    + ","
                                    + date(DAYS - 1 - t)
                                    + ","
                                    + i * raw(DAYS - 1 - t)
                                    + ","
                                    + close(DAYS - 1 - t))
                        .toList()));
    Map<String, History> series = Reading.of(file, QUOTED).series();
    IntStream.range(1, 100).forEach(i -> assertQuoted(series.get("T" + i), t -> i * raw(t)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"note", "isin"})
  void aDayWithoutOneUsableQuoteHasNaN(String other) throws IOException {
    List<String> faults = List.of("", "0", "#DIV/0!", "1.5,@adj,~X,@date,2.5");
    file("old.csv", "ticker,date,adj close," + other, t -> t < 40 ? "X,@date,@adj," : "");
    file(
        "new.csv",
        "ticker,date,close,adj close,note",
        t -> t < 30 ? "" : "X,@date," + (t < DAYS - 4 ? "@raw" : faults.get(t % 4)) + ",@adj,");
    assertQuoted(
        Reading.of(folder(), QUOTED).series().get("X"),
        t -> t < 30 || t >= DAYS - 4 ? Double.NaN : raw(t));
  }

  @ParameterizedTest
  @ValueSource(strings = {"note", "isin"})
  void aCurrencyThatChangesBetweenFilesIsTheLatestKnown(String other) throws IOException {
    String header = "ticker,date,close,currency," + other;
    file("old.csv", header, t -> t < SPLIT ? "X,@date,@raw,GBp,~Y,@date,@adj,GBp," : "");
    file("new.csv", header, t -> t < SPLIT ? "" : "X,@date,@raw,GBP,~Y,@date,@adj,GBX,");
    History history = Reading.of(folder(), QUOTED).series().get("X");
    assertThat(history.values()).hasSize(DAYS);
    assertThat(history.currency()).isEqualTo("GBP");
    assertThat(history.upTo((int) date(SPLIT - 1).toEpochDay()).currency()).isEqualTo("GBX");
    assertThat(notesOfFolder())
        .singleElement()
        .asString()
        .contains("'X' changes from GBX to GBP on " + date(SPLIT) + ".");
  }

  @Test
  void ofTwoListingsTheLongerGivesTheCurrency() throws IOException {
    file(
        "a.csv",
        "ticker,date,close,adj close,currency",
        t -> "X,@date,@raw,@adj,GBp" + (t < 70 ? "" : "~X,@date,9.5,9.25,USD"));
    Reading reading = Reading.of(folder(), QUOTED);
    assertQuotedInPence(reading);
    assertThat(reading.rejects())
        .extracting(Reject::reason)
        .hasSize(DAYS - 70)
        .containsOnly(RejectReason.OTHER_SECURITY);
    assertThat(notesOfFolder()).singleElement().asString().contains("told apart by currency");
  }

  @ParameterizedTest
  @CsvSource({"Points, 1", "N/A, 0", "'', 0"})
  void textThatIsNoCurrencyGivesNone(String text, int notes) throws IOException {
    Reading reading =
        Reading.of(file("X.csv", "date,currency,close", t -> "@date," + text + ",@adj"), PRICES);
    assertAre(reading, "X");
    assertThat(reading.series().get("X").currency()).isNull();
    assertThat(reading.tally().notes()).hasSize(notes).allMatch(note -> note.contains("'Points'"));
  }

  @Test
  void currenciesAreTickersOnlyWhereTheyTellRowsApart() throws IOException {
    assertAre(Reading.of(file("X.csv", "date,ccy,close", t -> "@date,EUR,@adj"), PRICES), "X");
    assertAre(
        Reading.of(file("X.csv", "date,ccy,close", t -> "@date,EUR,@adj~@date,JPY,@adj"), PRICES),
        "EUR",
        "JPY");
  }

  @Test
  void marketValuesHaveACurrencyAndNoFields() throws IOException {
    Path file =
        file("caps.csv", "ticker,date,close,market cap,curcd", t -> "X,@date,@raw,@adj,JPY");
    History history =
        Reading.of(file, AmountRoles.options(QUOTED, ColumnRole.MARKET_CAP)).series().get("X");
    Stock.assertIs(history);
    assertThat(history.currency()).isEqualTo("JPY");
    assertThat(history.fields()).isEmpty();
  }
}
