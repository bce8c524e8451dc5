package org.tailrisk.series;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.Comparator;
import org.tailrisk.estimate.Labelled;

/**
 * A value that was not used as the input gave it, or that the user has ruled on.
 *
 * @param knownOn the first day on which the data showed the need, which may be after {@code day}
 * @param newValue NaN where the value was dropped. Across a split it is in the old shares
 */
public record ValueChange(
    int day, int knownOn, Kind kind, double oldValue, double newValue, String reason)
    implements Serializable {

  /** By date, and otherwise whatever the order of the input. */
  public static final Comparator<ValueChange> ORDER =
      Comparator.comparingInt(ValueChange::day)
          .thenComparing(ValueChange::kind)
          .thenComparingDouble(ValueChange::oldValue)
          .thenComparing(ValueChange::reason);

  /** What was done. */
  public enum Kind implements Labelled {
    /** A factor's step was moved to the next or the previous day, where the price jumps. */
    SPLIT_MOVED,
    /** A factor was applied the other way round from its vendor's definition. */
    FACTOR_REVERSED,
    /** A factor was not applied, since the prices allow for it already. */
    FACTOR_IGNORED,
    /** A factor was applied in the way that the prices suggest, since its name does not say. */
    FACTOR_INFERRED,
    /** A price was brought into line with the return beside it. */
    PRICE_FROM_RETURN,
    /** A delisting return was compounded into the value. */
    DELISTING_RETURN,
    /** Of several prices of one day, only the last was kept. */
    LAST_OF_DAY,
    /** The loss across a gap in the data was dropped. */
    GAP,
    /** The user vouches for the value. */
    GENUINE,
    /** The user had the value dropped. */
    DROP,
    /** The user gave a split's ratio. */
    SPLIT
  }

  /** One that was known on its own day. */
  public ValueChange(int day, Kind kind, double oldValue, double newValue, String reason) {
    this(day, day, kind, oldValue, newValue, reason);
  }

  static ValueChange ofGap(Pause gap) {
    return new ValueChange(
        gap.to(),
        Kind.GAP,
        gap.loss(),
        Double.NaN,
        "The loss since the price of "
            + LocalDate.ofEpochDay(gap.from())
            + " spans a gap in the data, and was dropped.");
  }
}
