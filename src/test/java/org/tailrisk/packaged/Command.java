package org.tailrisk.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.tailrisk.testing.Cli;

/** A process that a test starts, with its two streams in files. */
final class Command implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(15);

  private final Process process;
  private final Path out;
  private final Path err;

  /** {@code line} and {@code values} are as for {@link Cli#run}. */
  Command(Path folder, Map<String, String> environment, String line, Object... values)
      throws IOException {
    out = Files.createTempFile(folder, ".", ".out");
    err = Files.createTempFile(folder, ".", ".err");
    ProcessBuilder builder =
        new ProcessBuilder(Cli.arguments(line, values))
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().remove("SPARK_HOME");
    builder.environment().putAll(environment);
    process = builder.start();
  }

  static Cli succeeds(Path folder, Map<String, String> environment, String line, Object... values)
      throws Exception {
    try (Command command = new Command(folder, environment, line, values)) {
      Cli result = command.result();
      assertThat(result.status()).as("%s%s", result.out(), result.err()).isZero();
      return result;
    }
  }

  Cli result() throws Exception {
    assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
        .as(Files.readString(err))
        .isTrue();
    return new Cli(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  /** Waits until standard error holds the text. */
  void await(String text) throws Exception {
    Instant deadline = Instant.now().plus(PATIENCE);
    for (String said = ""; !said.contains(text); said = Files.readString(err)) {
      assertThat(process.isAlive() && Instant.now().isBefore(deadline))
          .as("no '%s' in: %s", text, said)
          .isTrue();
      Thread.sleep(50);
    }
  }

  List<ProcessHandle> children() {
    return process.descendants().toList();
  }

  @Override
  public void close() {
    List<ProcessHandle> children = children();
    process.destroyForcibly().onExit().join();
    children.forEach(ProcessHandle::destroyForcibly);
  }
}
