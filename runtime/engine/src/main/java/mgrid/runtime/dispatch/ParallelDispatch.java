package mgrid.runtime.dispatch;

import java.util.List;
import java.util.function.Function;
import mgrid.catalogue.kind.Battery;
import mgrid.catalogue.kind.Dispatch;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Generator;
import mgrid.catalogue.model.Part;
import mgrid.runtime.component.BatteryBank;
import mgrid.runtime.component.CaseScope;
import mgrid.runtime.component.Generating;
import mgrid.runtime.component.GeneratorSet;
import mgrid.runtime.component.Supplier;
import mgrid.runtime.component.Taker;
import mgrid.runtime.component.bus.Buses;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Signal;

/**
 * One step of a plant that works beside a network. It first says what it could export. The network
 * then settles its exchange, which it serves by the ordinary rules, as it would one more load.
 */
public final class ParallelDispatch {
  private static final Equipment.Bus AC = Equipment.Bus.AC;

  /**
   * What a plant could do in a step, in kW on its AC bus. The first four are exports that rise in
   * turn, and are negative where it would still import.
   *
   * @param renewable with its PV and wind alone
   * @param economic with all that costs no more than an import
   * @param shaving with all its batteries too
   * @param utmost with all its generators too
   * @param room what its batteries and electrolyzers could take
   * @param recharge what its batteries want to take, even if it must be imported
   */
  public record Offer(
      Signal renewable,
      Signal economic,
      Signal shaving,
      Signal utmost,
      Signal room,
      Signal recharge) {}

  private final Roster roster;
  private final Graph graph;
  private final StepDispatch step;
  private final Buses start;
  private final List<GeneratorSet> generators;
  private final List<BatteryBank> batteries;
  private final BatteryThresholds thresholds;

  /** A flag: whether the substation is there. Without it, no price counts. */
  private final Signal connected;

  /** {@code shavesPeaks} says whether the network has a peak limit. */
  public ParallelDispatch(
      CaseScope context, List<Part> parts, Signal buyPrice, boolean shavesPeaks) {
    roster = new Roster(context, parts, Dispatch.Strategy.LOAD_FOLLOWING);
    graph = context.graph();
    step = new StepDispatch(roster, surplus -> context.graph().zero());
    start = step.loadsLessRenewables();
    generators =
        parts.stream()
            .filter(part -> part.is(Generator.KIND))
            .map(part -> (GeneratorSet) context.component(part))
            .toList();
    batteries = roster.suppliers(BatteryBank.class);
    thresholds = new BatteryThresholds(buyPrice, shavesPeaks);
    connected = context.mainland();
    for (BatteryBank battery : batteries) {
      battery.keep(battery.scope().signal(Battery.OUTAGE_RESERVE).times(connected));
    }
  }

  /** Changes nothing. */
  public Offer offer() {
    Flows flows = economicFlows();
    Signal economic = balance(flows.buses());
    batteries.forEach(
        each -> flows.inject(each, each.dischargeLimit().times(isFree(each).complement())));
    Signal shaving = balance(flows.buses());
    generators.forEach(
        each -> flows.inject(each, each.utmostOutput().times(isCheap(each).complement())));
    return new Offer(
        balance(start),
        economic,
        shaving,
        balance(flows.buses()),
        drawnBy(roster.takers(), Taker::room),
        drawnBy(batteries, this::wanted));
  }

  /**
   * Settles the step. Called once.
   *
   * @param export negative for an import
   * @param recharge how much of its offer's recharge it is granted; {@code export} is net of it
   * @return the power that is spilled
   */
  public Signal deliver(Signal export, Signal recharge) {
    Signal served = export.plus(recharge);
    Flows beyondEconomic = economicFlows();
    beyondEconomic.receive(AC, served.negated());
    for (BatteryBank battery : batteries) {
      Signal called =
          beyondEconomic
              .need(battery)
              .min(battery.dischargeLimit().times(isFree(battery).complement()));
      beyondEconomic.serve(battery, called);
      battery.allow(isFree(battery).choose(battery.dischargeLimit(), called));
    }
    return step.stepFrom(start.inject(AC, served.negated()), flows -> recharge(flows, recharge))
        .spilled();
  }

  private void recharge(Flows flows, Signal granted) {
    if (granted.is(0)) {
      return;
    }
    flows.receive(AC, granted);
    for (BatteryBank battery : batteries) {
      flows.absorb(
          battery,
          flows.surplus(battery).min(wanted(battery).minus(flows.intake(battery)).positivePart()));
    }
  }

  /** Hydro and fuel cells always count, as they come before a grid in the default order. */
  private Flows economicFlows() {
    Flows flows = new Flows(graph, start);
    roster.all(Supplier.class).stream()
        .filter(each -> !(each instanceof Generating || each instanceof BatteryBank))
        .forEach(each -> flows.inject(each, each.capability()));
    batteries.forEach(each -> flows.inject(each, each.dischargeLimit().times(isFree(each))));
    generators.forEach(each -> flows.inject(each, each.utmostOutput().times(isCheap(each))));
    return flows;
  }

  private Signal isFree(BatteryBank battery) {
    return thresholds.isDear(battery).times(connected);
  }

  private Signal isCheap(GeneratorSet generator) {
    return generator
        .costPerKwh()
        .map(cost -> cost.exceeds(thresholds.buyPrice()).complement().times(connected))
        .orElse(graph.zero());
  }

  private Signal wanted(BatteryBank battery) {
    Signal target = thresholds.rechargeTarget(battery).times(connected);
    return target.is(0) ? target : battery.roomTo(target);
  }

  /** By how much some intakes would lower the export. */
  private <T extends Taker> Signal drawnBy(List<T> takers, Function<T, Signal> intake) {
    Buses buses = start;
    for (T taker : takers) {
      Signal power = intake.apply(taker);
      buses = power.is(0) ? buses : taker.port().draw(buses, power);
    }
    return buses.equals(start) ? graph.zero() : balance(start).minus(balance(buses));
  }

  private static Signal balance(Buses buses) {
    return buses.surplus(AC).minus(buses.need(AC));
  }
}
