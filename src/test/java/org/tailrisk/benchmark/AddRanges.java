package org.tailrisk.benchmark;

import java.io.IOException;
import org.apache.spark.sql.SparkSession;

/** Copies Parquet closes with an open, a high and a low, each within about 2% of the close. */
public final class AddRanges {
  private AddRanges() {}

  public static void main(String[] args) throws IOException {
    try (SparkSession spark = SparkSession.builder().getOrCreate()) {
      spark
          .read()
          .parquet(args[0])
          .selectExpr(
              "*", "close * (1 + 0.02 * rand(1)) AS high", "close * (1 - 0.02 * rand(2)) AS low")
          .selectExpr(
              "ticker", "date", "low + (high - low) * rand(3) AS open", "high", "low", "close")
          .write()
          .parquet(args[1]);
    }
  }
}
