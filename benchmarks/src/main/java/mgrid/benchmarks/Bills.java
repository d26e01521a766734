package mgrid.benchmarks;

import java.util.List;
import mgrid.catalogue.kind.Tariffs;
import mgrid.catalogue.model.Formula;
import mgrid.runtime.config.RuntimeConfiguration;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.reliability.Effort;
import mgrid.runtime.simulation.Runner;
import mgrid.runtime.simulation.Simulator;
import mgrid.runtime.simulation.Workers;

/** What a tariff adds to a design-year in a batch. */
final class Bills {
  private static final int DESIGNS = 256;
  private static final String SELLS = "sell_price = 0.04 USD/kWh";

  private Bills() {}

  static void report() {
    Tables.header("The grid has", "Design-year, µs", "Ratio");
    double plain =
        time("Mains.buy_price = 0.12 USD/kWh", "Mains." + SELLS, "Mains.demand_charge = 18 USD/kW");
    Tables.row("its own prices and demand charge", plain, 1.0);
    for (Tariffs.Metering metering : Tariffs.Metering.values()) {
      double billed =
          time(
              "Mains.tariff = Commercial",
              "Commercial." + SELLS,
              "Commercial.metering = " + metering.word());
      Tables.row("a tariff with " + metering.word(), billed, billed / plain);
    }
  }

  private static double time(String... overrides) {
    RuntimeConfiguration model =
        Models.load(Models.ROOT.resolve("benchmarks/billed.mgrid"), overrides);
    Simulator simulator = new Simulator(model.cases().get(0), model.data());
    Figure cost = simulator.figure(Formula.metric("npc"));
    List<double[]> designs = Models.designs(Models.task(model).domains(), DESIGNS);
    try (Workers one = new Workers(1)) {
      Runner runner = simulator.runner(List.of(cost), one);
      return Timing.least(() -> runner.run(designs, Effort.FULL).forEach(cost::in)) / DESIGNS;
    }
  }
}
