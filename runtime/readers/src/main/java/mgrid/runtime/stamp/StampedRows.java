package mgrid.runtime.stamp;

import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import mgrid.catalogue.function.FileFunction.Stamps;
import mgrid.runtime.series.Year;
import mgrid.runtime.table.Origin;

/** Works out the timeline of rows that have stamps. */
public final class StampedRows {
  /** The most that a logger's stamp strays from its step. */
  private static final double JITTER = 0.1;

  private final Origin origin;
  private final WrittenStamps written;
  private final long[] times;
  private final int[] lines;
  private int step;

  /**
   * The earliest and the latest time.
   *
   * @param unbroken whether each step between them has one row
   */
  private record Spacing(long first, long last, boolean unbroken) {}

  /** Takes over the written times, which are changed in place. */
  public StampedRows(Origin origin, WrittenStamps written, int[] lines) {
    this.origin = origin;
    this.written = written;
    this.lines = lines;
    times = written.times();
  }

  /**
   * Finds the step, what a stamp means, and any daylight saving.
   *
   * @param empty the rows that hold no value
   */
  public Timeline timeline(Clock clock, BitSet empty) {
    Optional<Stamps> moved = moveMidnights() ? Optional.of(Stamps.ENDING) : Optional.empty();
    endYearWithNoNumber();
    Spacing spacing = spacing();
    Optional<ZoneId> zone = clock.zone().or(written::zone);
    boolean zoned = zone.isPresent() || written.offsets().length > 0;
    Stamps stamps =
        clock
            .stamps()
            .or(written::convention)
            .or(() -> moved)
            .orElseGet(() -> shown(spacing, zoned));
    double instant = toStarts(stamps, clock.lateSeconds());
    boolean typical = foldTypicalYear(spacing.last() - spacing.first());

    if (typical && written.haveYears() && clock.stamps().isEmpty()) {
      origin.note(
          "typical-year", "takes its months from several years, so it is read as one typical year");
    }

    Double offset = null;
    boolean saving = false;
    if (written.offsets().length > 0) {
      int standard = IntStream.of(written.offsets()).min().orElseThrow();
      Arrays.setAll(times, row -> times[row] - written.offsets()[row] + standard);
      offset = standard / (double) Year.HOUR;
      saving = IntStream.of(written.offsets()).anyMatch(each -> each != standard);
    } else if (zone.isPresent()) {
      offset = Zones.standardOffset(zone.get(), times[0]);
      saving =
          !(zone.get() instanceof ZoneOffset)
              && step <= Year.HOUR
              && new DaylightSaving(origin, times, step, empty).remove(zone.get(), typical);
    } else if (clock.maySave() && step <= Year.HOUR && !(spacing.unbroken() && empty.isEmpty())) {
      saving = new DaylightSaving(origin, times, step, empty).detectAndRemove(typical);
    }
    Timeline.Calendar calendar = typical ? Timeline.Calendar.TYPICAL : Timeline.Calendar.REAL;
    return new Timeline(times, lines, step, Optional.of(stamps), instant, offset, saving, calendar);
  }

  /** Some meters stamp a day's last interval 00:00 of the same day. Row order gives them away. */
  private boolean moveMidnights() {
    BitSet closing = new BitSet();
    int midnights = 0;
    for (int row = 1; row < times.length; row++) {
      if (Times.secondOfDay(times[row]) == 0) {
        long back = times[row - 1] - times[row];
        closing.set(row, back >= 21 * Year.HOUR && back < Year.DAY);
        midnights++;
      }
    }
    if (closing.cardinality() <= 0.8 * midnights) {
      return false;
    }
    closing.stream().forEach(row -> times[row] += Year.DAY);
    return true;
  }

  /** With no year, the midnight after 31 December looks like the year's first. */
  private void endYearWithNoNumber() {
    int last = times.length - 1;
    if (!written.haveYears() && last > 0 && times[last - 1] - times[last] > Year.SECONDS) {
      times[last] += Year.SECONDS + Year.DAY;
    }
  }

  /** Also sets the step. */
  private Spacing spacing() {
    long[] sorted = Times.sorted(times);
    step = step(sorted);
    boolean unbroken =
        IntStream.range(1, sorted.length).allMatch(i -> sorted[i] - sorted[i - 1] == step);
    return new Spacing(sorted[0], sorted[sorted.length - 1], unbroken);
  }

