package org.tailrisk.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tailrisk.series.Reject;
import org.tailrisk.series.RejectReason;
import org.tailrisk.series.ValueKind;
import org.tailrisk.support.InputException;

/** The same three prices, as people save them. In the sources a ~ ends a line. */
class CsvFormsTest {
  private static final List<String> EXPECTED =
      List.of("X 2024-01-02 1234.5", "X 2024-01-15 1200.25", "X 2024-02-01 999.0");
  private static final String PLAIN =
      "Date,Close~2024-01-02,1234.5~2024-01-15,1200.25~2024-02-01,999~";

  @TempDir Path dir;

  private Path file(String text) throws IOException {
    return Files.writeString(dir.resolve("X.csv"), text.replace('~', '\n'));
  }

  private Reading prices(String text) throws IOException {
    return Reading.of(file(text), ValueKind.PRICES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        PLAIN,
        "2024-01-02,1234.5~2024-01-15,1200.25~2024-02-01,999",
        "My prices~Saved by me, today~~" + PLAIN + "~Source: an exchange~",
        "Details,Values,,~Date,Close,Adj Close,Volume~2024-01-02,1,1234.5,7~2024-01-15,2,1200.25,7~2024-02-01,3,999,7~",
        "Date,Close/Last~02/01/2024,$999.00~01/15/2024,\"$1,200.25\"~01/02/2024,\"$1,234.50\"~",
        "Datum;Schlusskurs~02.01.2024;1.234,50 €~15.01.2024;1.200,25 €~01.02.2024;999,00 €~",
        "sep=;~Date;Clôture~2 janv. 2024;1 234,5~15 janv. 2024;1 200,25~1 févr. 2024;999~",
        "date\tvalue~20240102\t1'234.5~20240115\t1.20025E3~20240201\t+999~",
        "DATE|X~Jan 2, 2024|1234.5~Jan 3, 2024|.~Jan 4, 2024|null~Jan 5, 2024|#N/A N/A~Jan 15, 2024|1200.25~Feb 1, 2024|999~",
        ",close,symbol,date~0,1234.5,X,2024-01-02 00:00:00+09:00~1,1200.25,X,2024-01-15T23:00:00-05:00~2,999,X,2024-02-01 16:00~",
        "Price,Close,High~Ticker,X,X~Date,,~2024-01-02,1234.5,1.5~2024-01-15,1200.25,1.5~2024-02-01,999,1.5~",
        "PERMNO,date,TICKER,PRC~1,20240102,X,-1234.5~1,20240103,X,B~1,20240115,X,1200.25~1,20240201,X,999~",
        "date,close~02JAN2024,1234.5~15JAN2024,1200.25~01FEB2024,999~",
        "date,4. close,5. adjusted close~2024-01-02,1.5,1234.5~2024-01-15,1.5,1200.25~2024-02-01,1.5,999~",
        "Date,Unadjusted Close,Close,Close (adj. for splits)~2024-01-02,1,1,1234.5~2024-01-15,1,1,1200.25~2024-02-01,1,1,999~",
        "Date,AdjustmentFactor,Close,AdjustmentClose~2024-01-02,1,1,1234.5~2024-01-15,1,1,1200.25~2024-02-01,1,1,999~",
        "Date,Open,High,Low,Latest,Value~2024-01-02,1,1,1,1234.5,7~2024-01-15,1,1,1,1200.25,7~2024-02-01,1,1,1,999,7~",
        "FREQ,AREA,TITLE,TIME_PERIOD,OBS_VALUE~D,EU,x,2024-01-02,1234.5~D,EU,x,2024-01-15,1200.25~D,EU,x,2024-02-01,999~",
        "Date,\"('Close', 'X')\",\"('Low', 'X')\"~2024-01-02,1234.5,1~2024-01-15,1200.25,1~2024-02-01,999,1~",
        "date,close~2024-01-02,１２３４．５~2024-01-15,1200.25~2024-02-01,999~",
        "Date,Close~45293,1234.5~45306,1200.25~45323,999~",
        "日期,收盘~2024年1月2日,1234.5~2024年1月15日,1200.25~2024年2月1日,999~"
      })
  void anyLayout(String text) throws IOException {
    Reading reading = prices(text);
    assertThat(reading.values()).isEqualTo(EXPECTED);
    assertThat(reading.tally().rejects().share(3)).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-32LE, true",
    "windows-1252, false"
  })
  void anyEncodingAndLineEndPackedOrNot(String encoding, boolean marked) throws IOException {
    for (String end : List.of("\n", "\r\n", "\r")) {
      byte[] bytes =
          ((marked ? "\uFEFF" : "") + PLAIN.replace("Close", "Último").replace("~", end))
              .getBytes(encoding);
      Path packed = dir.resolve("X.csv.gz");
      try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
        out.write(bytes);
      }
      assertThat(Reading.of(packed, ValueKind.PRICES).values()).isEqualTo(EXPECTED);
      assertThat(Reading.of(Files.write(dir.resolve("X.csv"), bytes), ValueKind.PRICES).values())
          .isEqualTo(EXPECTED);
    }
  }

  @Test
  void aStrayByteInUtf8CostsOnlyItsRow() throws IOException {
    byte[] bytes =
        "ticker,date,close\nÉ,2024-01-02,1.5\nÉ,2024-01-03,2.5\n?,2024-01-04,3.5\n".getBytes(UTF_8);
    bytes[bytes.length - 17] = (byte) 0xC9;
    Reading reading = Reading.of(Files.write(dir.resolve("X.csv"), bytes), ValueKind.PRICES);
    assertThat(reading.values()).containsExactly("É 2024-01-02 1.5", "É 2024-01-03 2.5");
    assertThat(reading.rejects())
        .extracting(Reject::reason)
        .containsExactly(RejectReason.UNREADABLE_TICKER);
  }

  @Test
  void barsUnderUnknownNamesAreNotTakenForTickers() throws IOException {
    assertThatThrownBy(() -> prices(bars(day -> 0.5 * Math.cos(day))))
        .hasMessageContaining("option 'value-column");
    assertThat(prices(bars(day -> 0.5)).series()).as("series that only move together").hasSize(4);
  }

  private static String bars(IntToDoubleFunction openLessClose) {
    return IntStream.range(1, 29)
        .mapToObj(
            day -> {
              double close = 100 + 2 * Math.sin(day);
              return LocalDate.of(2024, 10, day)
                  + ","
                  + (close + openLessClose.applyAsDouble(day))
                  + ","
                  + (close + 1)
                  + ","
                  + (close - 1)
                  + ","
                  + close;
            })
        .collect(Collectors.joining("~", "Datum,Otevření,Nejvýše,Nejníže,Závěr~", ""));
  }

  @Test
  void crspsRawPricesAndReusedTickersAreWarnedOf() throws IOException {
    String plain = "PERMNO,date,TICKER,PRC~1,20240102,X,1.5~";
    assertThat(prices(plain).tally().notes()).singleElement().asString().contains("raw price");
    assertThat(prices(plain + "2,20240103,X,2.5~").told())
        .contains("option 'ticker-column=PERMNO'");
  }

  @Test
  void octoberIsNoTimeOfDay() throws IOException {
    assertThat(prices("date,X~01OCT2018,1.5").values()).containsExactly("X 2018-10-01 1.5");
  }

  @Test
  void tickersAreTextAsWritten() throws IOException {
    List<String> tickers =
        List.of("NA", "NULL", "TRUE", "0700", "BRK.B", "^GSPC", "LOW", "OPEN", "1E5", "nan");
    String wide =
        "date," + String.join(",", tickers) + "~2024-01-02" + ",1.5".repeat(tickers.size());
    String tall =
        tickers.stream()
            .map(ticker -> ticker + ",2024-01-02,1.5")
            .collect(Collectors.joining("~", "ticker,date,close~", ""));
    assertThat(prices(wide).series()).containsOnlyKeys(tickers);
    assertThat(prices(tall).series()).containsOnlyKeys(tickers);
  }

  @Test
  void perCentsAndTheirMissingMark() throws IOException {
    assertThat(
            Reading.of(file("date,X~2024-01-02,-99.99~2024-01-03,1.5~"), ValueKind.PERCENT_RETURNS)
                .values())
        .containsExactly("X 2024-01-03 1.5");
    assertThat(Reading.of(file("date,X~2024-01-03,-2%~"), ValueKind.RETURNS).values())
        .containsExactly("X 2024-01-03 -0.02");
  }

  @Test
  void aFurtherTableIsRejectedAndNamed() throws IOException {
    Reading reading = prices(PLAIN + "~Annual~Date,Other~2024-01-02,5~");
    assertThat(reading.values()).isEqualTo(EXPECTED);
    assertThat(reading.rejects())
        .extracting(Reject::reason)
        .hasSize(3)
        .containsOnly(RejectReason.OTHER_TABLE);
    assertThat(reading.tally().notes().first()).contains("Only the first table");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2024-02-30,5 | UNREADABLE_DATE",
        "2024-01-20,5x | UNREADABLE_VALUE",
        "2024-01-20,1,5 | WRONG_COLUMN_COUNT",
        "2024-01-20,1e999 | UNREADABLE_VALUE",
        "2024-01-20,\"1,5\" | UNREADABLE_VALUE"
      })
  void aBadRowIsKeptAsWrittenAndCostsNoOther(String row, RejectReason reason) throws IOException {
    Reading reading = prices(PLAIN.replace("~2024-02", "~" + row + "~2024-02"));
    assertThat(reading.values()).isEqualTo(EXPECTED);
    assertThat(reading.rejects())
        .extracting(Reject::raw, Reject::reason)
        .containsExactly(tuple(row, reason));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "date,X~01/02/2024,1.5~01/03/2024,2.5 | option 'date-order",
        "date;X~2024-01-02;1,234~2024-01-03;1,235 | option 'decimal",
        "Date,Open,High,Low~2024-01-02,1.5,2.5,1.5 | option 'value-column",
        ",A,,B~Date,PX_LAST,Date,PX_LAST~2024-01-02,1.5,2024-01-03,2.5 | side by side",
        "Date,A,Date,B~2024-01-02,1.5,2024-01-03,2.5 | side by side",
        "Date,VAL,LOW,SPY~2024-01-02,1.5,2.5,3.5 | option 'layout",
        "date,aapl,nav,xom~2024-01-02,1.5,2.5,3.5 | option 'layout",
        "Lo 30  Med 40  Hi 30~20240102 1.5 2.5 3.5 | Save it as CSV",
        "' ' | is empty",
        "Date,Close | no rows",
        "PK\3\4 sheet | unfinished zip archive"
      })
  void whatCannotBeToldIsRefusedWithTheRemedy(String text, String advice) {
    assertThatThrownBy(() -> prices(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(advice);
  }

  @Test
  void theOrderOfDayAndMonthIsTheWholeFilesUnlessGiven() throws IOException {
    String doubtful =
        IntStream.range(0, 1200)
            .mapToObj(i -> "01/02/" + (1700 + i) + ",1.5~")
            .collect(Collectors.joining("", "date,X~", ""));
    assertThat(prices(doubtful + "13/02/2950,1.5").values()).startsWith("X 1700-02-01 1.5");
    ReadOptions monthFirst = Stock.inOrder(DateOrder.MDY);
    assertThat(Reading.of(file(doubtful), monthFirst, Long.MAX_VALUE).values())
        .startsWith("X 1700-01-02 1.5");
  }

  @Test
  void aFileMayBeSplitAtAnyByte() throws IOException {
    Path file = file(PLAIN.replace("~", "\r\n"));
    for (int bytes = 1; bytes < 40; bytes++) {
      Reading reading = Reading.of(file, ReadOptions.detecting(ValueKind.PRICES), bytes);
      assertThat(reading.values()).isEqualTo(EXPECTED);
      assertThat(reading.tally().values()).isEqualTo(3);
    }
  }

  @Test
  void inputPastTheLimitsIsRefused() {
    Map.of(
            "x".repeat(Limits.LINE_BYTES + 1),
            "16 MB",
            "a,".repeat(Limits.COLUMNS + 1),
            "200000 columns",
            "date,X~" + "2024-01-02,1.5~".repeat(Limits.ROWS_PER_SERIES + 1),
            "1000000 rows")
        .forEach(
            (text, limit) ->
                assertThatThrownBy(() -> prices(text))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(limit));
  }
}
