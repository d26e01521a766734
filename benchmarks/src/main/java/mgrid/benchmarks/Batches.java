package mgrid.benchmarks;

import java.util.List;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Formula;
import mgrid.runtime.config.RuntimeConfiguration;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.reliability.Effort;
import mgrid.runtime.simulation.Runner;
import mgrid.runtime.simulation.Simulator;
import mgrid.runtime.simulation.Workers;

/** What batches and a second thread gain on the examples. */
final class Batches {
  private static final int DESIGNS = 128;

  private Batches() {}

  static void report() {
    Tables.header("Example", "Alone, µs", "In a batch, µs", "Gain", "Gain from a second thread");
    for (String name : List.of("island", "hydrogen", "clinic", "feeder-33", "meshed-ring")) {
      measure(name, Models.load(Models.example(name)));
    }
  }

  /** A simulation is one lane: a design in one outage state, or in one sample. */
  private static void measure(String name, RuntimeConfiguration configuration) {
    Case model = configuration.cases().get(0);
    Simulator simulator = new Simulator(model, configuration.data());
    List<Figure> cost = List.of(simulator.figure(Formula.metric("npc")));
    List<double[]> many = Models.designs(Models.task(configuration).domains(), 2 * DESIGNS);
    try (Workers one = new Workers(1);
        Workers two = new Workers(2)) {
      Runner runner = simulator.runner(cost, one);
      List<double[]> designs =
          runner.estimate(many.get(0), Effort.FULL).trials() > 1 ? many.subList(0, 2) : many;
      double lanes =
          designs.stream().mapToInt(design -> runner.estimate(design, Effort.FULL).trials()).sum();
      double[] times =
          Timing.inTurn(
              () -> runner.inBatchesOf(1).run(designs, Effort.FULL),
              () -> runner.run(designs, Effort.FULL));
      double alone = times[0];
      double batched = times[1];
      Runner shared = simulator.runner(cost, two);
      double threaded = Timing.least(() -> shared.run(designs, Effort.FULL));
      Tables.row(name, alone / lanes, batched / lanes, alone / batched, batched / threaded);
    }
  }
}
