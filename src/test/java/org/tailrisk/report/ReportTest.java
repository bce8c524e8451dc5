package org.tailrisk.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tailrisk.testing.Cli;
import org.tailrisk.testing.Prices;

class ReportTest {
  static final String HOSTILE = "</script><img src=x onerror=alert(1)>{{library}}";

  @TempDir Path dir;

  @Test
  void usersTextCannotBecomeMarkup() throws IOException {
    Cli.succeeds(
        "run --input {} --market MARKET --output {} --report --label {}",
        new Prices(400, HOSTILE).write(dir.resolve("in.csv")),
        dir,
        "<!--<script>");
    String page = Files.readString(dir.resolve("report.html"));
    assertThat(page)
        .contains("onerror=alert(1)\\u003E{{library}}")
        .doesNotContain("<img src=x", "<!--<script>");
    assertThat(page.split("</script>", -1)).hasSize(4);
  }

  @Test
  void refusesWhatItCannotShowOrMayNotReplace() throws IOException {
    Cli.run("report --output {}", dir).assertRefused("no published run");
    Cli.succeeds(
        "run --input {} --output {} --detail-top 0 --detail A",
        new Prices(300, "A", "B").write(dir.resolve("in.csv")),
        dir);
    Cli.succeeds("report --output {} --detail A", dir);
    Cli.run("report --output {} --detail B", dir).assertRefused("stored no plots for 'B'");
    Cli.run("report --output {} --as-of 2020-01-01", dir).assertRefused("no complete run");
    Path mine = Files.writeString(dir.resolve("report.html"), "mine");
    Cli.run("report --output {}", dir).assertRefused("not written by tailrisk");
    assertThat(mine).hasContent("mine");
  }
}
