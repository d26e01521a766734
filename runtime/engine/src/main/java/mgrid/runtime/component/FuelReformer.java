package mgrid.runtime.component;

import java.util.Optional;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Fuel;
import mgrid.catalogue.kind.Reformer;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.linear.Formulation;
import mgrid.runtime.linear.Linear;

/** A reformer: it makes hydrogen from a fuel as the cells draw it. */
final class FuelReformer implements HydrogenSource {
  private final PartScope scope;
  private final Burner burner;
  private final Signal hydrogenPerFuel;
  private Signal planned;

  FuelReformer(PartScope scope) {
    this.scope = scope;
    burner = new Burner(scope);
    hydrogenPerFuel = scope.inBaseUnits(Reformer.YIELD);
    planned = scope.graph().zero();
    scope.add(Equipment.OUTPUT, Figure.ZERO);
    scope.add(Fuel.USED, Figure.ZERO);
  }

  @Override
  public Signal flowLimit() {
    Signal spare = scope.available(Reformer.RATING).minus(planned).positivePart();
    return burner.flowLimit().map(fuel -> spare.min(fuel.times(hydrogenPerFuel))).orElse(spare);
  }

  @Override
  public void plan(Signal flow) {
    planned = planned.plus(flow);
    burner.plan(flow.per(hydrogenPerFuel));
  }

  @Override
  public void draw(Signal flow) {
    burner.burn(flow.per(hydrogenPerFuel));
    scope.add(Equipment.OUTPUT, scope.yearly(flow));
  }

  @Override
  public void draw(Formulation plan, Linear flow) {
    plan.add(this, flow);
    burner.burn(plan, flow.per(hydrogenPerFuel), true);
    scope.in(plan).add(Equipment.OUTPUT, flow);
  }

  @Override
  public void constrain(Formulation plan) {
    plan.afterwards(() -> plan.limit(plan.total(this), scope.available(Reformer.RATING)));
  }

  @Override
  public boolean isStorage() {
    return false;
  }

  @Override
  public Optional<Signal> costPerKwh() {
    return Optional.of(burner.price().per(hydrogenPerFuel));
  }
}
