package org.tailrisk.source.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tailrisk.limit.Limit;
import org.tailrisk.series.ValueKind;
import org.tailrisk.source.ReadOptions;
import org.tailrisk.source.lookup.ReferenceFiles;
import org.tailrisk.support.InputException;
import org.tailrisk.testing.SharedSpark;

class LimitFileTest {
  @TempDir Path dir;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          limit           | 0.2         | 0.2     | SHARE    |
          limit           | 150%        | 1.5     | SHARE    |
          Limit (%)       | 20          | 0.2     | SHARE    |
          Limit (%)       | 20%         | 0.2     | SHARE    |
          limit,unit      | 0.5,%       | 0.005   | SHARE    |
          limit,currency  | 20%,usd     | 0.2     | SHARE    | USD
          limit           | 1           | 1       | AMOUNT   |
          limit           | 1.5m        | 1500000 | AMOUNT   |
          limit           | "1,500,000" | 1500000 | AMOUNT   |
          limit           | €0.5        | 0.5     | AMOUNT   | EUR
          limit,currency  | $2k,CAD     | 2000    | AMOUNT   | CAD
          Limit (EUR m)   | 0.5         | 500000  | AMOUNT   | EUR
          limit,unit,note | 0.5,Amount,a | 0.5    | AMOUNT   |
          limit,reference | 0.8,B       | 0.8     | MULTIPLE |
          limit,reference | 200%,B      | 2       | MULTIPLE |
          """)
  void aLimitHasItsSizeAndUnit(
      String header, String cells, double size, Limit.Unit unit, String currency)
      throws IOException {
    Limit limit = read("portfolio,measure,tail_level," + header + "\nA,var,0.99," + cells).get(0);
    assertThat(limit.size()).isEqualTo(size);
    assertThat(limit.unit()).isEqualTo(unit);
    assertThat(limit.currency()).isEqualTo(currency);
  }

  @Test
  void otherNamesAndDecimalCommasAreRead() throws IOException {
    List<Limit> limits =
        read(
            """
            Fund;Metric;Holding period (days);Confidence (%);Scenario;Limit
            NA;Stressed ES;10d;97,5;;0,25
            ;;;;2008;1.000.000
            B;Loss;-;-;;5%
            """);
    assertThat(limits).extracting(Limit::portfolio).containsExactly("NA", "*", "B");
    assertThat(limits).extracting(Limit::size).containsExactly(0.25, 1e6, 0.05);
    assertThat(limits)
        .extracting(Limit::risk)
        .containsExactly(
            new Limit.Forecast(Limit.Statistic.STRESSED_EXPECTED_SHORTFALL, 10, 0.975),
            new Limit.Stress("2008"),
            new Limit.Stress("*"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A,,,,,5%,,,                | needs a measure or a scenario
          A,vol,,0.99,,5%,,,         | needs the measure
          A,var,,,,5%,,,             | needs a tail_level
          A,var,,0.01,,5%,,,         | needs a tail_level
          A,var,2w,0.99,,5%,,,       | needs a horizon
          A,var,261,0.99,,5%,,,      | needs a horizon
          A,var,,0.99,crash,5%,,,    | only the measure stress
          A,stress,10,,crash,5%,,,   | no horizon or tail_level
          A,var,,0.99,,,,,           | a number above 0
          A,var,,0.99,,-5%,,,        | a number above 0
          A,var,,0.99,,lots,,,       | a number above 0
          A,var,,0.99,,20,share,,    | may or may not be in per cent
          A,var,,0.99,,200,,,B       | may or may not be in per cent
          A,var,,0.99,,5%,amount,,   | not written as its unit
          A,var,,0.99,,2 USD,,,B     | not written as its unit
          A,var,,0.99,,2,multiple,,  | both a reference and the unit
          A,var,,0.99,,2,,,A         | its own portfolio
          A,var,,0.99,,2,lots,,      | needs the unit
          A,var,,0.99,,2b,millions,, | two scales
          A,var,,0.99,,0.5,,USD,     | a currency and a limit below 1
          A,var,,0.99,,5 EUR,,USD,   | two currencies
          A,var,,0.99,,$500,,,       | names no one currency
          A,var,,0.99,,500 ABC,,,    | names no one currency
          A,var,,0.99,,500,,dollars, | needs a currency code
          """)
  void aRowInDoubtIsNamed(String row, String problem) {
    String header = "portfolio,measure,horizon,tail_level,scenario,limit,unit,currency,reference\n";
    assertThatThrownBy(() -> read(header + "A,var,,0.99,,0.1,,,\n" + row))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("row 2 below the header", problem);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          portfolio,span            | A,10 | 'span' could change
          portfolio,ticker          | A,B  | 'ticker' could change
          portfolio,horizon (weeks) | A,2  | 'weeks' in the column
          name                      | A    | no column named portfolio
          """)
  void aColumnInDoubtIsNamed(String header, String cells, String problem) {
    assertThatThrownBy(() -> read(header + ",measure,tail_level,limit\n" + cells + ",var,0.99,5%"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(problem);
  }

  @Test
  void aLimitThatACommaSplitsIsRefused() {
    assertThatThrownBy(
            () -> read("portfolio,measure,tail_level,limit\nB,var,0.99,5%\nA,var,0.99,2,5%"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("more cells than the header");
  }

  private List<Limit> read(String text) throws IOException {
    Path file = Files.writeString(dir.resolve("limits.csv"), text + "\n");
    ReferenceFiles files =
        new ReferenceFiles(
            SharedSpark.session(), ReadOptions.detecting(ValueKind.PRICES), warning -> {});
    return LimitFile.read(files, file.toString(), layout -> {}).all();
  }
}
