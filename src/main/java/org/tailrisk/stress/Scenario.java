package org.tailrisk.stress;

import java.io.Serializable;
import java.util.SortedMap;

/** A stress scenario. */
public sealed interface Scenario extends Serializable {
  String name();

  /** From the close of one epoch day to the close of a later one. */
  record Replay(String name, int from, int to) implements Scenario {}

  /** The simple return of each series or pair of currencies that is shocked. */
  record Shock(String name, SortedMap<String, Double> returns) implements Scenario {}
}
