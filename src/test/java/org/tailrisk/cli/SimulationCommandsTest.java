package org.tailrisk.cli;

import static org.assertj.core.api.Assertions.assertThat;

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
import org.tailrisk.testing.Docs;
import org.tailrisk.testing.Prices;
import org.tailrisk.testing.Tables;

class SimulationCommandsTest {
  @TempDir Path dir;

  @Test
  void bothOrdersHoldTheSamePricesAndOthersFilesAreLeftAlone() throws IOException {
    List<List<String>> orders = new ArrayList<>();
    for (String order : List.of("ticker", "date")) {
      Cli.succeeds("simulate --output {} --tickers 5 --days 31 --order " + order, dir);
      orders.add(new Tables(dir).lines("FROM '" + dir + "/prices/*.parquet' ORDER BY ALL"));
    }
    assertThat(orders.get(0)).hasSize(6 * 31).isEqualTo(orders.get(1));
    Path mine = Files.writeString(dir.resolve("metadata.csv"), "ticker,name\n");
    Cli.run("simulate --output {}", dir).assertRefused("not simulated");
    assertThat(mine).hasContent("ticker,name\n");
  }

  @ParameterizedTest
  @CsvSource({"garch, 1, var", "garch_t_pair, 1, qmes", "ar_pair, 3, qmes"})
  void aModelRunsWithTheOptionsThatItPrints(String model, int samples, String rankedBy) {
    String printed =
        Cli.succeeds("simulate --output {} --days 500 --model {} --tickers {}", dir, model, samples)
            .out();
    Cli.succeeds(
        "run --output {} " + printed.substring(printed.indexOf("--input")).replace("'", ""),
        dir.resolve("out"));
    assertThat(new Tables(dir.resolve("out")).lines("SELECT ranked_by FROM rankings"))
        .hasSize(samples)
        .containsOnly(rankedBy);
  }

  @Test
  void aStudyWritesEveryKAndRepeatsExactly() {
    String study =
        "study --output {} --models garch,ar_pair --n 500 --samples 40 --k 20:40:20 --levels 0.999 --truth-days 500000";
    assertThat(Cli.succeeds(study, dir).out()).contains("| garch | 500 |", "| ar_pair | 500 |");
    Tables tables = new Tables(dir);
    List<String> first = tables.lines("FROM study");
    assertThat(
            tables.lines(
                "SELECT model, k FROM study WHERE ci_method = 'calibrated' AND measure IN ('expectile', 'xmes') AND miss_rate >= 0 AND interval_score >= median_width / 2 GROUP BY ALL"))
        .containsExactlyInAnyOrder(
            "garch null", "garch 20", "garch 40", "ar_pair null", "ar_pair 20", "ar_pair 40");
    Cli.succeeds(study, dir);
    assertThat(tables.lines("FROM study")).isEqualTo(first);
  }

  @Test
  void theDemoIsLabelledGivesWhatTheManualShowsAndNeverReplacesRealResults() throws IOException {
    assertThat(Cli.succeeds("demo --output {}", dir.resolve("demo")).out())
        .startsWith("Simulated data")
        .contains("report.html", "Each portfolio's worst stress scenario");
    assertThat(new Tables(dir.resolve("demo")).names())
        .contains(
            "estimates",
            "rankings",
            "sectors",
            "backtests",
            "runs",
            "systemic",
            "contributions",
            "limits",
            "walkforward_scores");
    for (String method : List.of("forecasts", "horizons", "portfolios", "stress", "systemic")) {
      String page = "methods/" + method + ".md";
      List<String> queries =
          Docs.blocks(page, "sql").stream()
              .map(query -> query.replace("demo-out", dir.resolve("demo").toString()))
              .toList();
      Docs.assertShowsAnswers(page, queries, new Tables(dir.resolve("demo")));
    }
    Cli.succeeds(
        "run --input {} --output {}",
        new Prices(300).write(dir.resolve("in.csv")),
        dir.resolve("real"));
    Cli.run("demo --output {}", dir.resolve("real")).assertRefused("real results");
  }
}
