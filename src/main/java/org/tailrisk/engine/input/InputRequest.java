package org.tailrisk.engine.input;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.tailrisk.engine.reference.ReferenceRequest;
import org.tailrisk.series.LossRules;
import org.tailrisk.source.ReadOptions;
import org.tailrisk.source.parcel.RejectCounts;
import org.tailrisk.support.InputException;

/**
 * What to read, and how its values become losses.
 *
 * @param frame a caller's DataFrame, in place of paths and tables
 * @param market the benchmark of every ticker that the metadata give no other
 */
public record InputRequest(
    List<String> paths,
    List<String> tables,
    @Nullable Dataset<Row> frame,
    @Nullable String metadata,
    @Nullable String market,
    @Nullable String volatilityIndex,
    ReadOptions layout,
    LossRules rules,
    double maxRejectShare,
    ReferenceRequest references) {

  /** The paths and the tables. */
  public List<String> names() {
    return Stream.concat(paths.stream(), tables.stream()).toList();
  }

  /** The same with this volatility index, unless it names one. */
  public InputRequest orVolatilityIndex(@Nullable String ticker) {
    return volatilityIndex != null
        ? this
        : new InputRequest(
            paths,
            tables,
            frame,
            metadata,
            market,
            ticker,
            layout,
            rules,
            maxRejectShare,
            references);
  }

  /** The paths that may lie among the input and are no part of it, unless given as both. */
  List<String> notInput() {
    return Stream.concat(Stream.ofNullable(metadata), references.paths().stream())
        .filter(path -> !paths.contains(path))
        .toList();
  }

  /** Refuses an input of which too much was rejected. */
  public void checkRejects(RejectCounts rejects, long usedValues) {
    double share = rejects.share(usedValues);
    if (share > maxRejectShare) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%.1f%% of the values were rejected, more than option 'max-reject-share=%s' allows:%s",
              100 * share,
              maxRejectShare,
              rejects.describe()));
    }
  }
}
