package mgrid.runtime.component;

import mgrid.catalogue.kind.Boiler;
import mgrid.catalogue.kind.Equipment;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.linear.Formulation;
import mgrid.runtime.linear.Linear;
import mgrid.runtime.linear.Schedules;

/** A boiler. It has no minimum load, and the same efficiency at every load. */
public final class FuelBoiler implements Component {
  private final PartScope scope;
  private final Burner burner;

  /** In kWh per m3 or kg. */
  private final Signal heatPerFuel;

  private Signal output;

  FuelBoiler(PartScope scope) {
    this.scope = scope;
    burner = new Burner(scope);
    heatPerFuel = scope.signal(Boiler.EFFICIENCY).times(burner.heatingValue());
    output = scope.graph().zero();
  }

  /** Gives what it can towards a need, on top of what it has given in this step. */
  public Signal give(Signal need) {
    Signal spare = scope.available(Boiler.RATING).minus(output).positivePart();
    Signal heat =
        need.min(burner.flowLimit().map(fuel -> spare.min(fuel.times(heatPerFuel))).orElse(spare));
    burner.plan(heat.per(heatPerFuel));
    burner.burn(heat.per(heatPerFuel));
    output = output.plus(heat);
    return heat;
  }

  @Override
  public void endStep() {
    scope.giveHeat(Equipment.OUTPUT, output);
  }

  @Override
  public void constrain(Formulation plan) {
    Linear heat = plan.flow(scope.available(Boiler.RATING));
    plan.schedule(scope.part(), Schedules.Role.OUTPUT, heat);
    plan.add(SystemPlan.Total.HEAT, heat);
    scope.in(plan).add(Equipment.OUTPUT, heat);
    burner.burn(plan, heat.per(heatPerFuel), true);
  }
}
