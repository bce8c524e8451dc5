package org.tailrisk.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.tailrisk.series.DatedLosses;
import org.tailrisk.series.SeriesView;
import org.tailrisk.series.Timeline;

/** What holds for any losses, however dirty. */
class ForecastPropertiesTest {
  private static final List<Double> LEVELS = List.of(0.51, 0.9, 0.975, 0.99, 0.999, 0.99999);

  @Property(tries = 1500, seed = "1")
  void anySeriesGetsASaneForecastOrAReason(@ForAll long seed) {
    Random random = new Random(seed);
    Pair pair = Pair.dirty(random, random.nextInt(700));
    RiskForecast forecast = pair.forecast(settings(Integer.MAX_VALUE, 2, random.nextBoolean()));
    if (!forecast.beta().isPresent()) {
      assertThat(forecast.reason()).isNotNull();
    }
    if (!forecast.isPresent()) {
      return;
    }
    double largest = Arrays.stream(pair.firm.values()).map(Math::abs).max().orElseThrow();
    assertThat(forecast.volatility()).isPositive().isLessThan(100 * largest);
    double lower = Double.NEGATIVE_INFINITY;
    for (LevelForecast at : forecast.levels()) {
      for (Interval interval : Series.measures(at).subList(0, forecast.reason() == null ? 4 : 3)) {
        assertThat(interval.upper() - interval.lower()).isFinite();
        assertThat(interval.value()).isBetween(interval.lower(), interval.upper());
      }
      assertThat(at.valueAtRisk().value()).isBetween(lower, at.expectedShortfall().value());
      assertThat(at.mes().value() > at.expectedShortfall().value()).isFalse();
      lower = at.valueAtRisk().value();
    }
  }

  @Property(tries = 300, seed = "2")
  void everySeriesOf250OrdinaryLossesGetsAWholeForecast(@ForAll long seed) {
    Random random = new Random(seed);
    int step = List.of(1, 7, 30).get(random.nextInt(3));
    int start = random.nextInt(10_000);
    int[] days = IntStream.range(0, 250).map(t -> start + step * t).toArray();
    Pair pair =
        new Pair(
            new DatedLosses(days, Series.ordinary(250, seed)),
            new DatedLosses(days, Series.ordinary(250, ~seed)));
    RiskForecast forecast = pair.forecast(settings(random.nextBoolean() ? 250 : 9999, 250, false));
    assertThat(forecast.reason()).isNull();
    assertThat(forecast.levels().get(3).valueAtRisk().value()).isBetween(0.004, 0.5);
  }

  @Property(tries = 150, seed = "3")
  void theUnitOfTheLossesDoesNotMatter(
      @ForAll long seed, @ForAll @IntRange(min = -20, max = 20) int exponent) {
    Pair pair = Pair.dirty(new Random(seed), 600);
    double unit = Math.pow(10, exponent);
    ForecastSettings settings = settings(Integer.MAX_VALUE, 250, false);
    RiskForecast plain = pair.forecast(settings);
    RiskForecast scaled =
        new Pair(
                new DatedLosses(pair.firm.days(), Series.times(pair.firm.values(), unit)),
                pair.market)
            .forecast(settings);
    assertThat(scaled.reason()).isEqualTo(plain.reason());
    for (int level = 0; level < LEVELS.size(); level++) {
      for (int measure = 0; measure < 4; measure++) {
        double expected = Series.measures(plain.levels().get(level)).get(measure).value();
        if (!Double.isNaN(expected)) {
          assertThat(Series.measures(scaled.levels().get(level)).get(measure).value() / unit)
              .isCloseTo(expected, within(1e-6 * (Math.abs(expected) + plain.volatility())));
        }
      }
    }
  }

