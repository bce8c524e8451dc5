package org.tailrisk.stress;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.tailrisk.reference.Dated;

/** The scenarios that the user gave, in the order of their file. */
public record Scenarios(List<Scenario> all) implements Serializable, Dated<Scenarios> {
  public static final Scenarios NONE = new Scenarios(List.of());

  /** They are assumptions, and so the same on every date. */
  @Override
  public Scenarios on(int[] upcomingDays) {
    return this;
  }

  /** The names of all that is shocked. */
  public Set<String> shocked() {
    Set<String> names = new TreeSet<>();
    for (Scenario scenario : all) {
      if (scenario instanceof Scenario.Shock shock) {
        names.addAll(shock.returns().keySet());
      }
    }
    return names;
  }
}
