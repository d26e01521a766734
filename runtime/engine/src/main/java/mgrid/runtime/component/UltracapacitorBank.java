package mgrid.runtime.component;

import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Ultracapacitor;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.linear.Formulation;
import mgrid.runtime.result.Trace;

/**
 * An ultracapacitor that rests half full, so that it can give or take a disturbance for its
 * response time. The rule is equations 35 to 38 of the paper on ultracapacitor sizing that
 * docs/validation.md cites, with its factor of 1.33 as 1 / (1 - min_level).
 */
public final class UltracapacitorBank implements Component {
  private final PartScope scope;

  UltracapacitorBank(PartScope scope) {
    this.scope = scope;
  }

  /** It moves no energy, so it costs a plan only what it costs to own. */
  @Override
  public void constrain(Formulation plan) {}

  /**
   * Enters what the step asks of it.
   *
   * @param forecastError how much more power there is than was forecast
   * @param gridExchange imports or exports, which are lost at once if the grid trips
   */
  public void guard(Signal forecastError, Signal gridExchange) {
    Signal hours = scope.inBaseUnits(Ultracapacitor.RESPONSE_TIME);
    Signal usableShare = scope.signal(Ultracapacitor.MIN_LEVEL).complement();
    Signal required = forecastError.abs().plus(gridExchange).times(hours.times(2).per(usableShare));
    Figure highest = Figure.of(scope.graph().highest(required));
    Figure capacity =
        scope.installed(Ultracapacitor.CAPACITY).times(scope.figure(Equipment.AVAILABILITY));
    scope.add(Ultracapacitor.REQUIRED_CAPACITY, highest);
    scope.add(Ultracapacitor.SPARE_CAPACITY, capacity.minus(highest));
    scope.add(Equipment.OUTPUT, Figure.ZERO);

    Signal full = scope.signal(Ultracapacitor.CAPACITY).times(scope.signal(Equipment.COUNT));
    Signal energy = full.times(0.5).plus(forecastError.times(hours));
    scope.record("energy", Trace.Role.OTHER, "kWh", energy.positivePart().min(full));
  }
}
