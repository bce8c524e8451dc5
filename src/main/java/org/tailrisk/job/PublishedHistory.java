package org.tailrisk.job;

import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import org.tailrisk.backtest.Forecast;
import org.tailrisk.backtest.Model;
import org.tailrisk.output.OutputFolder;
import org.tailrisk.output.StoredRow;
import org.tailrisk.output.TableName;
import org.tailrisk.output.TableReader;
import org.tailrisk.support.InputException;

/**
 * The published dates that a backtest scores.
 *
 * @param latest the row of {@code runs} of the last of them
 */
record PublishedHistory(OutputFolder folder, List<LocalDate> dates, StoredRow latest) {
  private static final List<String> COLUMNS =
      List.of("ticker", "measure", "estimator", "tail_level", "estimate");

  private record Part(URI file, int day, int lastDay) implements Serializable {}

  static PublishedHistory of(OutputFolder folder, @Nullable LocalDate from, @Nullable LocalDate to)
      throws IOException {
    List<LocalDate> dates =
        folder.dates(TableName.RUNS).stream()
            .filter(
                date -> (from == null || !date.isBefore(from)) && (to == null || !date.isAfter(to)))
            .toList();
    if (dates.isEmpty()) {
      throw new InputException(
          folder + " has no published date to score. Publish some history first, with backfill.");
    }
    StoredRow latest = folder.run(dates.get(dates.size() - 1));
    for (LocalDate date : dates) {
      StoredRow run = folder.run(date);
      for (String option : List.of("loss", "alpha", "tau", "market")) {
        if (!run.textOrEmpty(option).equals(latest.textOrEmpty(option))) {
          throw new InputException(
              "The runs of "
                  + date
                  + " and "
                  + dates.get(dates.size() - 1)
                  + " differ in --"
                  + option
                  + ". Score like with like: narrow the range with --from and --to.");
        }
      }
    }
    return new PublishedHistory(folder, dates, latest);
  }

  /** The market that each ticker was last measured against. */
  Map<String, String> markets() throws IOException {
    Map<String, String> markets = new HashMap<>();
    for (StoredRow row :
        folder.rows(TableName.SERIES, dates.get(dates.size() - 1), "ticker", "market")) {
      if (row.text("market") != null) {
        markets.put(row.textOrEmpty("ticker"), row.textOrEmpty("market"));
      }
    }
    return markets;
  }

  /** Each forecast stands until the next published date, and the last until {@code endDay}. */
  JavaRDD<Forecast> forecasts(
      JavaSparkContext context, Broadcast<SerializableConfiguration> hadoop, int endDay)
      throws IOException {
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < dates.size() && dates.get(i).toEpochDay() < endDay; i++) {
      int lastDay =
          i + 1 < dates.size() ? (int) Math.min(endDay, dates.get(i + 1).toEpochDay()) : endDay;
      for (Path file : folder.files(TableName.ESTIMATES, dates.get(i))) {
        parts.add(new Part(file.toUri(), (int) dates.get(i).toEpochDay(), lastDay));
      }
    }
    return context
        .parallelize(parts, Math.min(parts.size(), 4 * context.defaultParallelism()))
        .flatMap(part -> read(part, hadoop.value().value()));
  }

  private static Iterator<Forecast> read(Part part, Configuration hadoop) throws IOException {
    Map<String, Integer> indices = new HashMap<>();
    Model.ALL.forEach(
        model ->
            indices.put(model.measure().label() + " " + model.estimator().label(), indices.size()));
    Map<String, Forecast> forecasts = new HashMap<>();
    TableReader.read(
        new Path(part.file),
        hadoop,
        COLUMNS,
        row -> {
          Integer index = indices.get(row.text("measure") + " " + row.text("estimator"));
          if (index != null) {
            Forecast forecast =
                forecasts.computeIfAbsent(
                    row.textOrEmpty("ticker"),
                    ticker -> Forecast.empty(ticker, part.day, part.lastDay));
            forecast.values()[index] = row.number("estimate");
            forecast.levels()[index] = row.number("tail_level");
          }
        });
    return forecasts.values().iterator();
  }
}
