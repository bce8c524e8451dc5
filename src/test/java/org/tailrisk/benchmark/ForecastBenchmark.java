package org.tailrisk.benchmark;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.tailrisk.forecast.ForecastSettings;
import org.tailrisk.forecast.ForecastWalk;
import org.tailrisk.forecast.MarketForecasts;
import org.tailrisk.forecast.RiskForecast;
import org.tailrisk.forecast.Series;
import org.tailrisk.series.DatedLosses;
import org.tailrisk.series.Market;
import org.tailrisk.series.SeriesView;
import org.tailrisk.simulate.FactorUniverse;

/** Series of 5,000 days, taken in turn so that the processor cannot learn one by heart. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(
    value = 2,
    jvmArgs = {"-XX:+UseParallelGC", "-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 6, time = 1)
public class ForecastBenchmark {
  private static final int DAYS = 5000;

  private final SeriesView[] stocks = new SeriesView[64];
  private final ForecastWalk walk = new MarketForecasts(ForecastSettings.DEFAULTS).newWalk();
  private int turn;

  @Setup
  public void simulate() {
    FactorUniverse universe = new FactorUniverse(1, DAYS);
    DatedLosses marketLosses =
        Series.daily(IntStream.range(0, DAYS).mapToDouble(universe::marketLoss).toArray());
    Market market = Series.market(marketLosses);
    Arrays.setAll(
        stocks,
        i ->
            Series.against(
                    Series.daily(
                        DoubleStream.generate(universe.stock(i)::nextLoss).limit(DAYS).toArray()),
                    market)
                .on(Integer.MAX_VALUE));
  }

  @Benchmark
  public double[] sort() {
    double[] copy = next().losses().values().clone();
    Arrays.sort(copy);
    return copy;
  }

  /** Fit included. As in the job, the market is forecast once for all its tickers. */
  @Benchmark
  public RiskForecast forecast() {
    return walk.on(next());
  }

  private SeriesView next() {
    turn = (turn + 1) % stocks.length;
    return stocks[turn];
  }
}
