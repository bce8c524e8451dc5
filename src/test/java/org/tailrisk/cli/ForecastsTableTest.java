package org.tailrisk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tailrisk.simulate.FactorUniverse;
import org.tailrisk.testing.Cli;
import org.tailrisk.testing.Fixtures;
import org.tailrisk.testing.Prices;
import org.tailrisk.testing.Tables;

class ForecastsTableTest {
  @TempDir static Path dir;
  private static Path input;
  private static Tables tables;
  private static Cli result;

  @BeforeAll
  static void backfill() throws IOException {
    Prices prices = new Prices(700, "A", "B", "C", "SHORT", "JUST_ENOUGH", "ENDED");
    prices.keep("SHORT", 600, 700);
    prices.keep("JUST_ENOUGH", 449, 700);
    prices.keep("ENDED", 0, 600);
    prices.addLosses("FLAT", day -> 0);
    FactorUniverse universe = new FactorUniverse(1, 700);
    double[] noise = Fixtures.studentLosses(1, 700, 5);
    prices.addLosses("HEDGE", day -> noise[day] / 3 - universe.marketLoss(day));
    input = prices.write(dir.resolve("in.csv"));
    result =
        Cli.succeeds(
            "backfill --input {} --market MARKET --every day --from 2025-12-30 --output {}",
            input,
            dir.resolve("out"));
    tables = new Tables(dir.resolve("out"));
  }

  @Test
  void everyTickerHasAForecastOrAReasonAtEachLevel() {
    assertThat(
            tables.lines(
                "SELECT ticker, count(*), count(value_at_risk), count(risk_rank), min(reason) FROM forecasts WHERE as_of_date = '2025-12-31' GROUP BY 1"))
        .containsExactlyInAnyOrder(
            "A 3 3 3 null",
            "B 3 3 3 null",
            "C 3 3 3 null",
            "HEDGE 3 3 3 null",
            "JUST_ENOUGH 3 3 3 null",
            "MARKET 3 3 0 no_market",
            "SHORT 3 0 0 too_short",
            "ENDED 3 0 0 ended",
            "FLAT 3 0 0 constant");
    assertThat(tables.lines("SELECT DISTINCT ticker FROM forecasts WHERE mes < 0"))
        .containsExactly("HEDGE");
    assertThat(
            tables.lines("SELECT DISTINCT ticker FROM forecasts WHERE flags LIKE '%stale_prices%'"))
        .containsExactly("FLAT");
    assertThat(
            tables.rows(
                "FROM forecasts WHERE mes > expected_shortfall OR value_at_risk > expected_shortfall"))
        .isEmpty();
  }

  @Test
  void ranksFollowMesAndChangesTheDayBefore() {
    assertThat(
            tables.lines(
                "SELECT risk_rank = rank() OVER (PARTITION BY as_of_date, tail_level ORDER BY mes DESC) FROM forecasts WHERE risk_rank > 0"))
        .hasSize(27)
        .containsOnly("true");
    assertThat(
            tables.lines(
                "SELECT now.rank_change = was.risk_rank - now.risk_rank, now.last_value_at_risk = was.value_at_risk FROM forecasts now"
                    + " JOIN forecasts was USING (ticker, tail_level) WHERE was.as_of_date < now.as_of_date AND was.risk_rank > 0"))
        .hasSize(12)
        .containsOnly("true true");
    assertThat(
            tables.lines(
                "SELECT r.forecast_rank = f.risk_rank FROM rankings r JOIN forecasts f USING (ticker, as_of_date) WHERE f.tail_level = 0.975"))
        .isNotEmpty()
        .containsOnly("true");
    assertThat(result.out()).contains("if the market crashes tomorrow", "long-run rank");
  }

  @Test
  void thePlottedValueAtRiskIsWhatWasForecastTheDayBefore() {
    assertThat(
            tables.lines(
                "SELECT l.value_at_risk = f.value_at_risk FROM losses l JOIN forecasts f USING (ticker, tail_level)"
                    + " WHERE l.date = '2025-12-31' AND f.as_of_date = '2025-12-30'"))
        .hasSize(5)
        .containsOnly("true");
  }

  @Test
  void turningThemOffRemovesThemAndChangesNoLongRunFigure(@TempDir Path out) {
    Cli.succeeds(
        "run --input {} --market MARKET --output {} --forecast-levels 0.99,0.95", input, out);
    assertThat(new Tables(out).lines("SELECT DISTINCT tail_level FROM forecasts"))
        .containsExactlyInAnyOrder("0.95", "0.99");
    assertThat(
            Cli.succeeds(
                    "run --input {} --market MARKET --output {} --forecast-levels none", input, out)
                .out())
        .contains("Riskiest over the long run");
    assertThat(new Tables(out).names()).doesNotContain("forecasts");
    String longRun =
        "SELECT ticker, risk_rank, mes, value_at_risk FROM rankings WHERE as_of_date = '2025-12-31' ORDER BY 1";
    assertThat(new Tables(out).lines(longRun)).isNotEmpty().isEqualTo(tables.lines(longRun));
  }

  @ParameterizedTest
  @ValueSource(strings = {"99", "0.5", "1/n", "0.99,", "NaN", "0.99999999999999999999"})
  void wrongLevelsAreRefused(String levels) {
    Cli.run("run --input {} --output {} --forecast-levels {}", input, dir.resolve("none"), levels)
        .assertRefused("--forecast-levels");
  }
}
