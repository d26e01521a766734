package mgrid.runtime.siting;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import mgrid.catalogue.kind.Networks;
import mgrid.catalogue.kind.Plant;
import mgrid.catalogue.model.Part;
import mgrid.runtime.component.CaseScope;
import mgrid.runtime.component.PartScope;
import mgrid.runtime.dispatch.ParallelDispatch;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.result.Trace;

/**
 * The plants that work beside a network's load. They share each task in proportion to what they can
 * do, so their order does not count.
 */
final class ParallelPlants {
  /** A plant, and its plan for the step as that takes shape. */
  private static final class Member {
    private final PartScope scope;
    private final ParallelDispatch dispatch;
    private final ParallelDispatch.Offer offer;
    private Signal export;
    private Signal recharge;

    Member(PartScope scope, ParallelDispatch dispatch) {
      this.scope = scope;
      this.dispatch = dispatch;
      offer = dispatch.offer();
      export = allowed(offer.renewable());
      recharge = scope.graph().zero();
    }

    Signal allowed(Signal power) {
      return scope.optional(Plant.EXPORT_LIMIT).map(power::min).orElse(power);
    }

    /** What of an intake is left once it has taken the PV and wind that it does not export. */
    Signal stillToTake(Signal intake) {
      return intake.is(0)
          ? intake
          : intake.minus(offer.renewable().minus(export).positivePart()).positivePart();
    }

    Signal planned() {
      return export.minus(recharge);
    }

    /** In the order of {@link Measure}. */
    List<Signal> margins() {
      return List.of(
          rise(planned(), allowed(offer.economic())),
          rise(allowed(offer.economic()), allowed(offer.shaving())),
          rise(allowed(offer.shaving()), allowed(offer.utmost())),
          offer.utmost().negated().positivePart());
    }

    private Signal rise(Signal from, Signal to) {
      return from == to ? scope.graph().zero() : to.minus(from).positivePart();
    }
  }

  private final PartScope network;
  private final Graph graph;
  private final Map<Part, Member> members = new LinkedHashMap<>();

  /** Plans the step, as if the network had no losses and no limit. */
  ParallelPlants(PartScope network, Substation substation, PaidExports paid) {
    this.network = network;
    graph = network.graph();
    CaseScope context = network.context();
    for (Part plant : context.model().allParts().filter(Plant::isParallel).toList()) {
      List<Part> parts = NetworkOperation.partsOf(plant, graph.zero(), network);
      members.put(
          plant,
          new Member(
              context.scope(plant),
              new ParallelDispatch(
                  context, parts, substation.buyPrice(), network.has(Networks.PEAK_LIMIT))));
    }
    shift(
        imported(paid).positivePart(),
        each -> each.rise(each.export, each.allowed(each.offer.economic())),
        1);
    shift(imported(paid).negated().positivePart(), each -> each.stillToTake(each.offer.room()), -1);
    Signal exports = graph.sum(members.values().stream().map(each -> each.export.positivePart()));
    shift(
        paid.unpaid(exports, imported(paid).negated().positivePart()),
        each -> each.export.positivePart(),
        -1);
    members.values().forEach(each -> each.recharge = each.stillToTake(each.offer.recharge()));
  }

  /** What a plant plans to export; negative for an import. */
  Signal planned(Part plant) {
    return member(plant).planned();
  }

  List<Signal> margins(Part plant) {
    return member(plant).margins();
  }

  /**
   * Runs the plants as the network has called on them.
   *
   * @param shares by {@link Measure}
   * @return the power that they spill
   */
  Signal settle(List<Signal> shares) {
    Signal spilled = graph.zero();
    for (Member each : members.values()) {
      List<Signal> margins = each.margins();
      Signal more =
          graph.sum(
              IntStream.range(0, shares.size()).mapToObj(i -> shares.get(i).times(margins.get(i))));
      Signal export = each.planned().plus(more);
      Signal granted =
          each.recharge.is(0) ? each.recharge : each.recharge.minus(more).positivePart();
      spilled = spilled.plus(each.dispatch.deliver(export, granted));
      Signal exported = export.positivePart();
      // A credit on all exports would pay a battery for sending back what it has imported.
      NetworkAccounts.enterExport(
          each.scope, network, exported, exported.min(each.offer.renewable().positivePart()));
      each.scope.add(Plant.IMPORTED, each.scope.yearly(exported.minus(export)));
      each.scope.record("import", Trace.Role.OTHER, exported.minus(export));
    }
    return spilled;
  }

  private Member member(Part plant) {
    return Objects.requireNonNull(members.get(plant));
  }

  private Signal imported(PaidExports paid) {
    return paid.displaceable().minus(graph.sum(members.values().stream().map(each -> each.export)));
  }

  /** Moves the exports by a power in all, or as far as they reach. A sign of -1 lowers them. */
  private void shift(Signal power, Function<Member, Signal> reach, int sign) {
    Signal whole = graph.sum(members.values().stream().map(reach));
    Signal share = power.is(0) ? power : power.min(whole).shareOf(whole);
    members
        .values()
        .forEach(
            each -> each.export = each.export.plus(reach.apply(each).times(share).times(sign)));
  }
}
