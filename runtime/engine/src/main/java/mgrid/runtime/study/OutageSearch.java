package mgrid.runtime.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import mgrid.catalogue.kind.Reliability;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Domain;
import mgrid.runtime.reliability.Effort;
import mgrid.runtime.search.Optimizer;
import mgrid.runtime.search.SearchOutcome;
import mgrid.runtime.search.SearchProgress;
import mgrid.runtime.search.SearchSettings;

/**
 * Finishes a search whose scores need an outage from every step. Designs around the best so far are
 * tried in all outages, which shows the few hundred that decide between them. The search goes on
 * with those, looks again around its new best, and ends on all.
 */
final class OutageSearch {
  /** For each round, the share by which its probes differ from the best design. */
  private static final double[] REACHES = {0.08, 0.02};

  /** Shares that every size is raised by, in case the last round fell just short of a limit. */
  private static final double[] MARGINS = {0.001, 0.003, 0.01, 0.03};

  /** A design in all outages costs about as much as so many in the few. */
  private static final int COST_OF_ALL = 32;

  private final SearchSettings settings;
  private final int budget;
  private final DoubleFunction<Consumer<SearchProgress>> progress;
  private final CaseTask task;
  private final Optimizer.Task full;

  /** {@code progress} gives a listener for a stage, from the share of this work that is done. */
  OutageSearch(
      CaseTask task,
      SearchSettings settings,
      int budget,
      DoubleFunction<Consumer<SearchProgress>> progress) {
    this.task = task;
    this.settings = settings;
    this.budget = budget;
    this.progress = progress;
    full = task.at(Effort.FULL);
  }

  /** A front has no one design to look around, and samples already share the outages out. */
  static boolean suits(Case model) {
    return model.goals().size() == 1 && Reliability.methodOf(model) != Reliability.Method.SAMPLED;
  }

  SearchOutcome finish(SearchOutcome coarse) {
    SearchOutcome outcome = coarse;
    CaseTask probed = task;
    List<double[]> known = new ArrayList<>();
    for (int round = 0; round < REACHES.length; round++) {
      List<double[]> probes = around(outcome.best().design(), REACHES[round]);
      known.addAll(probes);
      probed = probed.probedBy(probes);
      outcome =
          CaseSearch.joined(
              outcome,
              Optimizer.refine(
                  probed.at(Effort.CLOSE),
                  settings,
                  known,
                  budget / (round + 1),
                  progress.apply(round / (REACHES.length + 1.0))));
    }
    double[] best = outcome.best().design();
    List<double[]> starts =
        DoubleStream.concat(DoubleStream.of(0), DoubleStream.of(MARGINS))
            .mapToObj(margin -> moved(best, decision -> margin))
            .toList();
    double nearlyDone = REACHES.length / (REACHES.length + 1.0);
    SearchOutcome last =
        Optimizer.adjust(
            full, settings, starts, Math.max(1, budget / COST_OF_ALL), progress.apply(nearlyDone));
    if (!last.best().score().feasible() && outcome.best().score().feasible()) {
      known.add(last.best().design());
      last =
          CaseSearch.joined(
              last, Optimizer.refine(full, settings, known, budget, progress.apply(nearlyDone)));
    }
    return CaseSearch.joined(outcome, last);
  }

  /** A design; with all its sizes larger and smaller; and with each one smaller by itself. */
  private List<double[]> around(double[] design, double reach) {
    List<double[]> probes =
        new ArrayList<>(
            List.of(design, moved(design, decision -> reach), moved(design, decision -> -reach)));
    for (int i = 0; i < design.length; i++) {
      int alone = i;
      double[] probe = moved(design, decision -> decision == alone ? -2 * reach : 0);
      if (probes.stream().noneMatch(other -> Arrays.equals(other, probe))) {
        probes.add(probe);
      }
    }
    return probes;
  }

  /** Changes each decision by a share of itself, as far as its domain allows. */
  private double[] moved(double[] design, IntToDoubleFunction share) {
    double[] moved = design.clone();
    for (int i = 0; i < moved.length; i++) {
      Domain domain = full.domains().get(i);
      double change = Math.abs(design[i]) * share.applyAsDouble(i);
      if (domain instanceof Domain.Stepped stepped) {
        double next = design[i] + Math.rint(change / stepped.step()) * stepped.step();
        moved[i] = next < domain.low() || next > domain.high() ? design[i] : next;
      } else if (domain instanceof Domain.Continuous) {
        moved[i] = Math.max(domain.low(), Math.min(domain.high(), design[i] + change));
      }
    }
    return moved;
  }
}
