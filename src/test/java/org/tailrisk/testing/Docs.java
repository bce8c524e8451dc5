package org.tailrisk.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The manual's text, for the tests that keep it true. */
public final class Docs {
  private Docs() {}

  public static String page(String name) throws IOException {
    return Files.readString(Path.of("docs", name));
  }

  /** The README and the manual. */
  public static List<Path> pages() {
    return Stream.concat(Stream.of(Path.of("README.md")), Tables.files(Path.of("docs")).stream())
        .filter(file -> file.toString().endsWith(".md"))
        .toList();
  }

  public static String all() throws IOException {
    StringBuilder text = new StringBuilder();
    for (Path page : pages()) {
      text.append(Files.readString(page));
    }
    return text.toString();
  }

  /** Each of a page's text blocks must be a header, and then the first rows of its query. */
  public static void assertShowsAnswers(String name, List<String> queries, Tables tables)
      throws IOException {
    List<String> answers = blocks(name, "text");
    assertThat(queries).as(name).isNotEmpty().hasSameSizeAs(answers);
    for (int i = 0; i < queries.size(); i++) {
      String[] shown =
          answers
              .get(i)
              .lines()
              .skip(1)
              .filter(line -> !line.equals("…"))
              .map(line -> line.strip().replaceAll(" +", " "))
              .toArray(String[]::new);
      assertThat(tables.lines(queries.get(i))).as(name).startsWith(shown);
    }
  }

  /** A page's fenced blocks of one language. */
  public static List<String> blocks(String name, String language) throws IOException {
    return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
        .matcher(page(name))
        .results()
        .map(block -> block.group(1))
        .toList();
  }
}
