package org.tailrisk.support;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How messages name options. Below the command line a message says {@code option 'k'} or {@code
 * option 'values=returns'}, which makes sense to any caller.
 */
public final class OptionNames {
  private static final Pattern PLAIN =
      Pattern.compile("\\b[Oo]ption '([a-z][a-z-]*)(?:=([^']*))?'");
  private static final Pattern QUOTED_FLAG = Pattern.compile("'--([a-z][a-z-]*)'");

  private OptionNames() {}

  /** With each option as it is typed on the command line, such as {@code --values returns}. */
  public static String asTyped(String message) {
    return PLAIN
        .matcher(message)
        .replaceAll(
            option ->
                Matcher.quoteReplacement(
                    "--"
                        + option.group(1)
                        + (option.group(2) == null ? "" : " " + forShell(option.group(2)))));
  }

  private static String forShell(String value) {
    return value.matches(".*[ ()$&;|<>*#].*") ? "'" + value + "'" : value;
  }

  /** A message of the option parser, without the dashes that its caller never typed. */
  public static String withoutDashes(String message) {
    return QUOTED_FLAG.matcher(message).replaceAll("'$1'");
  }
}
