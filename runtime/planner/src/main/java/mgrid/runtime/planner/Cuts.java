package mgrid.runtime.planner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import mgrid.runtime.linear.SizingProgram;

/**
 * What is known of the cost of running each year or month: planes that touch it at the sizes that
 * were solved, and lie nowhere above it.
 */
final class Cuts {
  /** What is forbidden first costs this many times a kW of any size. More would slow the start. */
  private static final double FORBIDDING = 2;

  /** Where the best sizes still break a limit, that price is raised by a factor, so often. */
  private static final double RAISE = 10;

  private static final int MOST_RAISES = 5;

  /** A trial whose breach costs this share of all is no answer, so the rest need not be solved. */
  private static final double GROSS_BREACH = 0.005;

  private final SizingProgram problem;
  private final Operation operation;
  private final List<List<SizingProgram.Affine>> planes;

  /** For each year or month, what its cost lay above its planes when it was last solved. */
  private final double[] surprises;

  /** For each year or month, how much of what is forbidden it took when it was last solved. */
  private final double[] breaches;

  private double forbidding;
  private int raises;

  /** {@code dearest} is the highest price of a kW or a kWh, to own or to run. */
  Cuts(SizingProgram problem, Operation operation, double dearest) {
    this.problem = problem;
    this.operation = operation;
    planes =
        problem.years().stream()
            .<List<SizingProgram.Affine>>map(year -> new ArrayList<>())
            .toList();
    surprises = new double[planes.size()];
    breaches = new double[planes.size()];
    forbidding = FORBIDDING * dearest;
  }

  /** The planes of each year or month in a sample, times its weight. */
  List<List<SizingProgram.Affine>> of(Sample sample) {
    return sample
        .places()
        .mapToObj(
            place ->
                planes.get(place).stream().map(cut -> cut.times(sample.weights()[place])).toList())
        .toList();
  }

  double priceOfBreach(TriedSizes trial) {
    return forbidding * trial.breach();
  }

  /** A still higher price would swamp the others in the solver's arithmetic. */
  boolean mayRaiseForbidding() {
    return raises < MOST_RAISES;
  }

  /** The years or months that breach will then cost much more, so they are solved first. */
  void raiseForbidding() {
    double before = forbidding;
    forbidding *= RAISE;
    raises++;
    Arrays.setAll(surprises, place -> surprises[place] + (forbidding - before) * breaches[place]);
  }

  /** Solves each year or month that has no plane yet. */
  void begin(double[] sizes) {
    IntStream.range(0, planes.size())
        .filter(place -> planes.get(place).isEmpty())
        .forEach(place -> solve(place, sizes, 0));
  }

  /**
   * Solves the least predictable years or months first, until the sizes are known to be no good.
   */
  TriedSizes evaluate(Sample sample, double[] sizes, double toBeat) {
    double[] known =
        planes.stream()
            .mapToDouble(own -> own.stream().mapToDouble(cut -> cut.at(sizes)).max().orElse(0))
            .toArray();
    boolean unexplored = sample.places().anyMatch(place -> planes.get(place).isEmpty());
    Iterator<Integer> order =
        sample
            .places()
            .boxed()
            .sorted(Comparator.comparingDouble(place -> -surprises[place]))
            .iterator();
    double cost =
        problem.owning(sizes).sum()
            + sample.places().mapToDouble(place -> sample.weights()[place] * known[place]).sum();
    double breach = 0;
    do {
      int place = order.next();
      solve(place, sizes, known[place]);
      cost += sample.weights()[place] * surprises[place];
      breach += sample.weights()[place] * breaches[place];
    } while (order.hasNext()
        && (unexplored || (cost < toBeat && forbidding * breach <= GROSS_BREACH * Math.abs(cost))));
    return new TriedSizes(sizes, cost, breach, !order.hasNext());
  }

  boolean keepEveryLimit(double[] sizes) {
    int[] risky = IntStream.range(0, planes.size()).filter(this::mayBreach).toArray();
    // The other months must still end at the levels that these begin with.
    IntStream others = IntStream.range(0, planes.size()).filter(place -> !mayBreach(place));
    return risky.length == 0
        || IntStream.concat(Arrays.stream(risky), others)
            .allMatch(place -> keepsItsLimits(place, sizes));
  }

  private boolean mayBreach(int place) {
    return problem.years().get(place).base().mayBreach();
  }

  private boolean keepsItsLimits(int place, double[] sizes) {
    return operation.of(place, sizes, each -> each.withMargins().forbidding(forbidding)).breach()
        <= TriedSizes.NO_BREACH;
  }

  private void solve(int place, double[] sizes, double expected) {
    Operation.Cost solved = operation.of(place, sizes, program -> program.forbidding(forbidding));
    planes.get(place).add(solved.cut());
    surprises[place] = solved.cut().at(sizes) - expected;
    breaches[place] = solved.breach();
  }
}
