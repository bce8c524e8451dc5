package org.tailrisk.report;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tailrisk.table.ContributionRow;
import org.tailrisk.testing.Cli;
import org.tailrisk.testing.Prices;
import org.tailrisk.testing.Tables;

class ReportTest {
  static final String HOSTILE = "</script><img src=x onerror=alert(1)>{{library}}";

  @TempDir Path dir;

  @Test
  void usersTextCannotBecomeMarkup() throws IOException {
    Cli.succeeds(
        "run --input {} --market MARKET --output {} --report --label {}",
        new Prices(400, HOSTILE).write(dir.resolve("in.csv")),
        dir,
        "<!--<script>");
    String page = Files.readString(dir.resolve("report.html"));
    assertThat(page)
        .contains("onerror=alert(1)\\u003E{{library}}")
        .doesNotContain("<img src=x", "<!--<script>");
    assertThat(page.split("</script>", -1)).hasSize(4);
  }

  @Test
  void faultsAreNewOrKnownAndADelistingIsNone() throws IOException {
    Prices prices = new Prices(400, "DELISTED", "GONE", "LATE", "NEW", "OLD");
    prices.set("OLD", 100, "0");
    prices.set("NEW", 100, "-1");
    Cli.succeeds(
        "run --input {} --market MARKET --output {} --as-of {}",
        prices.write(dir.resolve("in.csv")),
        dir,
        prices.date(389));
    prices.set("NEW", 395, "0");
    prices.keep("LATE", 0, 399);
    prices.rows().removeIf(row -> row.ticker().equals("GONE"));
    IntStream.range(390, 400).forEach(day -> prices.set("DELISTED", day, "0"));
    Cli.succeeds(
        "run --input {} --market MARKET --output {} --report",
        prices.write(dir.resolve("in.csv")),
        dir);

    JsonNode run = pageData().get("run");
    List<String> faults = new ArrayList<>();
    for (JsonNode finding : run.get("findings")) {
      assertThat(finding.get("advice").asText()).isNotBlank();
      for (int i = 0; i < finding.get("subjects").size(); i++) {
        JsonNode day = finding.get("dates").get(i);
        if (finding.get("kind").asText().equals("data_fault")) {
          faults.add(
              String.join(
                  " ",
                  finding.get("subjects").get(i).asText(),
                  finding.get("title").asText(),
                  day.isNull() ? "undated" : LocalDate.ofEpochDay(day.asLong()).toString(),
                  finding.get("fresh").get(i).asBoolean() ? "new" : "known"));
        }
      }
    }
    assertThat(faults)
        .containsExactlyInAnyOrder(
            "GONE dropped out undated new",
            "LATE no latest value " + prices.date(398) + " new",
            "NEW zero price " + prices.date(395) + " new",
            "OLD zero price " + prices.date(100) + " known");
    assertThat(run.get("delisted")).extracting(JsonNode::asText).containsExactly("DELISTED");
    assertThat(run.at("/rejections/0/rows").asInt()).isEqualTo(3);
  }

  @Test
  void aLargePortfolioIsCutDownAndStillAddsUp() throws IOException {
    List<ContributionRow> rows = new ArrayList<>();
    for (int i = 1; i <= 100; i++) {
      double part = i == 100 ? -i : i;
      rows.add(
          new ContributionRow(
              "P",
              "T" + i,
              0.975,
              0.01,
              1,
              part,
              part / 4850,
              null,
              "",
              null,
              null,
              null,
              NaN,
              NaN,
              null));
    }
    rows.add(
        new ContributionRow(
            "P", "X", 0.975, 0.2, NaN, NaN, NaN, "unpriced", "", null, null, null, NaN, NaN, null));
    Breakdown breakdown = new Breakdown("P");
    rows.forEach(breakdown::add);
    JsonNode data = new ObjectMapper().readTree(Json.write(breakdown.data()));
    assertThat(data.at("/holdings/largest/ticker"))
        .extracting(JsonNode::asText)
        .hasSize(15)
        .startsWith("T100", "T99");
    assertThat(data.at("/holdings/rest/rows").asInt()).isEqualTo(86);
    assertThat(data.at("/holdings/rest/contribution").asDouble()).isEqualTo(85 * 86 / 2.0);
    assertThat(data.at("/holdings/total/share").asDouble()).isEqualTo(1);
    assertThat(data.at("/holdings/total/contribution_amount").isNull()).isTrue();
    assertThat(data.at("/unmeasured/largest/ticker"))
        .extracting(JsonNode::asText)
        .containsExactly("X");
    assertThat(data.at("/unmeasured/total/weight").asDouble()).isEqualTo(0.2);
  }

