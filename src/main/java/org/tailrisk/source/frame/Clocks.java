package org.tailrisk.source.frame;

import java.io.Serializable;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Map;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.util.DateTimeUtils;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a frame's timestamps beyond Spark's own schema.
 *
 * @param nanoseconds for each column of nanosecond timestamps, whether they are instants
 * @param recorded the zone that pandas recorded for each column
 * @param ofSession the zone in which the owner of a DataFrame sees every instant
 */
public record Clocks(
    Map<String, Boolean> nanoseconds, Map<String, ZoneId> recorded, @Nullable ZoneId ofSession)
    implements Serializable {
  public static final Clocks UNKNOWN = new Clocks(Map.of(), Map.of(), /* ofSession= */ null);

  /** Those of a caller's DataFrame. */
  public static Clocks of(SparkSession session) {
    return new Clocks(
        Map.of(),
        Map.of(),
        DateTimeUtils.getZoneId(session.conf().get("spark.sql.session.timeZone")));
  }

  /** The zone in which a column's instants are shown; null for UTC. */
  @Nullable ZoneId shownIn(String column) {
    ZoneId zone = recorded.getOrDefault(column, ofSession);
    return zone == null || zone.normalized().equals(ZoneOffset.UTC) ? null : zone;
  }
}
