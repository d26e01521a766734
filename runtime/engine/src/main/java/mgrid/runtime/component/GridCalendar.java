package mgrid.runtime.component;

import java.time.Month;
import mgrid.runtime.time.TimeGrid;

/** The steps in which a month is billed. */
final class GridCalendar {
  private static final Month[] MONTHS = Month.values();

  private GridCalendar() {}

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
}
