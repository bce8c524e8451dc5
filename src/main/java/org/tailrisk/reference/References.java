package org.tailrisk.reference;

import java.util.List;
import java.util.stream.Stream;

/** The reference data of a run, each kind of which is found by its class. */
public record References(List<Dated<?>> all) {
  public boolean has(Class<? extends Dated<?>> kind) {
    return all.stream().anyMatch(kind::isInstance);
  }

  public <D extends Dated<?>> D get(Class<D> kind) {
    return all.stream().filter(kind::isInstance).map(kind::cast).findFirst().orElseThrow();
  }

  public References plus(Dated<?>... more) {
    return new References(Stream.concat(all.stream(), Stream.of(more)).toList());
  }
}
