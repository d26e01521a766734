package mgrid.runtime.dispatch;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mgrid.catalogue.kind.Dispatch;
import mgrid.runtime.component.BatteryBank;
import mgrid.runtime.component.Generating;
import mgrid.runtime.component.GridTie;
import mgrid.runtime.component.Supplier;
import mgrid.runtime.component.bus.Buses;
import mgrid.runtime.kernel.Signal;

/** Asks the suppliers in order for what the load still needs. */
final class SupplyPlan {
  private final Roster roster;
  private final Buses start;
  private final Flows plan;
  private final GridSupport gridSupport;
  private final OperatingReserve reserve;
  private final Optional<CycleCharging> cycleCharging;
  private final boolean frugal;
  private boolean mayOvershoot;

  /** Plans a step from the balance of the loads and the renewable output. */
  SupplyPlan(Roster roster, Buses start, GridSupport gridSupport) {
    this.roster = roster;
    this.start = start;
    this.gridSupport = gridSupport;
    plan = new Flows(roster.graph(), start);
    reserve = new OperatingReserve(roster, start);
    boolean hybrid =
        !roster.all(BatteryBank.class).isEmpty() && !roster.all(Generating.class).isEmpty();
    frugal = hybrid && roster.strategy() == Dispatch.Strategy.FRUGAL;
    cycleCharging =
        hybrid && roster.strategy() == Dispatch.Strategy.CYCLE_CHARGING
            ? Optional.of(new CycleCharging(roster, start))
            : Optional.empty();
    roster.suppliers(Supplier.class).forEach(this::turnTo);
    if (frugal) {
      roster.suppliers(BatteryBank.class).forEach(battery -> ask(battery, plan.need(battery)));
    }
    reserve.enterShortfall();
  }

  /**
   * What each supplier gives. Where started units give more than was needed, the step is served
   * again with their output first, so that the others step back: storage before the rest.
   */
  Flows flows() {
    if (!mayOvershoot) {
      return plan;
    }
    Flows flows = new Flows(roster.graph(), start);
    Flows started = backedOff(relieved(Supplier.Relief.NEVER).toList());
    relieved(Supplier.Relief.NEVER).forEach(each -> flows.inject(each, started.output(each)));
    Stream.concat(relieved(Supplier.Relief.SECOND), relieved(Supplier.Relief.FIRST))
        .forEach(each -> flows.serve(each, flows.need(each).min(plan.output(each))));
    return flows;
  }

  /** Called once the batteries have given and taken their power. */
  void endStep() {
    cycleCharging.ifPresent(strategy -> strategy.endStep(plan));
  }

  /**
   * Units that were started earlier give way to a later one's minimum load, before any is dumped.
   */
  private Flows backedOff(List<Supplier> started) {
    if (started.size() < 2) {
      return plan;
    }
    Flows flows = new Flows(roster.graph(), start);
    roster.all(BatteryBank.class).forEach(battery -> flows.draw(battery, battery.room()));
    started.forEach(each -> flows.inject(each, each.lowestOutput()));
    for (Supplier each : started) {
      flows.serve(
          each, flows.need(each).min(plan.output(each).minus(each.lowestOutput()).positivePart()));
    }
    return flows;
  }

  private Stream<Supplier> relieved(Supplier.Relief relief) {
    return roster.suppliers(Supplier.class).stream().filter(each -> each.relief() == relief);
  }

  private void turnTo(Supplier supplier) {
    Signal need = plan.need(supplier);
    if (supplier instanceof Generating generator) {
      start(generator, need);
    } else if (supplier instanceof BatteryBank battery) {
      askIf(battery, gridSupport.dischargesFreely(battery));
    } else if (supplier instanceof GridTie grid && gridSupport.holdsBatteriesBack()) {
      ask(grid, grid.peakLimit().map(need::min).orElse(need));
      for (BatteryBank battery : roster.suppliers(BatteryBank.class)) {
        askIf(battery, gridSupport.dischargesFreely(battery).complement());
      }
      ask(grid, plan.need(grid));
    } else {
      ask(supplier, need);
    }
  }

  private void askIf(BatteryBank battery, Signal flag) {
    Signal need = plan.need(battery);
    ask(battery, need.times(frugal ? flag.times(beatsGenerator(battery, need)) : flag));
  }

  private void ask(Supplier supplier, Signal need) {
    enter(supplier, supplier.offer(need), supplier.hasMinimumLoad());
  }

  private void start(Generating generator, Signal need) {
    Signal covered = reserve.toCover(generator, need);
    Signal output =
        cycleCharging
            .map(strategy -> strategy.start(generator, covered, need, plan))
            .orElseGet(() -> generator.start(new Generating.Request(need, covered, need)));
    reserve.count(generator);
    enter(generator, output, generator.hasMinimumLoad() || cycleCharging.isPresent());
  }

  private void enter(Supplier supplier, Signal output, boolean mayExceedNeed) {
    if (mayExceedNeed) {
      mayOvershoot = true;
      plan.inject(supplier, output);
    } else {
      plan.serve(supplier, output);
    }
  }

  /** A flag: whether a need is at or below the break-even load of the first generators in order. */
  private Signal beatsGenerator(BatteryBank battery, Signal need) {
    return roster
        .suppliers(Generating.class)
        .get(0)
        .undercuts(need, battery.cyclingCost())
        .complement();
  }
}
