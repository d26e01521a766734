package mgrid.runtime.config;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mgrid.catalogue.kind.Battery;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Grid;
import mgrid.catalogue.kind.Planning;
import mgrid.catalogue.kind.Plant;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Settings;
import mgrid.catalogue.model.Value;

/**
 * The decisions that change nothing in a design: those of parts which it does not build, such as
 * their tilt; a peak limit with no battery to keep it; and the settings of dispatch rules under
 * optimal dispatch.
 */
public final class IdleDecisions {
  private IdleDecisions() {}

  /** A design without its idle decisions. The size that is 0 stays. */
  public static Map<String, Double> removedFrom(Map<String, Double> design, Case model) {
    Map<String, Double> chosen = new LinkedHashMap<>(design);
    chosen.keySet().removeAll(of(design, model));
    return chosen;
  }

  /** A design with each idle decision at its lower bound, whether it had a value or not. */
  public static Map<String, Double> filledIn(Map<String, Double> design, Case model) {
    Set<String> idle = of(design, model);
    Map<String, Double> whole = new LinkedHashMap<>(design);
    model.decisions().stream()
        .filter(each -> idle.contains(each.name()))
        .forEach(each -> whole.put(each.name(), each.domain().low()));
    return whole;
  }

  /** The count or the main size of a part, where that is 0. Empty for a part that is built. */
  public static List<Formula> zeroSizes(Part part, Map<String, Double> design) {
    return Stream.of(Equipment.COUNT, Equipment.mainSize(part))
        .filter(size -> Equipment.is(part))
        .map(size -> part.settings().quantity(size).formula())
        .filter(size -> size.evaluate(each -> design.getOrDefault(each.name(), Double.NaN)) == 0)
        .toList();
  }

  private static Set<String> of(Map<String, Double> design, Case model) {
    Set<String> idle = new HashSet<>();
    List<Formula> inUse = new ArrayList<>(model.aims().toList());
    Collection<String> metrics = model.metricsInUse();
    boolean optimal = Planning.isOptimal(model);
    boolean shaves =
        model
            .allParts()
            .anyMatch(part -> part.is(Battery.KIND) && zeroSizes(part, design).isEmpty());
    for (Part part : model.allParts().toList()) {
      List<Formula> zero = zeroSizes(part, design);
      // A goal or a requirement may read even an absent part, as it may a store's final level.
      boolean watched = metrics.contains(Battery.FINAL_LEVEL.of(part));
      if ((zero.isEmpty() && !Plant.isVacant(part)) || watched) {
        formulasRead(part, optimal, shaves).forEach(inUse::add);
      } else {
        inUse.addAll(zero);
      }
      part.settings()
          .formulas()
          .flatMap(each -> each.names(Formula.Source.DECISION))
          .forEach(idle::add);
    }
    inUse.forEach(formula -> formula.names(Formula.Source.DECISION).forEach(idle::remove));
    return idle;
  }

  private static Stream<Formula> formulasRead(Part part, boolean optimal, boolean shaves) {
    Map<String, Value> read = new HashMap<>(part.settings().values());
    if (part.is(Grid.KIND) && !shaves) {
      read.remove(Grid.PEAK_LIMIT.name());
    }
    if (optimal) {
      part.kind().properties().stream()
          .filter(
              each ->
                  Planning.treatment(part.kind(), each)
                      .equals(Optional.of(Planning.Treatment.FOR_RULES)))
          .forEach(each -> read.remove(each.name()));
    }
    return new Settings(read, part.settings().written()).formulas();
  }
}
