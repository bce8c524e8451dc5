package org.tailrisk.support;

import java.util.UUID;

/** The name that a run's rows, lock, work folder and files carry. */
public final class RunId {
  public static final String PATTERN = "[0-9a-f]{32}";

  private RunId() {}

  public static String next() {
    return UUID.randomUUID().toString().replace("-", "");
  }
}
