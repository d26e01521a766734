package mgrid.runtime.economics;

/** The units of one part, as they wear out and are replaced over the project. */
final class ServiceLife {
  /** A replacement that falls this close to a year's end, in lives, falls on it. */
  private static final double ROUNDING = 1e-9;

  private final int projectEnd;

  /** For each limit on its life, the share that today's units have used up. */
  private final double[] worn;

  private int now;

  ServiceLife(int limits, int projectEnd) {
    this.projectEnd = projectEnd;
    worn = new double[limits];
  }

  /**
   * Goes on to the end of a year, and gives the replacements on the way. Nothing is replaced on the
   * project's last day.
   *
   * @param lives for each limit, the years that a new unit would last at this rate of use
   */
  Dates runUntil(int until, double[] lives) {
    double left = Double.POSITIVE_INFINITY;
    double life = Double.POSITIVE_INFINITY;
    for (int i = 0; i < lives.length; i++) {
      left = Math.min(left, (1 - worn[i]) * lives[i]);
      life = Math.min(life, lives[i]);
    }
    double latest = until + (until == projectEnd ? -ROUNDING : ROUNDING) * life;
    Dates replaced =
        Double.isFinite(life) && now + left <= latest
            ? new Dates(now + left, life, (long) ((latest - now - left) / life) + 1)
            : Dates.NONE;
    for (int i = 0; i < lives.length; i++) {
      worn[i] =
          replaced.count() > 0
              ? (until - replaced.last()) / lives[i]
              : worn[i] + (until - now) / lives[i];
    }
    now = until;
    return replaced;
  }

  /** The share of their life that today's units have left. */
  double shareLeft() {
    double share = 1;
    for (double used : worn) {
      share = Math.min(share, 1 - used);
    }
    return Math.max(0, share);
  }
}
