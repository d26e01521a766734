package mgrid.runtime.component;

import java.util.Optional;
import mgrid.catalogue.kind.Fuel;
import mgrid.catalogue.kind.FuelTank;
import mgrid.catalogue.kind.Metrics;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.linear.Formulation;
import mgrid.runtime.linear.Linear;
import mgrid.runtime.result.CostLine;

/** The fuel side of a generator, a boiler or a reformer. Flows are in m3 or kg per hour. */
final class Burner {
  private final PartScope user;
  private final PartScope fuel;
  private final Optional<FuelStore> tank;

  Burner(PartScope user) {
    CaseScope context = user.context();
    this.user = user;
    fuel = context.scope(context.model().referredBy(user.part(), Fuel.NAME).orElseThrow());
    tank =
        FuelTank.serving(user.part(), context.model()).stream()
            .findFirst()
            .map(part -> (FuelStore) context.component(part));
  }

  Signal price() {
    return fuel.inBaseUnits(Fuel.PRICE);
  }

  /** In kWh per m3 or kg. Only a part that gives heat may ask. */
  double heatingValue() {
    return Fuel.heatingValue(user.part(), user.context().model()).orElseThrow();
  }

  /** Empty where there is no tank, and so no limit. */
  Optional<Signal> flowLimit() {
    return tank.map(FuelStore::flowLimit);
  }

  void plan(Signal flow) {
    tank.ifPresent(stock -> stock.plan(flow));
  }

  /** {@code exact} is false where a run may burn more. */
  void burn(Formulation plan, Linear flow, boolean exact) {
    tank.ifPresent(stock -> plan.add(stock, flow));
    user.in(plan).add(Fuel.USED, flow.times(1 / Fuel.unitOf(fuel.part()).factor()));
    fuel.in(plan).pay(CostLine.FUEL, flow.times(price()));
    if (fuel.has(Fuel.CO2)) {
      plan.metrics().add(Metrics.CO2.name(), plan.yearly(flow.times(fuel.inBaseUnits(Fuel.CO2))));
    }
    if (!exact) {
      plan.metrics().understate(Fuel.USED.of(user.part()));
      plan.metrics().understate(Metrics.CO2.name());
    }
  }

  void burn(Signal flow) {
    tank.ifPresent(stock -> stock.draw(flow));
    user.add(Fuel.USED, user.yearly(flow).times(1 / Fuel.unitOf(fuel.part()).factor()));
    user.pay(CostLine.FUEL, flow.times(price()), fuel);
    if (fuel.has(Fuel.CO2)) {
      user.context().ledger().add(Metrics.CO2, user.yearly(flow.times(fuel.inBaseUnits(Fuel.CO2))));
    }
  }
}
