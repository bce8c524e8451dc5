package org.tailrisk.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.jspecify.annotations.Nullable;
import org.tailrisk.series.History;
import org.tailrisk.series.Losses;

/** Predicted against realised loss on a market's worst days. */
public final class CrashScores {
  private static final int ENOUGH_DAYS = 5;

  private CrashScores() {}

  /**
   * The market's worst days of a period, ascending.
   *
   * @param count null for as many as the tail probability implies, which are the days that MES
   *     averages over
   */
  public static int[] worstDays(
      Losses market, Period period, double probability, @Nullable Integer count) {
    int from = History.countUpTo(market.days(), period.start());
    int to = History.countUpTo(market.days(), period.end());
    return IntStream.range(from, to)
        .boxed()
        .sorted(Comparator.comparingDouble(t -> -market.values()[t]))
        .limit(count != null ? count : Math.max(1, Math.round((to - from) * probability)))
        .mapToInt(t -> market.days()[t])
        .sorted()
        .toArray();
  }

  /** Null where the ticker had no forecast or no loss on any of the days. */
  static @Nullable BacktestResult of(
      String ticker,
      Model model,
      Losses paired,
      List<PublishedEstimates> forecasts,
      int[] crashDays,
      String flags) {
    @Nullable PublishedEstimates[] inForce = PublishedEstimates.inForce(forecasts, crashDays);
    List<Integer> days = new ArrayList<>();
    double predicted = 0;
    double realised = 0;
    double levels = 0;
    int index = model.index();
    for (int i = 0; i < crashDays.length; i++) {
      PublishedEstimates forecast = inForce[i];
      int t = Arrays.binarySearch(paired.days(), crashDays[i]);
      if (forecast != null && t >= 0 && forecast.values()[index] > 0) {
        days.add(crashDays[i]);
        predicted += forecast.values()[index];
        levels += forecast.levels()[index];
        realised += paired.values()[t];
      }
    }
    int n = days.size();
    if (n == 0) {
      return null;
    }
    BacktestResult.Crashes crashes =
        new BacktestResult.Crashes(predicted / n, realised / n, Double.NaN);
    return new BacktestResult(
        ticker,
        model,
        levels / n,
        days.get(0),
        days.get(n - 1),
        n,
        /* tickers= */ 1,
        /* tests= */ null,
        crashes,
        conclude(n),
        flags);
  }

  /** Takes one model's rows, at least one, in a fixed order. */
  static BacktestResult pooled(List<BacktestResult> rows) {
    List<BacktestResult.Crashes> crashes =
        rows.stream().map(row -> Objects.requireNonNull(row.crashes())).toList();
    double[] predicted = crashes.stream().mapToDouble(BacktestResult.Crashes::predicted).toArray();
    double[] realised = crashes.stream().mapToDouble(BacktestResult.Crashes::realised).toArray();
    int n = rows.size();
    double correlation =
        n < 3 ? Double.NaN : new SpearmansCorrelation().correlation(predicted, realised);
    long days = rows.stream().mapToLong(BacktestResult::days).sum();
    return new BacktestResult(
        /* ticker= */ null,
        rows.get(0).model(),
        rows.stream().mapToDouble(BacktestResult::tailLevel).sum() / n,
        rows.stream().mapToInt(BacktestResult::firstDay).min().orElseThrow(),
        rows.stream().mapToInt(BacktestResult::lastDay).max().orElseThrow(),
        days,
        n,
        /* tests= */ null,
        new BacktestResult.Crashes(
            Arrays.stream(predicted).sum() / n, Arrays.stream(realised).sum() / n, correlation),
        conclude((double) days / n),
        "");
  }

  private static Conclusion conclude(double days) {
    return days < ENOUGH_DAYS ? Conclusion.TOO_FEW_CRASH_DAYS : Conclusion.COMPARISON_ONLY;
  }
}
