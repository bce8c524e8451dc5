package org.tailrisk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tailrisk.testing.Cli;
import org.tailrisk.testing.Prices;
import org.tailrisk.testing.Tables;

class WalkforwardCommandTest {
  private static final int DAYS = 900;
  private static final String POOL =
      " FROM walkforward_scores WHERE ticker IS NULL AND year IS NULL AND tail_level = 0.975";
  private static final String DAILY =
      " FROM walkforward WHERE ticker <> 'MARKET' AND tail_level = 0.975";

  @TempDir static Path dir;
  private static Prices prices;
  private static List<Prices.Row> rows;
  private static Path input;
  private static Tables tables;
  private static Cli result;

  @BeforeAll
  static void walk() throws IOException {
    prices = new Prices(DAYS, "A", "B", "C", "SHORT", "HALTED", "QUICKENS");
    prices.keep("SHORT", 800, DAYS);
    rows = prices.rows().stream().filter(WalkforwardCommandTest::isTraded).toList();
    input = Prices.write(dir.resolve("in.csv"), rows);
    result =
        Cli.succeeds(
            "walkforward --input {} --market MARKET --min-observations 120 --output {}",
            input,
            dir.resolve("out"));
    tables = new Tables(dir.resolve("out"));
  }

  /** QUICKENS trades twice a week and then daily, so that its pause comes to be a gap only late. */
  private static boolean isTraded(Prices.Row row) {
    if (row.ticker().equals("HALTED")) {
      return !isBetween(row, 400, 430);
    }
    boolean early = row.ticker().equals("QUICKENS") && isBetween(row, 0, 600);
    return !early || (!isBetween(row, 100, 110) && row.date().getDayOfWeek().getValue() % 2 == 0);
  }

  private static boolean isBetween(Prices.Row row, int from, int to) {
    return !row.date().isBefore(prices.date(from)) && row.date().isBefore(prices.date(to));
  }

  @Test
  void aDaysForecastIsThatOfARunOnTheDataCutTheDayBefore() throws IOException {
    assertEqualsRun(tables, 650, "--min-observations 120", 18);
  }

  @Test
  void thatHoldsWithAWindowAndSimpleLossesAtTheTurnOfAMonth() throws IOException {
    int day = 860;
    while (prices.date(day - 1).getMonth() == prices.date(day).getMonth()) {
      day++;
    }
    String options = "--window 250 --loss simple --forecast-levels 0.95";
    Path output = dir.resolve("window");
    Cli.succeeds(
        "walkforward --input {} --market MARKET --from {} --to {} --output {} " + options,
        input,
        prices.date(800),
        prices.date(day),
        output);
    assertEqualsRun(new Tables(output), day, options, 6);
  }

  @Test
  void thePooledScoresFollowFromTheDailyRows() {
    String forecast = POOL + " AND model = 'forecast' AND measure = ";
    assertSame(
        "SELECT exceedances" + forecast + "'var'",
        "SELECT count(*)" + DAILY + " AND loss > value_at_risk");
    assertSame(
        "SELECT mean_score" + forecast + "'var'",
        "SELECT avg((loss - value_at_risk) * ((loss > value_at_risk)::INT - 0.025))" + DAILY);
    assertSame(
        "SELECT realised_loss / predicted_loss" + forecast + "'es'",
        "SELECT sum(loss) / sum(expected_shortfall)" + DAILY + " AND loss > value_at_risk");
    String ofMarket = "SELECT date FROM walkforward WHERE ticker = 'MARKET' AND tail_level = 0.975";
    assertSame(
        "SELECT mean_score" + forecast + "'mes'",
        "SELECT avg((loss - mes) ^ 2)"
            + DAILY
            + " AND date IN ("
            + ofMarket
            + " AND loss > value_at_risk)");
    assertSame(
        "SELECT forecast_score_ratio" + POOL + " AND model = 'historical' AND measure = 'var'",
        "SELECT sum(mean_score) FILTER (model = 'forecast') / sum(mean_score) FILTER (model = 'historical')"
            + POOL
            + " AND measure = 'var'");
    assertSame(
        "SELECT days" + forecast + "'var'",
        "SELECT sum(days) FROM walkforward_scores WHERE ticker <> 'MARKET' AND year > 0 AND tail_level = 0.975 AND model = 'forecast' AND measure = 'var'");
  }

  /** The worst days are 2.5% of the market's 899 losses. Some come before the first forecast. */
  @Test
  void theRankCorrelationIsSpearmansMeanOverTheMarketsWorstDays() {
    String worstDays =
        "SELECT date FROM (SELECT date, close / lag(close) OVER (ORDER BY date) AS move FROM '"
            + input
            + "' WHERE ticker = 'MARKET') ORDER BY move NULLS LAST LIMIT 22";
    String ranks =
        "SELECT date, rank() OVER (PARTITION BY date ORDER BY loss) AS realised, rank() OVER (PARTITION BY date ORDER BY mes) AS predicted"
            + DAILY
            + " AND mes IS NOT NULL AND date IN ("
            + worstDays
            + ")";
    assertSame(
        "SELECT rank_correlation" + POOL + " AND model = 'forecast' AND measure = 'mes'",
        "SELECT avg(rho) FROM (SELECT corr(realised, predicted) AS rho FROM ("
            + ranks
            + ") GROUP BY date)");
  }

  @Test
  void everyChallengerIsScoredAndWhatIsSkippedIsNamed() {
    List<String> models =
        List.of("forecast", "riskmetrics", "historical", "mcneil_frey", "long_run", "beta_250");
    assertThat(tables.lines("SELECT DISTINCT model FROM walkforward_scores"))
        .containsExactlyInAnyOrderElementsOf(models);
    assertThat(tables.lines("SELECT model" + POOL + " AND rank_correlation IS NOT NULL"))
        .containsExactlyInAnyOrder("forecast", "beta_250");
    assertThat(result.out()).contains(models);
    assertThat(result.err()).contains("no loss of the period had a forecast: SHORT");
    assertThat(tables.lines("SELECT tickers, skipped FROM walkforward_runs"))
        .containsExactly("6 1");
  }

  @Test
  void aPeriodWithoutForecastsIsRefused() {
    String command = "walkforward --input {} --output {} ";
    Path output = dir.resolve("refused");
    Cli.run(command + "--from 2030-01-01", input, output).assertRefused("--from", Prices.LAST_DATE);
    Cli.run(command + "--min-observations 5000", input, output).assertRefused("--min-observations");
    Cli.run(command + "--forecast-levels none", input, output).assertRefused("--forecast-levels");
  }

  private static void assertEqualsRun(Tables walked, int day, String options, int count)
      throws IOException {
    Path cut =
        Prices.write(
            dir.resolve("cut" + day + ".csv"),
            rows.stream().filter(row -> row.date().isBefore(prices.date(day))).toList());
    Path output = dir.resolve("run" + day);
    Cli.succeeds(
        "run --input {} --market MARKET --detail-top 0 --output {} " + options, cut, output);
    String columns = "SELECT ticker, tail_level, value_at_risk, expected_shortfall, expectile, mes";
    assertThat(walked.lines(columns + " FROM walkforward WHERE date = '" + prices.date(day) + "'"))
        .hasSize(count)
        .containsExactlyInAnyOrderElementsOf(
            new Tables(output).lines(columns + " FROM forecasts WHERE value_at_risk IS NOT NULL"));
  }

  private static void assertSame(String score, String fromRows) {
    assertThat(tables.number(score)).isCloseTo(tables.number(fromRows), withinPercentage(1e-7));
  }
}
