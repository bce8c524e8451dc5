package org.tailrisk.store.simulated;

import java.io.IOException;
import java.time.LocalDate;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.tailrisk.series.ValueKind;
import org.tailrisk.simulate.FactorUniverse;
import org.tailrisk.simulate.SimulatedPath;
import org.tailrisk.simulate.StudyModel;
import org.tailrisk.simulate.Weekdays;
import org.tailrisk.store.folder.TableWriter;
import org.tailrisk.table.Rows;

/** Independent samples of one of the study's models. Each sample of a pair has its own market. */
public record ModelLosses(StudyModel model, int samples, int days, long seed)
    implements Simulation {

  @Override
  public ValueKind kind() {
    return ValueKind.LOSSES;
  }

  @Override
  public @Nullable String market() {
    return samples == 1 && model.hasMarket() ? marketOf(0) : null;
  }

  @Override
  public int files() {
    return Math.min(2, samples);
  }

  @Override
  public void write(int file, Path path, Configuration hadoop) throws IOException {
    int[] calendar = Weekdays.last(days);
    long[] seeds = new SplittableRandom(seed).longs(samples).toArray();
    try (TableWriter writer =
        new TableWriter(SimulatedRows.LOSSES, /* asOf= */ null, path, hadoop)) {
      for (int sample = file; sample < samples; sample += files()) {
        SimulatedPath losses = model.simulate(days, seeds[sample]);
        writer.write(rows(FactorUniverse.ticker(sample), calendar, losses.losses()));
        writer.write(rows(marketOf(sample), calendar, losses.market()));
      }
    }
  }

  @Override
  public String metadata() {
    return IntStream.range(0, samples)
        .mapToObj(
            i ->
                String.join(
                    ",",
                    FactorUniverse.ticker(i),
                    model.hasMarket() ? marketOf(i) : "",
                    model.label()))
        .collect(Collectors.joining("\n", "ticker,market,simulated_model\n", "\n"));
  }

  private String marketOf(int sample) {
    return FactorUniverse.MARKET + (samples == 1 ? "" : "_" + FactorUniverse.ticker(sample));
  }

  private static Rows<SimulatedRows.Loss> rows(String ticker, int[] calendar, double[] losses) {
    return SimulatedRows.LOSSES.rows(
        IntStream.range(0, losses.length)
            .mapToObj(
                t -> new SimulatedRows.Loss(ticker, LocalDate.ofEpochDay(calendar[t]), losses[t]))
            .toList());
  }
}
