package org.tailrisk.api;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.tailrisk.engine.run.Run;
import org.tailrisk.engine.run.RunRequest;
import org.tailrisk.support.InputException;
import org.tailrisk.support.RunId;
import org.tailrisk.table.DatedTables;
import org.tailrisk.table.RunRow;
import org.tailrisk.table.Table;
import org.tailrisk.table.TableFrames;
import org.tailrisk.table.TableGroup;

/**
 * The nightly job's analysis of a DataFrame, with all its checks of the data.
 *
 * <pre>{@code
 * try (Analysis.Result result = Analysis.of(prices).option("market", "SP500").run()) {
 *   result.table("rankings").show();
 * }
 * }</pre>
 *
 * <p>It runs in the DataFrame's session, changes none of its settings, never stops it, and writes
 * nothing but Spark's own shuffle files.
 */
public final class Analysis {
  private final Dataset<Row> values;
  private final AnalysisOptions options = new AnalysisOptions();

  private Analysis(Dataset<Row> values) {
    this.values = values;
  }

  /** Takes prices or returns in any layout that the command {@code run} reads from Parquet. */
  public static Analysis of(Dataset<Row> values) {
    return new Analysis(Objects.requireNonNull(values, "values"));
  }

  /**
   * Sets an option of the command {@code run}, named and written as in a job file. An option that
   * can be repeated gains the value, and any other is replaced.
   *
   * @return this analysis
   * @throws IllegalArgumentException for an unknown option, or one that says where to write
   */
  public Analysis option(String name, String value) {
    options.set(Objects.requireNonNull(name, "name"), Objects.requireNonNull(value, "value"));
    return this;
  }

  /**
   * Reads the DataFrame and analyses it. Warnings go to the log, and to the result.
   *
   * @throws IllegalArgumentException for wrong options or unusable data; the message says what to
   *     do
   * @throws UncheckedIOException where a file that an option names cannot be reached
   */
  public Result run() {
    try {
      return compute(values.sparkSession(), options.request(values));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (Exception e) {
      // Spark throws a checked exception, undeclared, around what an executor threw.
      InputException refusal = InputException.causing(e);
      if (refusal != null) {
        throw new IllegalArgumentException(refusal.getMessage(), refusal);
      }
      throw e;
    }
  }

  private static Result compute(SparkSession spark, RunRequest request) throws IOException {
    Run run = Run.start(spark, request, Set.of(), new LoggedProgress());
    try {
      return new Result(spark, run, run.tables(run.nextDates().get(0), RunId.next(), null));
    } catch (Exception e) {
      run.close();
      throw e;
    }
  }

  /** The tables of one analysis. Close it when its DataFrames are no longer needed. */
  public static final class Result implements AutoCloseable {
    private final SparkSession spark;
    private final Run run;
    private final DatedTables tables;
    private boolean closed;

    private Result(SparkSession spark, Run run, DatedTables tables) {
      this.spark = spark;
      this.run = run;
      this.tables = tables;
    }

    /**
     * A table that the command {@code run} publishes, such as {@code rankings}, with the same
     * columns and rows. One that the options did not ask for is empty. There is no earlier date, so
     * changes are null.
     *
     * @throws IllegalArgumentException for a name that is not that of such a table
     * @throws IllegalStateException after {@link #close}
     */
    public Dataset<Row> table(String name) {
      if (closed) {
        throw new IllegalStateException("The analysis is closed.");
      }
      List<Table<?>> known = TableGroup.RUN.tables();
      for (Table<?> table : known) {
        if (table.name().equals(name)) {
          return TableFrames.of(spark, tables, table);
        }
      }
      throw new IllegalArgumentException(
          "There is no table "
              + InputException.quote(name)
              + ". The tables are "
              + known.stream().map(Table::name).sorted().toList()
              + ".");
    }

    /** What the command would have warned of. The table {@code runs} holds the same as JSON. */
    public List<String> warnings() {
      return List.copyOf(tables.rows(RunRow.TABLE).get(0).warningList());
    }

    /**
     * Frees what the executors hold of this analysis, and nothing of the caller's. A DataFrame that
     * is used afterwards is computed anew.
     */
    @Override
    public void close() {
      if (!closed) {
        closed = true;
        run.close();
      }
    }
  }
}
