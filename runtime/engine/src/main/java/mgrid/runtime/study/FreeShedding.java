package mgrid.runtime.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import mgrid.catalogue.kind.HeatLoad;
import mgrid.catalogue.kind.Islanding;
import mgrid.catalogue.kind.Load;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.kind.Networks;
import mgrid.catalogue.kind.Planning;
import mgrid.catalogue.kind.Plant;
import mgrid.catalogue.kind.Shortage;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.problem.Problem;
import mgrid.catalogue.problem.Severity;

/** A search would leave unserved whatever it may shed for nothing. */
final class FreeShedding {
  private FreeShedding() {}

  static void refuseWholeLoads(Case model) {
    for (Problem problem : check(model)) {
      if (problem.severity() == Severity.ERROR) {
        throw new BadInputException(problem);
      }
    }
  }

  /** An error for a load that is wholly free to shed, and a warning for a tier that is. */
  static List<Problem> check(Case model) {
    if (Planning.isOptimal(model) || model.decisions().isEmpty()) {
      return List.of();
    }
    List<Problem> warnings = new ArrayList<>();
    Stream<Part> networks = Networks.of(model).filter(network -> canShed(network, model)).stream();
    for (Part load : Stream.concat(Shortage.loads(model), networks).toList()) {
      boolean electric = !load.is(HeatLoad.KIND);
      if ((electric && isWatched(model, "")) || isWatchedWhole(load, model)) {
        continue;
      }
      boolean tiered = load.is(Load.KIND) && !load.children().isEmpty();
      List<Part> slices = tiered ? load.children() : List.of(load);
      List<Part> free =
          slices.stream()
              .filter(
                  each ->
                      Load.penalty(load, each) == 0
                          && !isWatchedWhole(each, model)
                          && !Shortage.losesRevenue(load, each, model))
              .toList();
      if (free.size() == slices.size()) {
        return List.of(
            Problem.error(
                    "free-shedding",
                    "shedding "
                        + load.name()
                        + " costs nothing, so the cheapest design builds nothing",
                    "give it a penalty, or add a requirement such as: require "
                        + (electric ? Metrics.LPSP.name() : Metrics.LPSP.of(load))
                        + " <= 0.1 %")
                .at(load.name()));
      }
      for (Part tier : free) {
        warnings.add(
            Problem.warning(
                    "free-shedding",
                    "shedding " + tier.name() + " costs nothing, so nothing is built for it",
                    "give it a penalty, or a requirement on " + Metrics.LPSP.of(tier))
                .at(tier.name()));
      }
    }
    return warnings;
  }

  private static boolean canShed(Part network, Case model) {
    return network.settings().has(Networks.IMPORT_LIMIT) || !Plant.islands(model).isEmpty();
  }

  /** A network sheds at its import limit, and each of its island plants sheds by itself. */
  private static boolean isWatchedWhole(Part load, Case model) {
    boolean watched = isWatched(model, load.name() + ".");
    return load.is(Networks.KIND)
        ? (watched || !load.settings().has(Networks.IMPORT_LIMIT))
            && Plant.islands(model).stream().allMatch(plant -> isWatchedWhole(plant, model))
        : watched;
  }

  /** Whether a goal or a requirement reads the shedding of the system, or of a load or tier. */
  private static boolean isWatched(Case model, String prefix) {
    Stream<String> own = Shortage.metricsOf(prefix);
    Stream<String> whileIslanded =
        model.all(Islanding.KIND).stream()
            .filter(
                event ->
                    Islanding.measured(event).map(name -> name + ".").orElse("").equals(prefix))
            .flatMap(event -> Islanding.KIND.metrics().stream().map(metric -> metric.of(event)));
    return Stream.concat(own, whileIslanded).anyMatch(model.metricsInUse()::contains);
  }
}
