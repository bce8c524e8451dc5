package org.tailrisk.reference;

import java.io.Serializable;
import java.util.List;

/**
 * A named portfolio.
 *
 * @param statements at least one, in date order. Each replaces the one before it, and earns the
 *     returns of the days after its own
 */
public record Portfolio(String name, List<Statement> statements) implements Serializable {
  /** What the tables call a portfolio that has the name of a ticker. */
  public static String apartFromTicker(String name) {
    return name + " holdings";
  }

  /** How many of the statements were known at the close of a day. */
  public int countUpTo(int day) {
    int count = statements.size();
    while (count > 0 && statements.get(count - 1).day() > day) {
      count--;
    }
    return count;
  }
}
