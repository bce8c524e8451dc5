package org.tailrisk.store.catalog;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.spark.sql.SparkSession;
import org.tailrisk.support.InputException;

/**
 * The place in a catalog that tables are published to.
 *
 * @param parts the catalog's name, and then the levels of the namespace
 */
public record Namespace(List<String> parts) {
  private static final String SESSION_CATALOG = "spark_catalog";
  private static final String PART = "`?[\\p{L}\\p{N}_][\\p{L}\\p{N}_-]*`?";

  /** The formats that can replace a date in one step. */
  enum Format {
    ICEBERG,
    DELTA;

    String provider() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Namespace {
    parts = List.copyOf(parts);
  }

  /** Takes only plain names, which are as safe in a path as in SQL. */
  public static Namespace parse(String text) {
    if (!text.matches(PART + "(\\." + PART + ")+")) {
      throw new InputException(
          "Give option 'publish-to' as CATALOG.NAMESPACE, in letters, digits, _ and -, not "
              + InputException.quote(text)
              + ".");
    }
    return new Namespace(List.of(text.replace("`", "").split("\\.", -1)));
  }

  String sql() {
    return parts.stream().map(part -> "`" + part + "`").collect(Collectors.joining("."));
  }

  /** Goes by the catalog's class, or else by the session's default format. */
  Format format(SparkSession spark) {
    String setting = "spark.sql.catalog." + parts.get(0);
    String plugin = spark.conf().get(setting, isInSessionCatalog() ? "builtin" : "");
    if (plugin.isEmpty() && !isListed(spark)) {
      // Spark would take the name for a namespace of the current catalog.
      throw new InputException(
          "Spark has no catalog named '" + parts.get(0) + "'. Its setting is " + setting + ".");
    }
    if (plugin.endsWith(".DeltaCatalog") && !isInSessionCatalog()) {
      throw new InputException("Delta's catalog works only under the name spark_catalog.");
    }
    for (String hint : List.of(plugin, spark.conf().get("spark.sql.sources.default"))) {
      for (Format format : Format.values()) {
        if (hint.toLowerCase(Locale.ROOT).contains(format.provider())) {
          return format;
        }
      }
    }
    throw new InputException(
        "The catalog '"
            + parts.get(0)
            + "' is not set up for Iceberg or Delta, which option 'publish-to' needs. Name its"
            + " class in "
            + setting
            + ", or its format in spark.sql.sources.default.");
  }

  /** Without a metastore, Spark's own catalog forgets its tables when the session ends. */
  boolean forgetsTables(SparkSession spark) {
    return isInSessionCatalog()
        && spark.conf().get("spark.sql.catalogImplementation").equals("in-memory");
  }

  /** Other catalogs may tell two names apart by their case, and Spark's own does not. */
  String canonicalName() {
    return isInSessionCatalog() ? toString().toLowerCase(Locale.ROOT) : toString();
  }

  boolean isInSessionCatalog() {
    return parts.get(0).equalsIgnoreCase(SESSION_CATALOG);
  }

  private boolean isListed(SparkSession spark) {
    return spark.sql("SHOW CATALOGS").collectAsList().stream()
        .anyMatch(row -> row.getString(0).equals(parts.get(0)));
  }

  @Override
  public String toString() {
    return String.join(".", parts);
  }
}
