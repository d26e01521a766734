package mgrid.runtime.component;

import java.util.Optional;
import mgrid.catalogue.kind.FuelCell;
import mgrid.catalogue.kind.Heat;
import mgrid.runtime.component.bus.Port;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.linear.Formulation;
import mgrid.runtime.linear.Linear;

/** A fuel cell. */
final class FuelCellStack implements Supplier {
  private final PartScope scope;
  private final HydrogenSource source;
  private final Signal efficiency;
  private final Signal capability;

  FuelCellStack(PartScope scope) {
    this.scope = scope;
    source = scope.referred(FuelCell.SOURCE, HydrogenSource.class);
    efficiency = scope.signal(FuelCell.EFFICIENCY);
    capability = outputLimit();
  }

  @Override
  public Port port() {
    return scope.port();
  }

  @Override
  public Relief relief() {
    return source.isStorage() ? Relief.FIRST : Relief.SECOND;
  }

  @Override
  public Signal offer(Signal need) {
    Signal output = need.min(outputLimit());
    source.plan(output.per(efficiency));
    return output;
  }

  @Override
  public Signal capability() {
    return capability;
  }

  @Override
  public void give(Signal output) {
    source.draw(output.per(efficiency));
    scope.supply("output", output);
    scope.recoverHeat(heatAt(output));
    if (!source.isStorage()) {
      scope.context().ledger().addNotRenewable(output);
    }
  }

  @Override
  public Optional<Signal> costPerKwh() {
    return source
        .costPerKwh()
        .map(hydrogen -> hydrogen.per(efficiency))
        .filter(any -> !recoversHeat());
  }

  @Override
  public boolean recoversHeat() {
    return scope.has(Heat.RECOVERY);
  }

  @Override
  public Signal heatPerKw() {
    return scope
        .optional(Heat.RECOVERY)
        .map(share -> share.times(efficiency.complement().per(efficiency)))
        .orElse(scope.graph().zero());
  }

  @Override
  public void constrain(Formulation plan) {
    Linear output = scope.in(plan).gives(scope.available(FuelCell.RATING));
    source.draw(plan, output.per(efficiency));
    plan.add(SystemPlan.Total.RECOVERED_HEAT, output.times(heatPerKw()));
    if (!source.isStorage()) {
      plan.add(SystemPlan.Total.NOT_RENEWABLE, output);
    }
  }

  boolean drawsOn(HydrogenSource other) {
    return source.equals(other);
  }

  private Signal outputLimit() {
    return scope.available(FuelCell.RATING).min(source.flowLimit().times(efficiency));
  }
}
