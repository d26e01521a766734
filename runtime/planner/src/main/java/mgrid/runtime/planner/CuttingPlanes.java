package mgrid.runtime.planner;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.catalogue.model.Domain;
import mgrid.runtime.linear.Planner;
import mgrid.runtime.linear.SizingProgram;
import mgrid.runtime.search.Levels;
import mgrid.runtime.search.Rounding;

/**
 * Benders' decomposition in a trust region. The sizes stay outside the year's programme, as its
 * bounds, so each trial is a warm solve. Its duals give a plane below the cost of all sizes. The
 * lowest point of the planes is a lower bound, and the lowest near the best trial is tried next.
 */
final class CuttingPlanes {
  /** It ends when the best trial is within this share of the bound. */
  private static final double GAP = 2e-4;

  private static final int MOST_TRIALS = 300;

  /** Of the trust region, as shares of each size. */
  private static final double FIRST_RADIUS = 0.5;

  private static final double LEAST_RADIUS = 0.02;

  /** What is forbidden first costs this many times a kW of any size. More would slow the start. */
  private static final double FORBIDDING = 2;

  /** Where the best sizes still break a limit, that price is raised by a factor, so often. */
  private static final double RAISE = 10;

  private static final int MOST_RAISES = 5;

  /** In kW and steps: less than the simulator counts. */
  private static final double NO_BREACH = 1e-7;

  /** A trial whose breach costs this share of all is far from any answer. */
  private static final double GROSS_BREACH = 0.1;

  /** Unless it is {@code whole}, some years or months were not solved, and it may cost more. */
  private record Trial(double[] sizes, double cost, double breach, boolean whole) {}

  private final SizingProgram problem;
  private final Operation operation;
  private final Planner.Watch watch;
  private final List<List<SizingProgram.Affine>> cuts;
  private final List<Trial> trials = new ArrayList<>();

  /** For each size, how much of it moves a limit by the mean demand. */
  private final double[] natural;

  /** For each year or month, what its cost lay above its planes when it was last solved. */
  private final double[] surprises;

  /** For each year or month, how much of what is forbidden it took when it was last solved. */
  private final double[] breaches;

  private double forbidding;
  private double bound = Double.NEGATIVE_INFINITY;
  private double radius = FIRST_RADIUS;

  CuttingPlanes(SizingProgram problem, Operation operation, Planner.Watch watch) {
    this.problem = problem;
    this.operation = operation;
    this.watch = watch;
    cuts =
        problem.years().stream()
            .<List<SizingProgram.Affine>>map(year -> new ArrayList<>())
            .toList();
    surprises = new double[cuts.size()];
    breaches = new double[cuts.size()];
    natural = new double[problem.domains().size()];
    double dearest =
        problem.years().stream().mapToDouble(year -> year.base().highestCost()).max().orElseThrow();
    for (int size = 0; size < natural.length; size++) {
      Domain domain = problem.domains().get(size);
      double range = domain.high() - domain.low();
      double effect = effectOf(size);
      double likely =
          effect > 0 && problem.meanDemand() > 0
              ? Math.min(range, problem.meanDemand() / effect)
              : range;
      natural[size] = likely > 0 ? likely : 1;
      dearest = Math.max(dearest, effect > 0 ? priceOf(size) / effect : 0);
    }
    forbidding = FORBIDDING * dearest;
  }

  Planner.Sized run() {
    Trial best =
        descend(evaluate(problem.start().orElseGet(this::firstGuess), Double.POSITIVE_INFINITY));
    for (int raises = 0;
        raises < MOST_RAISES && forbidding * best.breach() > tolerance(best) && !mustStop();
        raises++) {
      raiseForbidding();
      best = descend(evaluate(best.sizes(), Double.POSITIVE_INFINITY));
    }
    return new Planner.Sized(printable(best), bound);
  }

  /** The answer may now lie far away, and the years or months that breach will cost much more. */
  private void raiseForbidding() {
    double before = forbidding;
    forbidding *= RAISE;
    radius = Math.max(radius, FIRST_RADIUS);
    Arrays.setAll(surprises, place -> surprises[place] + (forbidding - before) * breaches[place]);
  }

