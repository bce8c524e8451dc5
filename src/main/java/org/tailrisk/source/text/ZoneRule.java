package org.tailrisk.source.text;

import java.io.Serializable;
import java.time.DayOfWeek;
import java.time.ZoneId;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How the zone that the user gave applies to one source's stamps.
 *
 * @param zone null where none was given, so that every date is the one that the source shows
 * @param movesMidnights whether a stamp at midnight is a moment like any other, rather than a way
 *     of writing a date
 * @param movesZoneless whether stamps that have a time of day and no zone are in UTC
 */
public record ZoneRule(@Nullable ZoneId zone, boolean movesMidnights, boolean movesZoneless)
    implements Serializable {
  public static final ZoneRule AS_SHOWN =
      new ZoneRule(/* zone= */ null, /* movesMidnights= */ false, /* movesZoneless= */ false);

  /**
   * Markets rest at weekends, so where stamps can be read two ways, the one with fewer weekend days
   * wins.
   */
  public static ZoneRule of(@Nullable ZoneId zone, Collection<Stamp> sample) {
    if (zone == null) {
      return AS_SHOWN;
    }
    List<Stamp> zoned = sample.stream().filter(stamp -> stamp.offset() != Stamp.ZONELESS).toList();
    List<Stamp> midnights = zoned.stream().filter(stamp -> stamp.time() == 0).toList();
    List<Stamp> zoneless =
        sample.stream()
            .filter(stamp -> stamp.offset() == Stamp.ZONELESS && stamp.time() > 0)
            .toList();
    long saved = weekendDaysSaved(zoneless, zone);
    boolean landOnMidnight =
        !zoneless.isEmpty()
            && zoneless.stream().allMatch(stamp -> stamp.isEvening() && stamp.in(zone).time() == 0);
    return new ZoneRule(
        zone,
        isIntraday(zoned) || weekendDaysSaved(midnights, zone) > 0,
        saved > 0 || (saved == 0 && landOnMidnight));
  }

  public Stamp apply(Stamp stamp) {
    boolean moves =
        stamp.offset() == Stamp.ZONELESS
            ? movesZoneless && stamp.time() > 0
            : movesMidnights || stamp.time() > 0;
    return zone != null && moves ? stamp.in(zone) : stamp;
  }

  private static boolean isIntraday(List<Stamp> stamps) {
    return stamps.stream().distinct().count()
        > 3 * stamps.stream().map(Stamp::day).distinct().count();
  }

  private static long weekendDaysSaved(List<Stamp> stamps, ZoneId zone) {
    return weekendDays(stamps.stream()) - weekendDays(stamps.stream().map(stamp -> stamp.in(zone)));
  }

  private static long weekendDays(Stream<Stamp> stamps) {
    return stamps.filter(stamp -> stamp.weekday().compareTo(DayOfWeek.FRIDAY) > 0).count();
  }
}
