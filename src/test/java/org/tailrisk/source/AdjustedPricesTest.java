package org.tailrisk.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.tailrisk.source.Stock.PRICES;
import static org.tailrisk.source.Stock.assertAre;
import static org.tailrisk.source.Stock.close;
import static org.tailrisk.source.Stock.date;
import static org.tailrisk.source.Stock.table;
import static org.tailrisk.source.Stock.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tailrisk.series.History;
import org.tailrisk.series.ValueKind;

/** A raw price with a five-for-four split on day 60, and each vendor's means of undoing it. */
class AdjustedPricesTest {
  private static final int SPLIT = 60;

  @TempDir Path dir;

  private Reading read(String text, ReadOptions options) throws IOException {
    return Reading.of(write(dir.resolve("X.csv"), text), options);
  }

  private static double raw(int t) {
    return close(t) * (t < SPLIT ? 1.25 : 1);
  }

  @ParameterizedTest
  @CsvSource({
    "ajexdi, 1.25, 1, 1", "CFACPR, 2.5, 2, 2", "DlyCumFacPr, 1.25, 1, 1", "cfadj, 1, 1.25, 1.25",
    "adj_factor, 4, 5, 5", "adj_factor, 1.25, 1, 1", "Factor, 0.8, 1, 1", "复权因子, 1, 1.25, 1.25",
    "split_coefficient, 1, 1.25, 1", "AdjustmentFactor, 1, 0.8, 1", "FACPR, '', 0.25, ''",
        "Split, '', 5:4, ''",
    "Stock Splits, 0, 1.25, 0", "Kerroin, 1.25, 1, 1", "Kerroin, 1, 1.25, 1"
  })
  void aFactorIsAppliedOnceWhicheverWayItWorks(String name, String before, String on, String after)
      throws IOException {
    IntFunction<String> factor = t -> t < SPLIT ? before : t == SPLIT ? on : after;
    assertAre(
        read(
            table("date,close," + name, t -> date(t) + "," + raw(t) + "," + factor.apply(t)),
            PRICES),
        "X");
    assertAre(
        read(
            table("date,close," + name, t -> date(t) + "," + close(t) + "," + factor.apply(t)),
            PRICES),
        "X");
  }

  @Test
  void compustatsTwoFactorsAreBothAppliedAndNamed() throws IOException {
    Reading reading =
        read(
            table(
                "gvkey,datadate,tic,prccd,ajexdi,trfd",
                t ->
                    "1,"
                        + date(t)
                        + ",A,"
                        + raw(t) / (t < 90 ? 1 : 1.01)
                        + (t < SPLIT ? ",1.25" : ",1")
                        + (t < 90 ? ",1" : ",1.01")),
            PRICES);
    assertAre(reading, "A");
    assertThat(reading.told()).contains("adjusted by ajexdi and trfd");
  }

  @Test
  void eachTickerOfAStackedHeaderHasItsOwnFactor() throws IOException {
    assertAre(
        read(
            table(
                "Price,Close,Close,Factor,Factor\nTicker,A,B,A,B",
                t -> date(t) + "," + raw(t) + "," + close(t) + (t < SPLIT ? ",0.8,1" : ",1,1")),
            PRICES),
        "A",
        "B");
  }

  @Test
  void aFactorThatThePricesDoNotBearOutStopsTheRunUntilItsWayIsGiven() throws IOException {
    String text =
        table("date,close,factor", t -> date(t) + "," + raw(t) + (t < SPLIT ? ",1.6" : ",1"));
    assertThatThrownBy(() -> read(text, PRICES)).hasMessageContaining("option 'adjustment=divide'");
    assertThat(read(text, Stock.adjusting(Adjustment.NONE)).series().get("X").values()[0])
        .isEqualTo(raw(0));
    assertThat(read(text, Stock.adjusting(Adjustment.DIVIDE)).series().get("X").values()[0])
        .isCloseTo(raw(0) / 1.6, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"AdjC", "close_qfq", "Oikaistu", "TRI"})
  void anAdjustedCloseWinsUnderAnyName(String name) throws IOException {
    assertAre(
        read(table("date,close," + name, t -> date(t) + "," + raw(t) + "," + close(t)), PRICES),
        "X");
  }

  @Test
  void aRawTwinOrAMarketValueIsNotTakenForTheAdjustedClose() throws IOException {
    assertAre(
        read(
            table("date,close,Alkuperainen", t -> date(t) + "," + close(t) + "," + raw(t)), PRICES),
        "X");
    assertThatThrownBy(
            () ->
                read(
                    table("date,close,Arvo", t -> date(t) + "," + raw(t) + "," + 7000 * close(t)),
                    PRICES))
        .hasMessageContaining("option 'value-column'");
  }

  @Test
  void anEventMayBeDatedTheDayBefore() throws IOException {
    assertAre(
        read(
            table(
                "Date,Close,AdjustmentFactor",
                t -> date(t) + "," + raw(t) + (t == SPLIT - 1 ? ",0.8" : ",1")),
            PRICES),
        "X");
  }

  @ParameterizedTest
  @CsvSource({"return, 1, ''", "pct_chg, 100, ''", "Change %, 100, %"})
  void aReturnThatDoesNotJumpTakesTheSplitOutOfThePrice(String name, int unit, String sign)
      throws IOException {
    assertAre(
        read(
            table(
                "date,close," + name,
                t ->
                    date(t)
                        + ","
                        + raw(t)
                        + ","
                        + unit * (close(t) / close(Math.max(0, t - 1)) - 1)
                        + sign),
            PRICES),
        "X");
  }

  @Test
  void crspsReturnTakesTheSplitOutOfItsPrice() throws IOException {
    assertAre(
        read(
            table(
                "PERMNO,date,PRC,RET",
                t ->
                    "7,"
                        + date(t)
                        + ","
                        + -raw(t)
                        + ","
                        + (t == 0 ? "C" : close(t) / close(t - 1) - 1)),
            PRICES),
        "7");
  }

  @ParameterizedTest
  @CsvSource({
    "RETURNS, X, 10, -0.1, -0.55",
    "RETURNS, '', '', '', -0.5",
    "RETURNS, X, 10, -0.5, -0.5",
    "PRICES, X, 9, -0.1, 4.5",
    "PRICES, '', 0, -66, 5"
  })
  void theDelistingReturnIsTheLastLoss(
      ValueKind kind, String ticker, String price, String ret, double last) throws IOException {
    History history =
        read(
                "PERMNO,date,TICKER,PRC,RET,DLRET\n7,20240102,X,10,0.01,\n7,20240103,X,10,0,S\n7,20240104,"
                    + ticker
                    + ","
                    + price
                    + ","
                    + ret
                    + ",-0.5\n",
                ReadOptions.detecting(kind))
            .series()
            .get("X");
    assertThat(history.values()).hasSize(3);
    assertThat(history.values()[2]).isCloseTo(last, within(1e-12));
  }
}
