package org.tailrisk.engine.run;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Measure;
import org.tailrisk.reference.Dated;
import org.tailrisk.reference.References;
import org.tailrisk.table.ForecastRow;
import org.tailrisk.table.Rows;
import org.tailrisk.table.Table;

/**
 * One date on the driver, as a {@link MeasureFamily} sees it. Nothing later can be reached from it.
 */
public final class DateContext {
  private final RunRequest request;
  private final References references;
  private final Measure rankedBy;
  private final DateOverview overview;
  private final int[] upcomingDays;
  private final @Nullable PreviousRun previous;
  private final Run.@Nullable Earlier earlier;
  private final List<Rows<?>> tables = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  DateContext(
      RunRequest request,
      References references,
      Measure rankedBy,
      DateOverview overview,
      int[] upcomingDays,
      @Nullable PreviousRun previous,
      Run.@Nullable Earlier earlier) {
    this.earlier = earlier;
    this.request = request;
    this.references = references;
    this.rankedBy = rankedBy;
    this.overview = overview;
    this.upcomingDays = upcomingDays;
    this.previous = previous;
  }

  public LocalDate date() {
    return overview.date();
  }

  public RunRequest request() {
    return request;
  }

  /** Whether any ticker has a market, so that the rankings are by MES. */
  boolean hasMarkets() {
    return rankedBy == Measure.QMES;
  }

  public DateOverview overview() {
    return overview;
  }

  /** Whether the run was given one kind of reference data. */
  public boolean has(Class<? extends Dated<?>> kind) {
    return references.has(kind);
  }

  /** What one kind of reference data, which the run must have, said on this date. */
  public <K> K known(Class<? extends Dated<K>> kind) {
    return references.get(kind).on(upcomingDays);
  }

  /** The rows that an earlier family gave for this date. */
  public <R extends Record> List<R> rows(Table<R> table) {
    return Rows.of(table, tables);
  }

  /** The forecasts at the level whose ranking leads. */
  List<ForecastRow> leadingForecasts() {
    return rows(ForecastRow.TABLE).stream()
        .filter(row -> row.tailLevel() == request.forecastLevel())
        .toList();
  }

  /** The date that changes are measured from, if there is one. */
  public @Nullable LocalDate previousDate() {
    return previous == null ? null : previous.date();
  }

  /** The rows of that date; none without one, or where it lacks the table. */
  public <R extends Record> List<R> previousRows(Table<R> table) throws IOException {
    return previous == null ? List.of() : previous.store().rows(table, previous.date());
  }

  /** The published dates before this one, the latest first, whatever their options were. */
  List<LocalDate> earlierDates(int most) {
    return earlier == null
        ? List.of()
        : earlier.dates().headSet(date(), false).descendingSet().stream().limit(most).toList();
  }

  /** The rows of one of those dates; none where it lacks the table. */
  <R extends Record> List<R> earlierRows(Table<R> table, LocalDate date) throws IOException {
    return earlier == null || !date.isBefore(date())
        ? List.of()
        : earlier.store().rows(table, date);
  }

  /** Goes into {@code runs}, and to the user where this is the last date. */
  public void warn(String message) {
    warnings.add(message);
  }

  void add(List<Rows<?>> more) {
    tables.addAll(more);
  }

  List<Rows<?>> tables() {
    return List.copyOf(tables);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }
}
