package org.tailrisk.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Figures that may change only on purpose, with a new version of their method. */
public final class Pinned {
  private final String name;
  private final List<String> lines = new ArrayList<>();

  public Pinned(String name, String header) {
    this.name = name;
    lines.add(header);
  }

  /** {@code labels} are the row's first cells, which must match exactly. */
  public void add(String labels, double... figures) {
    lines.add(
        Arrays.stream(figures)
            .mapToObj(figure -> String.format(Locale.ROOT, "%.11g", figure))
            .collect(Collectors.joining(",", labels + ",", "")));
  }

  /** Also writes today's figures to target/, from where a new version of the method copies them. */
  public void assertUnchanged() throws IOException {
    Files.write(Path.of("target", name), lines);
    List<String> expected = Files.readAllLines(Fixtures.reference(name));
    assertThat(lines).hasSameSizeAs(expected).hasSizeGreaterThan(1);
    for (int i = 0; i < lines.size(); i++) {
      String[] cells = lines.get(i).split(",", -1);
      String[] pinned = expected.get(i).split(",", -1);
      assertThat(cells).hasSameSizeAs(pinned);
      for (int j = 0; j < cells.length; j++) {
        if (!cells[j].equals(pinned[j])) {
          assertThat(Double.parseDouble(cells[j]))
              .as(expected.get(i))
              .isCloseTo(Double.parseDouble(pinned[j]), withinPercentage(1e-7));
        }
      }
    }
  }
}
