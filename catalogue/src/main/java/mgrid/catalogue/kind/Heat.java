package mgrid.catalogue.kind;

import java.util.function.Consumer;
import mgrid.catalogue.Metric;
import mgrid.catalogue.Property;
import mgrid.catalogue.Range;
import mgrid.catalogue.ValueType.Quantity;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.problem.Problem;

/** What the parts that give or take heat share. A microgrid has one heat network. */
public final class Heat {
  /** Of a generator or a fuel cell. */
  public static final Property RECOVERY =
      Property.of(
              "heat_recovery",
              Quantity.of(Range.SHARE),
              "The share of its waste heat that is recovered. Waste heat is the energy of its fuel less its electric output.")
          .orAbsent("none");

  public static final Metric RECOVERED =
      Metric.of(
              "recovered_heat", "kWh/yr", "The heat recovered from it, whether or not it is used.")
          .onlyWhere(
              (part, model) ->
                  part.settings().has(RECOVERY)
                      || model.metricsInUse().contains(part.name() + ".recovered_heat"));

  public static final Metric SERVED = ofSystem("heat_served", "The heat demand that was met.");
  public static final Metric SPILLED =
      ofSystem("heat_spilled", "The recovered heat that no heat load or heat store could take.")
          .labelled("Excess heat");

  private Heat() {}

  static void hasALoad(Part part, Case model, Consumer<Problem> problems) {
    if (model.all(HeatLoad.KIND).isEmpty()) {
      problems.accept(withoutLoad(part).at(part.name()));
    }
  }

  static void recoveryIsUsed(Part part, Case model, Consumer<Problem> problems) {
    if (!part.settings().has(RECOVERY)) {
      return;
    }
    if (!model.parts().contains(part)) {
      problems.accept(
          Problem.error(
                  "beside-network",
                  "heat cannot be recovered in a plant, because a network has no heat loads",
                  "remove heat_recovery")
              .at(part.name(), RECOVERY.name()));
    } else if (model.all(HeatLoad.KIND).isEmpty()) {
      problems.accept(withoutLoad(part).at(part.name(), RECOVERY.name()));
    }
  }

  private static Problem withoutLoad(Part part) {
    return Problem.error(
        "no-heat-load",
        "nothing uses the heat of " + part.name(),
        "declare a heat_load with its demand, or remove this");
  }

  private static Metric ofSystem(String name, String meaning) {
    return Metric.of(name, "kWh/yr", meaning)
        .onlyWhere(
            (project, model) ->
                !model.all(HeatLoad.KIND).isEmpty() || model.metricsInUse().contains(name));
  }
}
