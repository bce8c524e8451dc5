package org.tailrisk.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tailrisk.reference.AmountUnit;
import org.tailrisk.source.input.Sources;
import org.tailrisk.source.lookup.AmountRoles;
import org.tailrisk.source.lookup.ColumnRole;
import org.tailrisk.testing.SharedSpark;

class MarketValueUnitsTest {
  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Market values in EUR millions|date,A,B|2024-01-02,5,6|2024-01-03,6,7",
        "date,A,B|,EUR mn,EUR mn|2024-01-02,5,6|2024-01-03,6,7",
        "€m,AAA,BBB|2024-01-02,5,6|2024-01-03,6,7",
        "In millions|ticker,date,Market cap (EUR),Shares (thousands)|A,2024-01-02,5,1|A,2024-01-03,6,1"
      })
  void aUnitAroundTheHeaderIsUsed(String text) throws IOException {
    assertThat(open(text).units()).containsExactly(new AmountUnit(1e6, "EUR"));
  }

  @Test
  void aFiscalLabelAloneDatesNothing() {
    assertThatThrownBy(() -> open("tic,datafqtr,mkvaltq|A,2007Q4,5|A,2008Q1,6"))
        .hasMessageContaining("fiscal label 'datafqtr'");
  }

  private Sources open(String text) throws IOException {
    Path file = Stock.write(dir.resolve("caps.csv"), text.replace('|', '\n') + "\n");
    SparkSession spark = SharedSpark.session();
    ReadOptions options = AmountRoles.options(Stock.PRICES, ColumnRole.MARKET_CAP);
    return Sources.of(
        spark, Reading.hadoop(spark), List.of(file.toString()), List.of(), options, List.of());
  }
}
