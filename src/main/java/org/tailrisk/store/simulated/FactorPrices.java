package org.tailrisk.store.simulated;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.tailrisk.series.ValueKind;
import org.tailrisk.simulate.FactorUniverse;
import org.tailrisk.simulate.Weekdays;
import org.tailrisk.store.folder.TableWriter;

/**
 * The prices of a {@link FactorUniverse}.
 *
 * @param byDate whether the rows are in date order, rather than ticker order
 */
public record FactorPrices(int tickers, int days, long seed, boolean byDate) implements Simulation {

  private static final long ROWS_PER_FILE = 25_000_000;
  private static final double FIRST_PRICE = 100;

  @Override
  public ValueKind kind() {
    return ValueKind.PRICES;
  }

  @Override
  public String market() {
    return FactorUniverse.MARKET;
  }

  /** In date order each file's task simulates every earlier day too, so those files are few. */
  @Override
  public int files() {
    return byDate ? 2 : (int) Math.max(2, (long) tickers * days / ROWS_PER_FILE);
  }

  @Override
  public void write(int file, Path path, Configuration hadoop) throws IOException {
    FactorUniverse universe = new FactorUniverse(seed, days);
    int[] calendar = Weekdays.last(days);
    // Series 0 is the market.
    int series = tickers + 1;
    try (TableWriter writer =
        new TableWriter(SimulatedRows.PRICES, /* asOf= */ null, path, hadoop)) {
      if (byDate) {
        List<PricePath> all =
            IntStream.range(0, series).mapToObj(i -> new PricePath(universe, i, calendar)).toList();
        for (int day = 0; day < start(file + 1, days); day++) {
          List<SimulatedRows.Price> rows = all.stream().map(PricePath::next).toList();
          if (day >= start(file, days)) {
            writer.write(SimulatedRows.PRICES.rows(rows));
          }
        }
      } else {
        for (int i = start(file, series); i < start(file + 1, series); i++) {
          PricePath one = new PricePath(universe, i, calendar);
          writer.write(SimulatedRows.PRICES.rows(Stream.generate(one::next).limit(days).toList()));
        }
      }
    }
  }

  @Override
  public String metadata() {
    FactorUniverse universe = new FactorUniverse(seed, /* days= */ 0);
    StringBuilder text = new StringBuilder("ticker,name,sector,market_cap,simulated_beta\n");
    for (int i = 0; i < tickers; i++) {
      FactorUniverse.Stock stock = universe.stock(i);
      text.append(
          String.format(
              Locale.ROOT,
              "%s,Simulated firm %d,%s,%.0f,%.6f\n",
              stock.ticker(),
              i + 1,
              stock.sector(),
              stock.marketCap(),
              stock.beta()));
    }
    return text.toString();
  }

  private int start(int file, int total) {
    return (int) ((long) total * file / files());
  }

  private static final class PricePath {
    private final FactorUniverse universe;
    private final FactorUniverse.@Nullable Stock stock;
    private final int[] calendar;
    private double price = FIRST_PRICE;
    private int day;

    PricePath(FactorUniverse universe, int series, int[] calendar) {
      this.universe = universe;
      this.calendar = calendar;
      stock = series == 0 ? null : universe.stock(series - 1);
    }

    SimulatedRows.Price next() {
      price =
          FactorUniverse.nextPrice(
              price, stock == null ? universe.marketLoss(day) : stock.nextLoss());
      return new SimulatedRows.Price(
          stock == null ? FactorUniverse.MARKET : stock.ticker(),
          LocalDate.ofEpochDay(calendar[day++]),
          price);
    }
  }
}
