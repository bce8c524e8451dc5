package org.tailrisk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tailrisk.testing.Cli;
import org.tailrisk.testing.Fixtures;
import org.tailrisk.testing.Tables;

/** What a header or an option says of the numbers reaches the tables. */
class StatedMeaningTest {
  private static final LocalDate LAST = LocalDate.of(2024, 6, 28);
  private static final String RUN = "run --detail-top 0 --input {} --output {} ";

  @TempDir Path dir;

  @Test
  void givenRolesAndScalesHoldInEveryReferenceFile() throws IOException {
    Object[] files = {
      returns("date,MKT,A", value -> value),
      dir.resolve("out"),
      write("caps.csv", "Wer,ipo,Stand,Wert (USD bn)\nA,1985-02-15,2024-06-28,5\n"),
      write("books.csv", "ticker,date,Liabilities (USD m)\nA,2024-03-31,60000\n"),
      write("names.csv", "Wer,Branche,market\nA,Banks,us_market\n"),
      write("book.csv", "Wer,Anteil,seen\nA,100,2020-01-02\n")
    };
    String line =
        RUN
            + "--values returns --market MKT --market-caps {} --balance-sheets {} --metadata {} --portfolios {}"
            + " --column Wer=ticker --column Branche=sector --column market=ignore"
            + " --column Anteil=weight --column book.csv:seen=ignore --column Stand=date";
    Cli.run(line, files).assertRefused("'ipo'", "--column ipo=ignore");
    Object[] withRule = Arrays.copyOf(files, files.length + 1);
    withRule[files.length] = "Wert (USD bn)=market_cap";
    Cli.succeeds(line + " --column ipo=ignore --column typo=date --column {}", withRule);
    Tables tables = new Tables(dir.resolve("out"));
    assertThat(tables.number("SELECT market_cap FROM systemic WHERE ticker = 'A'")).isEqualTo(5);
    assertThat(tables.number("SELECT debt FROM systemic WHERE ticker = 'A'"))
        .isCloseTo(60, within(1e-9));
    assertThat(tables.lines("SELECT sector FROM rankings WHERE ticker = 'A'"))
        .containsExactly("Banks");
    assertThat(tables.lines("SELECT warnings FROM runs").get(0))
        .containsOnlyOnce("fits no column")
        .contains("typo=date");
  }

  @Test
  void filesOfMarketValuesMayLeaveTheirUnitOpenButNotContradictEachOther() throws IOException {
    String line = RUN + "--values returns --market MKT --market-caps {} --balance-sheets {}";
    String later = "ticker,date,market_cap\nA,2024-06-28,5\n";
    Object[] files = {
      returns("date,MKT,A", value -> value),
      dir.resolve("out"),
      Files.createDirectory(dir.resolve("caps")),
      write("books.csv", "ticker,date,Liabilities (USD m)\nA,2024-03-31,60000\n")
    };
    write("caps/earlier.csv", "In USD billions\nticker,date,market_cap\nA,2024-06-27,4\n");
    write("caps/later.csv", later);
    assertThat(Cli.succeeds(line, files).err())
        .contains("taken to be in billions", "so it was not used");
    assertThat(
            new Tables(dir.resolve("out"))
                .lines("SELECT market_cap, round(debt, 9) FROM systemic WHERE ticker = 'A'"))
        .containsExactly("5.0 60.0");
    Cli.run(line + " --currency USD", files)
        .assertRefused("USD in billions; no currency and no scale");
    for (String title : List.of("In USD millions\n", "In EUR billions\n")) {
      write("caps/later.csv", title + later);
      Cli.run(line, files).assertRefused("state different units");
    }
  }

  @Test
  void aRemarkInAHeaderIsNotPassedOver() throws IOException {
    Path input = returns("date,MKT,A", value -> value);
    Path out = dir.resolve("out");
    String run = RUN + "--values returns --market MKT ";
    for (String rate : List.of("Rate (per 100)", "Rate (x1000)")) {
      Cli.run(
              run + "--currency USD --fx-rates {}",
              input,
              out,
              write("fx.csv", "date,base,quote," + rate + "\n2024-01-02,JPY,USD,0.70\n"))
          .assertRefused("fx.csv");
    }
    Cli.run(
            run + "--metadata {}",
            input,
            out,
            write("adr.csv", "ticker,Currency (reporting)\nA,JPY\n"))
        .assertRefused("reporting");
    Cli.succeeds(
        run + "--metadata {}",
        input,
        out,
        write("venue.csv", "ticker,sector,Market (exchange)\nA,Banks,XNYS\n"));
    assertThat(new Tables(out).lines("SELECT market FROM rankings")).containsExactly("MKT");
  }

  @Test
  void highsAndLowsThatAreReturnsGiveNoRange() throws IOException {
    Path file =
        write(
            "A.csv",
            "date,high,low,return\n2024-01-02,0.011,0.0105,0.01\n2024-01-03,-0.02,-0.01,-0.015\n");
    assertThat(Cli.succeeds("inspect --values returns --input {}", file).out())
        .contains("return")
        .doesNotContain("day range");
  }

  @Test
  void perCentLogReturnsGiveTheFiguresOfLogReturns() throws IOException {
    String figure = "SELECT sum(value_at_risk) FROM forecasts";
    Path log = dir.resolve("log");
    Path perCent = dir.resolve("per-cent");
    Cli.succeeds(RUN + "--values log-returns", returns("date,A", value -> value), log);
    Path hundredfold = returns("date,A", value -> 100 * value);
    Cli.run(RUN + "--values log-returns", hundredfold, perCent)
        .assertRefused("--values percent-log-returns");
    Cli.succeeds(RUN + "--values percent-log-returns", hundredfold, perCent);
    assertThat(new Tables(perCent).number(figure))
        .isCloseTo(new Tables(log).number(figure), within(1e-9));
  }

  @Test
  void aLoneFirmThatLostEverythingIsPublished() throws IOException {
    Path file = returns("date,A", value -> value);
    Path out = dir.resolve("out");
    Cli.run(RUN + "--values returns --as-of 2024-12-31", file, out)
        .assertRefused("seems to have ended");
    Files.writeString(file, Files.readString(file) + LAST.plusDays(1) + ",-1\n");
    Cli.succeeds(RUN + "--values returns", file, out);
    assertThat(new Tables(out).lines("SELECT status FROM series")).containsExactly("ended");
  }

  private Path returns(String header, DoubleUnaryOperator written) throws IOException {
    double[] market = Fixtures.studentLosses(1, 600, 4);
    double[] own = Fixtures.studentLosses(2, 600, 4);
    StringBuilder text = new StringBuilder(header + "\n");
    for (int i = 0; i < market.length; i++) {
      text.append(LAST.minusDays(market.length - 1L - i))
          .append(header.contains("MKT") ? "," + written.applyAsDouble(market[i]) : "")
          .append("," + written.applyAsDouble(market[i] + own[i]) + "\n");
    }
    return write("returns.csv", text.toString());
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(dir.resolve(name), text);
  }
}
