package org.tailrisk.store.catalog;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.SparkSession;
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
  private final Namespace.Format format;
  private final Set<Table<?>> leftAlone = new HashSet<>();

  private Catalog(SparkSession spark, Namespace namespace) {
    this.spark = spark;
    this.namespace = namespace;
    format = namespace.format(spark);
  }

  /** Fails now, and not after the long work, if the catalog is not one to publish to. */
  public static Catalog open(SparkSession spark, Namespace namespace, Consumer<String> warnings)
      throws IOException {
    Catalog catalog = new Catalog(spark, namespace);
    try {
      if (catalog.format == Namespace.Format.DELTA && namespace.forgetsTables(spark)) {
        catalog.registerExistingTables(warnings);
      }
      catalog.leftAlone.addAll(takenAmong(allTables(), spark, namespace, warnings));
    } catch (Exception e) {
      refuseIfLibraryIsMissing(namespace, e);
      throw e;
    }
    return catalog;
  }

  /**
   * The tables to do without, since the user's own have their names. It fails for a required one.
   */
  static List<Table<?>> takenAmong(
      List<Table<?>> tables, SparkSession spark, Namespace namespace, Consumer<String> warnings) {
    List<Table<?>> taken = new ArrayList<>();
    for (Table<?> table : tables) {
      CatalogTable copy = new CatalogTable(spark, namespace, table);
      if (REQUIRED.contains(table.name())) {
        copy.requireNotTaken();
      } else if (copy.isTaken()) {
        taken.add(table);
        warnings.accept(
            namespace
                + "."
                + table.name()
                + " was not created by tailrisk, and is left as it is. Our table of that name is"
                + " only in the output folder.");
      }
    }
    return taken;
  }

  /** From now on the folder notes its changes for this catalog. */
  public Backlog follow(OutputFolder folder) throws IOException {
    return Backlog.open(folder, namespace.toString());
  }

  /** Copies all that the backlog holds, under the store's lock. */
  public void catchUp(FolderStore store) throws IOException {
    Backlog backlog = follow(store.folder());
    try {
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
    } catch (InputException e) {
      throw e;
    } catch (Exception e) {
      // Spark throws checked exceptions that it does not declare.
      throw new IOException(
          store.folder()
              + " is up to date, but "
              + namespace
              + " is not. The next command that publishes there catches up. "
              + e,
          e);
    }
  }

  /** The seal's rows are removed first and written last, as in {@link FolderStore}. */
  private void copy(FolderStore store, TableGroup group, List<LocalDate> dates)
      throws IOException, AnalysisException {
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
    createNamespace();
    List<Table<?>> tables =
        group.tables().stream().filter(table -> !leftAlone.contains(table)).toList();
    tables.forEach(table -> table(table).prepare(format));
    if (tables.size() > 1 && tables.contains(group.seal())) {
      store.verifyLock();
      table(group.seal()).delete(dates);
    }
    for (Table<?> table : tables) {
      List<Path> files = new ArrayList<>();
      for (LocalDate date : complete) {
        files.addAll(folder.files(table, date));
      }
      store.verifyLock();
      table(table).replace(dates, files);
    }
  }

  private void copy(StudyFile study) throws IOException, AnalysisException {
    if (study.exists()) {
      createNamespace();
      CatalogTable table = table(StudyRow.TABLE);
      table.prepare(format);
      table.replaceAll(study.path());
    }
  }

  /** A user may have the right to a namespace, and none to create one. */
  private void createNamespace() {
    if (!spark.catalog().databaseExists(namespace.sql())) {
      spark.sql("CREATE NAMESPACE IF NOT EXISTS " + namespace.sql());
    }
  }

  private void registerExistingTables(Consumer<String> warnings) throws IOException {
    createNamespace();
    Path location =
        spark.sql("DESCRIBE NAMESPACE " + namespace.sql()).collectAsList().stream()
            .filter(row -> row.getString(0).equals("Location"))
            .map(row -> new Path(row.getString(1)))
            .findFirst()
            .orElseThrow();
    for (Table<?> table : allTables()) {
      table(table).registerIfFoundIn(location);
    }
    warnings.accept(
        "Spark has no metastore, so other programs find the tables of "
            + namespace
            + " only by their folders, in "
            + HadoopPaths.display(location)
            + ".");
  }

  private static List<Table<?>> allTables() {
    List<Table<?>> tables = new ArrayList<>(TableGroup.allTables());
    tables.add(StudyRow.TABLE);
    return tables;
  }

  private CatalogTable table(Table<?> table) {
    return new CatalogTable(spark, namespace, table);
  }

  private static void refuseIfLibraryIsMissing(Namespace namespace, Exception failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof ClassNotFoundException) {
        throw new InputException(
            "The catalog of "
                + namespace
                + " needs a jar that this Spark lacks. It has no class "
                + cause.getMessage()
                + ".");
      }
    }
  }

  @Override
  public String toString() {
    return namespace.toString();
  }
}
