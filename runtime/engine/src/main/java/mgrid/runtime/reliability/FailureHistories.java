package mgrid.runtime.reliability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import mgrid.catalogue.kind.Generator;
import mgrid.catalogue.kind.GeneratorFailures;
import mgrid.catalogue.kind.Islanding;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Settings;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.kernel.State;
import mgrid.runtime.time.TimeGrid;
import org.apache.commons.math3.primes.Primes;

/**
 * When the generators fail in the outages of an islanding. A history gives each unit the number of
 * steps that it lasts. Where few are possible, every start meets each one, with its probability.
 * Otherwise each outage has its own, drawn from a sequence that covers the probabilities evenly.
 * Every design meets the same histories.
 */
public final class FailureHistories {
  /**
   * One unit of a generator.
   *
   * @param starts the probability that it starts
   * @param holds the probability that it gets through one more step
   * @param phase where its sequence of draws begins
   * @param stride irrational: what each history adds to its draw
   */
  private record Unit(Part generator, double starts, double holds, double phase, double stride) {
    /** The probability that it lasts at least so many steps. */
    double lasts(int steps) {
      return steps == 0 ? 1 : starts * StrictMath.pow(holds, steps);
    }
  }

  private final List<Unit> units = new ArrayList<>();
  private final int steps;
  private final boolean exact;
  private final int perStart;

  public FailureHistories(Case model, Part islanding) {
    steps = Islanding.steps(islanding, model);
    model
        .allParts()
        .filter(GeneratorFailures::mayFail)
        .sorted(Comparator.comparing(Part::name))
        .forEach(generator -> addUnits(generator, model));
    double possible = units.stream().mapToDouble(this::fates).reduce(1, (a, b) -> a * b);
    double allowed = islanding.settings().constant(Islanding.HISTORIES).orElse(1);
    exact = possible <= allowed;
    perStart = (int) Math.min(possible, allowed);
  }

  /** History number {@code start * perStart() + i} is the i-th of a start. */
  public int perStart() {
    return perStart;
  }

  /** Among those of its start. */
  public double probability(int history) {
    if (!exact) {
      return 1.0 / perStart;
    }
    double probability = 1;
    for (int i = 0; i < units.size(); i++) {
      int lasted = listed(i, history);
      probability *=
          units.get(i).lasts(lasted) - (lasted == steps ? 0 : units.get(i).lasts(lasted + 1));
    }
    return probability;
  }

  /** Those of a generator's units in order that have not yet failed in a lane's outage. */
  public UnitsInOrder strike(UnitsInOrder before, Part generator, Graph graph) {
    State elapsed = graph.state(graph.zero());
    elapsed.becomes(elapsed.value().plus(graph.one()));
    Signal left = graph.zero();
    int number = 0;
    for (int i = 0; i < units.size(); i++) {
      if (units.get(i).generator().equals(generator)) {
        IntUnaryOperator lasted = lasted(i);
        Signal works =
            graph.input(lane -> lasted.applyAsInt(lane.onset().history())).exceeds(elapsed.value());
        left = left.plus(works.times(before.inOrder().exceeds(number++)));
      }
    }
    return new UnitsInOrder(left, before.derating(), before.holding());
  }

  private void addUnits(Part generator, Case model) {
    Settings settings = generator.settings();
    double meanHours =
        settings.constant(GeneratorFailures.MEAN_TIME_TO_FAILURE).orElse(Double.POSITIVE_INFINITY);
    double holds = Math.max(0, 1 - TimeGrid.of(model).stepHours() / meanHours);
    double starts = 1 - settings.number(GeneratorFailures.FAILS_TO_START);
    SplittableRandom random =
        RandomStreams.of(model).branch("failures of " + generator.name()).generator();
    for (int i = Generator.mostUnits(generator, model); i > 0; i--) {
      // The roots of primes have no rational relation, so the units fail independently.
      int prime =
          IntStream.iterate(2, last -> Primes.nextPrime(last + 1))
              .skip(units.size())
              .findFirst()
              .orElseThrow();
      units.add(new Unit(generator, starts, holds, random.nextDouble(), Math.sqrt(prime)));
    }
  }

  /** The steps that a unit lasts, by history. */
  private IntUnaryOperator lasted(int index) {
    if (exact) {
      return history -> listed(index, history);
    }
    Unit unit = units.get(index);
    double throughout = unit.lasts(steps);
    return history -> {
      double turns = unit.phase() + history * unit.stride();
      double draw = turns - Math.floor(turns);
      if (draw < throughout) {
        return steps;
      }
      return draw >= unit.starts() * unit.holds()
          ? 0
          : (int) (StrictMath.log(draw / unit.starts()) / StrictMath.log(unit.holds()));
    };
  }

  /** Where all are listed, a history's number has one digit for each unit. */
  private int listed(int index, int history) {
    int rest = history % perStart;
    for (int i = 0; i < index; i++) {
      rest /= fates(units.get(i));
    }
    int fates = fates(units.get(index));
    return rest % fates == fates - 1 ? steps : rest % fates;
  }

  /** How many ways an outage can go for a unit. */
  private int fates(Unit unit) {
    return unit.holds() < 1 ? steps + 1 : 2;
  }
}
