package mgrid.runtime.component;

import java.util.List;
import java.util.stream.Stream;
import mgrid.catalogue.kind.Generator;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.kernel.State;
import mgrid.runtime.result.CostLine;

/** The starts of a generator's units: their number, their cost, and the run time that each owes. */
final class Starts {
  /** A start is set against at least this many hours of running, whatever the time step. */
  private static final double LEAST_HOURS = 1;

  private final PartScope scope;
  private final Graph graph;
  private final Signal cost;
  private final double leastRunHours;
  private final int leastRunSteps;

  /** The units that ran in the step before. */
  private final State before;

  /** One for each unit: the steps for which it must still run, with this one. */
  private final List<State> timers;

  Starts(PartScope scope) {
    this.scope = scope;
    graph = scope.graph();
    cost = scope.signal(Generator.START_COST);
    leastRunHours = scope.part().settings().number(Generator.MIN_RUN_TIME);
    leastRunSteps = (int) Math.ceil(leastRunHours / scope.context().time().stepHours() - 1e-9);
    int timed = leastRunSteps > 1 ? Generator.mostUnits(scope.part(), scope.context().model()) : 0;
    timers = Stream.generate(graph::latch).limit(timed).toList();
    // A latch is worked out in every run, so it is one only where dispatch reads it.
    before = timers.isEmpty() && cost.is(0) ? graph.state(graph.zero()) : graph.latch();
  }

  /** The units that have not yet run for their minimum time, as far as they can run. */
  Signal mustRun() {
    return timers.isEmpty()
        ? graph.zero()
        : graph
            .sum(timers.stream().map(timer -> timer.value().exceeds(0)))
            .min(scope.units().inOrder());
  }

  /**
   * Money per hour: the starts that so many running units would take, spread over their shortest
   * run.
   */
  Signal hourlyCost(Signal units) {
    return started(units).times(cost.times(1 / Math.max(LEAST_HOURS, leastRunHours)));
  }

  /** Called once, with the units that run in the step. */
  void enter(Signal running) {
    Signal perHour = counted(running).times(1 / scope.context().time().stepHours());
    scope.add(Generator.STARTS, scope.yearly(perHour));
    if (!cost.is(0)) {
      scope.pay(CostLine.RUNNING, perHour.times(cost));
    }
    before.becomes(running);
    // A unit that was forced to stop owes nothing more.
    Signal owing = graph.zero();
    Signal untimed = started(running);
    for (State timer : timers) {
      Signal goesOn = timer.value().exceeds(0).times(running.exceeds(owing));
      Signal begins = goesOn.complement().times(untimed.exceeds(0));
      timer.becomes(goesOn.times(timer.value().minus(1)).plus(begins.times(leastRunSteps - 1.0)));
      owing = owing.plus(goesOn);
      untimed = untimed.minus(begins);
    }
  }

  private Signal started(Signal units) {
    return units.minus(before.value()).positivePart();
  }

  /**
   * The horizon repeats, so its first step follows its last. Those starts are counted at the end.
   */
  private Signal counted(Signal running) {
    int steps = scope.context().time().steps();
    Signal isFirst = scope.context().series(step -> step == 0 ? 1 : 0);
    Signal isLast = scope.context().series(step -> step == steps - 1 ? 1 : 0);
    State atFirst = graph.state(graph.zero());
    Signal first = isFirst.choose(running, atFirst.value());
    atFirst.becomes(first);
    return started(running)
        .times(isFirst.complement())
        .plus(first.minus(running).positivePart().times(isLast));
  }
}
