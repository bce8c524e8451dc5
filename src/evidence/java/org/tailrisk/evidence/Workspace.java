package org.tailrisk.evidence;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.tailrisk.testing.Cli;
import org.tailrisk.testing.Tables;

/**
 * Where a part runs its commands, and how much it does.
 *
 * @param samples null for as many as the manual's figures have
 * @param reuse whether a command's finished output stands in for running it again
 */
public record Workspace(Path root, @Nullable Integer samples, boolean reuse) {
  public int samplesOr(int usual) {
    return samples == null ? usual : samples;
  }

  /** A rough try has a folder of its own, so that it is never reused as the whole. */
  public Path path(String name) throws IOException {
    return Files.createDirectories(samples == null ? root : root.resolve("samples-" + samples))
        .resolve(name);
  }

  /** Runs a command, written as for {@link Cli#run}, with the output folder {@code name}. */
  public Tables run(String name, String command, Object... values) throws IOException {
    Object[] all = Stream.concat(Stream.of(values), Stream.of(unfinished(name))).toArray();
    return output(name, folder -> Cli.succeeds(command + " --output {}", all));
  }

  /** Has the commands fill a new folder, which gets its name only once they have succeeded. */
  Tables output(String name, Consumer<Path> commands) throws IOException {
    Path folder = path(name);
    if (reuse && Files.exists(folder)) {
      System.err.println("Reusing " + folder);
    } else {
      System.err.println("Writing " + folder);
      FileUtils.deleteDirectory(folder.toFile());
      FileUtils.deleteDirectory(unfinished(name).toFile());
      commands.accept(unfinished(name));
      Files.move(unfinished(name), folder);
    }
    return new Tables(folder);
  }

  private Path unfinished(String name) throws IOException {
    return path(name + ".unfinished");
  }

  /** A path or a name as a string of SQL. */
  static String literal(Object text) {
    return "'" + text.toString().replace("'", "''") + "'";
  }
}
