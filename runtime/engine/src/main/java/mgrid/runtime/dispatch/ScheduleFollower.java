package mgrid.runtime.dispatch;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import mgrid.runtime.component.BatteryBank;
import mgrid.runtime.component.CaseScope;
import mgrid.runtime.component.Component;
import mgrid.runtime.component.DeferredDemand;
import mgrid.runtime.component.Demand;
import mgrid.runtime.component.Generating;
import mgrid.runtime.component.GridTie;
import mgrid.runtime.component.Renewable;
import mgrid.runtime.component.Supplier;
import mgrid.runtime.component.SystemPlan;
import mgrid.runtime.component.Taker;
import mgrid.runtime.component.bus.Buses;
import mgrid.runtime.economics.Ledger;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.linear.Formulation;
import mgrid.runtime.linear.Schedules;

/**
 * Follows a schedule as far as the components can. Batteries aim at their scheduled state of
 * charge, so an error does not add up. Where the run differs from the plan, what is taken gives way
 * first, then any supplier with power to spare steps in, and only then is more load shed.
 */
final class ScheduleFollower {
  /** A supplier may give this share more than is scheduled, which covers the solver's rounding. */
  private static final double LEEWAY = 1e-11;

  private final Roster roster;
  private final HeatDispatch heat;
  private final Graph graph;
  private final Schedules schedules;
  private final Signal paidToImport;
  private final List<Supplier> suppliers;
  private final Map<Demand.Slice, Signal> shed = new LinkedHashMap<>();
  private final Map<Taker, Signal> wanted = new LinkedHashMap<>();

  /** The balance of PV, wind and the load that is to be served. */
  private final Buses firm;

  ScheduleFollower(Roster roster, HeatDispatch heat, Buses start, Schedules schedules) {
    CaseScope context = roster.dispatch().context();
    schedules.solveFor(SystemPlan.of(context, Formulation.Purpose.DISPATCH));
    this.roster = roster;
    this.heat = heat;
    this.graph = roster.graph();
    this.schedules = schedules;
    paidToImport = SystemPlan.isPaidToImport(context);
    suppliers = roster.suppliers(Supplier.class);
    Buses buses = start;
    for (Demand.Slice slice : Shedding.dearestFirst(roster.all(Demand.class))) {
      Signal power = schedules.of(slice.part(), Schedules.Role.SHED).min(slice.connected());
      shed.put(slice, power);
      buses = buses.inject(slice.load().bus(), power);
    }
    firm = buses;
    roster.takers().forEach(taker -> wanted.put(taker, scheduledIntake(taker)));
  }

  private Signal scheduledIntake(Taker taker) {
    if (taker instanceof BatteryBank battery) {
      return battery.roomTo(scheduled(battery, Schedules.Role.LEVEL));
    }
    return taker instanceof DeferredDemand load
        ? load.intakeTo(
            scheduled(load, Schedules.Role.LEVEL).min(graph.one()),
            scheduled(load, Schedules.Role.SHED))
        : scheduled(taker, Schedules.Role.INTAKE).min(taker.room());
  }

  /** Has every component give and take its power. Called once. */
  Flows settle() {
    Flows flows = new Flows(graph, firm);
    Flows outputs = needed(offers(shares()));
    suppliers.forEach(supplier -> flows.inject(supplier, outputs.output(supplier)));
    wanted.forEach(
        (taker, intake) ->
            flows.absorb(
                taker,
                flows
                    .surplus(taker)
                    .min(heat.useful(taker, intake, flows))
                    .times(mayTake(taker, flows))));
    shed.replaceAll((slice, power) -> power.minus(flows.absorbUpTo(slice.load().bus(), power)));
    suppliers.forEach(supplier -> supplier.give(flows.output(supplier)));
    for (Taker taker : wanted.keySet()) {
      // A surplus that the plan did not foresee is used, unless it makes way for paid imports.
      Signal spare =
          flows.surplus(taker).times(mayTake(taker, flows)).times(paidToImport.complement());
      flows.draw(
          taker, spare.min(heat.useful(taker, taker.room().minus(flows.intake(taker)), flows)));
      taker.take(flows.intake(taker));
    }
    return flows;
  }

