package org.tailrisk.source.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tailrisk.reference.ExchangeRates;
import org.tailrisk.series.ValueKind;
import org.tailrisk.source.ReadOptions;
import org.tailrisk.source.lookup.ReferenceFiles;
import org.tailrisk.support.InputException;
import org.tailrisk.testing.Fixtures;
import org.tailrisk.testing.SharedSpark;

class RateFilesTest {
  private static final int DAY = (int) LocalDate.parse("2024-01-16").toEpochDay();

  @TempDir Path dir;
  private final List<String> warnings = new ArrayList<>();

  /** Lines are separated by "|", and the first is the file's name. A dollar costs 125 yen. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "fx.csv|date,USDJPY|2024-01-15,100|2024-01-16,125",
        "fx.csv|date,JPY/USD,EUR-USD|2024-01-16,0.008,1.1",
        "fx.csv|Date,EURUSD=X,JPY=X|2024-01-16,1.1,125",
        "fx.csv|Dates;EURUSD Curncy;EURJPY BGN Curncy|16.01.2024;1,2;150",
        "fx.csv|observation_date,DEXUSEU,DEXJPUS|2024-01-15,1.1,125|2024-01-16,.,.",
        "fx.csv|DATE,EXR.D.USD.EUR.SP00.A,D.JPY.EUR.SP00.A|2024-01-16,1.2,150",
        "fx.csv|DATE,TIME PERIOD,Japanese yen/US dollar (EXR.D.JPY.USD.SP00.A)|2024-01-16,16 Jan 2024,125",
        "fx.csv|KEY,FREQ,CURRENCY,CURRENCY_DENOM,TIME_PERIOD,OBS_VALUE|k,D,USD,EUR,2024-01-16,1.2|k,D,JPY,EUR,2024-01-16,150",
        "fx.csv|date,base,quote,rate|2024-01-16,usd,jpy,125|2024-01-16,USD,USD,1",
        "fx.csv|date,from_currency,to_currency,rate|2024-01-16,GBp,USD,0.012|2024-01-16,GBP,JPY,150",
        "fx.csv|date,pair,rate|2024-01-16,EUR/USD,1.2|2024-01-16,EUR/JPY,150",
        "fx.csv|date,USDJPY,JPYUSD|2024-01-16,125,0.008",
        "usdjpy.csv|date,rate|2024-01-16,125",
        "JPY=X.csv|Date,Open,High,Low,Close,Adj Close,Volume|2024-01-16,120,130,110,125,125,0",
        "USD_JPY Historical Data.csv|Date,Price,Open,High,Low,Vol.,Change %|01/16/2024,125,120,130,110,,0.5%",
        "ecb.csv|Date,USD,JPY,CYP,|2024-01-16,1.2,150,N/A,|2024-01-15,1.1,140,N/A,",
        "eurofxref.csv|Date, USD, JPY, |16 January 2024, 1.2, 150, "
      })
  void ratesComeInManyLayouts(String file) throws IOException {
    assertThat(read(write(file)).rate("USD", "JPY", DAY)).isCloseTo(125, within(1e-9));
    assertThat(warnings).noneMatch(warning -> warning.contains("left out"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "fx.csv|date,JPY|2024-01-16,125;USDJPY if it is the JPY that one USD costs",
        "fx.csv|Date,USD,JPY,GBP|2024-01-16,1.2,150,0.9;cannot be told",
        "fx.csv|date,EURUSD,JPY Curncy|2024-01-16,1.2,125;cannot be told",
        "fx.csv|date,currency,rate|2024-01-16,JPY,125|2024-01-16,GBP,0.8;cannot be told",
        "fx.csv|date,rate|2024-01-16,125;cannot be told",
        "fx.csv|date,EURUSD,USDEUR|2024-01-16,1.02,1.02;disagree",
        "fx.csv|date,base,quote,rate|2024-01-16,EUR,USD,1.2|2024-01-16,USD,EUR,1.2;disagree",
        "fx.csv|date,EURUSD|2024-01-16,0;no usable exchange rate"
      })
  void whatCouldBeReadTwoWaysIsRefused(String file, String why) throws IOException {
    Path path = write(file);
    assertThatThrownBy(() -> read(path))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(why);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fx.csv|date,USDJPY|2024-01-15,125|2024-01-16,0",
        "fx.csv|date,USDJPY|2024-01-15,125|2024-01-16,-99",
        "fx.csv|date,base,quote,rate|2024-01-15,USD,JPY,125|2024-01-16,USD,JPY,1|2024-01-16,USD,JPY,2"
      })
  void aBadRateCostsAWarningAndThePreviousOneStands(String file) throws IOException {
    assertThat(read(write(file)).rate("USD", "JPY", DAY)).isEqualTo(125);
    assertThat(warnings).singleElement().asString().contains("left out USDJPY of 2024-01-16");
  }

  @Test
  void ofTwoSourcesThatNearlyAgreeTheFirstCounts() throws IOException {
    ExchangeRates rates =
        read(
            write("a.csv|date,USDJPY|2024-01-16,125"),
            write("b.csv|date,JPYUSD|2024-01-15,0.01|2024-01-16,0.00801"));
    assertThat(rates.rate("USD", "JPY", DAY)).isEqualTo(125);
    assertThat(rates.rate("USD", "JPY", DAY - 1)).isEqualTo(100);
  }

  @Test
  void noFileOfAFolderIsPassedOver() throws IOException {
    Path series = write("a.csv|date,USDJPY|2024-01-16,125");
    Path rows = write("b.csv|date,base,quote,rate|2024-01-16,EUR,USD,1.2");
    assertThatThrownBy(() -> read(dir)).hasMessageContaining("its own option 'fx-rates'");
    assertThat(read(series, rows).rate("EUR", "JPY", DAY)).isCloseTo(150, within(1e-9));
  }

  @Test
  void theEcbsHistoryIsReadAsServed() throws IOException {
    Path served = Fixtures.realData("eurofxref-hist.csv");
    Path zipped = dir.resolve("download.zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(zipped))) {
      zip.putNextEntry(new ZipEntry("rates.csv"));
      Files.copy(served, zip);
    }
    for (Path path : List.of(served, zipped)) {
      int first = (int) LocalDate.parse("1999-01-04").toEpochDay();
      ExchangeRates rates = read(path);
      assertThat(rates.rate("USD", "JPY", first)).isCloseTo(133.73 / 1.1789, within(1e-9));
      assertThat(rates.rate("INR", "EUR", first)).isNaN();
    }
    assertThat(warnings).isEmpty();
  }

  private ExchangeRates read(Path... paths) throws IOException {
    ReferenceFiles files =
        new ReferenceFiles(
            SharedSpark.session(), ReadOptions.detecting(ValueKind.PRICES), warnings::add);
    return RateFiles.read(files, Stream.of(paths).map(Path::toString).toList()).rates();
  }

  private Path write(String file) throws IOException {
    String[] parts = file.split("\\|", 2);
    return Files.writeString(dir.resolve(parts[0]), parts[1].replace('|', '\n') + "\n");
  }
}
