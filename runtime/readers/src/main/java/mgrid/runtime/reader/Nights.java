package mgrid.runtime.reader;

import java.util.Arrays;
import mgrid.runtime.series.Year;
import mgrid.runtime.stamp.YearWindow;

/** Loggers often leave irradiance out at night. That is darkness, not a gap. */
final class Nights {
  /** The most irradiance at dusk and at dawn, in W/m2. */
  private static final double TWILIGHT = 100;

  private Nights() {}

  /** Writes 0 into each gap that runs from dusk to dawn. */
  static void darken(double[] irradiance, YearWindow window) {
    int perDay = Year.DAY / window.timeline().stepSeconds();
    int count = irradiance.length;
    double[] byTime = new double[perDay];
    int noon = 0;
    for (int i = 0; i < count; i++) {
      byTime[i % perDay] += Double.isNaN(irradiance[i]) ? 0 : irradiance[i];
      noon = byTime[i % perDay] > byTime[noon] ? i % perDay : noon;
    }
    int midnight = noon + perDay / 2;
    for (int centre = midnight - perDay; centre < count + perDay / 2; centre += perDay) {
      // Before the first row and after the last, the night may be cut short.
      int from = Math.min(Math.max(centre, 0), count - 1);
      int to = from;
      while (from >= 0 && Double.isNaN(irradiance[from])) {
        from--;
      }
      while (to < count && Double.isNaN(irradiance[to])) {
        to++;
      }
      boolean dim =
          (from < 0 || irradiance[from] < TWILIGHT) && (to == count || irradiance[to] < TWILIGHT);
      if (to > from && dim && Math.max(centre - from, to - centre) <= perDay / 2) {
        Arrays.fill(irradiance, from + 1, to, 0);
      }
      centre += Math.max(to - centre, 0) / perDay * perDay;
    }
  }
}
