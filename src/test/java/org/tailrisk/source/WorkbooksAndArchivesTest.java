package org.tailrisk.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tailrisk.source.Stock.PRICES;
import static org.tailrisk.source.Stock.assertAre;
import static org.tailrisk.source.Stock.plain;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tailrisk.reference.Metadata;
import org.tailrisk.series.Reject;
import org.tailrisk.series.ValueKind;
import org.tailrisk.source.lookup.MetadataFile;
import org.tailrisk.source.lookup.ReferenceFiles;
import org.tailrisk.testing.Fixtures;
import org.tailrisk.testing.SharedSpark;

/** The workbooks were written by other programs: see the README beside them. */
@ExtendWith(SharedSpark.class)
class WorkbooksAndArchivesTest {
  private static final String WORKBOOKS = "src/test/resources/workbooks/";
  private static final List<String> TWO_STOCKS =
      List.of(
          "0700 2024-01-02 1.234",
          "0700 2024-01-03 2.468",
          "B 2024-01-02 1234.5",
          "B 2024-01-04 999.0");

  @TempDir Path dir;

  private static Reading read(String path, ValueKind kind) throws IOException {
    return Reading.of(SharedSpark.session(), ReadOptions.detecting(kind), path);
  }

  @ParameterizedTest
  @ValueSource(strings = {"desk.xlsx#Prices", "desk.xlsx#long", "one_sheet_a_ticker_1904.xlsx"})
  void aSheetIsReadAsItsTextWouldBe(String name) throws IOException {
    Reading reading = read(WORKBOOKS + name, ValueKind.PRICES);
    assertThat(reading.values()).isEqualTo(TWO_STOCKS);
    assertThat(reading.rejects())
        .filteredOn(reject -> reject.weight() > 0)
        .extracting(Reject::raw)
        .singleElement()
        .asString()
        .contains("#DIV/0!");
  }

  @Test
  void aCellShownAsAPerCentIsOne() throws IOException {
    assertThat(read(WORKBOOKS + "desk.xlsx#Returns", ValueKind.RETURNS).values())
        .startsWith("A 2024-01-02 -0.02");
    assertThat(read(WORKBOOKS + "desk.xlsx#Returns", ValueKind.PERCENT_RETURNS).values())
        .startsWith("A 2024-01-02 -2.0");
  }

  @Test
  void oneOfSeveralSheetsMustBeNamed() {
    assertThatThrownBy(() -> read(WORKBOOKS + "desk.xlsx", ValueKind.PRICES))
        .hasMessageContainingAll("Prices, Long, Returns.", "desk.xlsx#Prices");
    assertThatThrownBy(() -> read(WORKBOOKS + "desk.xlsx#Price", ValueKind.PRICES))
        .hasMessageContaining("The workbook's sheets are: Cover, Prices");
  }

  @Test
  void aBadCellOfMetadataCostsOnlyItself(SparkSession spark) throws IOException {
    List<String> warnings = new ArrayList<>();
    Metadata metadata =
        MetadataFile.read(
            new ReferenceFiles(spark, PRICES, warnings::add), WORKBOOKS + "desk.xlsx#About");
    assertThat(metadata.byTicker())
        .isEqualTo(
            Map.of(
                "0700",
                new Metadata.Entry(null, "Media", 1.2e9, null, null),
                "B",
                new Metadata.Entry(null, "Banks", null, null, null),
                "C",
                new Metadata.Entry(null, null, 3.5e8, null, null)));
    assertThat(warnings).singleElement().asString().contains("'B'", "#DIV/0!", "1 more");
  }

  @Test
  void aRealWorkbookGivesWhatItsCsvGives() throws IOException {
    assertThat(read(Fixtures.realData("financials.xlsx") + "#Shares", ValueKind.PRICES).values())
        .isEqualTo(Reading.of(Fixtures.realData("financials_prices.csv"), PRICES).values());
  }

  @Test
  void anArchiveIsReadAsAFolderWouldBe() throws IOException {
    Path zip =
        Archives.zip(
            dir.resolve("all.zip"),
            Map.of(
                "us/A/daily.csv",
                plain(),
                "us/B/daily.csv",
                plain(),
                "C.CSV",
                plain(),
                "README.txt",
                "Enjoy.",
                "__MACOSX/._C.CSV",
                "\0"));
    Reading reading = read(zip.toString(), ValueKind.PRICES);
    assertAre(reading, "A", "B", "C");
    assertThat(reading.rejects()).extracting(Reject::source).containsExactly(zip + "#README.txt");
    assertAre(read(zip + "#C.CSV", ValueKind.PRICES), "C");
  }

  @Test
  void anEntryThatIsNotWhatItsArchiveSaysIsRefused() throws IOException {
    Path zip = Archives.zip(dir.resolve("X.zip"), Map.of("X.csv", plain()));
    // The checksum lies 16 bytes into the entry's record in the directory, and its size 24.
    assertThatThrownBy(() -> Reading.of(withNumber(zip, 16, 1), PRICES))
        .hasMessageContaining("checksum");
    assertThatThrownBy(() -> Reading.of(withNumber(zip, 24, 100), PRICES))
        .hasMessageContaining("checksum");
    assertThatThrownBy(
            () ->
                Reading.of(
                    withNumber(Path.of(WORKBOOKS, "desk.xlsx"), 24, Integer.MAX_VALUE), PRICES))
        .hasMessageContaining("the limit for a workbook");
  }

  private Path withNumber(Path archive, int offset, int number) throws IOException {
    byte[] bytes = Files.readAllBytes(archive);
    int directory = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + offset, number);
    return Files.write(dir.resolve("changed.zip"), bytes);
  }
}
