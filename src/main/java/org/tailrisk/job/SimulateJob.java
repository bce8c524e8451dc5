package org.tailrisk.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import org.tailrisk.output.OutputFolder;
import org.tailrisk.output.Table;
import org.tailrisk.output.TableWriter;
import org.tailrisk.simulate.FactorUniverse;
import org.tailrisk.support.HadoopPaths;
import org.tailrisk.support.InputException;

/** Writes a simulated universe: long Parquet prices, and the metadata beside them. */
public final class SimulateJob {
  private static final Pattern OWN_FILE = Pattern.compile("simulated-\\d+\\.parquet");
  private static final String METADATA_HEADER = "ticker,name,sector,market_cap,simulated_beta\n";
  private static final LocalDate LAST_DATE = LocalDate.of(2025, 12, 31);
  private static final long ROWS_PER_FILE = 25_000_000;
  private static final double FIRST_PRICE = 100;

  private record Price(String ticker, int day, double close) {}

  private static final Table<Price> PRICES =
      Table.<Price>create()
          .text("ticker", Price::ticker)
          .date("date", Price::day)
          .number("close", Price::close);

  /** {@code byDate} is whether the rows are in date order, rather than ticker order. */
  public record Request(String output, int tickers, int days, long seed, boolean byDate)
      implements Serializable {}

  /** Where the files went, as {@code run} takes them. */
  public record Written(String prices, String metadata) {}

  private SimulateJob() {}

  public static Written run(SparkSession spark, Request request, Console console)
      throws IOException {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    OutputFolder folder = OutputFolder.at(request.output(), context.hadoopConfiguration());
    Path prices = new Path(folder.root(), "prices");
    Path metadata = new Path(folder.root(), "metadata.csv");
    clear(folder, prices, metadata);
    console.step("Simulating " + request.tickers() + " tickers over " + request.days() + " days");
    // In date order each file's task simulates every earlier day too, so those files are few.
    long wanted =
        request.byDate() ? 2 : (long) request.tickers() * request.days() / ROWS_PER_FILE + 1;
    int files =
        (int) Math.min(Math.max(2, wanted), request.byDate() ? request.days() : request.tickers());
    SerializableConfiguration hadoop = new SerializableConfiguration(context.hadoopConfiguration());
    String target = prices.toString();
    try (Closeable ignored = console.watch(spark)) {
      context
          .parallelize(IntStream.range(0, files).boxed().toList(), files)
          .foreach(file -> writePrices(request, file, files, new Path(target), hadoop.value()));
    }
    writeMetadata(request, folder, metadata);
    return new Written(HadoopPaths.display(prices), HadoopPaths.display(metadata));
  }

  /** The given number of weekdays, up to a fixed date. */
  public static int[] calendar(int days) {
    int[] calendar = new int[days];
    LocalDate date = LAST_DATE;
    for (int i = days - 1; i >= 0; i--) {
      calendar[i] = (int) date.toEpochDay();
      date = date.minusDays(date.getDayOfWeek() == DayOfWeek.MONDAY ? 3 : 1);
    }
    return calendar;
  }

  /** Removes an earlier simulation, and refuses to mix with or overwrite anything else. */
  private static void clear(OutputFolder folder, Path prices, Path metadata) throws IOException {
    List<Path> earlier = folder.list(prices);
    boolean foreign =
        earlier.stream().anyMatch(file -> !OWN_FILE.matcher(file.getName()).matches());
    if (folder.fs().exists(metadata)) {
      try (InputStream in = folder.fs().open(metadata)) {
        foreign |=
            !new String(in.readNBytes(METADATA_HEADER.length()), UTF_8).equals(METADATA_HEADER);
      }
    }
    if (foreign) {
      throw new InputException(
          folder + " holds prices or metadata that were not simulated. Choose another --output.");
    }
    for (Path file : earlier) {
      folder.fs().delete(file, false);
    }
  }

  private static void writePrices(
      Request request, int file, int files, Path folder, Configuration hadoop) throws IOException {
    FactorUniverse universe = new FactorUniverse(request.seed(), request.days());
    int[] calendar = calendar(request.days());
    Path path = new Path(folder, String.format(Locale.ROOT, "simulated-%05d.parquet", file));
    HadoopPaths.fileSystem(path, hadoop).delete(path, false);
    // Series 0 is the market.
    long series = request.tickers() + 1L;
    try (TableWriter writer = new TableWriter(PRICES, null, path, hadoop)) {
      if (request.byDate()) {
        List<PricePath> all =
            IntStream.range(0, (int) series)
                .mapToObj(i -> new PricePath(universe, i, calendar))
                .toList();
        for (int day = 0; day < (long) request.days() * (file + 1) / files; day++) {
          List<Price> rows = all.stream().map(PricePath::next).toList();
          if (day >= (long) request.days() * file / files) {
            writer.write(PRICES.encode(rows));
          }
        }
      } else {
        for (long i = series * file / files; i < series * (file + 1) / files; i++) {
          PricePath one = new PricePath(universe, (int) i, calendar);
          writer.write(PRICES.encode(Stream.generate(one::next).limit(request.days()).toList()));
        }
      }
    }
  }

  private static void writeMetadata(Request request, OutputFolder folder, Path path)
      throws IOException {
    FactorUniverse universe = new FactorUniverse(request.seed(), 0);
    StringBuilder text = new StringBuilder(METADATA_HEADER);
    for (int i = 0; i < request.tickers(); i++) {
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
    try (OutputStream out = folder.fs().create(path, true)) {
      out.write(text.toString().getBytes(UTF_8));
    }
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

    Price next() {
      price =
          FactorUniverse.nextPrice(
              price, stock == null ? universe.marketLoss(day) : stock.nextLoss());
      return new Price(
          stock == null ? FactorUniverse.MARKET : stock.ticker(), calendar[day++], price);
    }
  }
}
