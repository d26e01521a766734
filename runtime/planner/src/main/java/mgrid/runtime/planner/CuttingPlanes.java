package mgrid.runtime.planner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import mgrid.runtime.linear.Planner;
import mgrid.runtime.linear.SizingProgram;

/**
 * Benders' decomposition in a trust region. The sizes stay outside the year's programme, as its
 * bounds, so each trial is a warm solve. Its duals give a plane below the cost of all sizes. The
 * lowest point of the planes is a lower bound, and the lowest near the best trial is tried next.
 */
final class CuttingPlanes {
  /** It ends when the best trial is within this share of the bound. */
  private static final double GAP = 2e-4;

  /** The same on a sample of the months, which only tells where to start. */
  private static final double SAMPLE_GAP = 5e-3;

  private static final int MOST_TRIALS = 300;

  /** Of the trust region, as shares of each size. */
  private static final double WIDEST_RADIUS = 0.5;

  private static final double RADIUS_AFTER_SAMPLE = 0.1;
  private static final double LEAST_RADIUS = 0.02;

  /** Where nothing within this radius promises a gain, the lowest point anywhere is tried. */
  private static final double FARTHEST = 1e6;

  private final SizingProgram problem;
  private final Planner.Watch watch;
  private final Scales scales;
  private final Cuts cuts;
  private int tried;

  CuttingPlanes(SizingProgram problem, Operation operation, Planner.Watch watch) {
    this.problem = problem;
    this.watch = watch;
    scales = new Scales(problem);
    cuts = new Cuts(problem, operation, scales.dearest());
  }

  /** With no sizes to start from, a few months find them, and spare the others the way there. */
  Planner.Sized run() {
    double[] start = problem.start().orElseGet(scales::firstGuess);
    Optional<Sample> sample = Sample.ofMonths(problem).filter(any -> problem.start().isEmpty());
    if (sample.isPresent()) {
      start = new Descent(sample.get(), SAMPLE_GAP, WIDEST_RADIUS).from(start).sizes();
      cuts.begin(scales.withSmallStores(start));
    }
    Descent descent =
        new Descent(
            Sample.whole(problem), GAP, sample.isPresent() ? RADIUS_AFTER_SAMPLE : WIDEST_RADIUS);
    TriedSizes best = descent.from(start);
    return new Planner.Sized(
        new PrintableSizes(problem, cuts, descent.trials)
            .near(best.sizes(), descent.breaches(best)),
        descent.bound);
  }

  /** To the sizes that cost least on one sample. */
  private final class Descent {
    private final Sample sample;
    private final double gap;
    private final List<TriedSizes> trials = new ArrayList<>();
    private double bound = Double.NEGATIVE_INFINITY;
    private double radius;

    Descent(Sample sample, double gap, double radius) {
      this.sample = sample;
      this.gap = gap;
      this.radius = radius;
    }

    TriedSizes from(double[] start) {
      TriedSizes best = descend(start);
      while (breaches(best) && cuts.mayRaiseForbidding() && !mustStop()) {
        cuts.raiseForbidding();
        // The answer may now lie far away.
        radius = WIDEST_RADIUS;
        best = descend(best.sizes());
      }
      return best;
    }

    boolean breaches(TriedSizes trial) {
      return cuts.priceOfBreach(trial) > tolerance(trial);
    }

    private TriedSizes descend(double[] start) {
      TriedSizes best = evaluate(start, Double.POSITIVE_INFINITY);
      while (true) {
        boolean allowed = sample.allows(best.sizes());
        double toBeat = allowed ? best.cost() : Double.POSITIVE_INFINITY;
        Optional<MasterProblem.Answer> next = propose(best, toBeat - tolerance(best));
        if (next.isEmpty()) {
          return best;
        }
        TriedSizes trial = evaluate(next.get().sizes(), toBeat);
        double gained = (best.cost() - trial.cost()) / (best.cost() - next.get().cost());

        // A trial that runs into a limit says nothing of how far the planes can be trusted.
        if (gained > 0.5) {
          radius = Math.min(WIDEST_RADIUS, radius * 1.5);
        } else if (gained < 0
            && cuts.priceOfBreach(trial) - cuts.priceOfBreach(best) < tolerance(best)) {
          radius = Math.max(LEAST_RADIUS, radius / 2);
        }
        if (trial.cost() < toBeat) {
          best = trial;
        }
      }
    }

    /** Sizes that promise a gain. Where there are none, or it must stop, it raises the bound. */
    private Optional<MasterProblem.Answer> propose(TriedSizes best, double worthwhile) {
      double[] units = new double[best.sizes().length];
      Arrays.setAll(
          units,
          size ->
              best.sizes()[size] - problem.domains().get(size).low() + scales.natural(size) / 4);
      try (MasterProblem master =
          new MasterProblem(
              problem,
              sample.conditions(),
              cuts.of(sample),
              new MasterProblem.Frame(best.sizes(), units, tolerance(best) / gap))) {
        boolean stop = mustStop();
        Optional<MasterProblem.Answer> near = stop ? Optional.empty() : master.within(radius);
        if (near.filter(each -> each.cost() < worthwhile && isNew(each)).isPresent()) {
          return near;
        }
        Optional<MasterProblem.Answer> anywhere = master.within(Double.POSITIVE_INFINITY);
        bound =
            Math.max(
                bound, anywhere.map(MasterProblem.Answer::cost).orElse(Double.POSITIVE_INFINITY));
        if (stop || bound >= worthwhile) {
          return Optional.empty();
        }
        double enough = worthwhile + tolerance(best) / 2;
        for (double reach = 2 * radius;
            near.filter(each -> each.cost() < enough).isEmpty();
            reach *= 2) {
          if (reach > FARTHEST) {
            return anywhere.filter(this::isNew);
          }
          near = master.within(reach);
        }
        return near.filter(this::isNew);
      }
    }

    private boolean isNew(MasterProblem.Answer answer) {
      return !Arrays.equals(answer.sizes(), trials.get(trials.size() - 1).sizes());
    }

    private TriedSizes evaluate(double[] sizes, double toBeat) {
      TriedSizes trial = cuts.evaluate(sample, sizes, toBeat);
      trials.add(trial);
      tried++;
      watch.tried(tried / (tried + 2.0 * sizes.length + 1));
      return trial;
    }

    private boolean mustStop() {
      return trials.size() >= MOST_TRIALS || watch.isOutOfTime();
    }

    /** In money. Sales may cancel the costs, so it does not fall below a share of what is owned. */
    private double tolerance(TriedSizes best) {
      double owned = problem.owning(best.sizes()).map(Math::abs).sum();
      return gap * Math.max(Math.max(Math.abs(best.cost()), 0.01 * owned), 1e-3);
    }
  }
}
