package org.tailrisk.evidence;

import static org.tailrisk.evidence.Markdown.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;

/** How much a run on a large simulated universe writes. */
final class OutputSizes {
  private OutputSizes() {}

  static void print(Workspace work) throws IOException {
    int tickers = work.samplesOr(10_000);
    Path input = work.run("universe", "simulate --tickers {} --days 5000", tickers).folder();
    Path output =
        work.run(
                "sizes",
                "run --input {} --metadata {} --market MARKET --report",
                input.resolve("prices"),
                input.resolve("metadata.csv"))
            .folder();
    new Markdown(
            "What a run writes.", "tickers", "`estimates`, in kB a ticker", "the report, in MB")
        .row(
            number(tickers, 0),
            number(FileUtils.sizeOf(output.resolve("estimates").toFile()) / 1e3 / tickers, 1),
            number(Files.size(output.resolve("report.html")) / 1e6, 1))
        .print();
  }
}
