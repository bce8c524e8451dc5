package org.tailrisk.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tailrisk.testing.Cli;
import org.tailrisk.testing.Docs;
import org.tailrisk.testing.Prices;
import org.tailrisk.testing.Tables;

/** Follows the manual's first hour word for word, in a shell, on simulated downloads. */
@Tag("packaged")
class FirstHourTest {
  private static final LocalDate FIRST_DAY = LocalDate.of(2022, 1, 3);

  @Test
  void itsCommandsRunAndItsQueryGivesTheLatestRanking(@TempDir Path dir) throws Exception {
    // The nightly command refuses old data, so these end today.
    List<LocalDate> days =
        FIRST_DAY
            .datesUntil(LocalDate.now(ZoneOffset.UTC).plusDays(1))
            .filter(day -> day.getDayOfWeek().getValue() <= 5)
            .toList();
    Prices prices = new Prices(days.size(), "BAC", "JPM", "KO");
    Files.createDirectory(dir.resolve("downloads"));
    for (String ticker : List.of("BAC", "JPM", "KO", "MARKET")) {
      Iterator<LocalDate> day = days.iterator();
      Files.writeString(
          dir.resolve("downloads/" + ticker.replace("MARKET", "SP500") + ".csv"),
          prices.rows().stream()
              .filter(row -> row.ticker().equals(ticker))
              .map(row -> day.next() + ("," + row.value()).repeat(5) + ",1000")
              .collect(
                  Collectors.joining("\n", "Date,Open,High,Low,Close,Adj Close,Volume\n", "\n")));
    }

    Cli result =
        Command.succeeds(
            dir,
            Map.of("PATH", Path.of("scripts").toAbsolutePath() + ":" + System.getenv("PATH")),
            "bash -e -c {}",
            String.join("\n", Docs.blocks("guides/first-hour.md", "sh")));

    assertThat(result.out()).contains("if the market crashes tomorrow", "riskmetrics");
    assertThat(dir.resolve("results/report.html")).exists();
    List<Map<String, Object>> ranking =
        new Tables(dir)
            .rows(
                Docs.blocks("guides/first-hour.md", "sql")
                    .get(0)
                    .replace("'results/", "'" + dir + "/results/"));
    assertThat(ranking).extracting(row -> row.get("risk_rank")).containsExactly(1L, 2L, 3L);
    assertThat(ranking)
        .extracting(row -> row.get("name"))
        .containsExactlyInAnyOrder("Bank of America", "JPMorgan Chase", "Coca-Cola");
  }
}