  private Trial descend(Trial start) {
    Trial best = start;
    while (true) {
      Optional<MasterProblem.Answer> next = propose(best);
      if (next.isEmpty() || mustStop()) {
        return best;
      }
      boolean allowed = meetsConditions(best.sizes(), 1e-7);
      Trial trial = evaluate(next.get().sizes(), allowed ? best.cost() : Double.POSITIVE_INFINITY);
      double gained = (best.cost() - trial.cost()) / (best.cost() - next.get().cost());

      // A trial that runs into a limit says nothing of how far the planes can be trusted.
      if (gained > 0.5) {
        radius *= 1.5;
      } else if (gained < 0 && forbidding * (trial.breach() - best.breach()) < tolerance(best)) {
        radius = Math.max(LEAST_RADIUS, radius / 2);
      }
      if (trial.cost() < best.cost() || !allowed) {
        best = trial;
      }
    }
  }

  /** Raises the bound. Gives sizes that promise a gain, unless the bound leaves room for none. */
  private Optional<MasterProblem.Answer> propose(Trial best) {
    double[] units = new double[natural.length];
    Arrays.setAll(
        units, size -> best.sizes()[size] - problem.domains().get(size).low() + natural[size] / 4);
    double worthwhile =
        meetsConditions(best.sizes(), 1e-7)
            ? best.cost() - tolerance(best)
            : Double.POSITIVE_INFINITY;
    try (MasterProblem master =
        new MasterProblem(
            problem, cuts, new MasterProblem.Frame(best.sizes(), units, tolerance(best) / GAP))) {
      Optional<MasterProblem.Answer> anywhere = master.within(Double.POSITIVE_INFINITY);
      bound =
          Math.max(
              bound, anywhere.map(MasterProblem.Answer::cost).orElse(Double.POSITIVE_INFINITY));
      if (bound >= worthwhile) {
        return Optional.empty();
      }
      for (double reach = radius; ; reach *= 2) {
        Optional<MasterProblem.Answer> near =
            reach > 1e6
                ? anywhere
                : master
                    .within(reach)
                    .filter(each -> each.cost() < worthwhile + tolerance(best) / 2);
        if (near.isPresent()) {
          return near.filter(
              each -> !Arrays.equals(each.sizes(), trials.get(trials.size() - 1).sizes()));
        }
      }
    }
  }

  /**
   * Solves the least predictable years or months first, until the sizes are known to be no good.
   */
  private Trial evaluate(double[] sizes, double toBeat) {
    double[] known =
        cuts.stream()
            .mapToDouble(
                planes -> planes.stream().mapToDouble(cut -> cut.at(sizes)).max().orElse(0))
            .toArray();
    Iterator<Integer> order =
        IntStream.range(0, known.length)
            .boxed()
            .sorted(Comparator.comparingDouble(place -> -surprises[place]))
            .iterator();
    double cost = owning(sizes).sum() + Arrays.stream(known).sum();
    double breach = 0;
    do {
      int place = order.next();
      Operation.Cost solved = operation.of(place, sizes, program -> program.forbidding(forbidding));
      cuts.get(place).add(solved.cut());
      surprises[place] = solved.cut().at(sizes) - known[place];
      cost += surprises[place];
      breaches[place] = solved.breach();
      breach += solved.breach();
    } while (order.hasNext()
        && (trials.isEmpty()
            || (cost < toBeat && forbidding * breach <= GROSS_BREACH * Math.abs(cost))));
    Trial trial = new Trial(sizes, cost, breach, !order.hasNext());
    trials.add(trial);
    watch.tried(trials.size() / (trials.size() + 2.0 * sizes.length + 1));
    return trial;
  }

  private boolean keepsEveryLimit(double[] sizes) {
    return IntStream.range(0, cuts.size())
        .allMatch(
            place ->
                operation
                        .of(place, sizes, program -> program.withMargins().forbidding(forbidding))
                        .breach()
                    <= NO_BREACH);
  }

  private DoubleStream owning(double[] sizes) {
    return problem.purchases().stream()
        .filter(each -> each.size().map(size -> size.at(sizes) > 0).orElse(true))
        .mapToDouble(each -> each.cost().at(sizes));
  }

