package org.tailrisk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tailrisk.testing.Cli;
import org.tailrisk.testing.Fixtures;
import org.tailrisk.testing.Prices;
import org.tailrisk.testing.Tables;

/** SRISK, CoVaR and portfolios, from files to tables, in one backfill of three month ends. */
class SystemicRunTest {
  private static final String FIRST = "2025-10-31";
  private static final LocalDate LAST = LocalDate.parse(Prices.LAST_DATE);
  private static final SystemicInputs INPUTS = new SystemicInputs();

  @TempDir static Path shared;
  private static String options;
  private static Cli backfill;
  private static Tables tables;

  @BeforeAll
  static void backfill() throws IOException {
    options = INPUTS.write(shared.resolve("in"), LAST, 1);
    tables = new Tables(shared.resolve("out"));
    backfill =
        Cli.succeeds(
            "backfill " + options + " --market value-weighted --from 2025-10-01 --output {}",
            tables.folder());
  }

  /** The full files hold later prices, values, periods, restatements, weights and portfolios. */
  @Test
  void nothingLooksAhead(@TempDir Path dir) throws IOException {
    Tables cut = new Tables(dir.resolve("out"));
    Cli.succeeds(
        "run "
            + INPUTS.write(dir, LocalDate.parse(FIRST), 1)
            + " --market value-weighted --output {}",
        cut.folder());
    for (String table :
        new String[] {
          "systemic", "contributions", "forecasts", "estimates", "series", "rankings", "sectors"
        }) {
      String query = "FROM " + table + " WHERE as_of_date = '" + FIRST + "' ORDER BY ALL";
      assertThat(tables.lines(query)).as(table).isNotEmpty().isEqualTo(cut.lines(query));
    }
  }

  @Test
  void eachDateHasTheBooksThatWereKnown() {
    assertThat(
            tables.lines(
                "SELECT ticker, as_of_date, balance_sheet_date, debt, reason,"
                    + " flags LIKE '%stale_balance_sheet%' FROM systemic"
                    + " WHERE debt IS NOT NULL AND as_of_date <> '2025-11-28' ORDER BY ALL"))
        .containsExactly(
            "A 2025-10-31 2025-06-30 20600.0 null false",
            "A 2025-12-31 2025-09-30 21100.0 null false",
            "B 2025-10-31 2025-06-30 51000.0 null false",
            "B 2025-12-31 2025-09-30 81000.0 null false",
            "C 2025-10-31 2024-06-30 1000.0 null true",
            "C 2025-12-31 2024-06-30 1000.0 null true",
            "HALTED 2025-10-31 2025-06-30 2800.0 no_market_cap false",
            "HALTED 2025-12-31 2025-06-30 2800.0 no_market_cap false");
    assertThat(
            tables.lines("SELECT DISTINCT reason, covar > 0 FROM systemic WHERE ticker = 'MARKET'"))
        .containsExactly("no_balance_sheet true");
    assertThat(backfill.err())
        .contains("No SRISK (no_market_cap): HALTED", "stale_balance_sheet: C");
    assertThat(backfill.out())
        .contains("old balance sheet: C 2024-06-30")
        .doesNotContain("No faults");
  }

  @Test
  void sriskFollowsFromTheForecastsBetaAndItsChangeIsSplitWhole() {
    assertThat(
            tables.lines(
                "SELECT count(*), bool_and(s.beta = f.beta AND srisk_lower < srisk AND srisk < srisk_upper"
                    + " AND abs(srisk - 0.08 * debt + 0.92 * market_cap * pow(0.6, f.beta)) < 1e-9)"
                    + " FROM systemic s JOIN forecasts f USING (ticker, as_of_date)"
                    + " WHERE tail_level = 0.99 AND srisk IS NOT NULL"))
        .containsExactly("9 true");
    assertThat(
            tables.lines(
                "SELECT count(srisk_change), max(abs(srisk - before - srisk_change)) < 1e-9,"
                    + " max(abs(srisk_change - srisk_change_debt - srisk_change_market_cap - srisk_change_risk)) < 1e-9"
                    + " FROM (SELECT *, lag(srisk) OVER (PARTITION BY ticker ORDER BY as_of_date) AS before FROM systemic)"))
        .containsExactly("6 true true");
  }

