package org.tailrisk.benchmark;

import java.io.IOException;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The job's baseline: Spark reads the same Parquet input and sums it by ticker. */
public final class ReadAndSum {
  private ReadAndSum() {}

  public static void main(String[] args) throws IOException {
    try (SparkSession spark = SparkSession.builder().getOrCreate()) {
      List<Row> sums = spark.read().parquet(args[0]).groupBy("ticker").sum("close").collectAsList();
      System.out.println(sums.size() + " tickers");
    }
  }
}
