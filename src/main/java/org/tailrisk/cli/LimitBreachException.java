package org.tailrisk.cli;

/** Everything is published, and the user asked to fail where a limit is breached. */
final class LimitBreachException extends RuntimeException {
  private static final long serialVersionUID = 1;

  LimitBreachException(String message) {
    super(message);
  }
}
