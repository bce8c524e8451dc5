package org.tailrisk.store.catalog;

import static org.tailrisk.support.InputException.require;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.catalog.SessionCatalog;
import org.jspecify.annotations.Nullable;
import org.tailrisk.store.folder.Backlog;
import org.tailrisk.store.folder.FolderStore;
import org.tailrisk.store.folder.OutputFolder;
import org.tailrisk.store.folder.StudyFile;
import org.tailrisk.support.HadoopPaths;
import org.tailrisk.support.InputException;
import org.tailrisk.table.StudyRow;
import org.tailrisk.table.Table;
import org.tailrisk.table.TableGroup;

/**
 * A copy of an output folder's tables in the user's catalog.
 *
 * <p>It makes each date of the folder's {@link Backlog} equal to the folder's, rows or none. That
 * one step publishes a night, repairs a dead run, loads history and drops a date.
 */
public final class Catalog {
  /** Bounds the length of a statement, and how much a failure leaves to be done again. */
  private static final int DATES_AT_ONCE = 250;

  /** The most that the check of a new catalog may hold up the work. */
  private static final int SECONDS_TO_CHECK = 60;

  /**
   * The tables of release 1.1.0. A namespace that served it has these names free, while a later
   * table's name may be one that the user has long had.
   */
  private static final Set<String> REQUIRED =
      Set.of(
          "estimates",
          "series",
          "paths",
          "rejects",
          "forecasts",
          "systemic",
          "contributions",
          "rankings",
          "sectors",
          "curves",
          "losses",
          "runs",
          "backtests",
          "walkforward",
          "walkforward_scores",
          "walkforward_runs",
          "study");

  private final SparkSession spark;
  private final Namespace namespace;
  private final Consumer<String> warnings;
  private final TimeLimit limit;
  private final Set<Table<?>> leftAlone = new HashSet<>();

  /** It asks nothing of the catalog yet. */
  public Catalog(SparkSession spark, Namespace namespace, Consumer<String> warnings) {
    this.spark = spark;
    this.namespace = namespace;
    this.warnings = warnings;
    limit = TimeLimit.of(spark);
  }

  /**
   * Refuses now, and not after the long work, a catalog that is new to the folder and set up
   * wrongly. Nothing else may stop the work, so any other fault waits for {@link #catchUp}.
   */
  public void checkIfNewTo(OutputFolder folder) throws IOException {
    if (Backlog.exists(folder, namespace.canonicalName())) {
      return;
    }
    try {
      limit.atMost(SECONDS_TO_CHECK).run(this::requireFreeNames);
    } catch (ExecutionException e) {
      InputException refusal = refusalIn(e);
      if (refusal != null) {
        throw refusal;
      }
    }
  }

  /** From now on the folder notes its changes for this catalog. */
  public Backlog follow(OutputFolder folder) throws IOException {
    return Backlog.open(folder, namespace.canonicalName());
  }

  /** Copies all that the backlog holds, under the store's lock. */
  public void catchUp(FolderStore store) throws IOException {
    Backlog backlog = follow(store.folder());
    try {
      limit.run(this::createNamespace);
      for (TableGroup group : TableGroup.values()) {
        List<LocalDate> dates = backlog.dates(group);
        for (int first = 0; first < dates.size(); first += DATES_AT_ONCE) {
          List<LocalDate> some =
              dates.subList(first, Math.min(dates.size(), first + DATES_AT_ONCE));
          copy(store, group, some);
          backlog.remove(group, some);
        }
      }
      if (backlog.hasStudy()) {
        copy(new StudyFile(store.folder()));
        backlog.removeStudy();
      }
    } catch (ExecutionException | IOException | RuntimeException e) {
      String state =
          "%s is up to date, but %s is not. The next command that publishes there catches up. "
              .formatted(store.folder(), namespace);
      InputException refusal = refusalIn(e);
      if (refusal != null) {
        throw new InputException(state + refusal.getMessage());
      }
      throw new IOException(state + (e instanceof ExecutionException ? e.getCause() : e), e);
    }
  }

