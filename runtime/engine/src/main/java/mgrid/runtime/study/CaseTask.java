package mgrid.runtime.study;

import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Decision;
import mgrid.catalogue.model.Domain;
import mgrid.runtime.config.CaseData;
import mgrid.runtime.config.PlantNodes;
import mgrid.runtime.reliability.Effort;
import mgrid.runtime.search.Optimizer;
import mgrid.runtime.simulation.Runner;
import mgrid.runtime.simulation.Simulator;
import mgrid.runtime.simulation.Workers;

/** A case as a search sees it: some decisions, and a score for each design. */
public final class CaseTask {
  private final Case model;
  private final Objective objective;
  private final Runner runner;

  CaseTask(Simulator simulator, Objective objective, Workers workers) {
    this.model = simulator.model();
    this.objective = objective;
    this.runner = simulator.runner(objective.figures(), workers);
  }

  /** With every outage state or sample that the case asks for. */
  public static Optimizer.Task of(Case model, CaseData data, Workers workers) {
    Simulator simulator = new Simulator(model, data);
    return new CaseTask(simulator, new Objective(simulator), workers).at(Effort.FULL);
  }

  Optimizer.Task at(Effort effort) {
    return new Optimizer.Task(
        model.decisions().stream().map(this::domain).toList(),
        model.goals().size(),
        designs -> runner.run(designs, effort).stream().map(objective::score).toList());
  }

  /** The lane operations that the largest design takes. */
  double work(Effort effort) {
    return runner.work(
        model.decisions().stream().mapToDouble(each -> each.domain().high()).toArray(), effort);
  }

  private Domain domain(Decision decision) {
    return PlantNodes.isChosenBy(decision, model)
        ? new Domain.OneOf(PlantNodes.candidates(decision.domain()).boxed().toList())
        : decision.domain();
  }
}
