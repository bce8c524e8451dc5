package org.tailrisk.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.tailrisk.cli.Main;

/** A command as the user would run it, and what came of it. */
public record Cli(int status, String out, String err) {
  /** The words of {@code line} are the arguments; each {@code {}} is the next value, whole. */
  public static Cli run(String line, Object... values) {
    SharedSpark.session();
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.execute(
            arguments(line, values).toArray(String[]::new),
            new PrintWriter(out),
            new PrintWriter(err),
            false);
    return new Cli(status, out.toString(), err.toString());
  }

  public static List<String> arguments(String line, Object... values) {
    Iterator<Object> next = List.of(values).iterator();
    return Stream.of(line.strip().split("\\s+"))
        .map(word -> word.equals("{}") ? next.next().toString() : word)
        .toList();
  }

  public static Cli succeeds(String line, Object... values) {
    Cli result = run(line, values);
    assertThat(result.status).as(result.err).isZero();
    return result;
  }

  /** Status 2, with a message that has these parts and no stack trace. */
  public void assertRefused(String... parts) {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(err).contains(parts).doesNotContain("\tat ", "Exception");
    assertThat(out).isEmpty();
  }
}
