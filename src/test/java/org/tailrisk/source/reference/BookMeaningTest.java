package org.tailrisk.source.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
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

/** Each file is written as its name and its lines, separated by "|". */
class BookMeaningTest {
  private static final int END = (int) LocalDate.of(2007, 12, 31).toEpochDay();

  private final List<String> warnings = new ArrayList<>();

  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "b.csv|ticker,quarter,datadate,assets,equity|AIG,2008Q2,2007-12-31,100,10",
        "b.csv|ticker,fiscal year,period,date,Foreign currency,at,seq|AIG,2008,Q2,2007-12-31,7,100,10",
        "b.csv|ticker,date,liabilities,equity|AIG,2007-12-31,90,10",
        "AIG_balance_sheet.csv|,Total Assets,Stockholders Equity|2007-12-31,100,10",
        "quarterly-AIG.csv|Breakdown,TTM,2007-12-31|Assets,,|Cash,1,2|Total Assets,5,100|Total Equity,1,10",
        "AIG.csv|Fiscal Quarter,Q2 2008,Q1 2008|Period Ending,2007-12-31,2007-09-30|Total Assets,100,90|Total Liabilities,90,80",
        "b.csv|ticker,item,2007-09-30,2007-12-31|AIG,assets,90,100|AIG,equity,9,10",
        "assets.csv|ticker,2007-09-30,2007-12-31|AIG,90,100&equity.csv|date,AIG,LT,UNIT|2007-12-31,10,1,1",
        "b.csv|date,M_assets,M_equity,AIG_assets,AIG_equity|2007-12-31,5,1,100,10"
      })
  void eachLayoutGivesTheSameSheet(String files) throws IOException {
    assertThat(sheet(read(files))).isEqualTo(new BalanceSheet(END, END + 60, 100, 10, 0, null));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "b.csv|ticker,date,Assets (EUR m),Equity (EUR '000)|AIG,2007-12-31,100,10000",
        "b.csv|ticker,date,ccy,unit,assets,equity|AIG,2007-12-31,EUR,thousands,100000,10000|B,2007-12-31,USD,millions,5,1",
        "b.csv|ticker,date,assets,equity|,,EUR bn,EUR mn|AIG,2007-12-31,0.1,10",
        "AIG.csv|Currency in EUR. All numbers in thousands|,2007-12-31|Total Assets,100000|Total Equity,10000",
        "AIG.csv|Balance Sheet - shares in Millions; EUR in Thousands,2007-12-31,2007-09-30|Total Assets,100000,9|Total Equity,10000,1",
        "AIG.csv|€m,2007-12-31,2007-09-30|Total Assets,100,90|Total Equity,10,9",
        "AIG.csv|EURm,2007-12-31,2007-09-30|Total Assets,100,90|Total Equity,10,9",
        "AIG.csv|EUR in millions,2007-12-31,2007-09-30|Total Assets,100,90|Total Equity,10,9"
      })
  void aStatedUnitIsUsed(String file) throws IOException {
    assertThat(sheet(read(file).inScale(1e6)))
        .isEqualTo(new BalanceSheet(END, END + 60, 100, 10, 0, "EUR"));
  }

  @Test
  void theLatestPublicationCounts() throws IOException {
    String file =
        "b.csv|ticker,date,fillingDate,acceptedDate,liabilities|AIG,2007-12-31,2008-01-10,2008-01-11 06:01:00,90";
    BalanceSheet sheet = sheet(read(file));
    assertThat(sheet.knownFrom()).isEqualTo(END + 11);
    assertThat(sheet.debt(1)).isEqualTo(90);
  }

  @ParameterizedTest
  @CsvSource({
    "seen,2008-01-10,published,10",
    "release_dt,20080110,published,10",
    "listed,1969-01-02,ignore,60",
    "money,JPY,ignore,60",
    "size,thousands,unit,60",
    "unit,bushels,ignore,60"
  })
  void aColumnInDoubtStopsUntilItHasARole(String name, String cell, String role, int lag)
      throws IOException {
    String file = "b.csv|ticker,date,assets,equity," + name + "|AIG,2007-12-31,100,10," + cell;
    assertThatThrownBy(() -> read(file, "other.csv:" + name + "=" + role))
        .hasMessageContaining("option 'column=" + name + "=ignore'");
    assertThat(sheet(read(file, "b.csv:" + name + "=" + role)).knownFrom()).isEqualTo(END + lag);
  }

  @Test
  void aFiscalLabelAloneDatesNothing() {
    assertThatThrownBy(() -> read("b.csv|ticker,fiscal quarter,assets,equity|AIG,2008Q2,100,10"))
        .hasMessageContaining("fiscal quarter");
  }

  @Test
  void bareQuartersGetAWarningUntilTheUserVouchesForThem() throws IOException {
    String file = "b.csv|ticker,quarter,assets,equity|AIG,Q4 2007,100,10";
    assertThat(sheet(read(file, "quarter=date")).day()).isEqualTo(END);
    assertThat(warnings).isEmpty();
    assertThat(sheet(read(file)).day()).isEqualTo(END);
    assertThat(warnings).singleElement().asString().contains("only by quarters");
  }

  @Test
  void theUserMayNameEveryColumn() throws IOException {
    BalanceSheets sheets =
        read(
            "b.csv|Wer,Wann,Aktiva,EK|AIG,2007-12-31,100,10",
            "wer=ticker",
            "Wann=date",
            "Aktiva=assets in CHF millions",
            "EK=equity in millions");
    assertThat(sheet(sheets.inScale(1e3)))
        .isEqualTo(new BalanceSheet(END, END + 60, 100_000, 10_000, 0, "CHF"));
  }

  private static BalanceSheet sheet(BalanceSheets sheets) {
    return sheets.on("AIG", END + 90).sheet();
  }

  private BalanceSheets read(String files, String... roles) throws IOException {
    for (String file : files.split("&", -1)) {
      String[] parts = file.split("\\|", 2);
      Files.writeString(dir.resolve(parts[0]), parts[1].replace('|', '\n') + "\n");
    }
    ReadOptions options =
        new ReadOptions(
            ValueKind.PRICES,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            List.of(),
            null,
            null,
            Set.of(),
            List.of(roles),
            null);
    return BalanceSheetFiles.read(
            new ReferenceFiles(SharedSpark.session(), options, warning -> {}),
            List.of(dir.toString()),
            60,
            warnings::add)
        .sheets();
  }
}
