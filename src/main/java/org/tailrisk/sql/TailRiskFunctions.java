package org.tailrisk.sql;

import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.UDFRegistration;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.api.java.UDF3;
import org.apache.spark.sql.api.java.UDF4;
import org.apache.spark.sql.api.java.UDF5;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.CiMethod;
import org.tailrisk.estimate.Estimator;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.Labelled;
import org.tailrisk.estimate.Measure;
import org.tailrisk.estimate.SeriesAnalysis;
import org.tailrisk.estimate.TailRisk;
import org.tailrisk.stats.Sample;

/**
 * The estimators as Spark SQL functions over arrays of losses in date order;
 * docs/reference/library.md lists them. A null k is chosen from the data. The result is null where
 * nothing can be estimated, and {@code tailrisk_estimates} gives the reason. An argument out of
 * range fails the query.
 */
public final class TailRiskFunctions {
  private static final StructType ESTIMATE =
      new StructType()
          .add("measure", DataTypes.StringType)
          .add("estimator", DataTypes.StringType)
          .add("ci_method", DataTypes.StringType)
          .add("tail_level", DataTypes.DoubleType)
          .add("estimate", DataTypes.DoubleType)
          .add("ci_lower", DataTypes.DoubleType)
          .add("ci_upper", DataTypes.DoubleType)
          .add("n", DataTypes.IntegerType)
          .add("k", DataTypes.IntegerType)
          .add("reason", DataTypes.StringType)
          .add("flags", DataTypes.StringType);

  private TailRiskFunctions() {}

  /** Registers every function in a session. */
  public static void register(SparkSession spark) {
    UDFRegistration udf = spark.udf();
    udf.register(
        "tailrisk_hill",
        (UDF2<Object, Object, @Nullable Double>) TailRiskFunctions::hill,
        DataTypes.DoubleType);
    udf.register(
        "tailrisk_block_variance",
        (UDF2<Object, Object, @Nullable Double>) TailRiskFunctions::blockVariance,
        DataTypes.DoubleType);
    udf.register(
        "tailrisk_expectile", ofSeries(Measure.EXPECTILE, Estimator.LAWS), DataTypes.DoubleType);
    udf.register("tailrisk_var", ofSeries(Measure.VAR, Estimator.WEISSMAN), DataTypes.DoubleType);
    udf.register("tailrisk_es", ofSeries(Measure.ES, Estimator.WEISSMAN), DataTypes.DoubleType);
    udf.register("tailrisk_xmes", ofPair(Measure.XMES, Estimator.LAWS), DataTypes.DoubleType);
    udf.register("tailrisk_qmes", ofPair(Measure.QMES, Estimator.WEISSMAN), DataTypes.DoubleType);
    udf.register(
        "tailrisk_estimates",
        (UDF5<Object, Object, Object, Object, Object, Row @Nullable []>)
            TailRiskFunctions::estimates,
        DataTypes.createArrayType(ESTIMATE));
  }

  private static @Nullable Double hill(@Nullable Object losses, @Nullable Object k) {
    return value(
        SqlArguments.analyse(losses, null, SqlArguments.settings(k)),
        Measure.TAIL_INDEX,
        Estimator.HILL);
  }

  /** w = γ²·D, the variance of √k times Hill's estimator. */
  private static @Nullable Double blockVariance(@Nullable Object losses, @Nullable Object k) {
    double[] values = SqlArguments.withoutMissingDays(losses, null)[0];
    SeriesAnalysis series = SeriesAnalysis.of(Sample.of(values), SqlArguments.settings(k));
    int chosen = values.length < 2 ? 0 : series.k();
    if (chosen == 0 || series.failure(chosen) != null) {
      return null;
    }
    double gamma = series.sample().hill(chosen);
    return finite(gamma * gamma * series.blocks().dependenceFactor(chosen));
  }

  private static UDF3<Object, Object, Object, @Nullable Double> ofSeries(
      Measure measure, Estimator estimator) {
    return (losses, k, level) ->
        value(
            SqlArguments.analyse(losses, null, SqlArguments.settings(k, level, level)),
            measure,
            estimator);
  }

  private static UDF4<Object, Object, Object, Object, @Nullable Double> ofPair(
      Measure measure, Estimator estimator) {
    return (losses, market, k, level) ->
        market == null
            ? null
            : value(
                SqlArguments.analyse(losses, market, SqlArguments.settings(k, level, level)),
                measure,
                estimator);
  }

  private static Row @Nullable [] estimates(
      @Nullable Object losses,
      @Nullable Object market,
      @Nullable Object k,
      @Nullable Object alpha,
      @Nullable Object tau) {
    TailRisk risk = SqlArguments.analyse(losses, market, SqlArguments.settings(k, alpha, tau));
    if (risk == null) {
      return null;
    }
    String flags = Flag.join(risk.flags());
    return risk.estimates().stream()
        .map(
            row ->
                RowFactory.create(
                    row.measure().label(),
                    row.estimator().label(),
                    Labelled.orNull(row.ciMethod()),
                    finite(row.tailLevel()),
                    finite(row.value()),
                    finite(row.lower()),
                    finite(row.upper()),
                    row.n(),
                    row.k(),
                    Labelled.orNull(row.reason()),
                    flags))
        .toArray(Row[]::new);
  }

  private static @Nullable Double value(
      @Nullable TailRisk risk, Measure measure, Estimator estimator) {
    return risk == null ? null : finite(risk.get(measure, estimator, CiMethod.IID).value());
  }

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
