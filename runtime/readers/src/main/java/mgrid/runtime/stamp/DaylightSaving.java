package mgrid.runtime.stamp;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import mgrid.runtime.series.Year;
import mgrid.runtime.table.Origin;

/**
 * Brings stamps that follow daylight saving to standard time. A zone's rules give the days of the
 * changes. The file's own skipped or repeated hour gives their time, since that varies with the
 * country and with how a meter stamps the change.
 */
final class DaylightSaving {
  /** A zone for each set of days on which clocks change. The first three cover most files. */
  private static final List<String> RULES =
      List.of(
          "Europe/Paris",
          "America/New_York",
          "Australia/Sydney",
          "Pacific/Auckland",
          "America/Santiago",
          "America/Mexico_City",
          "America/Sao_Paulo",
          "America/Asuncion",
          "Asia/Jerusalem",
          "Asia/Tehran",
          "Asia/Amman",
          "Africa/Cairo",
          "Africa/Casablanca");

  private static final int COMMON_RULES = 3;

  /**
   * @param at where the skipped or repeated stretch begins on the file's clock
   * @param before the seconds ahead of standard time
   * @param marked whether the file shows it
   */
  private record Change(long at, int before, int after, boolean marked) {
    boolean skips() {
      return after > before;
    }

    boolean covers(long time) {
      return time < at + Math.abs(after - before);
    }
  }

  private final Origin origin;
  private final long[] times;
  private final int step;
  private final BitSet empty;

  /** The times of the rows that hold values. */
  private final long[] sorted;

  DaylightSaving(Origin origin, long[] times, int step, BitSet empty) {
    this.origin = origin;
    this.times = times;
    this.step = step;
    this.empty = empty;
    sorted = new long[times.length - empty.cardinality()];
    for (int i = 0, row = empty.nextClearBit(0);
        i < sorted.length;
        i++, row = empty.nextClearBit(row + 1)) {
      sorted[i] = times[row];
    }
    Times.sort(sorted);
  }

  static int standardOffset(ZoneId zone, long time) {
    return zone.getRules().getStandardOffset(Instant.ofEpochSecond(time)).getTotalSeconds();
  }

  /** Applies a zone that was named, and tells whether its clocks were ever ahead. */
  boolean remove(ZoneId zone, boolean typical) {
    if (sorted.length == 0) {
      return false;
    }
    List<Change> changes = changes(zone);
    if (!changes.isEmpty() && changes.stream().noneMatch(Change::marked)) {
      origin.warn(
          "no-clock-change",
          "skips and repeats no hour when clocks change in "
              + zone
              + ". Its summer timestamps are still moved to standard time"
              + (typical ? " by the rules of 2001" : ""),
          "if it keeps standard time all year, write time_zone = \""
              + ZoneOffset.ofTotalSeconds(standardOffset(zone, times[0]))
              + "\"");
    }
    int first = ahead(zone, sorted[0]);
    apply(first, changes);
    return first != 0 || !changes.isEmpty();
  }

  /** Looks for the marks of daylight saving, and tells whether it found and removed them. */
  boolean detectAndRemove(boolean typical) {
    if (sorted.length == 0 || typical) {
      return false;
    }
    // One missing hour may fall on such a night by chance, if the file has many.
    boolean fewHoles =
        IntStream.range(1, sorted.length)
                .filter(i -> sorted[i] - sorted[i - 1] == Year.HOUR + step)
                .count()
            <= 5;
    List<Change> best = List.of();
    for (String name : RULES) {
      List<Change> changes = changes(ZoneId.of(name));
      boolean contradicted =
          changes.stream()
              .anyMatch(each -> each.skips() && !each.marked() && rowsAt(each.at()) > 0);
      boolean repeats = changes.stream().anyMatch(each -> each.marked() && !each.skips());
      boolean convincing =
          marks(changes) > 1 || repeats || (fewHoles && RULES.indexOf(name) < COMMON_RULES);
      if (!contradicted && convincing && marks(changes) > marks(best)) {
        best = changes;
      }
    }
    if (best.isEmpty()) {
      return false;
    }
    tell(best);
    apply(best.get(0).before(), best);
    return true;
  }

