package mgrid.runtime.component;

import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Pv;
import mgrid.catalogue.kind.Wind;
import mgrid.runtime.component.bus.Port;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.linear.Formulation;
import mgrid.runtime.linear.Linear;
import mgrid.runtime.reliability.UnitsInOrder;

/** PV or wind: output that comes whether or not it is needed. */
public final class Renewable implements Connected {
  private final PartScope scope;
  private final Signal output;
  private final Signal forecastError;

  private Renewable(PartScope scope, Signal perRating, Signal derating) {
    this.scope = scope;

    UnitsInOrder units = scope.units();
    Signal forecast =
        scope
            .signal(Pv.RATING)
            .times(derating)
            .times(scope.health())
            .times(units.inOrder())
            .times(perRating);
    Signal noise = scope.signal(Equipment.NOISE);
    Signal actual = scope.withNoise(forecast, noise);
    output = actual.times(units.derating());
    forecastError = actual.minus(forecast);
    scope.supply("output", output);
  }

  static Renewable pv(PartScope scope) {
    Signal derating = scope.signal(Pv.DERATING);
    if (scope.has(Pv.PROFILE)) {

      return new Renewable(scope, scope.signal(Pv.PROFILE), derating);
    }
    SiteOutput sun = new SiteOutput(scope);
    scope.add(Pv.IRRADIATION, scope.yearly(sun.irradiance()));
    return new Renewable(scope, sun.perRating(), derating);
  }

  static Renewable wind(PartScope scope) {
    Signal perRating =
        scope.optional(Wind.PROFILE).orElseGet(() -> new SiteOutput(scope).perRating());
    return new Renewable(scope, perRating, scope.graph().one().minus(scope.signal(Wind.LOSSES)));
  }

  @Override
  public Port port() {
    return scope.port();
  }

  public boolean isSolar() {
    return scope.part().is(Pv.KIND);
  }

  public Signal output() {
    return output;
  }

  @Override
  public void constrain(Formulation plan) {
    PartPlan part = scope.in(plan);
    part.add(Equipment.OUTPUT, Linear.of(output));
    if (port().via().isPresent()) {
      part.deliver(plan.flow(output));
    } else {
      part.deliver(Linear.of(output));
      plan.add(SystemPlan.Total.CURTAILABLE, Linear.of(output));
    }
  }

  /** How much more comes than was forecast. */
  public Signal forecastError() {
    return forecastError;
  }
}
