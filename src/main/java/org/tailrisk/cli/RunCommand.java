package org.tailrisk.cli;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.tailrisk.job.Schedule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "run", description = "The nightly job: estimates and rankings as of one date.")
final class RunCommand extends PublishingCommand {
  @Option(
      names = "--as-of",
      order = 20,
      paramLabel = "DATE",
      description = "Use nothing after this date. Default: the input's last date.")
  @Nullable LocalDate asOf;

  @Override
  Schedule schedule() {
    return Schedule.asOf(asOf);
  }
}
