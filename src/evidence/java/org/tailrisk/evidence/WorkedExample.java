package org.tailrisk.evidence;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tailrisk.testing.Cli;
import org.tailrisk.testing.Docs;
import org.tailrisk.testing.Fixtures;
import org.tailrisk.testing.Tables;

/** Runs the commands and queries of docs/guides/example.md as they are written. */
public final class WorkedExample {
  private WorkedExample() {}

  static void print(Workspace work) throws IOException {
    List<String> commands = commands();
    Tables tables =
        work.output("example", folder -> commands.forEach(command -> run(command, folder)));
    int number = 0;
    for (String query : queries(tables.folder())) {
      Markdown.of("Query " + ++number + ".", tables, query).print();
    }
  }

  public static List<String> commands() throws IOException {
    return Docs.blocks("guides/example.md", "sh").get(0).replace("\\\n", "").lines().toList();
  }

  /** The folder takes the place of {@code out}. */
  public static void run(String command, Path folder) {
    Object[] arguments =
        Stream.of(command.replace("scripts/tailrisk ", "").split(" +"))
            .map(word -> word.equals("out") ? folder.toString() : withRealData(word))
            .toArray();
    Cli.succeeds("{} ".repeat(arguments.length), arguments);
  }

  public static List<String> queries(Path folder) throws IOException {
    return Docs.blocks("guides/example.md", "sql").stream()
        .map(query -> withRealData(query).replace("'out/", "'" + folder + "/"))
        .toList();
  }

  private static String withRealData(String text) {
    return Pattern.compile("financials_\\w+\\.csv")
        .matcher(text)
        .replaceAll(file -> Matcher.quoteReplacement(Fixtures.realData(file.group()).toString()));
  }
}