  @Test
  void theOtherTablesHaveTheRanksTheTotalsAndTheDatedValues() {
    String last = " WHERE as_of_date = '" + LAST + "'";
    double total = tables.number("SELECT sum(greatest(srisk, 0)) FROM systemic" + last);
    assertThat(total).isPositive();
    assertThat(tables.number("SELECT srisk FROM runs" + last)).isCloseTo(total, within(1e-9));
    assertThat(tables.number("SELECT sum(srisk) FROM sectors" + last))
        .isCloseTo(total, within(1e-9));
    assertThat(
            tables.lines(
                "SELECT ticker, srisk_rank, market_cap FROM rankings"
                    + last
                    + " AND market_cap > 0 ORDER BY 2"))
        .containsExactly(
            "B 1 " + INPUTS.cap("B", SystemicInputs.DAYS - 1),
            "A 2 " + INPUTS.cap("A", SystemicInputs.DAYS - 1),
            "C 3 " + INPUTS.cap("C", SystemicInputs.DAYS - 1));
  }

  @ParameterizedTest
  @CsvSource({"FIXED, HAND_FIXED", "DATED, HAND_DATED", "value-weighted, HAND_MARKET"})
  void aBuiltSeriesEqualsOneWorkedOutByHand(String built, String byHand) {
    assertThat(
            tables.number(
                ("SELECT max(abs(a.estimate / b.estimate - 1)) FROM estimates a JOIN estimates b"
                        + " USING (as_of_date, measure, estimator, ci_method, n)"
                        + " WHERE a.ticker = '%s' AND b.ticker = '%s' AND estimator = 'calibrated'")
                    .formatted(built, byHand)))
        .isLessThan(1e-6);
    assertThat(tables.lines("SELECT ticker FROM rankings")).contains(byHand).doesNotContain(built);
  }

  @Test
  void contributionsSumToTheForecast() {
    assertThat(
            tables.lines(
                "SELECT count(*), max(abs(parts / expected_shortfall - 1)) < 1e-12 FROM forecasts JOIN"
                    + " (SELECT portfolio AS ticker, as_of_date, tail_level, sum(contribution) AS parts"
                    + " FROM contributions GROUP BY ALL) USING (ticker, as_of_date, tail_level) WHERE parts > 0"))
        .containsExactly("30 true");
    assertThat(
            tables.lines(
                "SELECT portfolio, ticker, weight, sign(contribution), reason"
                    + " FROM contributions WHERE tail_level = 0.99 AND as_of_date = '"
                    + LAST
                    + "'"
                    + " AND (portfolio, ticker) <> ('DATED', 'C') ORDER BY ALL"))
        .containsExactly(
            "DATED A 3.0 1 null",
            "FIXED A 0.7 1 null",
            "FIXED B 0.5 1 null",
            "FIXED C -0.2 -1 null",
            "GAPPY A 0.6 1 null",
            "GAPPY ABSENT 0.1 1 unpriced",
            "GAPPY HALTED 0.3 1 null",
            "NEW A 1.0 1 null");
  }

  @Test
  void aHoldingWithoutAPriceIsNamed() {
    assertThat(
            tables.lines(
                "SELECT ticker, role, flag_dates FROM series WHERE flags LIKE '%unpriced_holdings%'"
                    + " AND as_of_date = '"
                    + FIRST
                    + "'"))
        .containsExactly("GAPPY portfolio unpriced_holdings " + FIRST);
    assertThat(backfill.err()).contains("The input lacks these holdings: ABSENT");
  }

