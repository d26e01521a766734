package mgrid.runtime.config;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.catalogue.function.Parameters;
import mgrid.catalogue.kind.Tariffs;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Settings;
import mgrid.runtime.series.ModelCalendar;
import mgrid.runtime.series.Year;
import mgrid.runtime.tariff.RateRecord;
import mgrid.runtime.time.TimeGrid;

/** Finds the steps that a tariff's periods hold. A step belongs where its middle lies. */
record TariffSteps(TimeGrid time, ModelCalendar calendar) {
  private static final int MINUTES = TimeGrid.MINUTES_PER_DAY;
  private static final int WEEK = 7;

  BitSet all() {
    return where(step -> true);
  }

  /** Of a written period. Hours past midnight belong to the day that they fall on. */
  BitSet of(Part period) {
    Settings settings = period.settings();
    double from = 60 * settings.number(Tariffs.FROM);
    double to = 60 * settings.number(Tariffs.TO);
    Set<DayOfWeek> days = Parameters.daysOf(settings, Tariffs.DAYS);
    double[] months = settings.numbers(Tariffs.MONTHS);
    return where(
        step -> {
          double minute = minuteOfDay(step);
          return (from < to ? minute >= from && minute < to : minute >= from || minute < to)
              && days.contains(calendar.dayOfWeek(day(step)))
              && (months.length == 0
                  || Arrays.stream(months).anyMatch(each -> each == month(step) + 1));
        });
  }

  /** Of each period of a record's schedule. */
  List<BitSet> of(RateRecord.Schedule schedule) {
    List<BitSet> periods = Stream.generate(BitSet::new).limit(schedule.rates().size()).toList();
    for (int step = 0; !schedule.isEmpty() && step < time.steps(); step++) {
      int hour = (int) (minuteOfDay(step) / 60);
      periods.get(schedule.periodAt(month(step), calendar.isWeekend(day(step)), hour)).set(step);
    }
    return periods;
  }

  /**
   * By period, then by month: where its banked kWh go at the month's end. They stay if the next
   * month has the period, and otherwise go to the period that then holds most of its hours.
   */
  int[][] heirs(int[] periodOfStep, int periods) {
    int[][] weeks = new int[Year.MONTHS][WEEK * time.stepsPerDay()];
    boolean[][] occurs = new boolean[Year.MONTHS][periods];
    Stream.of(weeks).forEach(week -> Arrays.fill(week, -1));
    for (int step = 0; step < time.steps(); step++) {
      int weekday = calendar.dayOfWeek(day(step)).getValue() - 1;
      weeks[month(step)][weekday * time.stepsPerDay() + step % time.stepsPerDay()] =
          periodOfStep[step];
      occurs[month(step)][periodOfStep[step]] = true;
    }
    int[][] heirs = new int[periods][Year.MONTHS];
    for (int period = 0; period < periods; period++) {
      Arrays.fill(heirs[period], period);
      for (int month = 0; month < Year.MONTHS - 1; month++) {
        if (occurs[month][period] && !occurs[month + 1][period]) {
          heirs[period][month] = heir(period, weeks[month], weeks[month + 1], periods);
        }
      }
    }
    return heirs;
  }

  int month(int step) {
    return Year.monthOf(day(step));
  }

  /** As in "16:00 on 3 July". */
  String moment(int step) {
    int minute = time.minuteOfYear(step);
    return String.format(
        Locale.ROOT, "%02d:%02d on %s", minute / 60 % 24, minute % 60, Year.dayName(minute * 60L));
  }

  private static int heir(int period, int[] week, int[] nextWeek, int periods) {
    int[] shared = new int[periods];
    int heir = period;
    for (int slot = 0; slot < week.length; slot++) {
      int next = nextWeek[slot];
      if (week[slot] == period && next >= 0 && ++shared[next] > shared[heir]) {
        heir = next;
      }
    }
    return heir;
  }

  private BitSet where(IntPredicate holds) {
    BitSet steps = new BitSet(time.steps());
    IntStream.range(0, time.steps()).filter(holds).forEach(steps::set);
    return steps;
  }

  private int day(int step) {
    return time.minuteOfYear(step) / MINUTES;
  }

  private double minuteOfDay(int step) {
    return time.minuteOfYear(step) % MINUTES + time.stepMinutes() / 2.0;
  }
}
