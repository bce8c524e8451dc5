package org.tailrisk.source.lookup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tailrisk.series.ValueKind;
import org.tailrisk.source.ReadOptions;
import org.tailrisk.source.text.Numbers;
import org.tailrisk.testing.SharedSpark;
import org.tailrisk.testing.Tables;

@ExtendWith(SharedSpark.class)
class ReferenceFilesTest {
  private static final int YEAR_END = (int) LocalDate.of(2007, 12, 31).toEpochDay();

  @TempDir Path dir;
  private final List<String> warnings = new ArrayList<>();

  private ReferenceFiles files() {
    return new ReferenceFiles(
        SharedSpark.session(), ReadOptions.detecting(ValueKind.RETURNS), warnings::add);
  }

  private String file(String text) throws IOException {
    return Files.writeString(dir.resolve("in.csv"), text.replace('~', '\n')).toString();
  }

  @Test
  void aTableHasTypedColumns() throws IOException {
    ReferenceTable table =
        files()
            .table(
                file(
                    "Balance sheets~Date;Symbol;Total Assets;Weight~Q4 2007;A;1.000,5;25%~2007Q4;B;1.234;0,5~2007-Q4;C;much;~"),
                ReferenceTable.TICKER);
    assertThat(table.days(table.dateColumn())).containsExactly(YEAR_END, YEAR_END, YEAR_END);
    assertThat(table.amounts(table.column(List.of("assets", "total_assets"))))
        .containsExactly(1000.5, 1234, Numbers.UNREADABLE);
    assertThat(table.fractions(3)).containsExactly(0.25, 0.5, Double.NaN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "$1.2B | 1.2e9",
        "350M | 3.5e8",
        "2.5 trillion | 2.5e12",
        "€4.1bn | 4.1e9",
        "1,25 Mrd. € | 1.25e9",
        "USD 12K | 12000",
        "($1.5M) | -1.5e6"
      })
  void amountsMayBeAbbreviated(String text, double amount) throws IOException {
    assertThat(files().table(file("ticker;cap~A;" + text), ReferenceTable.TICKER).amounts(1))
        .containsExactly(amount);
  }

  @Test
  void parquetGivesTheSameCells() throws IOException {
    Path path = dir.resolve("in.parquet");
    new Tables(dir)
        .rows(
            "COPY (SELECT 'A' AS ticker, DATE '2007-12-31' AS a, a::TIMESTAMP_NS AS b, a::TIMESTAMP AS c, 20071231::DOUBLE AS d, 1.234::DOUBLE AS assets) TO '"
                + path
                + "'");
    ReferenceTable table = files().table(path.toString(), ReferenceTable.TICKER);
    assertThat(IntStream.rangeClosed(1, 4).map(column -> table.days(column)[0]))
        .containsOnly(YEAR_END);
    assertThat(table.amounts(5)).containsExactly(1.234);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Date,A,B~2008-01-02,0,1~2007-12-31,5.5,1~2007-12-31,5.5,2~",
        "ticker,date,close,Market Cap~A,2007-12-31,9,5.5~A,2008-01-02,9,0~B,2008-01-02,9,1~B,2007-12-31,9,1~B,2007-12-31,9,2~"
      })
  void datedAmountsAreWideOrLong(String text) throws IOException {
    Map<String, DatedValues> caps = files().dated(file(text), ColumnRole.MARKET_CAP, layout -> {});
    assertThat(caps.get("A").days()).containsExactly(YEAR_END, YEAR_END + 2);
    assertThat(caps.get("A").values()).containsExactly(5.5, 0);
    assertThat(caps.get("B").days()).containsExactly(YEAR_END + 2);
    assertThat(warnings).singleElement().asString().contains("2 conflicting_duplicate");
  }
}
