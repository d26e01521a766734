package mgrid.runtime.component;

import java.time.Month;
import java.util.BitSet;
import mgrid.catalogue.kind.Grid;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Settings;
import mgrid.runtime.time.TimeGrid;

/** The steps in which a grid is off by schedule, and those in which a month is billed. */
final class GridCalendar {
  private static final Month[] MONTHS = Month.values();

  private GridCalendar() {}

  /** 0 for each step that one of the grid's outages touches, and otherwise 1. */
  static double[] connected(Part grid, TimeGrid time) {
    BitSet off = new BitSet(TimeGrid.MINUTES_PER_YEAR);
    for (Part outage : grid.children()) {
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

  /**
   * At the last step that the horizon has of each month, the share of that month it has covered;
   * elsewhere 0. A part of a month pays that part of a month's charge.
   */
  static double[] billedShares(TimeGrid time) {
    double[] shares = new double[time.steps()];
    int covered = 0;
    for (int step = 0; step < shares.length; step++) {
      covered++;
      int month = time.month(step);
      if (step == shares.length - 1 || time.month(step + 1) != month) {
        shares[step] = (double) covered / (MONTHS[month].minLength() * time.stepsPerDay());
        covered = 0;
      }
    }
    return shares;
  }

  private static int minutes(double hours) {
    return (int) Math.round(hours * 60);
  }
}
