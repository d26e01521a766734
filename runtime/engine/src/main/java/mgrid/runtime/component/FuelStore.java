package mgrid.runtime.component;

import java.util.stream.IntStream;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.FuelTank;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.linear.Formulation;
import mgrid.runtime.linear.Linear;
import mgrid.runtime.linear.Sum;
import mgrid.runtime.time.TimeGrid;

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
    if (scope.has(FuelTank.REFILL_INTERVAL)) {
      CaseScope context = scope.context();
      Signal delivered = context.series(step -> isRefilledAfter(step) ? 1 : 0);
      store.pour(
          delivered
              .times(context.mainland())
              .times(store.capacity().times(1 / context.time().stepHours())));
    }
    store.endStep();
  }

  /** Its balance holds what is burnt. Between two deliveries, that is at most what it held. */
  @Override
  public void constrain(Formulation plan) {
    plan.afterwards(
        () -> {
          TimeGrid time = plan.time();
          int first = 0;
          for (int step = 0; step < time.steps(); step++) {
            if (isRefilledAfter(step) || step == time.steps() - 1) {
              Signal stock =
                  first == 0
                      ? store.capacity().times(scope.signal(FuelTank.INITIAL_LEVEL))
                      : store.capacity();
              Sum burnt =
                  plan.total(this)
                      .over(IntStream.rangeClosed(first, step).toArray())
                      .times(time.stepHours());
              plan.atLeastZero(Linear.of(stock).once().minus(burnt));
              first = step + 1;
            }
          }
        });
  }

  private boolean isRefilledAfter(int step) {
    double interval =
        scope.part().settings().constant(FuelTank.REFILL_INTERVAL).orElse(Double.POSITIVE_INFINITY);
    double steps = interval / scope.context().time().stepHours();
    return Math.floor((step + 1) / steps + 1e-9) > Math.floor(step / steps + 1e-9);
  }
}
