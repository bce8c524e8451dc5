package org.tailrisk.engine.input;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import org.tailrisk.engine.Progress;
import org.tailrisk.engine.reference.ReferencePreviews;
import org.tailrisk.source.input.Preview;
import org.tailrisk.source.input.Previews;
import org.tailrisk.support.InputException;
import org.tailrisk.support.Shared;

/**
 * How a request's files would be read.
 *
 * @param byOption the previews, by the option that names their files
 * @param refusal why a run would refuse the input as a whole, if so
 */
public record InputPreview(Map<String, List<Preview>> byOption, @Nullable String refusal) {
  /** The key of the prices or returns. */
  public static final String INPUT = "input";

  /** Reads the rows up to a day. */
  public static InputPreview of(
      SparkSession spark, InputRequest request, int lastDay, Progress progress) throws IOException {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    try (Shared<SerializableConfiguration> hadoop =
        Shared.of(context, new SerializableConfiguration(context.hadoopConfiguration()))) {
      Previews input = new Previews(spark, hadoop, request.layout(), request.rules(), lastDay);
      input.addFiles(request.paths(), request.notInput(), progress::warn);
      request.tables().forEach(input::addTable);
      Map<String, List<Preview>> byOption = new LinkedHashMap<>(Map.of(INPUT, input.all()));
      byOption.putAll(
          ReferencePreviews.of(
              spark,
              hadoop,
              request.metadata(),
              request.references(),
              request.layout(),
              lastDay,
              progress::warn));
      return new InputPreview(byOption, request.names().isEmpty() ? null : refusal(input, request));
    }
  }

  private static @Nullable String refusal(Previews input, InputRequest request) {
    if (input.all().stream().anyMatch(Preview::stopsRun)) {
      return null;
    }
    try {
      request.checkRejects(input.rejects(), input.values());
      return input.values() == 0 ? "The input holds no values." : null;
    } catch (InputException e) {
      return e.getMessage();
    }
  }
}
