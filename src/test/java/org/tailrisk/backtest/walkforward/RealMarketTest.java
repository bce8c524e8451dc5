package org.tailrisk.backtest.walkforward;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tailrisk.backtest.CrashScores;
import org.tailrisk.backtest.Period;
import org.tailrisk.estimate.Settings;
import org.tailrisk.forecast.ForecastSettings;
import org.tailrisk.forecast.Series;
import org.tailrisk.series.DatedLosses;
import org.tailrisk.series.Market;
import org.tailrisk.testing.Fixtures;

/**
 * Guards the headline figures of docs/evidence/forecasts.md, on every sixteenth stock; none was
 * tuned on.
 */
class RealMarketTest {
  private static final ForecastSettings SETTINGS = ForecastSettings.DEFAULTS;
  private static final Period PERIOD = new Period(day("2003-12-31"), day("2019-11-13"));

  @Test
  void theForecastIsCalibratedAndBeatsItsChallengers() throws IOException {
    Pool pool = walk();
    for (int level = 0; level < 3; level++) {
      double tolerance = level < 2 ? 0.1 : 0.25;
      assertThat(exceedanceRatio(score(pool, Contender.FORECAST, ScoredMeasure.VAR, level)))
          .isBetween(1 - tolerance, 1 + tolerance);
    }
    assertThat(
            exceedanceRatio(
                pool.scores().get(new ScoreKey(Contender.FORECAST, ScoredMeasure.VAR, 1, 2008, 1))))
        .isLessThan(1.8);
    assertThat(score(pool, Contender.RISKMETRICS, ScoredMeasure.VAR, 1).forecastScoreRatio())
        .isLessThan(0.96);
    assertThat(score(pool, Contender.MCNEIL_FREY, ScoredMeasure.VAR, 1).forecastScoreRatio())
        .isLessThan(0.98);
    assertThat(score(pool, Contender.MCNEIL_FREY, ScoredMeasure.VAR, 2).forecastScoreRatio())
        .isLessThan(0.95);
    for (ScoredMeasure measure : List.of(ScoredMeasure.ES, ScoredMeasure.MES)) {
      Score score = score(pool, Contender.FORECAST, measure, 0);
      assertThat(score.realisedLoss() / score.predictedLoss()).isBetween(0.9, 1.1);
    }
    Map<ScoreKey, Pool.Ranking> rankings = pool.rankings();
    assertThat(
            rankings
                .get(new ScoreKey(Contender.FORECAST, ScoredMeasure.MES, 0, null, 1))
                .correlation())
        .isGreaterThan(
            rankings
                .get(new ScoreKey(Contender.BETA_250, ScoredMeasure.MES, 0, null, 1))
                .correlation());
  }

  private static Pool walk() throws IOException {
    DatedLosses index = losses(read("sp500_index.csv"), 1);
    Market market = Series.market(index);
    ModelSetup setup = new ModelSetup(SETTINGS, Settings.defaults());
    int[] worst = CrashScores.worstDays(market.timeline().losses(), PERIOD, 0.025, null);
    List<String[]> prices = read("sp500_prices.csv");
    Pool pool = new Pool();
    for (int column = 1; column < prices.get(0).length; column += 16) {
      Track track =
          Contest.run(Series.against(losses(prices, column), market), PERIOD, setup).get(0);
      pool.add(Score.of(track, PERIOD));
      pool.rank(track, "SP500", List.of(worst, worst, worst));
    }
    return pool;
  }

  private static Score score(Pool pool, Contender model, ScoredMeasure measure, int level) {
    return pool.scores().get(new ScoreKey(model, measure, level, null, 1));
  }

  private static double exceedanceRatio(Score score) {
    return score.sums().exceedances() / score.sums().expectedExceedances();
  }

  private static List<String[]> read(String name) throws IOException {
    return Files.readAllLines(Fixtures.realData(name)).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .toList();
  }

  private static DatedLosses losses(List<String[]> prices, int column) {
    List<String[]> rows = prices.stream().filter(row -> !row[column].isEmpty()).toList();
    return new DatedLosses(
        rows.stream().skip(1).mapToInt(row -> day(row[0])).toArray(),
        IntStream.range(1, rows.size())
            .mapToDouble(
                t ->
                    Math.log(
                        Double.parseDouble(rows.get(t - 1)[column])
                            / Double.parseDouble(rows.get(t)[column])))
            .toArray());
  }

  private static int day(String date) {
    return (int) LocalDate.parse(date).toEpochDay();
  }
}