  @Property(tries = 40, seed = "4")
  void aWalkGivesExactlyTheForecastsOfTheDataCutEachDay(@ForAll long seed) {
    Random random = new Random(seed);
    Pair pair = Pair.dirty(random, 330);
    int window = List.of(Integer.MAX_VALUE, 200, 70).get(random.nextInt(3));
    ForecastSettings settings = settings(window, 40, random.nextBoolean());
    Timeline timeline = Series.timeline(pair.firm, pair.market);
    ForecastWalk walk = new MarketForecasts(settings).newWalk();
    for (int t = 0; t < pair.firm.size(); t++) {
      int marketKnown = pair.market.countBefore(pair.firm.days()[t]);
      RiskForecast walked = walk.on(timeline.on(pair.firm.day(t) - 1));
      // The cut data hold nothing from before the window either.
      Pair cut =
          new Pair(
              pair.firm.range(Math.max(0, t - window), t),
              pair.market.range(Math.max(0, marketKnown - window), marketKnown));
      assertThat(walked).isEqualTo(cut.forecast(settings));
    }
  }

  @Example
  void thatHoldsWhileTheStartOfALongSeriesMoves() {
    DatedLosses market = Series.daily(Series.ordinary(2800, 1));
    DatedLosses firm = Series.daily(Series.ordinary(2800, 2));
    ForecastSettings settings = ForecastSettings.DEFAULTS;
    Timeline timeline = Series.timeline(firm, market);
    ForecastWalk walk = new MarketForecasts(settings).newWalk();
    for (int t = 2730; t < firm.size(); t++) {
      assertThat(walk.on(timeline.on(firm.day(t) - 1)))
          .isEqualTo(new Pair(firm.range(0, t), market.range(0, t)).forecast(settings));
    }
    assertThat(FitSpan.recent(firm.first(2799), settings.window()).from()).isPositive();
  }

  @Property(tries = 20, seed = "5")
  void daysAndSeriesMayComeInAnyOrder(@ForAll long seed) {
    Random random = new Random(seed);
    Pair pair = Pair.dirty(random, 330);
    ForecastSettings settings = settings(200, 40, false);
    List<Timeline> both =
        List.of(Series.timeline(pair.firm, pair.market), Series.timeline(pair.market, pair.firm));
    ForecastWalk walk = new MarketForecasts(settings).newWalk();
    for (int i = 0; i < 30; i++) {
      SeriesView known =
          both.get(random.nextInt(2)).on(pair.firm.day(random.nextInt(pair.firm.size())));
      assertThat(walk.on(known)).isEqualTo(new MarketForecasts(settings).newWalk().on(known));
    }
  }

  private static ForecastSettings settings(int window, int minObservations, boolean simple) {
    return new ForecastSettings(LEVELS, 0.95, window, minObservations, simple);
  }

  private record Pair(DatedLosses firm, DatedLosses market) {
    /** Each series has its own holidays, and a few faults. */
    static Pair dirty(Random random, int days) {
      double[] market = Series.ordinary(days, random.nextLong());
      double[] firm = Series.ordinary(days, random.nextLong());
      double beta = 2 * random.nextGaussian();
      Arrays.setAll(firm, t -> firm[t] + beta * market[t]);
      return new Pair(spoil(firm, random, 4), spoil(market, random, 2));
    }

    RiskForecast forecast(ForecastSettings settings) {
      return Series.forecast(firm, market, settings);
    }

    private static DatedLosses spoil(double[] losses, Random random, int mostFaults) {
      for (int faults = random.nextInt(mostFaults + 1); faults > 0 && losses.length > 0; faults--) {
        int from = random.nextInt(losses.length);
        int kind = random.nextInt(9);
        int to = kind < 2 ? from + 1 : from + 1 + random.nextInt(losses.length - from);
        for (int t = from; t < to; t++) {
          losses[t] =
              switch (kind) {
                case 0 -> 0.95;
                case 1 -> 100 * random.nextGaussian();
                case 2 -> 0;
                case 3 -> random.nextInt(10) == 0 ? losses[t] : 0;
                case 4 -> losses[t] * Math.pow(1.03, t - from);
                case 5 -> Math.rint(50 * losses[t]) / 50;
                case 6 -> 1e-16 * random.nextGaussian();
                case 7 -> t % 2 == 0 ? 0.7 : -0.7;
                default -> -1e-4;
              };
        }
      }
      int[] days = Series.daily(losses).days();
      int[] kept = IntStream.range(0, losses.length).filter(t -> random.nextInt(30) > 0).toArray();
      return new DatedLosses(
          Arrays.stream(kept).map(t -> days[t]).toArray(),
          Arrays.stream(kept).mapToDouble(t -> losses[t]).toArray());
    }
  }
}
