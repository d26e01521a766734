package mgrid.runtime.dispatch;

import java.util.LinkedHashMap;
import java.util.Map;
import mgrid.catalogue.kind.Dispatch;
import mgrid.runtime.component.BatteryBank;
import mgrid.runtime.component.Generating;
import mgrid.runtime.component.Supplier;
import mgrid.runtime.component.bus.Buses;
import mgrid.runtime.economics.Ledger;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.kernel.State;

/**
 * A generator that must run does so at the highest output that the load and the batteries can take,
 * and keeps running until the batteries reach the set point.
 */
final class CycleCharging {
  private static final double NEGLIGIBLE_KWH = 1e-6;

  private final Roster roster;
  private final Buses start;

  /** For each generator, a flag: whether it is part-way through charging the batteries. */
  private final Map<Generating, State> charging = new LinkedHashMap<>();

  CycleCharging(Roster roster, Buses start) {
    this.roster = roster;
    this.start = start;
  }

  /**
   * Starts a generator's units, and gives their planned output.
   *
   * @param covered what they must cover in any case: the need, and any operating reserve
   */
  Signal start(Generating generator, Signal covered, Signal need, Flows plan) {
    Graph graph = roster.graph();
    State latch = graph.latch();
    charging.put(generator, latch);
    Signal runs = covered.exceeds(Ledger.NEGLIGIBLE_KW).max(latch.value());

    Flows withoutStorage = new Flows(graph, start);
    roster.suppliers(Supplier.class).stream()
        .filter(supplier -> supplier.relief() != Supplier.Relief.FIRST)
        .forEach(supplier -> withoutStorage.inject(supplier, plan.output(supplier)));
    roster.all(BatteryBank.class).forEach(battery -> withoutStorage.draw(battery, battery.room()));
    Signal takeable = withoutStorage.need(generator);
    Signal oneUnit = takeable.min(graph.constant(2 * Ledger.NEGLIGIBLE_KW));
    // With no battery to charge, it must not take the place of a fuel cell either.
    Signal charges =
        graph.sum(roster.all(BatteryBank.class).stream().map(BatteryBank::capacity)).exceeds(0);
    return generator.start(
        new Generating.Request(
            need, covered.max(oneUnit.times(runs)), takeable.times(charges).max(need)));
  }

  void endStep(Flows plan) {
    Signal setPoint = roster.dispatch().signal(Dispatch.SET_POINT);
    Signal belowSetPoint =
        roster
            .graph()
            .sum(roster.all(BatteryBank.class).stream().map(battery -> battery.shortOf(setPoint)))
            .exceeds(NEGLIGIBLE_KWH);
    charging.forEach(
        (generator, latch) ->
            latch.becomes(
                plan.output(generator).exceeds(Ledger.NEGLIGIBLE_KW).times(belowSetPoint)));
  }
}
