package mgrid.runtime.config;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import mgrid.catalogue.kind.Grid;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Settings;
import mgrid.runtime.time.TimeGrid;

/** When a grid is off by schedule. */
public final class ScheduledOutages {
  private ScheduledOutages() {}

  /** 0 for each step that one of these outages touches, and otherwise 1. */
  public static double[] connected(List<Part> outages, TimeGrid time) {
    BitSet off = new BitSet(TimeGrid.MINUTES_PER_YEAR);
    for (Part outage : outages) {
      Settings settings = outage.settings();
      int day = TimeGrid.dayOfYear(settings.text(Grid.OUTAGE_START).orElseThrow());
      int first = day * TimeGrid.MINUTES_PER_DAY + minutes(settings.number(Grid.OUTAGE_HOUR));
      int every = minutes(settings.constant(Grid.OUTAGE_EVERY).orElse(TimeGrid.HOURS_PER_YEAR));
      int duration = minutes(settings.number(Grid.OUTAGE_DURATION));
      int start = first % TimeGrid.MINUTES_PER_YEAR;
      for (; start < TimeGrid.MINUTES_PER_YEAR; start += every) {
        off.set(start, start + duration);
        off.set(0, Math.max(0, start + duration - TimeGrid.MINUTES_PER_YEAR));
      }
    }
    double[] connected = new double[time.steps()];
    for (int step = 0; step < connected.length; step++) {
      int minute = time.minuteOfYear(step);
      connected[step] = off.get(minute, minute + time.stepMinutes()).isEmpty() ? 1 : 0;
    }
    return connected;
  }

  /** The hours of a year that an outage takes, if this horizon stands for the year. */
  static double yearlyHours(Part outage, TimeGrid time) {
    double stepsOff = time.steps() - Arrays.stream(connected(List.of(outage), time)).sum();
    return stepsOff * time.stepHours() * time.horizonsPerYear();
  }

  private static int minutes(double hours) {
    return (int) Math.round(hours * 60);
  }
}
