package mgrid.runtime.component;

import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.FuelTank;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.kernel.Signal;

/** A fuel tank, in m3 or kg. Fuel is paid for as it is burnt. */
final class FuelStore implements Component {
  private final PartScope scope;
  private final Store store;

  FuelStore(PartScope scope) {
    this.scope = scope;
    store =
        new Store(
            scope,
            scope.inBaseUnits(FuelTank.CAPACITY).times(scope.units().holding()),
            scope.graph().zero(),
            scope.optional(FuelTank.INITIAL_LEVEL));
    scope.add(Equipment.OUTPUT, Figure.ZERO);
  }

  Signal flowLimit() {
    return store.outflowLimit().times(scope.units().reach(scope.graph()));
  }

  void plan(Signal flow) {
    store.plan(flow);
  }

  void draw(Signal flow) {
    store.draw(flow);
  }

  @Override
  public void endStep() {
    OptionalDouble interval = scope.part().settings().constant(FuelTank.REFILL_INTERVAL);
    if (interval.isPresent()) {
      CaseScope context = scope.context();
      double hours = context.time().stepHours();
      double steps = interval.getAsDouble() / hours;
      IntToDoubleFunction deliveriesBy = step -> Math.floor(step / steps + 1e-9);
      Signal delivered =
          context.series(
              step ->
                  Math.min(
                      1, deliveriesBy.applyAsDouble(step + 1) - deliveriesBy.applyAsDouble(step)));
      store.pour(delivered.times(context.mainland()).times(store.capacity().times(1 / hours)));
    }
    store.endStep();
  }
}