  /** The commonest distance between stamps. */
  private int step(long[] sorted) {
    Map<Long, int[]> counts = new TreeMap<>();
    for (int i = 1; i < sorted.length; i++) {
      long distance = sorted[i] - sorted[i - 1];
      if (distance > 0) {
        counts
            .computeIfAbsent(distance < 55 ? distance : (distance + 30) / 60 * 60, d -> new int[1])[
            0]++;
      }
    }
    if (counts.isEmpty()) {
      throw origin.error(
          "no-step",
          "has only one timestamp, so its time step is unknown",
          "give a row for each interval");
    }
    long step =
        Collections.max(counts.entrySet(), Comparator.comparingInt(each -> each.getValue()[0]))
            .getKey();
    if (Year.DAY % step != 0) {
      throw origin.error(
          "no-step",
          "has rows " + Times.duration(step) + " apart, which does not divide a day",
          step > 27 * Year.DAY
              ? CountedRows.WRITE_MONTHS
              : "give a row for each day, hour or equal part of an hour");
    }
    return (int) step;
  }

  /** Stamps that end their intervals run from one step after midnight to a midnight. */
  private Stamps shown(Spacing spacing, boolean zoned) {
    int first = Times.secondOfDay(spacing.first());
    int last = Times.secondOfDay(spacing.last());
    int phase = first % step;
    if (step == Year.DAY) {
      return phase == 0 ? Stamps.BEGINNING : Stamps.INSTANT;
    }
    if (step > 120 && phase >= step - 60) {
      return Stamps.ENDING;
    }
    if (phase > JITTER * step) {
      // Whole hours in India are half hours in UTC.
      return zoned && first >= step ? Stamps.BEGINNING : Stamps.INSTANT;
    }
    boolean cutShort = Times.date(spacing.first()).getDayOfMonth() == 1 && last < Year.DAY - step;
    if (first - phase == step && (last < JITTER * step || cutShort)) {
      origin.note(
          "stamps-ending",
          "begins "
              + Times.duration(step)
              + " after midnight, so each timestamp is"
              + " taken to end its interval. If it does not, add stamps = beginning");
      return Stamps.ENDING;
    }
    return Stamps.BEGINNING;
  }

  /** Moves each stamp to the start of its interval, and gives the reading's place within it. */
  private double toStarts(Stamps stamps, int late) {
    int phase = usualPhase();
    int instant = Math.floorMod(phase + late, step);
    boolean nearWhole = Math.min(phase, step - phase) <= Math.min(60, JITTER * 2 * step);
    int rounding = nearWhole ? (2 * phase > step ? step - phase : -phase) : 0;
    int shift =
        switch (stamps) {
          case BEGINNING -> rounding;
          case ENDING -> rounding - step;
          case INSTANT -> late - instant;
        };
    for (int row = 0; row < times.length; row++) {
      int stray = Math.floorMod(times[row] - phase + step / 2, step) - step / 2;
      if (Math.abs(stray) > JITTER * step) {
        throw origin.error(
            "uneven-step",
            lines[row],
            Times.name(times[row], written.haveYears())
                + " lies between the file's steps of "
                + Times.duration(step),
            "resample the data to one time step");
      }
      times[row] += shift - stray;
    }
    return stamps == Stamps.INSTANT ? instant : step / 2.0;
  }

  private int usualPhase() {
    int[] counts = new int[step];
    int usual = 0;
    for (long time : times) {
      int phase = Math.floorMod(time, step);
      usual = ++counts[phase] > counts[usual] ? phase : usual;
    }
    return usual;
  }

  /** Puts months from several years, or dates with none, into one year. */
  private boolean foldTypicalYear(long span) {
    long most = 367L * Year.DAY;
    if (written.haveYears() && (span <= most || (long) times.length * step > most)) {
      return false;
    }
    long leapRows =
        LongStream.of(times).mapToObj(Times::date).filter(StampedRows::isLeapDay).count();
    int year = leapRows * step > Year.DAY / 2 ? 2000 : 2001;
    long[] folded =
        LongStream.of(times)
            .map(time -> Times.of(Times.date(time).withYear(year)) + Times.secondOfDay(time))
            .toArray();
    long repeats = times.length - LongStream.of(folded).sorted().distinct().count();
    if (written.haveYears() && repeats * step > Year.DAY) {
      return false;
    }
    System.arraycopy(folded, 0, times, 0, times.length);
    return true;
  }

  private static boolean isLeapDay(LocalDate date) {
    return date.getMonth() == Month.FEBRUARY && date.getDayOfMonth() == 29;
  }
}
