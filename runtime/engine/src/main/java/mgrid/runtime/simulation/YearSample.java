package mgrid.runtime.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.runtime.economics.Outcome;
import mgrid.runtime.economics.Totals;
import mgrid.runtime.kernel.ProjectYear;
import mgrid.runtime.linear.PlannedYear;

/**
 * The years in which one design is simulated, and the others interpolated between them. Years are
 * ranked by stress, so that the hardest is always among them, wherever it falls.
 */
final class YearSample {
  /**
   * A year of the project.
   *
   * @param stage how many of the staged purchases have been made
   * @param stress rises with the load, and as parts lose their health
   */
  record Year(ProjectYear year, int stage, double stress) {}

  private final Outcome first;

  /** By stage, then by stress. */
  private final List<Year> ranked;

  private final boolean[] chosen;

  /** Chooses about {@code count} years: the first, both ends of each stage, and some between. */
  YearSample(Outcome first, List<Year> years, int count) {
    this.first = first;
    ranked = new ArrayList<>(years);
    ranked.sort(Comparator.comparingInt(Year::stage).thenComparingDouble(Year::stress));
    chosen = new boolean[ranked.size()];
    for (int from = 0, to = 0; from < chosen.length; from = ++to) {
      while (to + 1 < chosen.length && ranked.get(to + 1).stage() == ranked.get(from).stage()) {
        to++;
      }
      int gaps = count >= chosen.length ? to - from : (count - 1) * (to - from + 1) / chosen.length;
      chosen[to] = true;
      for (int i = 0; i < Math.max(1, gaps); i++) {
        chosen[from + i * (to - from) / Math.max(1, gaps)] = true;
      }
    }
    chosen[ranked.indexOf(years.get(0))] = true;
  }

  /** All that are chosen but the first, which has been simulated. */
  Stream<DesignYear> toSimulate() {
    return IntStream.range(0, chosen.length)
        .filter(rank -> chosen[rank] && !isFirst(rank))
        .mapToObj(rank -> new DesignYear(first.design(), ranked.get(rank).year()));
  }

  /** Takes the outcomes of those years, in that order, and gives the whole project's. */
  Outcome complete(Iterator<Outcome> simulated) {
    Outcome[] byYear = new Outcome[chosen.length];
    int below = 0;
    for (int above = 0; above < chosen.length; above++) {
      if (!chosen[above]) {
        continue;
      }
      byYear[index(above)] = isFirst(above) ? first : simulated.next();

      for (int rank = below + 1; rank < above; rank++) {
        double share = share(below, rank, above);
        Totals totals = byYear[index(below)].totals().towards(byYear[index(above)].totals(), share);
        byYear[index(rank)] = Outcome.of(first.design(), totals, ranked.get(rank).year());
      }
      below = above;
    }
    return Outcome.ofYears(Arrays.asList(byYear));
  }

  /** The chosen years, each with the share of every year that interpolation gives it. */
  List<PlannedYear> planned() {
    List<PlannedYear> planned = new ArrayList<>();
    int below = 0;
    for (int above = 0; above < chosen.length; above++) {
      if (chosen[above]) {
        double[] shares = new double[chosen.length];
        shares[index(above)] = 1;
        for (int rank = below + 1; rank < above; rank++) {
          shares[index(rank)] = share(below, rank, above);
          planned.get(planned.size() - 1).shares()[index(rank)] = 1 - shares[index(rank)];
        }
        planned.add(new PlannedYear(ranked.get(above).year(), shares));
        below = above;
      }
    }
    return planned;
  }

  /** How far a year lies from one chosen year towards the next. */
  private double share(int below, int rank, int above) {
    double span = ranked.get(above).stress() - ranked.get(below).stress();
    return span > 0 ? (ranked.get(rank).stress() - ranked.get(below).stress()) / span : 0;
  }

  private boolean isFirst(int rank) {
    return index(rank) == 0;
  }

  private int index(int rank) {
    return ranked.get(rank).year().number() - 1;
  }
}
