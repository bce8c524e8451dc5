package org.tailrisk.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tailrisk.series.History;
import org.tailrisk.series.Reject;
import org.tailrisk.series.RejectReason;
import org.tailrisk.series.ValueChange;
import org.tailrisk.series.ValueKind;

class UnusualFilesTest {
  private static final List<String> TWO_DAYS = List.of("A 2024-01-02 1.5", "A 2024-01-03 2.5");

  @TempDir Path dir;

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "date,close,adj factor|2024-01-02,10,1|2024-01-03,5,2|2024-01-04,5,2!FACTOR_INFERRED!5!10",
        "PERMNO,date,PRC,RET|7,20240102,10,0|7,20240103,5,0.02|7,20240104,5,0!PRICE_FROM_RETURN!5!10.2",
        "PERMNO,date,PRC,DLRET|7,20240102,10,|7,20240103,10,-0.3!DELISTING_RETURN!10!7",
        "date,close|2024-01-02 16:00,9|2024-01-03 10:00,10|2024-01-03 16:00,11!LAST_OF_DAY!NaN!11"
      })
  void eachChangeOfAValueIsListed(String text, ValueChange.Kind kind, double old, double used)
      throws IOException {
    Path file = Files.writeString(dir.resolve("A.csv"), text.replace('|', '\n') + "\n");
    List<ValueChange> changes = read(file).series().values().iterator().next().changes();
    assertThat(changes).extracting(ValueChange::kind).containsExactly(kind);
    assertThat(LocalDate.ofEpochDay(changes.get(0).day())).isEqualTo("2024-01-03");
    assertThat(changes.get(0).oldValue()).isEqualByComparingTo(old);
    assertThat(changes.get(0).newValue()).isCloseTo(used, within(1e-9));
  }

  @Test
  void aTickerNamedLikeATotalKeepsItsFaults() throws IOException {
    String text = "ticker,date,close\nSUM,2024-01-02,1.5\nSUM,2024-01-03,2.5\nSUM,2024-01-44,2\n";
    assertThat(read(Files.writeString(dir.resolve("A.csv"), text)).rejects())
        .extracting(Reject::reason)
        .containsExactly(RejectReason.UNREADABLE_DATE);
  }

  /** Volumes of five, eight or nine digits can pass for dates. */
  @ParameterizedTest
  @CsvSource({"30000,1000", "10000000,1000", "100000000,1", "500,1000000000"})
  void unixTimesNeedNoName(int volume, long ticksPerSecond) throws IOException {
    Random random = new Random(1);
    long first = LocalDate.of(2024, 1, 2).toEpochDay();
    StringBuilder text = new StringBuilder("v,o,c,h,l,t\n");
    double[] closes = new double[60];
    for (int i = 0; i < closes.length; i++) {
      double open = i == 0 ? 100 : closes[i - 1];
      closes[i] = Math.round(100 * (open + random.nextGaussian())) / 100.0;
      text.append(
          String.format(
              Locale.ROOT,
              "%d,%.2f,%.2f,%.2f,%.2f,%d%n",
              volume + random.nextInt(volume),
              open,
              closes[i],
              Math.max(open, closes[i]) + 0.2,
              Math.min(open, closes[i]) - 0.2,
              (first + i) * 86_400 * ticksPerSecond));
    }
    History read = read(Files.writeString(dir.resolve("A.csv"), text)).series().get("A");
    assertThat(read.days()).startsWith((int) first);
    assertThat(read.values()).containsExactly(closes, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "date,A|2024-01-02,1.5|2024-01-03,2.5|Total,4.0|Average:,2.0",
        "date,close,volume|,USD,shares|2024-01-02,1.5,7|2024-01-03,2.5,8",
        "when,A|unit,EUR|2024-01-02,1.5|2024-01-03,2.5",
        "ticker,date,close|,,$|A,2024-01-02,1.5|A,2024-01-03,2.5|Total,,4.0"
      })
  void totalsAndUnitsAreNeitherDataNorFaults(String lines) throws IOException {
    Reading reading =
        read(Files.writeString(dir.resolve("A.csv"), lines.replace('|', '\n') + "\n"));
    assertThat(reading.values()).isEqualTo(TWO_DAYS);
    assertThat(reading.rejects()).extracting(Reject::reason).containsOnly(RejectReason.NOT_DATA);
  }

  @Test
  void anArchiveMayHoldPackedFilesAndDosNames() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    for (String member : List.of("date,close\n2024-01-02,1.5\n", "2024-01-03,2.5\n")) {
      try (OutputStream gzip = new GZIPOutputStream(packed)) {
        gzip.write(member.getBytes(UTF_8));
      }
    }
    assertThat(read(zip("all.zip", Map.of("Nestlé.csv.gz", packed.toByteArray()))).values())
        .containsExactly("Nestlé 2024-01-02 1.5", "Nestlé 2024-01-03 2.5");
  }

  @Test
  void aStrictWorkbookIsReadWithItsDatesAndFormulas() throws IOException {
    String main = "xmlns=\"http://purl.oclc.org/ooxml/spreadsheetml/main\"";
    String relations = "http://purl.oclc.org/ooxml/officeDocument/relationships";
    String sheet =
        """
        <worksheet %s><sheetData>
        <row r="1"><c r="A1" t="inlineStr"><is><t>date</t></is></c><c r="B1" t="inlineStr"><is><t>A</t></is></c></row>
        <row r="2"><c r="A2" t="d"><v>2024-01-02</v></c><c r="B2"><f t="shared" ref="B2:B3" si="0">'US$'!B2</f><v>1.5</v></c></row>
        <row r="3"><c r="A3" t="d"><v>2024-01-03T00:00:00</v></c><c r="B3"><f t="shared" si="0"/><v>2.5</v></c></row>
        <row r="4"><c r="A4" t="d"><v>2024-01-04</v></c><c r="B4" t="str"><f>""</f><v></v></c></row>
        <row r="5"><c r="A5" t="d"><v>2024-01-05</v></c><c r="B5"><f>B3</f><v></v></c></row>
        </sheetData></worksheet>
        """
            .formatted(main);
    Reading reading =
        read(
            zip(
                "prices.xlsx",
                Map.of(
                    "[Content_Types].xml",
                    ("<Types xmlns=\"http://schemas.openxmlformats.org/package/2006/content-types\"><Override PartName=\"/xl/workbook.xml\""
                            + " ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml\"/></Types>")
                        .getBytes(UTF_8),
                    "xl/workbook.xml",
                    "<workbook %s xmlns:r=\"%s\"><sheets><sheet name=\"S\" sheetId=\"1\" r:id=\"rId1\"/></sheets></workbook>"
                        .formatted(main, relations)
                        .getBytes(UTF_8),
                    "xl/_rels/workbook.xml.rels",
                    "<Relationships><Relationship Id=\"rId1\" Type=\"%s/worksheet\" Target=\"worksheets/sheet1.xml\"/></Relationships>"
                        .formatted(relations)
                        .getBytes(UTF_8),
                    "xl/worksheets/sheet1.xml",
                    sheet.getBytes(UTF_8))));
    assertThat(reading.values()).isEqualTo(TWO_DAYS);
    assertThat(reading.rejects())
        .extracting(Reject::raw)
        .containsExactly("2024-01-05,#NOT_CALCULATED");
  }

  private Path zip(String name, Map<String, byte[]> entries) throws IOException {
    Path file = dir.resolve(name);
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(file), Charset.forName("IBM437"))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return file;
  }

  private static Reading read(Path file) throws IOException {
    return Reading.of(file, ValueKind.PRICES);
  }
}