  private void tell(List<Change> changes) {
    Change shown = changes.stream().filter(Change::marked).findFirst().orElseThrow();
    String cause =
        (shown.skips() ? "skips" : "repeats")
            + " the hour from "
            + Times.name(shown.at(), true)
            + ", so it is taken to follow daylight saving and is moved to standard time";
    if (marks(changes) > 1 || changes.size() == 1) {
      origin.note("daylight-saving", cause);
    } else {
      origin.warn("daylight-saving", cause, "if it does not, add time_zone = \"standard\"");
    }
  }

  private static long marks(List<Change> changes) {
    return changes.stream().filter(Change::marked).count();
  }

  private int ahead(ZoneId zone, long time) {
    int standard = standardOffset(zone, times[0]);
    return zone.getRules().getOffset(Instant.ofEpochSecond(time - standard)).getTotalSeconds()
        - standard;
  }

  private List<Change> changes(ZoneId zone) {
    ZoneRules rules = zone.getRules();
    int standard = standardOffset(zone, times[0]);
    List<Change> changes = new ArrayList<>();
    ZoneOffsetTransition next = rules.nextTransition(Instant.ofEpochSecond(sorted[0] - standard));
    while (next != null && next.toEpochSecond() + standard <= sorted[sorted.length - 1]) {
      int before = next.getOffsetBefore().getTotalSeconds() - standard;
      int after = next.getOffsetAfter().getTotalSeconds() - standard;
      changes.add(locate(next.toEpochSecond() + standard + Math.min(before, after), before, after));
      next = rules.nextTransition(next.getInstant());
    }
    return changes;
  }

  private Change locate(long nominal, int before, int after) {
    int size = Math.abs(after - before);
    int expected = after > before ? 0 : 2;
    // Files that number a day's hours from 1 to 23 or 25 show the change at its end.
    long dayEnd = nominal - Times.secondOfDay(nominal) + Year.DAY - (after > before ? size : 0);
    for (long hour : new long[] {nominal, nominal - Year.HOUR, nominal + Year.HOUR, dayEnd}) {
      for (long at : new long[] {hour, hour - step}) {
        if (rowsAt(at - step) == 1
            && rowsAt(at + size) == 1
            && LongStream.range(0, size / step).allMatch(i -> rowsAt(at + i * step) == expected)
            && size >= step) {
          return new Change(at, before, after, true);
        }
      }
    }
    return new Change(nominal, before, after, false);
  }

  /** Up to 3. */
  private int rowsAt(long time) {
    int found = Arrays.binarySearch(sorted, time);
    int count = 0;
    for (int i = found - 2; found >= 0 && i <= found + 2; i++) {
      count += i >= 0 && i < sorted.length && sorted[i] == time ? 1 : 0;
    }
    return count;
  }

  private void apply(int aheadAtFirst, List<Change> changes) {
    long[] starts = changes.stream().mapToLong(Change::at).toArray();
    Set<Long> repeated = new HashSet<>();
    boolean newestFirst = times.length > 2 && times[0] > times[1] && times[1] > times[2];
    for (int i = 0; i < times.length; i++) {
      int row = newestFirst ? times.length - 1 - i : i;
      long time = times[row];
      int found = Arrays.binarySearch(starts, time);
      int index = found >= 0 ? found : -found - 2;
      if (index < 0) {
        times[row] -= aheadAtFirst;
        continue;
      }
      Change change = changes.get(index);
      if (!change.covers(time)) {
        times[row] -= change.after();
      } else if (change.skips() || empty.get(row)) {
        times[row] = Timeline.NEVER;
      } else {
        times[row] -= repeated.add(time) ? change.before() : change.after();
      }
    }
  }
}
