package org.tailrisk.packaged;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A Spark installation with an Iceberg or a Delta catalog, whose tables are under a folder. */
record Lake(SparkHome spark, Release release, String format, Path warehouse) {
  /** Without {@code metastore} Spark's own catalog lasts one session; with it, it is Hive's. */
  static Lake install(Path folder, Release release, String format, boolean metastore)
      throws Exception {
    SparkHome spark = SparkHome.install(folder.resolve("spark"), release, "spark,hive");
    Path warehouse = folder.resolve("ware house");
    spark.configure(
        """
        spark.sql.catalogImplementation %s
        spark.sql.warehouse.dir %s
        spark.sql.shuffle.partitions 2
        spark.databricks.delta.snapshotPartitions 1
        spark.sql.codegen.wholeStage false"""
            .formatted(metastore ? "hive" : "in-memory", warehouse));
    if (format.equals("iceberg")) {
      spark.configure(
          """
          spark.sql.catalog.lake org.apache.iceberg.spark.SparkCatalog
          spark.sql.catalog.lake.type hadoop
          spark.sql.catalog.lake.warehouse %s"""
              .formatted(warehouse));
    }
    return new Lake(spark, release, format, warehouse);
  }

  boolean isIceberg() {
    return format.equals("iceberg");
  }

  String catalog() {
    return isIceberg() ? "lake" : "spark_catalog";
  }

  Path folderOf(String namespace, String table) {
    return warehouse.resolve(isIceberg() ? namespace : namespace + ".db").resolve(table);
  }

  /** The folder that gains a file with each commit to a table. */
  Path commitsOf(String namespace, String table) {
    return folderOf(namespace, table).resolve(isIceberg() ? "metadata" : "_delta_log");
  }

  /** Spark forgets its tables between sessions where it has no metastore. */
  void register(Driver driver, String namespace) throws Exception {
    driver.sql("CREATE NAMESPACE IF NOT EXISTS " + namespace);
    try (Stream<Path> folders = Files.list(warehouse.resolve(namespace + ".db"))) {
      for (Path table : folders.toList()) {
        driver.sql(
            "CREATE TABLE IF NOT EXISTS %s.%s USING delta LOCATION '%s'"
                .formatted(namespace, table.getFileName(), table));
      }
    }
  }

  /** The launcher's options that bring the library: Iceberg as a package, and Delta as jars. */
  String launcherOptions() throws Exception {
    if (!isIceberg()) {
      return "--jars " + jars().stream().map(Path::toString).collect(Collectors.joining(","));
    }
    // Spark gets the package from Maven's local repository, and asks no server.
    Path version = jars().get(0).getParent();
    Path artifact = version.getParent();
    Path settings =
        Files.writeString(
            spark.home().resolve("ivy.xml"),
            """
            <ivysettings><settings defaultResolver="local"/><resolvers>
            <filesystem name="local"><artifact pattern="%s/[module]/[revision]/[artifact]-[revision].[ext]"/></filesystem>
            </resolvers></ivysettings>"""
                .formatted(artifact.getParent()));
    return "--packages org.apache.iceberg:%s:%s --conf spark.jars.ivySettings=%s --conf spark.jars.ivy=%s"
        .formatted(
            artifact.getFileName(), version.getFileName(), settings, spark.home().resolve("ivy"));
  }

  /** A driver starts its session itself, so it gets Delta's settings as a user would give them. */
  Driver driver() throws Exception {
    if (!isIceberg()) {
      spark.configure(
          """
          spark.sql.extensions io.delta.sql.DeltaSparkSessionExtension
          spark.sql.catalog.spark_catalog org.apache.spark.sql.delta.catalog.DeltaCatalog""");
    }
    return new Driver(spark, jars());
  }

  private List<Path> jars() throws Exception {
    return release.jars(format).stream()
        .filter(jar -> jar.getFileName().toString().matches("(iceberg|delta|unitycatalog)-.*"))
        .toList();
  }
}