  /**
   * The best sizes lie on their limits, or a hair past them. This rounds them so that they keep the
   * limits, and moves them where no rounding does: up, or towards a trial that kept them.
   */
  private double[] printable(Trial best) {
    double[] exact = best.sizes();
    Stream<double[]> near =
        Stream.concat(
            Stream.of(RoundingMode.HALF_UP, RoundingMode.CEILING, RoundingMode.FLOOR)
                .map(mode -> rounded(exact, mode)),
            Stream.of(exact));
    Optional<double[]> safe =
        trials.stream()
            .filter(each -> each.whole() && each.breach() <= NO_BREACH)
            .min(Comparator.comparingDouble(Trial::cost))
            .map(Trial::sizes);
    double[] doubled =
        IntStream.range(0, exact.length)
            .mapToDouble(size -> (problem.isLevel(size) ? 1 : 2) * exact[size])
            .toArray();
    Stream<double[]> moved =
        DoubleStream.of(1e-4, 1e-3, 1e-2, 1e-1)
            .boxed()
            .flatMap(
                share ->
                    Stream.concat(Stream.of(doubled), safe.stream())
                        .map(target -> towards(exact, target, share)));
    boolean hopeless = forbidding * best.breach() > tolerance(best) && safe.isEmpty();
    List<double[]> candidates =
        hopeless
            ? List.of()
            : Stream.concat(near, moved).filter(sizes -> meetsConditions(sizes, 1e-13)).toList();
    for (double[] sizes : candidates) {
      if (keepsEveryLimit(sizes)) {
        return sizes;
      }
    }
    return safe.filter(any -> forbidding * best.breach() > tolerance(best))
        .orElseGet(() -> candidates.isEmpty() ? exact : candidates.get(0));
  }

  private double[] towards(double[] from, double[] target, double share) {
    return rounded(
        IntStream.range(0, from.length)
            .mapToDouble(
                size ->
                    Levels.nearest(
                        problem.domains().get(size),
                        from[size] + share * (target[size] - from[size])))
            .toArray(),
        RoundingMode.CEILING);
  }

  private double[] rounded(double[] sizes, RoundingMode mode) {
    return IntStream.range(0, sizes.length)
        .mapToDouble(
            size ->
                problem.isLevel(size)
                    ? sizes[size]
                    : Rounding.printed(sizes[size], problem.domains().get(size), mode))
        .toArray();
  }

  private boolean meetsConditions(double[] sizes, double tolerance) {
    return problem.conditions().stream()
        .allMatch(
            condition ->
                condition.at(sizes)
                    >= -tolerance
                        * (Math.abs(condition.constant())
                            + IntStream.range(0, sizes.length)
                                .mapToDouble(
                                    size -> Math.abs(condition.slopes()[size] * sizes[size]))
                                .sum()));
  }

  private boolean mustStop() {
    return trials.size() >= MOST_TRIALS || watch.isOutOfTime();
  }

  /** In money. Sales may cancel the costs, so it does not fall below a share of what is owned. */
  private double tolerance(Trial best) {
    return GAP
        * Math.max(
            Math.max(Math.abs(best.cost()), 0.01 * owning(best.sizes()).map(Math::abs).sum()),
            1e-3);
  }

  private double[] firstGuess() {
    return IntStream.range(0, natural.length)
        .mapToDouble(
            size ->
                problem.isLevel(size)
                    ? 0
                    : Levels.nearest(
                        problem.domains().get(size),
                        problem.domains().get(size).low() + natural[size] / 2))
        .toArray();
  }

  /** The most that a unit of a size moves any limit by. */
  private double effectOf(int size) {
    return problem.years().stream()
        .flatMap(year -> Stream.of(year.limitSlopes()[size], year.constantSlopes()[size]))
        .flatMapToDouble(Arrays::stream)
        .map(Math::abs)
        .max()
        .orElse(0);
  }

  private double priceOf(int size) {
    return problem.purchases().stream()
        .mapToDouble(each -> Math.abs(each.cost().slopes()[size]))
        .sum();
  }
}
