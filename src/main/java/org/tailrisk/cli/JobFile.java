package org.tailrisk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tailrisk.support.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Reads {@code --config FILE}: lines of {@code option = value}, where an option may repeat. */
final class JobFile {
  static final String OPTION = "--config";

  private static final Pattern SETTING =
      Pattern.compile("(?:--)?([^\\s=:]+)\\s*(?:[=:\\s]\\s*(.*))?");

  /** These compute nothing, so they can pass over the options that only a run has. */
  private static final Set<String> SHARE_THE_NIGHTLY_FILE =
      Set.of("inspect", "report", "publish", "withdraw", "prune");

  private JobFile() {}

  /** The arguments, and the file's options that they do not give themselves. */
  static String[] expand(CommandLine line, String[] args) {
    CommandLine command = args.length == 0 ? null : line.getSubcommands().get(args[0]);
    String file = null;
    Set<String> given = new HashSet<>();
    for (int i = 1; i < args.length; i++) {
      String[] parts = args[i].split("=", 2);
      given.add(parts[0]);
      if (parts[0].equals(OPTION)) {
        file = parts.length == 2 ? parts[1] : i + 1 < args.length ? args[i + 1] : null;
      }
    }
    if (command == null || file == null) {
      return args;
    }
    List<String> expanded = new ArrayList<>(List.of(args));
    List<String> lines = read(file);
    for (int i = 0; i < lines.size(); i++) {
      String text = lines.get(i).replace("\uFEFF", "").strip();
      if (text.isEmpty() || text.startsWith("#")) {
        continue;
      }
      Matcher setting = SETTING.matcher(text);
      String name = "--" + (setting.matches() ? setting.group(1) : text);
      OptionSpec option = command.getCommandSpec().optionsMap().get(name);
      String where = file + ", line " + (i + 1) + ": ";
      // A walk-forward takes the options of a run, but checks no limits.
      if (args[0].equals("walkforward") && name.equals(PublishingCommand.FAIL_ON_BREACH)) {
        continue;
      }
      if (option == null
          && SHARE_THE_NIGHTLY_FILE.contains(args[0])
          && Objects.requireNonNull(line.getSubcommands().get("run"))
              .getCommandSpec()
              .optionsMap()
              .containsKey(name)) {
        continue;
      }
      if (option == null || name.equals(OPTION)) {
        throw new InputException(
            where
                + InputException.quote(name.substring(2))
                + " is not an option of "
                + args[0]
                + ".");
      }
      String value = setting.group(2);
      if ((value == null || value.isEmpty()) && option.arity().min() > 0) {
        throw new InputException(where + name.substring(2) + " needs a value.");
      }
      if (!given.contains(name)) {
        expanded.add(value == null ? name : name + "=" + value.replaceFirst("^\"(.*)\"$", "$1"));
      }
    }
    return expanded.toArray(String[]::new);
  }

  /** A name that is not found from here is looked for in the installation, and in its jobs/. */
  private static List<String> read(String file) {
    String home = Objects.requireNonNullElse(System.getenv("TAILRISK_HOME"), "");
    try {
      for (Path path : List.of(Path.of(file), Path.of(home, file), Path.of(home, "jobs", file))) {
        if (Files.isRegularFile(path)) {
          return Files.readAllLines(path, UTF_8);
        }
      }
    } catch (IOException | InvalidPathException e) {
      throw new InputException("The job file " + file + " cannot be read as UTF-8 text.");
    }
    throw new InputException("There is no job file at " + file);
  }
}
