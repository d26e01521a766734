package mgrid.runtime.reader.source;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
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
import mgrid.runtime.series.Series;
import mgrid.runtime.series.Weekends;
import mgrid.runtime.series.Year;

/** Warns where a load and a tariff disagree on which days of the year are weekends. */
final class Weekdays {
  /** A year with its 29 February taken out cannot line up better than this, in days. */
  private static final int TOLERATED = 20;

  /** A load with no dates shows its weekends if they are this much lighter than its weekdays. */
  private static final double WEEKEND_DIP = 0.95;

  private record Calendar(String source, Weekends weekends, boolean adjustable) {}

  private final List<Calendar> loads = new ArrayList<>();
  private final List<Calendar> tariffs = new ArrayList<>();
  private final Set<Call> seen = new HashSet<>();
  private final Consumer<Problem> problems;

  Weekdays(Consumer<Problem> problems) {
    this.problems = problems;
  }

  void add(Call call, Unit unit, Series series) {
    if (!seen.add(call)) {
      return;
    }
    String source = call.arguments().text(FileFunction.PATH).orElse(call.function().name());
    boolean adjustable = call.arguments().has(Parameters.FIRST_DAY);
    if (unit.dimension().exponent(Base.MONEY) == 1) {
      series
          .weekends()
          .map(days -> new Calendar(source, days, adjustable))
          .ifPresent(this::addTariff);
    } else if (unit.dimension().equals(Dimension.of(Base.POWER)) && !isSolar(series)) {
      series
          .weekends()
          .or(() -> shownBy(series))
          .map(days -> new Calendar(source, days, adjustable))
          .ifPresent(this::addLoad);
    }
  }

  private void addTariff(Calendar tariff) {
    tariffs.add(tariff);
    loads.forEach(load -> compare(load, tariff));
  }

  private void addLoad(Calendar load) {
    loads.add(load);
    tariffs.forEach(tariff -> compare(load, tariff));
  }

  private void compare(Calendar load, Calendar tariff) {
    int missed = load.weekends().missedBy(tariff.weekends());
    String cure = "use a load and prices of the same year";
    int least = 0;
    if (tariff.adjustable() || load.adjustable()) {
      Weekends fixed = (tariff.adjustable() ? load : tariff).weekends();
      DayOfWeek best = bestFirstDay(fixed);
      least = fixed.missedBy(Weekends.startingOn(best));
      cure =
          "add first_day = "
              + best.name().toLowerCase(Locale.ROOT)
              + " to "
              + (tariff.adjustable() ? tariff : load).source();
    }
    if (missed > TOLERATED && missed > least) {
      problems.accept(
          Problem.warning(
              "weekdays-differ",
              missed + " weekend days of " + load.source() + " are weekdays in " + tariff.source(),
              cure));
    }
  }

  /** Power that is always nil at midnight is more likely an array's than a load's. */
  private static boolean isSolar(Series series) {
    return IntStream.range(0, series.values().length)
        .noneMatch(
            i -> series.values()[i] > 0 && series.span().secondOfYear(i) % Year.DAY < Year.HOUR);
  }

  private static DayOfWeek bestFirstDay(Weekends weekends) {
    return Stream.of(DayOfWeek.values())
        .min(Comparator.comparing(day -> weekends.missedBy(Weekends.startingOn(day))))
        .orElseThrow();
  }

  /** The two adjoining days of the week that are each clearly lighter than the other five. */
  private static Optional<Weekends> shownBy(Series series) {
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
        .map(Weekends::startingOn)
        .filter(
            days ->
                IntStream.range(0, 7)
                    .filter(days::contains)
                    .allMatch(day -> sums[day] < WEEKEND_DIP * sorted[2]))
        .findFirst();
  }
}
