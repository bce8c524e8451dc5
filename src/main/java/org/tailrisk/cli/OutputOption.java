package org.tailrisk.cli;

import picocli.CommandLine.Option;

/** The meanings of {@code --output} that several commands share. */
final class OutputOption {
  private OutputOption() {}

  /** For a command that computes tables and publishes them. */
  static final class Destination {
    @Option(
        names = "--output",
        order = 3,
        required = true,
        paramLabel = "DIR",
        description = "Where the tables go.")
    String folder;
  }

  /** For a command that works on what has been published. */
  static final class Published {
    @Option(
        names = "--output",
        order = 1,
        required = true,
        paramLabel = "DIR",
        description = "The folder of published history.")
    String folder;
  }
}
