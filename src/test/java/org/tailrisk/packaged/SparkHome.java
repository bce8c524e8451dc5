package org.tailrisk.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** A Spark installation, put together from the jars that Maven serves. */
record SparkHome(Path home, String scala) {
  /** As Spark's own script does, it has Spark's launcher build the command. */
  private static final String SPARK_CLASS =
      """
      #!/usr/bin/env bash
      mapfile -d '' command < <(java -cp "$SPARK_HOME/jars/*" org.apache.spark.launcher.Main "$@" | tail -n +2)
      exec "${command[@]}"
      """;

  private static final String SPARK_SUBMIT =
      """
      #!/usr/bin/env bash
      exec "$SPARK_HOME/bin/spark-class" org.apache.spark.deploy.SparkSubmit "$@"
      """;

  static SparkHome install(Path home, String version, String scala) throws Exception {
    Files.createDirectories(home.resolve("bin"));
    // A pom of its own, so that tailrisk's dependencies cannot change Spark's.
    Files.writeString(
        home.resolve("pom.xml"),
        """
        <project><modelVersion>4.0.0</modelVersion><groupId>test</groupId><artifactId>home</artifactId><version>1</version>
        <dependencies><dependency>
        <groupId>org.apache.spark</groupId><artifactId>spark-sql_%s</artifactId><version>%s</version>
        </dependency></dependencies></project>"""
            .formatted(scala, version));
    Command.succeeds(
        home,
        Map.of(),
        "mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies -DoutputDirectory=jars");
    assertThat(
            Files.writeString(home.resolve("bin/spark-class"), SPARK_CLASS)
                .toFile()
                .setExecutable(true))
        .isTrue();
    assertThat(
            Files.writeString(home.resolve("bin/spark-submit"), SPARK_SUBMIT)
                .toFile()
                .setExecutable(true))
        .isTrue();
    return new SparkHome(home, scala);
  }

  Map<String, String> environment() {
    return Map.of(
        "SPARK_HOME",
        home.toString(),
        "SPARK_SCALA_VERSION",
        scala,
        "SPARK_LOCAL_IP",
        "127.0.0.1",
        "SPARK_MASTER_OPTS",
        "-Dspark.master.rest.enabled=false");
  }

  Command start(String arguments, Object... values) throws IOException {
    return new Command(home, environment(), "bin/" + arguments, values);
  }
}
