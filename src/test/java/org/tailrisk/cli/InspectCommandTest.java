package org.tailrisk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tailrisk.testing.Cli;
import org.tailrisk.testing.Tables;

class InspectCommandTest {
  @TempDir Path dir;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(dir.resolve(name), text.replace('|', '\n'));
  }

  private static JsonNode inspect(Object input, List<String> options) throws IOException {
    List<Object> words = new ArrayList<>(List.of(input));
    words.addAll(options);
    Cli result =
        Cli.succeeds("inspect --json --input {}" + " {}".repeat(options.size()), words.toArray());
    return new ObjectMapper().readTree(result.out()).at("/files/0");
  }

  /** Gives the options. */
  private static String assertPinsRepeatTheReading(Object input) throws IOException {
    JsonNode detected = inspect(input, List.of());
    List<String> pins = new ArrayList<>();
    detected.get("pins").forEach(word -> pins.add(word.asText()));
    JsonNode pinned = inspect(input, pins);
    assertThat(detected.get("rows").size()).isGreaterThan(1);
    assertThat(pinned.get("rows")).isEqualTo(detected.get("rows"));
    assertThat(pinned.get("layout")).isEqualTo(detected.get("layout"));
    return String.join(" ", pins);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "Kurse|Datum;Schluss;Volumen|13.01.2020;1,5;7|14.01.2020;1,6;8|15.01.2020;1,7;9!--layout single --date-column Datum --value-column Schluss --date-order dmy --decimal comma --separator semicolon",
        "Symbol,Date,Close,Adj Close|A,01/13/2020,2,1|A,01/14/2020,4,2|B,01/13/2020,6,3!--ticker-column Symbol --value-column Adj Close --date-order mdy",
        "Date,AAA,BBB|2020-01-13,1.5,2|2020-01-14,1.6,3|2020-01-15,1.4,4!--layout wide --date-column Date --date-order ymd",
        "Price,Close,Close,Open,Open|Ticker,A,B,A,B|Date,,,,|2020-01-13,1,2,3,4|2020-01-14,2,3,4,5!--layout wide",
        "2020-01-13,1.5|2020-01-14,1.6|2020-01-15,1.4!--layout single",
        "tic,datadate,prccd,ajexdi|A,20200113,10,2|A,20200114,5,1|A,20200115,5.1,1!--value-column prccd"
      })
  void theOptionsThatItOffersRepeatTheReading(String text, String options) throws IOException {
    assertThat(assertPinsRepeatTheReading(file("ABC.csv", text))).contains(options);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "metadata!Symbol,GICS Sector,Founder|A,Banks,Cy!GICS Sector=sector",
        "market-caps!Symbol,Date,Mcap,Analyst|A,2020-01-13,5,Ann|A,2020-01-14,6,Ann|B,2020-01-13,7,Bob!Mcap=market_cap",
        "balance-sheets!tic,date,filed,atq,seqq|A,2019-12-31,2020-02-03,100,10!filed=published",
        "portfolios!Symbol,Qty,Analyst|A,60,Ann|B,40,Bob!Qty=quantity",
        "limits!Fund,Metric,Confidence,Max|F,VaR,99,2%!Max=limit",
        "scenarios!Name,Symbol,Move|s,A,-20%!Move=shock",
        "corrections!Symbol,Ex date,Ruling|A,2020-01-13,2:1!Ruling=correction"
      })
  void soDoThoseForReferenceFiles(String option, String text, String rule) throws IOException {
    Path file = file("given.csv", text);
    String line = "inspect --json --" + option + " {}";
    JsonNode detected = new ObjectMapper().readTree(Cli.succeeds(line, file).out()).at("/files/0");
    List<Object> words = new ArrayList<>(List.of(file));
    detected.get("pins").forEach(word -> words.add(word.asText()));
    assertThat(words).contains(file + ":" + rule);
    Cli pinned = Cli.succeeds(line + " {}".repeat(words.size() - 1), words.toArray());
    assertThat(detected.get("rows").size()).isGreaterThan(1);
    assertThat(new ObjectMapper().readTree(pinned.out()).at("/files/0/rows"))
        .isEqualTo(detected.get("rows"));
  }

  @Test
  void theUnitOfAShockIsUsedAndItsSideIsNotPassedOver() throws IOException {
    String line = "inspect --scenarios {}";
    Path inColumn = file("a.csv", "scenario,ticker,shock,unit|s,A,-0.5,%");
    assertThat(Cli.succeeds(line, inColumn).out()).contains("-0.005");
    Path bare = file("b.csv", "scenario,ticker,Fall|s,A,-0.5");
    assertThat(Cli.succeeds(line + " --column {}", bare, "Fall=shock in %").out())
        .contains("-0.005");
    Cli sided = Cli.run(line, file("c.csv", "scenario,ticker,shock,direction|s,A,0.2,down"));
    assertThat(sided.status()).isEqualTo(2);
    assertThat(sided.out()).contains("--column direction=ignore");
  }

  @Test
  void soDoThoseForParquet() throws IOException {
    Cli.succeeds("simulate --tickers 2 --days 300 --output {}", dir.resolve("simulated"));
    assertThat(assertPinsRepeatTheReading(dir.resolve("simulated"))).contains("--layout long");
  }

  @Test
  void filesThatAreReadAlikeAreCountedAndTheOddOnesAreShown() throws IOException {
    for (String ticker : List.of("A", "B", "C", "D", "E")) {
      file(ticker + ".csv", "Date,Close|2020-01-13,1|2020-01-14,2");
    }
    file("F.csv", "Date,Close|13/01/2020,1|14/01/2020,2");
    file("G.csv", "Date,Close,High,Low|2020-01-13,1,2,0.5|2020-01-14,2,3,1");
    file("H.csv", "Date,Close|2020-01-13,1|2020-01-14,2|2020-01-15,-3|2020-01-16,2");
    file("OLDER.csv", "Date,Close|2020-01-10,1|2020-01-13,2");
    String inspect = "inspect --max-reject-share 0.1 --input {}";
    assertThat(Cli.succeeds(inspect, dir).out())
        .contains("C.csv", "F.csv", "G.csv", "H.csv", "OLDER.csv", "rough size: 2 more")
        .doesNotContain("D.csv");
    assertThat(Cli.succeeds(inspect + " --json", dir).out()).contains("D.csv", "E.csv");
  }

  @Test
  void aRefusedFileHidesNoOtherAndNothingIsWritten() throws IOException {
    Path good = file("A.csv", "Date,Open,Close,Volume|2020-01-13,1,2.5,9|2020-01-14,2,3.5,8");
    Path unclear = file("B.csv", "Date,Close|01/02/2020,1|03/02/2020,2|02/05/2020,2");
    Path held = file("held.csv", "ticker,weight,analyst|A,60%,Ann|B,40%,Bob");
    Path books = file("books.csv", "ticker,date,assets,equity|A,2019-12-31,100,10");
    Path firms = file("firms.csv", "ticker,sector,founder|A,Banks,Cy");
    List<Path> before = Tables.files(dir);
    Cli result =
        Cli.run(
            "inspect --input {} --input {} --input {} --portfolios {} --balance-sheets {} --balance-sheets {} --metadata {}",
            unclear,
            good,
            dir.resolve("absent.csv"),
            held,
            unclear,
            books,
            firms);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out().replaceAll(" +", " "))
        .contains(
            "value: Close",
            "passed over: Open, Volume",
            "A 2020-01-13 2.5",
            "refused: " + unclear,
            "refused: There is no input file",
            "passed over 'analyst'",
            "passed over 'founder'",
            "A security weight 0.6",
            "A 2019-12-31 2020-02-29 100 10",
            "A Banks");
    assertThat(Tables.files(dir)).isEqualTo(before);
  }
}
