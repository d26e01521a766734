package mgrid.runtime.dispatch;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import mgrid.catalogue.kind.Dispatch;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.model.Part;
import mgrid.runtime.component.BatteryBank;
import mgrid.runtime.component.CaseScope;
import mgrid.runtime.component.Component;
import mgrid.runtime.component.Connected;
import mgrid.runtime.component.Demand;
import mgrid.runtime.component.GridTie;
import mgrid.runtime.component.HydroPlant;
import mgrid.runtime.component.Renewable;
import mgrid.runtime.component.Supplier;
import mgrid.runtime.component.Taker;
import mgrid.runtime.component.UltracapacitorBank;
import mgrid.runtime.component.bus.Buses;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.linear.Schedules;

/** One step of a microgrid: its components, put to work by the dispatch rules. */
public final class StepDispatch {
  /** The power that a microgrid could not use. */
  public record Leftover(Signal exported, Signal spilled) {}

  private final Roster roster;
  private final HeatDispatch heat;
  private final UnaryOperator<Signal> exportable;

  StepDispatch(Roster roster, UnaryOperator<Signal> exportable) {
    this.roster = roster;
    this.heat = new HeatDispatch(roster);
    this.exportable = exportable;
  }

  /**
   * Describes the step in the context's graph, and makes every entry in its ledger but one.
   *
   * @return the power that is spilled
   */
  public static Signal operate(CaseScope context, List<Part> parts) {
    Roster roster = new Roster(context, parts, Dispatch.Strategy.LOAD_FOLLOWING);
    return new StepDispatch(roster, surplus -> context.graph().zero()).step().spilled();
  }

  /** The same for an island plant. It is frugal by default, and exports surplus PV and wind. */
  public static Leftover operatePlant(
      CaseScope context, List<Part> parts, Optional<Signal> exportLimit) {
    Roster roster = new Roster(context, parts, Dispatch.Strategy.FRUGAL);
    return new StepDispatch(roster, surplus -> exportLimit.map(surplus::min).orElse(surplus))
        .step();
  }

  private Leftover step() {
    Buses start = loadsLessRenewables();
    Optional<Schedules> schedules = roster.dispatch().context().schedules();
    if (schedules.isPresent()) {
      ScheduleFollower follower = new ScheduleFollower(roster, heat, start, schedules.get());
      return end(start, follower.settle(), follower::shed);
    }
    return stepFrom(start, flows -> {});
  }

  /** By the rules. {@code recharge} adds what batteries draw from a network. */
  Leftover stepFrom(Buses start, Consumer<Flows> recharge) {
    return end(start, byRules(start, recharge), slice -> roster.graph().zero());
  }

  private Flows byRules(Buses start, Consumer<Flows> recharge) {
    GridSupport gridSupport = new GridSupport(roster);
    FirmIntakes firm = new FirmIntakes(roster, heat, start);
    SupplyPlan plan = new SupplyPlan(roster, firm.toSupply(), gridSupport);
    Flows flows = firm.served(plan.flows());
    List<Taker> awaitingGrid = new ArrayList<>();
    for (Taker taker : roster.takers()) {
      Signal taken = flows.intake(taker);
      Signal room =
          heat.useful(
              taker, taken.is(0) ? taker.room() : taker.room().minus(taken).positivePart(), flows);
      flows.absorb(taker, room.is(0) ? room : flows.surplus(taker).min(room));
      if (taker instanceof BatteryBank) {
        awaitingGrid.add(taker);
      } else {
        taker.take(flows.intake(taker));
      }
    }
    gridSupport.recharge(flows);
    recharge.accept(flows);
    roster.all(Supplier.class).forEach(supplier -> supplier.give(flows.output(supplier)));
    awaitingGrid.forEach(battery -> battery.take(flows.intake(battery)));
    plan.endStep();
    return flows;
  }

  private Leftover end(Buses start, Flows flows, Function<Demand.Slice, Signal> shedByPlan) {

    Equipment.Bus ac = Equipment.Bus.AC;
    Signal exported = exportable.apply(start.surplus(ac).min(flows.buses().surplus(ac)));
    Buses.Remainder remainder = flows.buses().absorb(ac, exported).settle();
    shed(remainder, shedByPlan);
    Signal clipped = settlePorts(flows);
    heat.settle(flows);
    guardFrequency();
    roster.all(GridTie.class).forEach(grid -> grid.bill(renewablesUsed(flows, remainder)));
    roster.all(Component.class).forEach(Component::endStep);
    return new Leftover(exported, remainder.spilled().plus(clipped));
  }

  Buses loadsLessRenewables() {
    Buses buses = roster.emptyBuses();
    for (Demand load : roster.all(Demand.class)) {
      buses = buses.draw(load.bus(), load.connected());
    }
    Map<Equipment.Bus, Signal> arriving = new EnumMap<>(Equipment.Bus.class);
    for (Renewable source : roster.all(Renewable.class)) {
      arriving.merge(source.port().bus(), source.port().delivered(source.output()), Signal::plus);
    }
    for (Map.Entry<Equipment.Bus, Signal> power : arriving.entrySet()) {
      buses = buses.inject(power.getKey(), power.getValue());
    }
    return buses;
  }

  private void shed(Buses.Remainder remainder, Function<Demand.Slice, Signal> byPlan) {
    for (Equipment.Bus bus : Equipment.Bus.values()) {
      List<Demand> loads =
          roster.all(Demand.class).stream().filter(load -> load.bus() == bus).toList();
      Shedding.shed(loads, remainder.need().apply(bus), byPlan);
    }
  }

  /** Gives the output that the parts' own converters were too small for. */
  private Signal settlePorts(Flows flows) {
    Signal clipped = roster.graph().zero();
    for (Connected each : roster.all(Connected.class)) {
      Signal output = each instanceof Renewable source ? source.output() : flows.output(each);
      clipped = each.port().settle(output, flows.intake(each)).map(clipped::plus).orElse(clipped);
    }
    return clipped;
  }

  /** What PV, wind and hydro deliver to the buses, less what is spilled there. */
  private Signal renewablesUsed(Flows flows, Buses.Remainder remainder) {
    Stream<Signal> delivered =
        Stream.concat(
            roster.all(Renewable.class).stream().map(each -> each.port().delivered(each.output())),
            roster.all(HydroPlant.class).stream()
                .map(each -> each.port().delivered(flows.output(each))));
    return roster.graph().sum(delivered).minus(remainder.spilled());
  }

  private void guardFrequency() {
    Graph graph = roster.graph();
    Signal error =
        graph
            .sum(roster.all(Renewable.class).stream().map(Renewable::forecastError))
            .minus(graph.sum(roster.all(Demand.class).stream().map(Demand::forecastError)));
    Signal exchange = graph.sum(roster.all(GridTie.class).stream().map(GridTie::exchange));
    roster.all(UltracapacitorBank.class).forEach(bank -> bank.guard(error, exchange));
  }
}
