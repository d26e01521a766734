package mgrid.catalogue.kind;

import java.util.function.Consumer;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Settings;
import mgrid.catalogue.problem.Problem;

/** Warnings about ideal defaults, which make a design look better than it will be. */
final class OptimisticDefaults {
  private OptimisticDefaults() {}

  static void idealBattery(Part battery, Case model, Consumer<Problem> problems) {
    Settings settings = battery.settings();
    if (!settings.isWritten(Battery.CHARGE_EFFICIENCY)
        && !settings.isWritten(Battery.DISCHARGE_EFFICIENCY)) {
      problems.accept(
          Problem.warning(
                  "lossless-battery",
                  battery.name() + " has a round-trip efficiency of 100 %",
                  "give it a charge_efficiency and a discharge_efficiency")
              .at(battery.name()));
    }
    if (!settings.isWritten(Equipment.LIFETIME) && !settings.has(Years.CALENDAR_FADE)) {
      problems.accept(
          Problem.warning(
                  "ageless-battery",
                  battery.name() + " has no calendar life, so it is never replaced because of age",
                  "give it a lifetime")
              .at(battery.name()));
    }
  }

  static void freeEnergy(Part generator, Case model, Consumer<Problem> problems) {
    Settings settings = generator.settings();
    if (!settings.has(Generator.FUEL) && !settings.isWritten(Generator.ENERGY_COST)) {
      problems.accept(
          Problem.warning(
                  "generator-without-fuel",
                  generator.name() + " has no fuel, so its energy is free",
                  "give it a fuel and a fuel_slope, or an energy_cost")
              .at(generator.name()));
    }
  }

  /** For a fuel or a grid. */
  static void withoutCo2(Part part, Case model, Consumer<Problem> problems) {
    boolean counts =
        model.metricsInUse().contains(Metrics.CO2.name())
            || model.single(Project.KIND).settings().isWritten(Money.CO2_PRICE);
    if (counts && !part.settings().has(Fuel.CO2)) {
      problems.accept(
          Problem.warning(
                  "missing-co2",
                  "co2 is priced, limited or a goal, but "
                      + part.name()
                      + " has no emission factor",
                  "add its co2, or its emissions count as zero")
              .at(part.name()));
    }
  }
}