  @Test
  void portfoliosAreBacktestedButNotPooled() {
    Cli.succeeds("backtest " + options + " --output {}", tables.folder());
    String calibrated = " FROM backtests WHERE measure = 'var' AND estimator = 'calibrated' AND ";
    assertThat(tables.lines("SELECT ticker" + calibrated + "ticker IS NOT NULL"))
        .contains("FIXED", "DATED", "value-weighted");
    assertThat(tables.number("SELECT expected_exceedances" + calibrated + "ticker IS NULL"))
        .isCloseTo(
            8 * tables.number("SELECT expected_exceedances" + calibrated + "ticker = 'A'"),
            within(0.002));
  }

  @Test
  void portfoliosAreWalkedThrough(@TempDir Path dir) {
    Cli walk =
        Cli.succeeds(
            "walkforward "
                + options
                + " --market value-weighted --forecast-levels 0.99 --from 2025-12-01 --output {}",
            dir);
    assertThat(walk.err()).contains("GAPPY (unpriced_holdings)");
    assertThat(
            new Tables(dir)
                .lines(
                    "SELECT count(*), max(abs(a.value_at_risk / b.value_at_risk - 1) + abs(a.mes / b.mes - 1)) < 1e-6"
                        + " FROM walkforward a JOIN walkforward b USING (date) WHERE a.ticker = 'FIXED' AND b.ticker = 'HAND_FIXED'"))
        .containsExactly("23 true");
  }

  @Test
  void aPortfolioServesAsTheMarket(@TempDir Path dir) {
    Cli.succeeds("run " + options + " --market FIXED --forecast-levels 0.99 --output {}", dir);
    assertThat(
            new Tables(dir)
                .lines(
                    "SELECT market, round(beta, 6), round(lrmes, 6) FROM systemic WHERE ticker = 'HAND_FIXED'"))
        .containsExactly("FIXED 1.0 0.4");
  }

  /** The second date has another capital ratio, and Lehman has failed by then. */
  @Test
  void theFinancialsWorkbookGivesTheReferenceCovar(@TempDir Path dir) throws IOException {
    Path book = Fixtures.realData("financials.xlsx");
    Path weights =
        Files.writeString(dir.resolve("BROKERS.csv"), "ticker,weight\nGS,0.7\nLEH,0.3\n");
    Tables real = new Tables(dir.resolve("out"));
    String run =
        "run --input {} --market SP500 --market-caps {} --balance-sheets {} --portfolios {} --output {} --as-of ";
    Object[] files = {book + "#Shares", book + "#Capitalizations", book, weights, real.folder()};
    Cli.succeeds(run + "2008-08-29", files);
    assertThat(
            real.lines(
                "SELECT count(*), max(greatest(abs(s.covar / r.covar - 1), abs(s.delta_covar / r.delta_covar - 1))) < 1e-6"
                    + " FROM systemic s JOIN '"
                    + Fixtures.reference("covar_expected.csv")
                    + "' r USING (ticker)"))
        .containsExactly("20 true");
    assertThat(real.lines("SELECT balance_sheet_date, debt FROM systemic WHERE ticker = 'LEH'"))
        .containsExactly("2008-06-30 613156.0");

    assertThat(Cli.succeeds(run + "2008-09-19 --capital-ratio 0.055", files).err())
        .contains("srisk_change is empty");
    String later = " WHERE as_of_date = '2008-09-19'";
    assertThat(real.lines("SELECT count(srisk), count(srisk_change) FROM systemic" + later))
        .containsExactly("19 0");
    assertThat(
            real.lines(
                "SELECT DISTINCT ticker, share, reason FROM contributions" + later + " ORDER BY 1"))
        .containsExactly("GS null cannot_split", "LEH null unpriced");
  }

  @Test
  void dollarsAgainstMillionsStopTheRun(@TempDir Path dir) throws IOException {
    Cli.run(
            "run " + INPUTS.write(dir, LAST, 1e6) + " --market MARKET --output {}",
            dir.resolve("out"))
        .assertRefused("not in the same units", "3 of 3 firms");
    assertThat(new Tables(dir.resolve("out")).names()).isEmpty();
  }
}
