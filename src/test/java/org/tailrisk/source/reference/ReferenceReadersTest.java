package org.tailrisk.source.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tailrisk.reference.BalanceSheet;
import org.tailrisk.reference.BalanceSheets;
import org.tailrisk.series.ValueKind;
import org.tailrisk.source.ReadOptions;
import org.tailrisk.source.lookup.ReferenceFiles;
import org.tailrisk.testing.SharedSpark;

class ReferenceReadersTest {
  private static final int YEAR_END = day("2007-12-31");

  @TempDir Path dir;
  private final List<String> warnings = new ArrayList<>();

  /** Files are separated by "&" and lines by "|", and each file's first line is its name. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "b.csv|ticker,date,assets,equity|AIG,2007-12-31,1000.5,-20",
        "b.csv|Bilanzen||Symbol;Quarter;Total Assets;Liabilities|AIG;Q4 2007;1.000,5;1.020,5",
        "b.csv|gvkey,datadate,tic,atq,seqq|1487,20071231,AIG,1000.5,-20",
        "b.csv|isin,date,assets,equity,published|AIG,2007-12-31,1000.5,-20,NaT",
        "b.csv|date,AIG_total_assets,equity.AIG|2007-12-31,1000.5,-20",
        "b.csv|Field,assets,assets,equity,equity|Ticker,AIG,LEH,AIG,LEH|Date,,,,|2007-12-31,1000.5,,-20,",
        "b.csv|,AIG,AIG,LEH,LEH|,assets,equity,assets,equity|2007-12-31,1000.5,-20,,",
        "AIG.csv|date,assets,equity|2007Q4,1000.5,-20",
        "assets.csv|Date,AIG,LEH|Q4 2007,1000.5,0&bank_equity.csv|,AIG,LEH|2007-12-31,-20,0",
        "assets.csv|ticker,date,value|AIG,2007-12-31,1000.5&equity.csv|date,AIG|2007-12-31,-20"
      })
  void balanceSheetsComeInTheLayoutsOfPrices(String files) throws IOException {
    for (String file : files.split("&", -1)) {
      write(file);
    }
    BalanceSheets sheets = sheets(dir);
    assertThat(sheets.tickers()).containsExactly("AIG");
    assertThat(sheets.on("AIG", YEAR_END + 60).sheet())
        .isEqualTo(new BalanceSheet(YEAR_END, YEAR_END + 60, 1000.5, -20, 0, null));
    assertThat(warnings).hasSize(files.contains("Q4") ? 1 : 0);
  }

  @Test
  void parquetHasTypedDates() throws IOException {
    SharedSpark.session()
        .sql(
            "SELECT 'AIG' AS ticker, DATE '2007-12-31' AS date, 1.5e12 AS assets, 96000000000 AS"
                + " equity, 7e10 AS separate_accounts, DATE '2008-02-28' AS published")
        .write()
        .parquet(dir.resolve("books").toString());
    assertThat(sheets(dir.resolve("books")).on("AIG", day("2008-02-28")).sheet())
        .isEqualTo(new BalanceSheet(YEAR_END, day("2008-02-28"), 1.5e12, 9.6e10, 7e10, null));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "A,2007-12-31,#REF!,10,;not a number",
        "A,2007-12-31,200,,;neither equity nor liabilities",
        "A,2007-12-31,20,200,;equity exceeds",
        "A,2007-12-31,200,10,2007-11-01;published before",
        "A,2007-12-31,200,10,soon;not a date of publication",
        "A,2007-12-31,200,10,|A,2007-12-31,210,10,;two rows disagree"
      })
  void aBadBalanceSheetCostsAWarningAndThePreviousOneStands(String rows, String why)
      throws IOException {
    Path file = write("b.csv|ticker,date,assets,equity,published|A,2007-09-30,100,10,|" + rows);
    assertThat(sheets(file).on("A", YEAR_END + 90).sheet().assets()).isEqualTo(100);
    assertThat(warnings).singleElement().asString().contains(why);
  }

  @Test
  void eachBalanceSheetHasItsOwnCurrency() throws IOException {
    BalanceSheets sheets =
        sheets(
            write(
                "b.csv|symbol,date,reportedCurrency,assets,equity|A,2007-09-30,inr,100,10|A,2007-12-31,Rupees,200,10|B,2007-12-31,None,200,10"));
    assertThat(sheets.on("A", YEAR_END + 90).sheet().currency()).isEqualTo("INR");
    assertThat(sheets.on("B", YEAR_END + 90).sheet().currency()).isNull();
    assertThat(warnings).singleElement().asString().contains("Rupees");
  }

  @Test
  void oneWideTableIsNotEnough() throws IOException {
    Path file = write("assets.csv|Date,AIG,LEH|Q4 2007,1000,500");
    assertThatThrownBy(() -> sheets(file)).hasMessageContaining("neither equity nor liabilities");
  }

  private BalanceSheets sheets(Path path) throws IOException {
    return BalanceSheetFiles.read(files(), List.of(path.toString()), 60, warnings::add).sheets();
  }

  private ReferenceFiles files() {
    return new ReferenceFiles(
        SharedSpark.session(), ReadOptions.detecting(ValueKind.PRICES), warnings::add);
  }

  private Path write(String file) throws IOException {
    String[] parts = file.split("\\|", 2);
    return Files.writeString(dir.resolve(parts[0]), parts[1].replace('|', '\n') + "\n");
  }

  private static int day(String date) {
    return (int) LocalDate.parse(date).toEpochDay();
  }
}
