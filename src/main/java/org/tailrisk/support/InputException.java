package org.tailrisk.support;

/** Wrong options or unusable input. The message alone tells the user what to do. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public InputException(String message) {
    super(message);
  }

  /** The user's text, shortened and without control characters, for a message. */
  public static String quote(String text) {
    String shown = text.length() > 80 ? text.substring(0, 80) + "…" : text;
    return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
  }
}
