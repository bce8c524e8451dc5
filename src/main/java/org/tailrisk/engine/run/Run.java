package org.tailrisk.engine.run;

import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.tailrisk.engine.Progress;
import org.tailrisk.engine.input.LoadedInput;
import org.tailrisk.engine.input.ScenarioInput;
import org.tailrisk.support.InputException;
import org.tailrisk.support.Shared;
import org.tailrisk.table.DatedTables;
import org.tailrisk.table.DistributedRows;
import org.tailrisk.table.PublishedTables;
import org.tailrisk.table.RunRow;
import org.tailrisk.table.TableGroup;

/**
 * The results of one date or many, from one reading of the input. The dates come in batches, so
 * that a backfill's summaries fit on the driver.
 */
public final class Run implements AutoCloseable {
  /** Bounds a batch's summaries. The driver holds two: the one it publishes, and the next. */
  private static final int PARTS_AT_ONCE = 12;

  private static final int INPUT_PARTITIONS_PER_PART = 12;

  private final SparkSession spark;
  private final RunRequest request;
  private final Progress progress;
  private final Instant started = Instant.now();
  private final LoadedInput input;
  private final int[] days;
  private final int datesAtOnce;
  private final List<MeasureFamily> families;
  private final Shared<RunPlan> plan;
  private final ResultShuffle results;
  private final DistributedRows tickerRows;
  private int nextIndex;
  private int leftOut;
  private String lastObjection = "";

  /**
   * The published dates that changes are measured from.
   *
   * @param dates the complete dates of the store, which the caller keeps up to date
   */
  public record Earlier(PublishedTables store, NavigableSet<LocalDate> dates) {}

  private Run(SparkSession spark, RunRequest asked, Set<LocalDate> published, Progress progress)
      throws IOException {
    this.spark = spark;
    this.progress = progress;
    input = LoadedInput.read(spark, asked.input(), Map.of(), asked.schedule().lastDay(), progress);
    request = asked.withHorizonsOfLimits(input.references());
    days = request.schedule().days(input.universe().tradingDays());
    int partitions = input.universe().partitions();
    int parts =
        request.pathKs().length > 0 ? partitions - 1 : 1 + partitions / INPUT_PARTITIONS_PER_PART;
    datesAtOnce =
        Math.max(1, Math.max(PARTS_AT_ONCE, spark.sparkContext().defaultParallelism()) / parts);
    families =
        MeasureFamilies.of(request, ScenarioInput.of(input, request.settings().confidence()));
    RunPlan whole =
        new RunPlan(
            days,
            published.stream()
                .map(date -> (int) date.toEpochDay())
                .collect(Collectors.toCollection(TreeSet::new)),
            input.rules(),
            request.settings(),
            request.pathKs(),
            input.markets(),
            families.stream().flatMap(family -> family.tickerMeasures().stream()).toList());
    plan = Shared.of(JavaSparkContext.fromSparkContext(spark.sparkContext()), whole);
    results = new ResultShuffle(analyse(input, plan), days, parts);
    tickerRows = results.rows(whole.tickerTables());
  }

  /**
   * Reads and checks the input. The analysis starts with the first batch.
   *
   * @param published the dates that the store has already
   */
  public static Run start(
      SparkSession spark, RunRequest request, Set<LocalDate> published, Progress progress)
      throws IOException {
    return new Run(spark, request, published, progress);
  }

  /** The last date with a value, of those that the run uses. */
  public LocalDate lastDateWithData() {
    int lastDay = days[days.length - 1];
    return LocalDate.ofEpochDay(
        Arrays.stream(input.universe().tradingDays())
            .filter(day -> day <= lastDay)
            .max()
            .orElse(lastDay));
  }

  public boolean hasMoreDates() {
    return nextIndex < days.length;
  }

  /**
   * The next few dates that have results, in order; perhaps none.
   *
   * @throws InputException where the input is unusable, or with the last batch if no date had
   *     results
   */
  public List<DateOverview> nextDates() {
    if (nextIndex == 0) {
      progress.step(days.length == 1 ? "Analysing" : "Analysing " + days.length + " dates");
    }
    int first = nextIndex;
    nextIndex = Math.min(days.length, first + datesAtOnce);
    List<DateOverview> usable = new ArrayList<>();
    for (DateOverview overview : results.overviews(first, nextIndex)) {
      DateChecks.checkInput(overview, request.input());
      String objection = DateChecks.objection(overview, request);
      if (objection == null) {
        usable.add(overview);
      } else {
        leftOut++;
        lastObjection = objection;
      }
    }
    if (leftOut == days.length) {
      throw new InputException(lastObjection);
    }
    if (leftOut > 0 && !hasMoreDates()) {
      progress.warn(leftOut + " dates were left out. " + lastObjection);
    }
    return usable;
  }

  /** The tables of all dates that stay on the executors. */
  public DistributedRows tickerRows() {
    return tickerRows;
  }

  /** All the tables of a date. The last date has the plots too, and its warnings go to the user. */
  public DatedTables tables(DateOverview overview, String runId, @Nullable Earlier earlier)
      throws IOException {
    PreviousRun previous = PreviousRun.before(overview.date(), earlier, request);
    DateContext date =
        new DateContext(
            request,
            input.references(),
            input.markets().rankedBy(),
            overview,
            IntStream.of(days).filter(day -> day >= overview.date().toEpochDay()).toArray(),
            previous != null && previous.isComparable() ? previous : null,
            earlier);
    RunWarnings.addTo(date);
    Stream.of(
            previous == null ? null : previous.caveat(),
            days.length > 1 ? input.markets().hindsightWarning() : null)
        .filter(Objects::nonNull)
        .forEach(date::warn);
    for (MeasureFamily family : families) {
      date.add(family.tables(date));
    }
    if (overview.date().toEpochDay() == days[days.length - 1]) {
      DateChecks.checkPlottedTickers(overview, request.plots());
      date.warnings().forEach(progress::warn);
      date.add(PlotRows.of(date, input, plan));
    }
    date.add(
        List.of(
            RunRow.TABLE.rows(
                List.of(RunRecord.of(date, input, runId, spark.version(), started)))));
    return new DatedTables(TableGroup.RUN, overview.date(), date.tables(), tickerRows);
  }

  /** Frees what the executors hold. */
  @Override
  public void close() {
    results.close();
    plan.close();
    input.close();
  }

  private static JavaRDD<TickerResult> analyse(LoadedInput input, Shared<RunPlan> plan) {
    // The portfolios' few long tasks start first, so that the tickers' fill the time beside them.
    return input
        .portfolios()
        .flatMap(group -> new TickerAnalyser(plan.value()).results(group))
        .union(input.universe().flatMap(batch -> new TickerAnalyser(plan.value()).results(batch)));
  }
}
