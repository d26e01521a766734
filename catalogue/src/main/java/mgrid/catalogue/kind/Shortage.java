package mgrid.catalogue.kind;

import java.util.List;
import java.util.stream.Stream;
import mgrid.catalogue.Metric;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;

/** What a model says of leaving a load, or one of its tiers, unserved. */
public final class Shortage {
  private Shortage() {}

  /** Whether nothing prices or limits its shedding, so that optimal dispatch serves it in full. */
  public static boolean isUnpriced(Part load, Part slice, Case model) {
    return Load.penalty(load, slice) == 0
        && !losesRevenue(load, slice, model)
        && Stream.of("", load.name() + ".", slice.name() + ".")
            .filter(prefix -> !prefix.isEmpty() || !load.is(HeatLoad.KIND))
            .flatMap(Shortage::metricsOf)
            .noneMatch(model.metricsInUse()::contains);
  }

  /** Every load of any kind. */
  public static Stream<Part> loads(Case model) {
    return Stream.of(Load.KIND, DeferrableLoad.KIND, HeatLoad.KIND)
        .flatMap(kind -> model.all(kind).stream());
  }

  /** Every tier and every whole load that is unpriced. */
  public static List<Part> unpriced(Case model) {
    return loads(model)
        .flatMap(
            load ->
                (load.children().isEmpty() ? Stream.of(load) : load.children().stream())
                    .filter(slice -> isUnpriced(load, slice, model)))
        .toList();
  }

  /** Revenue is not in npc, so a price counts only under a goal or a requirement that it moves. */
  public static boolean losesRevenue(Part load, Part slice, Case model) {
    return (load.settings().has(Money.PRICE) || slice.settings().has(Money.PRICE))
        && ReturnMetrics.OF_REVENUE.stream()
            .map(Metric::name)
            .anyMatch(model.metricsInUse()::contains);
  }

  /** The metrics that shedding moves. The prefix is empty for the system, or a name and a dot. */
  public static Stream<String> metricsOf(String prefix) {
    return Stream.concat(Metrics.OF_SHEDDING.stream(), Stream.of(Metrics.SERVED))
        .map(metric -> prefix + metric.name());
  }
}
