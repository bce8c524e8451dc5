package org.tailrisk.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tailrisk.simulate.FactorUniverse;
import org.tailrisk.simulate.Weekdays;
import org.tailrisk.testing.Docs;

class EvidenceTest {
  private static final int DAYS = 600;

  @TempDir Path dir;

  @Test
  void pooledScoresAreThoseOfTheCommand() throws IOException {
    Scores scores = panel().walk(new Workspace(dir, null, false), "walk", "");
    Map.of(
            "exceedances / expected_exceedances WHERE model = 'forecast' AND measure = 'var'",
                scores.exceedances("forecast", 0.975),
            "forecast_score_ratio WHERE model = 'mcneil_frey' AND measure = 'var'",
                scores.pinball("mcneil_frey", 0.975),
            "realised_loss / predicted_loss WHERE model = 'forecast' AND measure = 'es'",
                scores.realised("es", 0.975),
            "realised_loss / predicted_loss WHERE model = 'forecast' AND measure = 'mes'",
                scores.realised("mes", 0.975),
            "rank_correlation WHERE model = 'beta_250' AND measure = 'mes'",
                scores.rankCorrelation("beta_250"))
        .forEach(
            (query, pooled) -> {
              String sql =
                  "SELECT "
                      + query.replace("WHERE", "FROM walkforward_scores WHERE")
                      + " AND tail_level = 0.975 AND ticker IS NULL AND year IS NULL";
              assertThat(pooled).as(sql).isCloseTo(scores.tables().number(sql), within(1e-9));
            });
    assertThat(scores.of(List.of("A", "B", "C")).rankCorrelation("forecast")).isNull();
  }

  @Test
  void aBentPanelIsSeededAndReadsBackAsItWasWritten() throws IOException {
    Panel panel = panel();
    Panel thin = panel.bent(DirtyData::thin);
    assertThat(panel).isEqualTo(panel());
    assertThat(thin).isNotEqualTo(panel).isEqualTo(panel.bent(DirtyData::thin));
    assertThat(thin.closes().get("M")).isEqualTo(panel.closes().get("M"));
    assertThat(Panel.read("M", thin.write(dir.resolve("thin.csv")))).isEqualTo(thin);
  }

  @Test
  void aMonthlyPanelHasTheLastTradingDays() {
    assertThat(panel().lastOfEach(YearMonth::from).closes().get("A").keySet())
        .endsWith(
            LocalDate.of(2025, 10, 31), LocalDate.of(2025, 11, 28), LocalDate.of(2025, 12, 31));
  }

  @Test
  void aLimitSpreadsAFallOverTheFollowingDays() {
    NavigableMap<LocalDate, Double> prices = new TreeMap<>();
    IntStream.range(0, 4)
        .forEach(day -> prices.put(LocalDate.ofEpochDay(day), day == 0 ? 100.0 : 85.0));
    DirtyData.limit(prices);
    assertThat(prices.values().stream().mapToDouble(Double::doubleValue).toArray())
        .containsExactly(new double[] {100, 93, 86.49, 85}, within(1e-9));
  }

  @Test
  void theManualNamesEveryPartAndNoOther() throws IOException {
    assertThat(
            Pattern.compile("scripts/evidence\\s+([a-z][a-z0-9-]*)")
                .matcher(Docs.all())
                .results()
                .map(part -> part.group(1)))
        .hasSameElementsAs(Evidence.partNames());
  }

  private static Panel panel() {
    FactorUniverse universe = new FactorUniverse(1, DAYS);
    Map<String, NavigableMap<LocalDate, Double>> closes = new LinkedHashMap<>();
    for (String ticker : List.of("A", "B", "C", "D")) {
      FactorUniverse.Stock stock = universe.stock(closes.size());
      closes.put(ticker, prices(day -> stock.nextLoss()));
    }
    closes.put("M", prices(universe::marketLoss));
    return new Panel("M", closes);
  }

  private static NavigableMap<LocalDate, Double> prices(IntToDoubleFunction loss) {
    NavigableMap<LocalDate, Double> prices = new TreeMap<>();
    double price = 100;
    for (int day : Weekdays.last(DAYS)) {
      price *= Math.exp(-loss.applyAsDouble(prices.size()));
      prices.put(LocalDate.ofEpochDay(day), price);
    }
    return prices;
  }
}