  /** What the settled step sheds of a slice by plan. */
  Signal shed(Demand.Slice slice) {
    Signal power = Objects.requireNonNull(shed.get(slice));
    return power.times(power.exceeds(Ledger.NEGLIGIBLE_KW));
  }

  /**
   * What each supplier is scheduled to give, as far as it is needed and can be given. One that
   * recovers heat may be running for that, so it gives its share whatever power is needed.
   */
  private Flows shares() {
    Flows shares = new Flows(graph, withIntakes(taker -> graph.one()));
    for (Supplier supplier :
        Stream.concat(suppliers.stream().filter(Supplier::recoversHeat), suppliers.stream())
            .distinct()
            .toList()) {
      Signal most =
          supplier instanceof BatteryBank battery
              ? battery.outputTo(scheduled(battery, Schedules.Role.LEVEL))
              : scheduled(supplier, Schedules.Role.OUTPUT).times(1 + LEEWAY);
      Signal possible = supplier instanceof Generating ? most : most.min(supplier.capability());
      if (supplier.recoversHeat()) {
        shares.inject(supplier, possible);
      } else {
        shares.serve(supplier, shares.need(supplier).min(possible));
      }
    }
    return shares;
  }

  /** Asks each supplier for its share, and for what the load would still lack. */
  private Flows offers(Flows shares) {
    OperatingReserve reserve = new OperatingReserve(roster, firm);
    Flows offers = new Flows(graph, firm);
    suppliers.forEach(supplier -> offers.inject(supplier, shares.output(supplier)));
    List<GridTie> grids = roster.all(GridTie.class);
    for (Supplier supplier :
        Stream.concat(grids.stream(), suppliers.stream()).distinct().toList()) {
      Signal asked = shares.output(supplier).plus(offers.need(supplier));
      Signal output;
      if (supplier instanceof Generating generator) {
        output =
            generator.start(
                new Generating.Request(asked, reserve.toCover(generator, asked), asked));
        reserve.count(generator);
      } else {
        output = supplier.offer(asked);
      }
      offers.revise(supplier, output);
    }
    // A generator may have had too little fuel for its share.
    Stream.<Supplier>concat(grids.stream(), roster.all(BatteryBank.class).stream())
        .forEach(supplier -> offers.serve(supplier, supplier.offer(offers.need(supplier))));
    reserve.enterShortfall();
    return offers;
  }

  /**
   * Where started units give more than was asked, the others step back: storage before the rest.
   */
  private Flows needed(Flows offers) {
    Flows needed = new Flows(graph, withIntakes(taker -> mayTake(taker, offers)));
    relieved(Supplier.Relief.NEVER).forEach(each -> needed.inject(each, offers.output(each)));
    Stream.concat(relieved(Supplier.Relief.SECOND), relieved(Supplier.Relief.FIRST))
        .forEach(each -> needed.serve(each, needed.need(each).min(offers.output(each))));
    return needed;
  }

  private Stream<Supplier> relieved(Supplier.Relief relief) {
    return suppliers.stream()
        .filter(each -> (each.recoversHeat() ? Supplier.Relief.NEVER : each.relief()) == relief);
  }

  /** The balance with all that is to be taken. PV and wind make way for imports that earn money. */
  private Buses withIntakes(Function<Taker, Signal> flag) {
    Buses buses = firm;
    for (Map.Entry<Taker, Signal> intake : wanted.entrySet()) {
      buses =
          intake.getKey().port().draw(buses, intake.getValue().times(flag.apply(intake.getKey())));
    }
    for (Renewable source : roster.all(Renewable.class)) {
      buses =
          buses.draw(
              source.port().bus(), source.port().delivered(source.output()).times(paidToImport));
    }
    return buses;
  }

  /** A flag: no store is filled while it is drawn on, and nothing is bought to be sold. */
  private Signal mayTake(Taker taker, Flows flows) {
    return graph
        .sum(suppliers.stream().filter(taker::isOpposedBy).map(flows::output))
        .exceeds(Ledger.NEGLIGIBLE_KW)
        .complement();
  }

  private Signal scheduled(Component component, Schedules.Role role) {
    return schedules.of(roster.partOf(component), role);
  }
}
