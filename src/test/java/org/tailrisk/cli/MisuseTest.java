package org.tailrisk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tailrisk.testing.Cli;
import org.tailrisk.testing.Fixtures;
import org.tailrisk.testing.Prices;
import org.tailrisk.testing.Tables;

class MisuseTest {
  @TempDir Path dir;
  private Path input;

  @BeforeEach
  void writeInput() throws IOException {
    input = new Prices(300, "A").write(dir.resolve("in.csv"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --market NOPE | 'NOPE'
      --input missing.csv | missing.csv
      --input nowhere://bucket/x | nowhere
      --metadata missing.csv | missing.csv
      --table absent | absent
      --config absent.conf | absent.conf
      --alpha 99.9 | --alpha
      --alpha NaN | --alpha
      --tau 1 | --tau
      --confidence NaN | --confidence
      --k 0 | --k
      --k 5000 | no more positive losses than --k
      --paths 9:1:1 | --paths
      --values pounds | percent-returns
      --values returns | --values prices
      --as-of 2025-02-30 | 2025-02-30
      --as-of 1990-01-01 | after the date asked for
      --min-observations 1000 | No series could be estimated
      --window 10 | --min-observations
      --max-reject-share 5 | --max-reject-share
      --detail NOPE | NOPE
      --marke A | --market
      """)
  void exitsWithTwoAndNamesTheCause(String options, String cause) {
    Cli.run("run --input {} --output {} " + options, input, dir.resolve("out"))
        .assertRefused(cause);
    assertThat(Tables.files(dir.resolve("out"))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "100, returns, --values percent-returns",
    "15, returns, --values percent-returns",
    "100, prices, --values percent-returns",
    "1, prices, --values returns"
  })
  void valuesOfAnotherKindNameTheRightOne(double scale, String declared, String advice)
      throws IOException {
    double[] returns = Fixtures.studentLosses(1, 300, 4);
    Files.writeString(
        input,
        IntStream.range(0, 300)
            .mapToObj(t -> LocalDate.of(2020, 1, 1).plusDays(t) + "," + scale * returns[t])
            .collect(Collectors.joining("\n", "date,XYZ\n", "\n")));
    Cli.run("run --input {} --output {} --values {}", input, dir.resolve("out"), declared)
        .assertRefused(advice);
  }

  @Test
  void theCommandLineWinsOverAJobFileWhoseMistakesAreNamed() throws IOException {
    Path job =
        Files.writeString(
            dir.resolve("job.conf"), "# tonight\ninput = " + input + "\nk = 20\nalpha = 0.995\n");
    Cli.succeeds("run --config {} --output {} --k 30", job, dir);
    assertThat(new Tables(dir).lines("SELECT DISTINCT k, tail_level FROM rankings"))
        .containsExactly("30 0.995");
    Cli.run("run --config {}", Files.writeString(job, "\nalfa = 0.99\n"))
        .assertRefused("line 2", "alfa");
  }

  @Test
  void theShippedJobFilesRun() {
    assertThat(
            Cli.succeeds("run --config jobs/nightly.conf --input {} --output {}", input, dir).out())
        .contains("report.html");
    assertThat(
            Cli.succeeds("backfill --config jobs/backfill.conf --input {} --output {}", input, dir)
                .out())
        .contains("Published 3 dates");
    assertThat(
            Cli.succeeds(
                    "study --config jobs/study.conf --samples 2 --k 50 --models arch --truth-days 5000000 --output {}",
                    dir)
                .out())
        .contains("| arch | 2500 |");
  }
}
