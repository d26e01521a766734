package mgrid.runtime.reader.source;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.catalogue.function.FileFunction;
import mgrid.catalogue.function.Parameters;
import mgrid.catalogue.model.Call;
import mgrid.catalogue.problem.Problem;
import mgrid.catalogue.unit.Dimension;
import mgrid.catalogue.unit.Dimension.Base;
import mgrid.catalogue.unit.Unit;
import mgrid.runtime.series.ModelCalendar;
import mgrid.runtime.series.Series;
import mgrid.runtime.series.Year;
import mgrid.runtime.series.YearCalendar;

/** Warns where a load and a tariff under one calendar disagree on which days are weekends. */
final class WeekdayChecks {
  /** A year with its 29 February taken out cannot line up better than this, in days. */
  private static final int TOLERATED = 20;

  /** A load with no dates shows its weekends if they are this much lighter than its weekdays. */
  private static final double WEEKEND_DIP = 0.95;

  /** What settles the days of the week of a series. */
  private enum Basis {
    DATES,
    /** The rhythm of a load with no dates. */
    RHYTHM,
    FIRST_DAY,
    MODEL
  }

  private record Weekly(String name, YearCalendar days, Basis basis) {
    boolean isData() {
      return basis == Basis.DATES || basis == Basis.RHYTHM;
    }
  }

  private final ModelCalendar calendar;
  private final Consumer<Problem> problems;
  private final Set<Weekly> loads = new LinkedHashSet<>();
  private final Set<Weekly> tariffs = new LinkedHashSet<>();
  private final Set<Call> seen = new HashSet<>();

  WeekdayChecks(ModelCalendar calendar, Consumer<Problem> problems) {
    this.calendar = calendar;
    this.problems = problems;
  }

  void add(Call call, Unit unit, Series series) {
    if (!seen.add(call)) {
      return;
    }
    Optional<String> path = call.arguments().text(FileFunction.PATH);
    String name = path.orElse(call.function().name());
    Basis made = call.arguments().has(Parameters.FIRST_DAY) ? Basis.FIRST_DAY : Basis.MODEL;
    Optional<Weekly> known =
        series
            .calendar()
            .map(days -> new Weekly(name, days, path.isPresent() ? Basis.DATES : made));
    if (unit.dimension().exponent(Base.MONEY) == 1) {
      known.ifPresent(this::addTariff);
    } else if (unit.dimension().equals(Dimension.of(Base.POWER)) && !isSolar(series)) {
      known
          .or(() -> shownBy(series).map(days -> new Weekly(name, days, Basis.RHYTHM)))
          .ifPresent(this::addLoad);
    }
  }

  /** Adds a declared tariff, which follows the model's calendar. */
  void addTariff(String name) {
    addTariff(new Weekly(name, calendar.dates(), Basis.MODEL));
  }

  private void addTariff(Weekly tariff) {
    tariffs.add(tariff);
    loads.forEach(load -> compare(load, tariff));
  }

  private void addLoad(Weekly load) {
    loads.add(load);
    tariffs.forEach(tariff -> compare(load, tariff));
  }

  private void compare(Weekly load, Weekly tariff) {
    int missed = load.days().weekendDaysMissedBy(tariff.days());
    boolean canAgree = !tariff.isData() && load.basis() != Basis.RHYTHM;
    if (missed > (canAgree ? 0 : TOLERATED)) {
      cure(load, tariff)
          .ifPresent(
              cure ->
                  problems.accept(
                      Problem.warning(
                          "weekdays-differ",
                          missed
                              + " weekend days of "
                              + load.name()
                              + " are weekdays in "
                              + tariff.name(),
                          cure)));
    }
  }

  /** Empty where no calendar would fit better. */
  private Optional<String> cure(Weekly load, Weekly tariff) {
    if (load.isData() && tariff.isData()) {
      return Optional.of("use a load and prices of the same year");
    }
    Stream<String> ofCalls =
        Stream.of(load, tariff)
            .filter(each -> each.basis() == Basis.FIRST_DAY)
            .map(each -> "remove first_day from " + each.name());
    Stream<String> ofProject =
        Stream.of(load, tariff).filter(Weekly::isData).flatMap(data -> calendarFor(data).stream());
    return Stream.concat(ofCalls, ofProject).reduce((first, second) -> first + ", and " + second);
  }

  /** How to make the model's calendar fit some data better. */
  private Optional<String> calendarFor(Weekly data) {
    int missed = data.days().weekendDaysMissedBy(calendar.dates());
    if (missed > 0 && calendar.ofLoad().isPresent()) {
      return Optional.of(
          calendar.ofLoad().get().days().equals(data.days().days())
              ? "remove calendar from the project"
              : "use loads and prices of the same year");
    }
    // These years hold every calendar that there is.
    return IntStream.iterate(2028, year -> year > 2000, year -> year - 1)
        .mapToObj(YearCalendar::ofYear)
        .min(Comparator.comparingInt(data.days()::weekendDaysMissedBy))
        .filter(best -> data.days().weekendDaysMissedBy(best) < missed)
        .map(best -> "write calendar = " + best.source() + " in the project");
  }

  /** Power that is always nil at midnight is more likely an array's than a load's. */
  private static boolean isSolar(Series series) {
    return IntStream.range(0, series.values().length)
        .noneMatch(
            i -> series.values()[i] > 0 && series.span().secondOfYear(i) % Year.DAY < Year.HOUR);
  }

  /** The two adjoining days of the week that are each clearly lighter than the other five. */
  private static Optional<YearCalendar> shownBy(Series series) {
    if (series.span().seconds() < Year.SECONDS) {
      return Optional.empty();
    }
    double[] sums = new double[7];
    for (int i = 0; i < series.values().length; i++) {
      int day = series.span().secondOfYear(i) / Year.DAY;
      sums[day % 7] += day < 52 * 7 ? series.values()[i] : 0;
    }
    double[] sorted = sums.clone();
    Arrays.sort(sorted);
    return Stream.of(DayOfWeek.values())
        .filter(
            first ->
                IntStream.range(0, 7)
                    .filter(day -> YearCalendar.isWeekend(first.plus(day)))
                    .allMatch(day -> sums[day] < WEEKEND_DIP * sorted[2]))
        .findFirst()
        .map(YearCalendar::startingOn);
  }
}