  @Test
  void aPortfoliosFlagsAreFindingsAndItsMoneyKeepsEveryDigit() throws IOException {
    Cli.succeeds(
        "run --input {} --portfolios {} --output {} --report",
        new Prices(400, "A", "B").write(dir.resolve("in.csv")),
        Files.writeString(
            dir.resolve("held.csv"),
            """
            portfolio,ticker,market_value
            HEDGED,A,987654321012
            HEDGED,B,-987654321000
            """),
        dir);
    JsonNode run = pageData().get("run");
    assertThat(run.get("findings"))
        .filteredOn(finding -> finding.get("title").asText().equals("shares of gross value"))
        .extracting(finding -> finding.get("subjects").toString())
        .containsExactly("[\"HEDGED\"]");
    assertThat(run.at("/portfolios/rows/base_value/0").asLong()).isEqualTo(1_975_308_642_012L);
    assertThat(run.at("/portfolios/rows/value_at_risk_amount/0").asDouble())
        .isCloseTo(
            new Tables(dir)
                .number(
                    "SELECT value_at_risk_amount FROM portfolios WHERE horizon = 1 AND tail_level = 0.99"),
            within(0.005));
  }

  @ParameterizedTest
  @CsvSource({"100000, 20000, 2, 4", "20000, 3000, 2, 200", "100, 10, 20000, 4"})
  void thePageStaysSmallAndItsCountsAreOfEverything(
      int tickers, int portfolios, int days, int nameLength) throws IOException {
    SyntheticTables tables = new SyntheticTables(tickers, portfolios, days, nameLength);
    assertThat(Files.write(dir.resolve("report.html"), tables.page()).toFile().length())
        .isLessThan(10_000_000);
    JsonNode run = pageData().get("run");
    assertThat(run.at("/rankings/ticker"))
        .extracting(JsonNode::asText)
        .startsWith(IntStream.range(0, 100).mapToObj(tables::ticker).toArray(String[]::new))
        .as("the ticker that rose most")
        .endsWith(tables.ticker(tickers - 1));
    assertThat(run.at("/totals/series").asInt()).isEqualTo(tickers + portfolios);
    assertThat(run.at("/totals/beyond").asInt()).isEqualTo(tickers / 10);
    assertThat(run.at("/totals/medianVar").asDouble())
        .isCloseTo(
            0.15 / Math.sqrt(1 + tickers / 2.0) + 0.15 / Math.sqrt(2 + tickers / 2.0),
            within(1e-6));
    assertThat(run.at("/findings/0/counts/fresh").asInt()).isEqualTo(tickers / 10);
    assertThat(run.at("/portfolios/count").asInt()).isEqualTo(portfolios);
    assertThat(run.at("/limits/breached").asInt()).isEqualTo(3 * ((portfolios + 999) / 1000));
    assertThat(run.at("/dates/published").asInt()).isEqualTo(days);
    assertThat(run.at("/totalSrisk/date")).hasSize(Math.min(days, 1300));
  }

  @Test
  void refusesWhatItCannotShowOrMayNotReplace() throws IOException {
    Cli.run("report --output {}", dir).assertRefused("no published run");
    Cli.succeeds(
        "run --input {} --output {} --detail-top 0 --detail A",
        new Prices(300, "A", "B").write(dir.resolve("in.csv")),
        dir);
    Cli.succeeds("report --output {} --detail A", dir);
    Cli.run("report --output {} --detail B", dir).assertRefused("stored no plots for 'B'");
    Cli.run("report --output {} --as-of 2020-01-01", dir).assertRefused("no complete run");
    Path mine = Files.writeString(dir.resolve("report.html"), "mine");
    Cli.run("report --output {}", dir).assertRefused("not written by tailrisk");
    assertThat(mine).hasContent("mine");
  }

  private JsonNode pageData() throws IOException {
    String page = Files.readString(dir.resolve("report.html"));
    int start = page.indexOf('>', page.indexOf("<script id=\"data\"")) + 1;
    return new ObjectMapper().readTree(page.substring(start, page.indexOf("</script>", start)));
  }
}
