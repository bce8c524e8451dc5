package org.tailrisk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tailrisk.testing.Cli;
import org.tailrisk.testing.Fixtures;
import org.tailrisk.testing.Tables;

/** Inputs that release 1.1.0 misread or refused give their known figure, or a refusal by name. */
class MisreadFilesTest {
  private static final String OUTSIDE_QUOTES = ",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)";

  private static Path folder() {
    return Fixtures.realData("../files");
  }

  static Stream<Arguments> cases() throws IOException {
    return Files.readAllLines(folder().resolve("expected.csv")).stream()
        .skip(1)
        .map(line -> line.split(OUTSIDE_QUOTES, -1))
        .map(cells -> Arguments.of((Object[]) Arrays.copyOf(cells, 8)));
  }

  @ParameterizedTest(name = "{0} {3}")
  @MethodSource("cases")
  void eachGivesItsFigure(
      String name,
      String options,
      String table,
      String ticker,
      String column,
      String value,
      String tolerance,
      String refusal,
      @TempDir Path out) {
    Path here = folder().resolve(name);
    Object[] arguments =
        Stream.of(options.split(" "))
            .map(word -> Files.exists(here.resolve(word)) ? here.resolve(word).normalize() : word)
            .toArray();
    Cli result =
        Cli.run("run --detail-top 0 --output " + out + " {}".repeat(arguments.length), arguments);
    if (table.isEmpty() || (result.status() == 2 && !refusal.isEmpty())) {
      assertThat(result.status()).isEqualTo(2);
      assertThat(result.err()).containsIgnoringCase(refusal);
      return;
    }
    assertThat(result.status()).as(result.err()).isZero();
    String rows =
        table.equals("runs")
            ? "true"
            : ticker.equals("*")
                ? "ticker IN (SELECT portfolio FROM portfolios)"
                : "ticker = '" + ticker + "'";
    List<String> found =
        new Tables(out)
            .lines(
                "SELECT "
                    + column
                    + " FROM "
                    + table
                    + " WHERE "
                    + rows
                    + (table.equals("forecasts") ? " AND tail_level = 0.975" : ""));
    assertThat(found).hasSize(1);
    if (value.matches("[\\d.]+")) {
      double expected = Double.parseDouble(value);
      assertThat(Double.parseDouble(found.get(0)))
          .isCloseTo(expected, within(Double.parseDouble(tolerance) * expected));
    } else {
      assertThat(found).containsExactly(value.isEmpty() ? "null" : value);
    }
  }
}
