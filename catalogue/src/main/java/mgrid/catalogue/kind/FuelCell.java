package mgrid.catalogue.kind;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Property;
import mgrid.catalogue.Trait;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.problem.Problem;

/** Turns hydrogen into electricity. */
public final class FuelCell {
  public static final Property RATING = Equipment.rating("The rated electric output of one unit.");
  public static final Property EFFICIENCY =
      Equipment.efficiency(
          "efficiency",
          "The electric output, divided by the heating value of the hydrogen consumed.");
  public static final Property SOURCE =
      Property.of(
          "source",
          ValueType.Reference.to("hydrogen_tank", "reformer"),
          "The tank or reformer that supplies its hydrogen.");

  public static final Kind KIND =
      Equipment.kind(
              "fuel_cell",
              "Turns hydrogen into electricity.",
              List.of(RATING),
              EFFICIENCY,
              SOURCE,
              Heat.RECOVERY)
          .measuring(Heat.RECOVERED)
          .checking(FuelCell::hasHydrogen, Heat::recoveryIsUsed)
          .having(Trait.ON_A_BUS, Trait.GENERATES);

  private FuelCell() {}

  private static void hasHydrogen(Part cell, Case model, Consumer<Problem> problems) {
    Part source = model.referredBy(cell, SOURCE).orElseThrow();
    boolean filled =
        model.all(Electrolyzer.KIND).stream()
            .anyMatch(
                each -> model.referredBy(each, Electrolyzer.TANK).equals(Optional.of(source)));
    if (source.is(HydrogenTank.KIND)
        && !filled
        && !source.settings().isWritten(HydrogenTank.INITIAL_LEVEL)) {
      problems.accept(
          Problem.error(
                  "no-hydrogen",
                  source.name() + " starts empty and nothing fills it",
                  "add an electrolyzer with tank = " + source.name() + ", or an initial_level")
              .at(cell.name(), SOURCE.name()));
    }
  }
}