  /** The seal's rows are removed first and written last, as in {@link FolderStore}. */
  private void copy(FolderStore store, TableGroup group, List<LocalDate> dates)
      throws IOException, ExecutionException {
    OutputFolder folder = store.folder();
    List<LocalDate> complete = new ArrayList<>();
    for (LocalDate date : dates) {
      if (!folder.files(group.seal(), date).isEmpty()) {
        complete.add(date);
        if (group == TableGroup.RUN) {
          // This refuses a date in a newer format.
          folder.run(date);
        }
      }
    }
    Map<Table<?>, CatalogTable> tables = prepare(group.tables());
    CatalogTable seal = tables.get(group.seal());
    if (tables.size() > 1 && seal != null) {
      store.verifyLock();
      limit.run(() -> seal.delete(dates));
    }
    for (Map.Entry<Table<?>, CatalogTable> table : tables.entrySet()) {
      List<Path> files = new ArrayList<>();
      for (LocalDate date : complete) {
        files.addAll(folder.files(table.getKey(), date));
      }
      store.verifyLock();
      limit.run(() -> table.getValue().replace(dates, files));
    }
  }

  private void copy(StudyFile study) throws IOException, ExecutionException {
    if (study.exists()) {
      for (CatalogTable table : prepare(List.of(StudyRow.TABLE)).values()) {
        limit.run(() -> table.replaceAll(study.path()));
      }
    }
  }

  /** Makes tables ready for rows, and gives those whose names are not taken, in order. */
  private Map<Table<?>, CatalogTable> prepare(List<Table<?>> tables) throws ExecutionException {
    Map<Table<?>, CatalogTable> ready = new LinkedHashMap<>();
    limit.run(
        () -> {
          Namespace.Format format = namespace.format(spark);
          Path deltaHome = deltaHome();
          for (Table<?> table : tables) {
            CatalogTable copy = new CatalogTable(spark, namespace, deltaHome, table);
            if (copy.prepare(format)) {
              ready.put(table, copy);
            } else {
              leaveAlone(table);
            }
          }
        });
    return ready;
  }

  private void requireFreeNames() throws IOException {
    Path deltaHome = deltaHome();
    for (Table<?> table : allTables()) {
      if (REQUIRED.contains(table.name())
          && new CatalogTable(spark, namespace, deltaHome, table).isTaken()) {
        leaveAlone(table);
      }
    }
  }

  /** Does without a table, since the user's own has its name. It fails for a required one. */
  private void leaveAlone(Table<?> table) {
    String taken =
        namespace + "." + table.name() + " was not created by tailrisk, and is left as it is. ";
    require(
        !REQUIRED.contains(table.name()), taken + "Give option 'publish-to' another namespace.");
    if (leftAlone.add(table)) {
      warnings.accept(taken + "Our table of that name is only in the output folder.");
    }
  }

  /** A user may have the right to a namespace, and none to create one. */
  private void createNamespace() {
    // Without the catalog's setting, Spark would create the namespace in another.
    namespace.format(spark);
    if (!spark.catalog().databaseExists(namespace.sql())) {
      spark.sql("CREATE NAMESPACE IF NOT EXISTS " + namespace.sql());
    }
    Path deltaHome = deltaHome();
    if (deltaHome != null && namespace.forgetsTables(spark)) {
      warnings.accept(
          "Spark has no metastore, so other programs find the tables of %s only by their folders, in %s."
              .formatted(namespace, HadoopPaths.display(deltaHome)));
    }
  }

  /** The namespace's folder, now or once it is created, for Delta in Spark's own catalog. */
  private @Nullable Path deltaHome() {
    if (namespace.format(spark) != Namespace.Format.DELTA || !namespace.isInSessionCatalog()) {
      return null;
    }
    // SQL shows a location as text, which some versions of Spark encode and others do not.
    SessionCatalog catalog = spark.sessionState().catalog();
    String name = namespace.parts().get(1);
    return new Path(
        catalog.databaseExists(name)
            ? catalog.getDatabaseMetadata(name).locationUri()
            : new Path(
                    spark.conf().get("spark.sql.warehouse.dir"),
                    name.toLowerCase(Locale.ROOT) + ".db")
                .toUri());
  }

  private static List<Table<?>> allTables() {
    List<Table<?>> tables = new ArrayList<>(TableGroup.allTables());
    tables.add(StudyRow.TABLE);
    return tables;
  }

  /** What the user must mend in the setup, if that is why the catalog failed. */
  private @Nullable InputException refusalIn(Exception failure) {
    ClassNotFoundException missing =
        ExceptionUtils.throwableOfType(failure, ClassNotFoundException.class);
    return missing == null
        ? InputException.causing(failure)
        : new InputException(
            "The catalog of %s needs a jar that this Spark lacks. It has no class %s."
                .formatted(namespace, missing.getMessage()));
  }

  @Override
  public String toString() {
    return namespace.toString();
  }
}
