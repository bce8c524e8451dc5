package org.tailrisk.source.parcel;

import java.io.Serializable;
import java.util.EnumMap;
import java.util.stream.Collectors;
import org.tailrisk.series.Reject;
import org.tailrisk.series.RejectReason;
import org.tailrisk.support.InputException;

/** How many rows were rejected for each reason, with an example of each. */
public final class RejectCounts implements Serializable {
  private static final long serialVersionUID = 1;

  private final EnumMap<RejectReason, Fault> faults = new EnumMap<>(RejectReason.class);
  private long rows;

  private record Fault(long weight, Reject example) implements Serializable {
    Fault plus(Fault other) {
      Reject first = Reject.ORDER.compare(example, other.example) <= 0 ? example : other.example;
      return new Fault(weight + other.weight, first);
    }
  }

  public void add(Reject reject) {
    rows++;
    if (reject.weight() > 0) {
      faults.merge(reject.reason(), new Fault(reject.weight(), reject), Fault::plus);
    }
  }

  public void add(RejectCounts other) {
    rows += other.rows;
    other.faults.forEach((reason, fault) -> faults.merge(reason, fault, Fault::plus));
  }

  public long rows() {
    return rows;
  }

  /** The share of all values that were rejected for a fault. */
  public double share(long otherValues) {
    long faulty = faults.values().stream().mapToLong(Fault::weight).sum();
    return faulty == 0 ? 0 : (double) faulty / (faulty + otherValues);
  }

  /** A line for each kind of fault. */
  public String describe() {
    return faults.values().stream()
        .map(
            fault ->
                "\n  "
                    + fault.weight
                    + " "
                    + fault.example.reason().label()
                    + ", such as "
                    + InputException.quote(fault.example.raw())
                    + (fault.example.ticker() == null
                        ? ""
                        : " of " + InputException.quote(fault.example.ticker()))
                    + " in "
                    + fault.example.source())
        .collect(Collectors.joining());
  }
}
