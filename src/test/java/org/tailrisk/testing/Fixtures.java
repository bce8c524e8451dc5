package org.tailrisk.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.random.Well19937c;

/** Where tests find their inputs and expected values. */
public final class Fixtures {
  private static final Path REAL_DATA =
      Path.of(System.getenv().getOrDefault("TAILRISK_MARKET_DATA", "../shared/data"));

  private Fixtures() {}

  public static Path reference(String name) {
    return Path.of("src", "test", "resources", "reference", name);
  }

  /** Market data that may not be redistributed. Without it a test is skipped, except in CI. */
  public static Path realData(String name) {
    Path path = REAL_DATA.resolve(name).toAbsolutePath().normalize();
    if (System.getenv("CI") != null) {
      assertThat(path).exists();
    }
    assumeTrue(Files.exists(path), "skipped: the market data " + path + " is absent");
    return path;
  }

  /** The rows of a plain CSV file, by column name. */
  public static List<Map<String, String>> rows(Path csv) {
    try {
      List<String> lines = Files.readAllLines(csv);
      String[] header = lines.get(0).split(",", -1);
      List<Map<String, String>> rows = new ArrayList<>();
      for (String line : lines.subList(1, lines.size())) {
        String[] cells = line.split(",", -1);
        Map<String, String> row = new LinkedHashMap<>();
        for (int i = 0; i < header.length; i++) {
          row.put(header[i], cells[i]);
        }
        rows.add(row);
      }
      return rows;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static double[] column(Path csv, String name) {
    return rows(csv).stream().mapToDouble(row -> Double.parseDouble(row.get(name))).toArray();
  }

  /** Independent Student losses of about one per cent. */
  public static double[] studentLosses(long seed, int n, double degreesOfFreedom) {
    double[] losses = new TDistribution(new Well19937c(seed), degreesOfFreedom).sample(n);
    return Arrays.stream(losses).map(loss -> loss / 100).toArray();
  }
}
