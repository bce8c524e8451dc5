package org.tailrisk.sql;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.RowFactory;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Level;
import org.tailrisk.estimate.Settings;
import org.tailrisk.estimate.TailRisk;

/** Turns what Spark hands a Java function into arrays and settings. */
final class SqlArguments {
  private SqlArguments() {}

  /** Null with fewer than two losses. */
  static @Nullable TailRisk analyse(
      @Nullable Object losses, @Nullable Object market, Settings settings) {
    double[][] series = withoutMissingDays(losses, market);
    if (series[0].length < 2) {
      return null;
    }
    return market == null
        ? TailRisk.of(series[0], settings)
        : TailRisk.of(series[0], series[1], settings);
  }

  /** Both arrays, without the days on which either is null or NaN. */
  static double[][] withoutMissingDays(@Nullable Object losses, @Nullable Object market) {
    double[] x = numbers(losses);
    double[] y = market == null || losses == null ? x : numbers(market);
    if (x.length != y.length) {
      throw new IllegalArgumentException(
          "tailrisk: "
              + x.length
              + " losses do not pair with the market's "
              + y.length
              + "; join them on the date first");
    }
    int[] days =
        IntStream.range(0, x.length)
            .filter(t -> !Double.isNaN(x[t]) && !Double.isNaN(y[t]))
            .toArray();
    return new double[][] {
      IntStream.of(days).mapToDouble(t -> x[t]).toArray(),
      IntStream.of(days).mapToDouble(t -> y[t]).toArray()
    };
  }

  static Settings settings(@Nullable Object k) {
    if (k == null) {
      return Settings.defaults();
    }
    double value = number(k, "k");
    if (value != (int) value) {
      throw new IllegalArgumentException("tailrisk: k is a whole number, not " + k);
    }
    return Settings.defaults().withK((int) value);
  }

  /** A null level is the default one. */
  static Settings settings(@Nullable Object k, @Nullable Object alpha, @Nullable Object tau) {
    Settings settings = settings(k);
    settings = alpha == null ? settings : settings.withAlpha(level(alpha));
    return tau == null ? settings : settings.withTau(level(tau));
  }

  private static Level level(Object level) {
    return level instanceof String text ? Level.parse(text) : Level.of(number(level, "a level"));
  }

  private static double[] numbers(@Nullable Object array) {
    if (array == null) {
      return new double[0];
    }
    List<@Nullable Object> elements;
    try {
      // A Row turns Spark's Scala sequence into a list, in either version of Scala.
      elements = RowFactory.create(array).getList(0);
    } catch (ClassCastException e) {
      throw new IllegalArgumentException(
          "tailrisk: losses come as an array, such as collect_list gives", e);
    }
    return elements.stream()
        .mapToDouble(loss -> loss == null ? Double.NaN : number(loss, "a loss"))
        .toArray();
  }

  private static double number(Object value, String what) {
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    throw new IllegalArgumentException("tailrisk: " + what + " is a number, not " + value);
  }
}
