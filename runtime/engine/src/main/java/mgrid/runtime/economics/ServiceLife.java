package mgrid.runtime.economics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The units of one part, as they wear out and are replaced over the project. */
public final class ServiceLife {
  /** A replacement that falls this close to a year's end, in lives, falls on it. */
  private static final double ROUNDING = 1e-9;

  private final Wear wear;
  private final int installed;
  private final int projectEnd;
  private final List<Dates> replacements = new ArrayList<>(1);

  /** For each limit on its life, the share that today's units have used up. */
  private final double[] worn;

  private double faded;
  private double newAt;
  private int now;

  ServiceLife(Wear wear, int installed, int projectEnd) {
    this.wear = wear;
    this.installed = installed;
    this.projectEnd = projectEnd;
    worn = new double[wear.lives().size()];
    now = installed;
    newAt = installed;
  }

  /** Goes on to the end of a year, with each year on the way used as this one was. */
  public void runUntil(int until, Outcome use) {
    if (until <= installed) {
      return;
    }
    double[] lives = Figure.in(wear.lives(), use);
    if (now == installed && wear.age() > 0) {
      Arrays.setAll(worn, limit -> Math.min(1, wear.age() / lives[limit]));
    }
    double since = now;
    Optional<Dates> replaced = wornOut(until, lives);
    if (replaced.isPresent()) {
      replace(replaced.get());
      since = newAt;
    }
    for (int limit = 0; limit < lives.length; limit++) {
      worn[limit] += (until - since) / lives[limit];
    }
    faded += (until - since) * wear.fade().in(use);
    // Capacity holds within a year, so it passes its end of life only as one ends.
    if (faded > wear.allowedFade() + ROUNDING && until < projectEnd) {
      replace(Dates.at(until));
    }
    now = until;
  }

  /** The share of their output or capacity that today's units have left. */
  public double health() {
    return StrictMath.pow(1 - wear.degradation(), now - newAt) * (1 - faded);
  }

  List<Dates> replacements() {
    return replacements;
  }

  /** When today's units were bought. */
  double newAt() {
    return newAt;
  }

  /** The share of their life that they have left. */
  double shareLeft() {
    double share = 1 - faded / wear.allowedFade();
    for (double used : worn) {
      share = Math.min(share, 1 - used);
    }
    return Math.max(0, share);
  }

  /** When they reach a limit, up to a year's end. Nothing is replaced on the project's last day. */
  private Optional<Dates> wornOut(int until, double[] lives) {
    double left = Double.POSITIVE_INFINITY;
    double life = Double.POSITIVE_INFINITY;
    for (int limit = 0; limit < lives.length; limit++) {
      left = Math.min(left, (1 - worn[limit]) * lives[limit]);
      life = Math.min(life, lives[limit]);
    }
    double latest = until + (until == projectEnd ? -ROUNDING : ROUNDING) * life;
    return Double.isFinite(life) && now + left <= latest
        ? Optional.of(new Dates(now + left, life, (long) ((latest - now - left) / life) + 1))
        : Optional.empty();
  }

  private void replace(Dates dates) {
    replacements.add(dates);
    newAt = dates.last();
    faded = 0;
    Arrays.fill(worn, 0);
  }
}
