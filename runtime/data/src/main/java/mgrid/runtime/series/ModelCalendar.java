package mgrid.runtime.series;

import java.time.DayOfWeek;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgrid.catalogue.function.Parameters;
import mgrid.catalogue.kind.Calendars;
import mgrid.catalogue.model.Settings;
import mgrid.catalogue.model.Value;
import mgrid.runtime.time.TimeGrid;

/**
 * The one calendar that every day of the week in a case comes from.
 *
 * @param written the project's {@code calendar}
 * @param ofLoad the true days of the first dated load
 * @param holidays the days of the year, from 0, that count as Sundays
 */
public record ModelCalendar(
    Optional<YearCalendar> written, Optional<YearCalendar> ofLoad, Set<Integer> holidays) {
  /** That of a model with no dates. */
  public static final ModelCalendar UNDATED =
      new ModelCalendar(Optional.empty(), Optional.empty(), Set.of());

  private static final YearCalendar FROM_MONDAY = YearCalendar.startingOn(DayOfWeek.MONDAY);

  public static ModelCalendar of(Settings project, Optional<YearCalendar> ofLoad) {
    return new ModelCalendar(
        project.constant(Calendars.YEAR).stream()
            .mapToObj(year -> YearCalendar.ofYear((int) year))
            .findFirst(),
        ofLoad,
        project.items(Calendars.HOLIDAYS, Value.Text.class).stream()
            .map(date -> TimeGrid.dayOfYear(date.text()))
            .collect(Collectors.toUnmodifiableSet()));
  }

  /** The days of the week, before any holiday. */
  public YearCalendar dates() {
    return written.or(() -> ofLoad).orElse(FROM_MONDAY);
  }

  /** The day of the week that a day of the year counts as. */
  public DayOfWeek dayOfWeek(int day) {
    return holidays.contains(day) ? DayOfWeek.SUNDAY : dates().days().get(day);
  }

  public boolean isWeekend(int day) {
    return YearCalendar.isWeekend(dayOfWeek(day));
  }

  /** The calendar of one call. Its {@code first_day} keeps the true days of a year that it fits. */
  public ModelCalendar forCall(Settings arguments) {
    if (!arguments.has(Parameters.FIRST_DAY)) {
      return this;
    }
    DayOfWeek first = arguments.choice(Parameters.FIRST_DAY, DayOfWeek.class);
    YearCalendar own =
        Stream.concat(written.stream(), ofLoad.stream())
            .filter(known -> known.days().get(0).equals(first))
            .findFirst()
            .orElseGet(() -> YearCalendar.startingOn(first));
    return new ModelCalendar(Optional.of(own), ofLoad, holidays);
  }
}
