package org.tailrisk.stress;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Reason;

/**
 * The series of a shock, as they were known on a day.
 *
 * @param logReturns one for each path
 * @param reason why the shock cannot be applied, if so
 * @param warning the same in words, or else a doubt about it
 */
record ShockedSeries(
    List<PricePath> paths, double[] logReturns, @Nullable Reason reason, @Nullable String warning) {
  /** In weekly standard deviations. A fall of 40% in a calm stock market is about 35. */
  private static final double FAR_SHOCK = 100;

  /** {@code find} gives a name's path up to the day, or null. */
  static ShockedSeries of(
      Scenario.Shock shock, Function<String, @Nullable PricePath> find, int day, int window) {
    List<PricePath> paths = new ArrayList<>();
    for (String name : shock.returns().keySet()) {
      PricePath path = find.apply(name);
      if (path == null || path.size() == 0) {
        return refused(
            Reason.UNKNOWN_SERIES,
            "'%s' is no ticker of the input by this date, and no pair of option 'fx-rates'"
                .formatted(name));
      }
      if (path.isStale(path.size() - 1, day)) {
        return refused(
            Reason.ENDED, "the values of '%s' stop well before the date".formatted(name));
      }
      paths.add(path);
    }
    double[] logReturns = shock.returns().values().stream().mapToDouble(Math::log1p).toArray();
    ShockRegression joint = ShockRegression.of(paths.get(0), paths, window);
    Reason objection = joint.objection();
    if (objection != null) {
      String problem =
          switch (objection) {
            case COLLINEAR_SHOCKS ->
                "move so nearly as one that their effects cannot be told apart. Shock fewer of them";
            case TOO_SHORT -> "have too few values on common dates to regress on";
            default -> "include one that never moves, or moves beyond all measure";
          };
      return refused(
          objection,
          "the shocked series (%s) %s"
              .formatted(String.join(", ", shock.returns().keySet()), problem));
    }
    return new ShockedSeries(
        paths,
        logReturns,
        null,
        joint.size(logReturns) > FAR_SHOCK
            ? "is far beyond any move of its series in the data, so what follows from it is little more than a guess"
            : null);
  }

  private static ShockedSeries refused(Reason reason, String why) {
    return new ShockedSeries(List.of(), new double[0], reason, "has no figures: " + why);
  }
}
