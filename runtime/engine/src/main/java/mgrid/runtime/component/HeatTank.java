package mgrid.runtime.component;

import java.util.Optional;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.HeatStore;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.linear.Formulation;
import mgrid.runtime.linear.Linear;
import mgrid.runtime.result.Trace;

/** A heat store. It loses its share as a step begins, and has no limit on its power. */
public final class HeatTank implements Component {
  private static final double HOURS_PER_DAY = 24;

  private final PartScope scope;
  private final Store store;
  private final Signal room;
  private final Signal stock;

  HeatTank(PartScope scope) {
    this.scope = scope;
    store =
        new Store(
            scope,
            scope.signal(HeatStore.CAPACITY).times(scope.units().holding()),
            scope.graph().zero(),
            Optional.empty());
    double keptInADay = 1 - scope.part().settings().number(HeatStore.LOSS) / 100;
    Signal loss =
        store.leak(StrictMath.pow(keptInADay, scope.context().time().stepHours() / HOURS_PER_DAY));
    scope.record("loss", Trace.Role.OTHER, loss);
    Signal reach = scope.units().reach(scope.graph());
    room = store.flowTo(scope.graph().one()).positivePart().times(reach);
    stock = store.outflowLimit().positivePart().times(reach);
  }

  /** The most heat that it can take in this step. */
  public Signal room() {
    return room;
  }

  /** The net inflow that would bring it to a share of its capacity, as far as it can be reached. */
  public Signal inflowTo(Signal share) {
    return limited(store.flowTo(share));
  }

  /**
   * Takes what it can of an inflow, or gives what it can of a negative one, and gives that. Called
   * once.
   */
  public Signal exchange(Signal wanted) {
    Signal inflow = limited(wanted);
    store.fill(inflow);
    scope.record("charge", Trace.Role.OTHER, inflow.positivePart());
    scope.giveHeat(Equipment.OUTPUT, inflow.negated().positivePart());
    return inflow;
  }

  @Override
  public void endStep() {
    store.endStep();
  }

  @Override
  public void constrain(Formulation plan) {
    Linear inflow = plan.flow().minus(plan.flow());
    plan.add(store, inflow);
    plan.add(SystemPlan.Total.HEAT, inflow.times(-1));
    store.constrain(plan);
  }

  private Signal limited(Signal inflow) {
    return inflow.min(room).max(stock.negated());
  }
}
