package mgrid.runtime.dispatch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mgrid.catalogue.kind.Heat;
import mgrid.runtime.component.CaseScope;
import mgrid.runtime.component.ElectricHeater;
import mgrid.runtime.component.FuelBoiler;
import mgrid.runtime.component.HeatDemand;
import mgrid.runtime.component.HeatTank;
import mgrid.runtime.component.Supplier;
import mgrid.runtime.component.Taker;
import mgrid.runtime.economics.Ledger;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.linear.Schedules;
import mgrid.runtime.result.Trace;

/**
 * The heat balance of a step. Heat comes from recovery, heaters, stores and boilers, in that order.
 */
final class HeatDispatch {
  private final Roster roster;
  private final Graph graph;
  private final List<HeatTank> tanks;
  private final List<FuelBoiler> boilers;

  /** In the order that they are served. */
  private final List<HeatDemand> loads;

  HeatDispatch(Roster roster) {
    this.roster = roster;
    graph = roster.graph();
    tanks = roster.all(HeatTank.class);
    boilers = roster.all(FuelBoiler.class);
    loads =
        roster.all(HeatDemand.class).stream()
            .sorted(Comparator.comparingDouble(HeatDemand::penalty).reversed())
            .toList();
  }

  Signal demand() {
    return graph.sum(loads.stream().map(HeatDemand::demand));
  }

  /** The demand less the heat from recovery and heaters. It is negative where heat is left over. */
  Signal lacking(Flows flows) {
    Stream<Signal> recovered =
        roster.all(Supplier.class).stream()
            .filter(Supplier::recoversHeat)
            .map(each -> each.heatAt(flows.output(each)));
    Stream<Signal> ofHeaters =
        roster.all(ElectricHeater.class).stream()
            .map(heater -> flows.intake(heater).times(heater.cop()));
    return demand().minus(graph.sum(Stream.concat(recovered, ofHeaters)));
  }

  /** As much of a further intake as is of use: no heater makes heat that would be spilled. */
  Signal useful(Taker taker, Signal intake, Flows flows) {
    if (taker instanceof ElectricHeater heater) {
      Signal wanted = lacking(flows).plus(graph.sum(tanks.stream().map(HeatTank::room)));
      return intake.min(wanted.positivePart().per(heater.cop()));
    }
    return intake;
  }

  /** Called once, when the flows of power are final. */
  void settle(Flows flows) {
    if (loads.isEmpty()) {
      return;
    }
    CaseScope context = roster.dispatch().context();
    Signal lacking = lacking(flows);
    Signal left =
        context
            .schedules()
            .map(schedules -> bySchedule(lacking, schedules))
            .orElseGet(() -> byRules(lacking));
    Signal spilled = left.negated().positivePart();
    context.ledger().add(Heat.SPILLED, context.ledger().integral(spilled));
    context
        .ledger()
        .record(new Ledger.Channel(Heat.SPILLED.name(), "", Trace.Role.OTHER, "kW", spilled));
    shed(left.positivePart(), context.schedules());
  }

  /** Gives what is still lacking. */
  private Signal byRules(Signal lacking) {
    Signal left = lacking;
    for (HeatTank tank : tanks) {
      left = left.plus(tank.exchange(left.negated()));
    }
    return fire(left);
  }

  /**
   * Boilers bring the stores to their scheduled levels, and the stores make up for any difference
   * that remains. Gives what is still lacking, with what is shed by plan.
   */
  private Signal bySchedule(Signal lacking, Schedules schedules) {
    Signal shed = graph.sum(loads.stream().map(load -> shedByPlan(load, schedules)));
    List<Signal> inflows =
        tanks.stream()
            .map(tank -> tank.inflowTo(schedules.of(roster.partOf(tank), Schedules.Role.LEVEL)))
            .toList();
    Signal left = lacking.minus(shed).plus(graph.sum(inflows.stream()));
    for (FuelBoiler boiler : boilers) {
      left =
          left.minus(
              boiler.give(
                  left.positivePart()
                      .min(schedules.of(roster.partOf(boiler), Schedules.Role.OUTPUT))));
    }
    left = fire(left);
    // Heat that the plan did not foresee serves the loads before it is stored.
    Signal restored = left.negated().positivePart().min(shed);
    left = left.plus(restored);
    for (int i = 0; i < tanks.size(); i++) {
      left = left.plus(tanks.get(i).exchange(inflows.get(i).minus(left)).minus(inflows.get(i)));
    }
    return left.plus(shed.minus(restored));
  }

  private Signal fire(Signal lacking) {
    Signal left = lacking;
    for (FuelBoiler boiler : boilers) {
      left = left.minus(boiler.give(left.positivePart()));
    }
    return left;
  }

  /** First what a schedule sheds, then from the lowest penalty upwards. */
  private void shed(Signal lacking, Optional<Schedules> schedules) {
    Signal left = lacking;
    List<Signal> planned = new ArrayList<>();
    for (HeatDemand load : loads) {
      Signal shed =
          schedules.map(each -> shedByPlan(load, each)).map(left::min).orElse(graph.zero());
      planned.add(shed);
      left = left.minus(shed);
    }
    for (int i = loads.size() - 1; i >= 0; i--) {
      Signal shed = left.min(loads.get(i).demand().minus(planned.get(i)));
      loads.get(i).shed(shed.plus(planned.get(i)));
      left = left.minus(shed);
    }
  }

  private Signal shedByPlan(HeatDemand load, Schedules schedules) {
    return schedules.of(roster.partOf(load), Schedules.Role.SHED).min(load.demand());
  }
}
