package org.tailrisk.cli;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every command shares: a job file, the two output streams, and Spark. */
abstract class JobCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = JobFile.OPTION,
      paramLabel = "FILE",
      order = 1000,
      description = "Options from a job file, such as those under jobs/. The command line wins.")
  @Nullable String config;

  @Option(
      names = JsonSummary.OPTION,
      order = 1001,
      description = "Print the outcome as one line of JSON, also after a failure.")
  boolean json;

  private @Nullable Console console;
  private @Nullable JsonSummary summary;

  /** Does the work; failure is an exception. */
  abstract void run() throws IOException;

  @Override
  public final Integer call() throws Exception {
    try {
      run();
    } catch (IOException | RuntimeException e) {
      // The earlier failure must not be lost behind this one.
      console().warnOfDeferredFailure();
      throw e;
    }
    console().throwDeferredFailure();
    return 0;
  }

  final void connect(Console target, JsonSummary outcome) {
    console = target;
    summary = outcome;
  }

  final JsonSummary summary() {
    return Objects.requireNonNull(summary);
  }

  final Console console() {
    return Objects.requireNonNull(console);
  }

  /** Writes a line of the result to standard output, unless that is kept for JSON. */
  final void print(String line) {
    if (!json) {
      spec.commandLine().getOut().println(Console.printable(line));
    }
  }

  final String name() {
    return spec.name();
  }

  final CommandSpec spec() {
    return spec;
  }
}
