package org.tailrisk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tailrisk.api.Analysis;
import org.tailrisk.testing.Cli;
import org.tailrisk.testing.Docs;
import org.tailrisk.testing.Prices;
import org.tailrisk.testing.SharedSpark;
import org.tailrisk.testing.Tables;

/** Limits from their file to their table. Each expected figure comes from another table. */
class LimitsRunTest {
  private static final int DAYS = 700;

  @TempDir static Path dir;
  private static Prices prices;
  private static Path input;
  private static Path book;
  private static Tables tables;
  private static Cli result;

  @BeforeAll
  static void run() throws IOException {
    prices = new Prices(DAYS, "A", "B", "FUND");
    input = prices.write(dir.resolve("prices.csv"));
    book =
        write(
            "book.csv",
            """
            portfolio,ticker,market_value,currency
            GROWTH,A,600000,USD
            GROWTH,B,400000,USD
            HEDGED,A,1000000,USD
            HEDGED,B,-990000,USD
            SHORT,A,-500000,USD
            LOST,ABSENT,1000,USD
            FUND,A,1000,USD
            """);
    Path limits =
        write(
            "limits.csv",
            """
            name,portfolio,measure,horizon,tail_level,scenario,limit,reference,currency
            amount,GROWTH,ES,20,97.5%,,1000,,USD
            share,GROWTH,VaR,,0.99,,0.9,,
            stressed,GROWTH,stressed es,1,0.99,,90%,,
            expectile,GROWTH,expectile,10,0.99,,5m,,
            hedged,HEDGED,var,1,0.99,,50%,,
            ticker,A,value_at_risk,10,0.99,,90%,,
            relative,GROWTH,var,20,0.99,,9,MARKET,
            crash,GROWTH,,,,crash,900000,,
            fund,FUND,var,1,0.99,,999,,
            every,*,var,1,0.999,,1e9,,
            unknown_portfolio,GROWHT,var,1,0.99,,90%,,
            unknown_scenario,GROWTH,stress,,,crsh,90%,,
            level_not_forecast,GROWTH,var,1,0.95,,90%,,
            no_amount,A,var,1,0.99,,1e9,,
            no_net_value,SHORT,var,1,0.99,,90%,,
            other_currency,GROWTH,var,1,0.99,,1e9,,EUR
            no_reference_figure,GROWTH,var,1,0.99,,9,LOST,
            unpriced,LOST,var,1,0.99,,90%,,
            """);
    tables = new Tables(dir.resolve("out"));
    result =
        job(
            "run --fail-on-breach --report --scenarios {}",
            limits,
            tables,
            write("scenarios.csv", "scenario,ticker,shock\ncrash,MARKET,-20%\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          amount    | true  | SELECT expected_shortfall_amount FROM portfolios WHERE portfolio = 'GROWTH' AND horizon = 20 AND tail_level = 0.975
          share     | false | SELECT value_at_risk_share FROM portfolios WHERE portfolio = 'GROWTH' AND horizon = 1 AND tail_level = 0.99
          stressed  | false | SELECT stressed_expected_shortfall_share FROM portfolios WHERE portfolio = 'GROWTH' AND horizon = 1 AND tail_level = 0.99
          expectile | false | SELECT expectile_amount FROM portfolios WHERE portfolio = 'GROWTH' AND horizon = 10 AND tail_level = 0.99
          hedged    | true  | SELECT value_at_risk_amount / 10000 FROM portfolios WHERE portfolio = 'HEDGED' AND horizon = 1 AND tail_level = 0.99 AND value_at_risk_share < 0.5
          ticker    | false | SELECT 1 - exp(-value_at_risk) FROM horizons WHERE ticker = 'A' AND horizon = 10 AND tail_level = 0.99
          relative  | false | SELECT value_at_risk_share / (1 - exp(-value_at_risk)) FROM portfolios JOIN horizons USING (horizon, tail_level) WHERE portfolio = 'GROWTH' AND ticker = 'MARKET' AND horizon = 20 AND tail_level = 0.99
          crash     | false | SELECT amount FROM stress WHERE ticker = 'GROWTH'
          fund      | false | SELECT value_at_risk_amount FROM portfolios WHERE portfolio = 'FUND holdings' AND horizon = 1 AND tail_level = 0.99
          """)
  void eachFigureIsThatOfTheOtherTables(String name, String breached, String expected) {
    String row = " FROM limits WHERE name = '" + name + "'";
    double figure = tables.number(expected);
    assertThat(tables.number("SELECT figure" + row)).isCloseTo(figure, withinPercentage(1e-8));
    assertThat(tables.number("SELECT limit_use * \"limit\"" + row))
        .isCloseTo(figure, withinPercentage(1e-8));
    assertThat(tables.lines("SELECT breached" + row)).containsExactly(breached);
  }

  @Test
  void aFigureThatCannotBeHadIsABreachWithItsReason() {
    assertThat(
            tables.lines(
                "SELECT name = reason, breached, figure, limit_use FROM limits WHERE name = 'unpriced' OR contains(name, '_')"))
        .hasSize(8)
        .containsOnly("true true null null");
    assertThat(result.err()).contains("--forecast-levels 0.95,0.975,0.99,0.999");
    assertThat(tables.lines("SELECT DISTINCT tail_level FROM forecasts")).hasSize(3);
  }

  @Test
  void aStarIsEachPortfolio() {
    assertThat(tables.lines("SELECT portfolio, breached FROM limits WHERE name = 'every'"))
        .containsExactlyInAnyOrder(
            "GROWTH false", "HEDGED false", "SHORT false", "LOST true", "FUND holdings false");
  }

  @Test
  void breachesComeFirstAndFailTheJobOnceAllIsPublished() {
    assertThat(result.status()).as(result.err()).isEqualTo(4);
    assertThat(result.err()).doesNotContain("\tat ");
    assertThat(result.out())
        .startsWith("LIMITS BREACHED on " + Prices.LAST_DATE + ": 11 of 22.")
        .contains("Over 20 periods: VaR ", ", stressed ES ");
    assertThat(tables.folder().resolve("report.html")).isNotEmptyFile();
  }

  @Test
  void aBackfillFailsForAnyDateAndFollowsADateWithoutLimits() throws IOException {
    Tables out = new Tables(dir.resolve("backfill"));
    Cli.succeeds(
        "run --input {} --market MARKET --output {} --as-of {}",
        input,
        out.folder(),
        prices.date(DAYS - 4));
    Path shrinking =
        write(
            "shrinking.csv",
            "portfolio,date,ticker,market_value\nP,%s,A,1000000\nP,%s,A,100\n"
                .formatted(prices.date(DAYS - 9), prices.date(DAYS - 1)));
    Path limits = write("one.csv", "portfolio,measure,tail_level,limit\nP,var,0.99,1000\n");
    Cli backfill =
        Cli.run(
            "backfill --json --fail-on-breach --report --every day --from {} --input {} --market MARKET --portfolios {} --limits {} --output {}",
            prices.date(DAYS - 3),
            input,
            shrinking,
            limits,
            out.folder());
    assertThat(backfill.status()).as(backfill.err()).isEqualTo(4);
    assertThat(backfill.out())
        .startsWith(
            "{\"breaches\":[],\"breached_dates\":[\"%s\",\"%s\"],\"limits_checked\":1,\"exit_status\":4"
                .formatted(prices.date(DAYS - 3), prices.date(DAYS - 2)));
    assertThat(
            out.lines(
                "SELECT breached, previously_breached, previous_limit_use = lag(limit_use) OVER (ORDER BY as_of_date) FROM limits ORDER BY as_of_date"))
        .containsExactly("true null null", "true true true", "false true true");

    Cli again =
        Cli.succeeds(
            "run --json --as-of {} --input {} --market MARKET --portfolios {} --limits {} --output {}",
            prices.date(DAYS - 2),
            input,
            shrinking,
            limits,
            out.folder());
    JsonNode breach = new ObjectMapper().readTree(again.out()).get("breaches").get(0);
    assertThat(breach.get("limit_use").asDouble()).isGreaterThan(1);
    assertThat(breach.get("previous_date").asText()).isEqualTo(prices.date(DAYS - 3).toString());
  }

  @Test
  void theExampleFileHoldsForASmallBook() throws IOException {
    Path example = Path.of("jobs/limits.csv");
    assertThat(Docs.blocks("reference/limits.md", "csv"))
        .containsExactly(Files.readString(example));
    Path small =
        write(
            "small.csv",
            "portfolio,ticker,market_value,currency,asset_class\nGROWTH,A,1000,USD,Equity\nGROWTH,CASH,9000,USD,Cash\n");
    Cli holds =
        Cli.succeeds(
            "run --fail-on-breach --input {} --market MARKET --portfolios {} --limits {} --output {}",
            input,
            small,
            example,
            dir.resolve("example"));
    assertThat(holds.out()).startsWith("All limits hold on " + Prices.LAST_DATE);
    assertThat(new Tables(dir.resolve("example")).lines("SELECT DISTINCT name FROM limits"))
        .hasSize(5);
  }

  @Test
  void theLibraryGivesTheTableAndAWarning() throws IOException {
    Path limits = write("library.csv", "portfolio,measure,horizon,level,limit\nA,es,5,99,0.01%\n");
    try (Analysis.Result analysis =
        Analysis.of(SharedSpark.session().read().option("header", true).csv(input.toString()))
            .option("limits", limits.toString())
            .run()) {
      assertThat(analysis.table("limits").where("breached AND figure > `limit`").count()).isOne();
      assertThat(analysis.warnings()).contains("Limits breached: 1 of 1, by A.");
    }
  }

  @Test
  void misuseIsRefusedBeforeAnyAnalysis() throws IOException {
    Tables out = new Tables(dir.resolve("refused"));
    Cli.run("run --fail-on-breach --input {} --output {}", input, out.folder())
        .assertRefused("With --fail-on-breach, give --limits.");
    Cli bad = job("run", write("bad.csv", "portfolio,measure,limit\nA,vol,5%\n"), out);
    bad.assertRefused("bad.csv: row 1 below the header, 'A,vol,5%'");
    assertThat(bad.err()).doesNotContain("Reading the input");
  }

  private static Cli job(String command, Path limits, Tables out, Object... first) {
    List<Object> values = new ArrayList<>(List.of(first));
    values.addAll(List.of(input, book, limits, out.folder()));
    return Cli.run(
        command + " --market MARKET --input {} --portfolios {} --limits {} --output {}",
        values.toArray());
  }

  private static Path write(String name, String text) throws IOException {
    return Files.writeString(dir.resolve(name), text);
  }
}
