package org.tailrisk.cli;

import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.spark.SparkConf;
import org.apache.spark.deploy.SparkHadoopUtil;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** Starts Spark with the settings that results depend on; the rest are the user's. */
final class Sessions {
  private static final Map<String, String> REQUIRED =
      Map.of(
          // Kryo cannot build records, and what is shuffled is packed already.
          "spark.serializer", "org.apache.spark.serializer.JavaSerializer",
          // The folder ticker=0700 is not the number 700.
          "spark.sql.sources.partitionColumnTypeInference.enabled", "false",
          // Spark refuses the nanosecond timestamps of pandas otherwise.
          "spark.sql.legacy.parquet.nanosAsLong", "true",
          "spark.sql.parquet.datetimeRebaseModeInRead", "CORRECTED",
          "spark.sql.parquet.int96RebaseModeInRead", "CORRECTED",
          // A bad value is a reject, not a failed cast; a lost file is a failure, not a gap.
          "spark.sql.ansi.enabled", "false",
          "spark.sql.files.ignoreCorruptFiles", "false",
          "spark.sql.files.ignoreMissingFiles", "false");

  private static @Nullable SparkSession started;

  private Sessions() {}

  static synchronized SparkSession spark() {
    quieten();
    SparkConf conf =
        new SparkConf()
            .setIfMissing("spark.master", "local[*]")
            .setIfMissing("spark.ui.showConsoleProgress", "false")
            // The files are listed already; a job to list each again would be slower.
            .setIfMissing("spark.sql.sources.parallelPartitionDiscovery.threshold", "10000");
    if (conf.get("spark.app.name", Main.class.getName()).equals(Main.class.getName())) {
      conf.setAppName("tailrisk");
    }
    REQUIRED.forEach(conf::set);
    started = SparkSession.builder().config(conf).getOrCreate();
    return started;
  }

  /** Hadoop's settings as Spark would make them, for a command that needs no session. */
  static Configuration hadoop() {
    quieten();
    return SparkHadoopUtil.get().newConfiguration(new SparkConf());
  }

  static synchronized void stop() {
    if (started != null) {
      started.stop();
    }
  }

  /** A bare spark-submit logs at INFO unless the user has named a logging configuration. */
  private static void quieten() {
    if (System.getProperty("log4j2.configurationFile") == null
        && System.getProperty("log4j.configurationFile") == null) {
      // Spark installs its default configuration on first use, over any level set before.
      SparkHadoopUtil.get().log();
      Configurator.setRootLevel(Level.toLevel(System.getenv("TAILRISK_LOG_LEVEL"), Level.OFF));
    }
  }
}
