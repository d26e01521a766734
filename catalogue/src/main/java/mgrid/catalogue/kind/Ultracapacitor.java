package mgrid.catalogue.kind;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Metric;
import mgrid.catalogue.Property;
import mgrid.catalogue.Range;
import mgrid.catalogue.Trait;
import mgrid.catalogue.ValueType.Quantity;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.problem.Problem;

/**
 * Holds the frequency for the seconds that other sources need to respond. It moves too little
 * energy to enter the balance of a step.
 */
public final class Ultracapacitor {
  public static final Property CAPACITY = Battery.CAPACITY;
  public static final Property RESPONSE_TIME =
      Property.of(
              "response_time",
              Quantity.of(Range.POSITIVE, "s"),
              "How long it must cover a power imbalance before other sources respond.")
          .or(3);
  public static final Property MIN_LEVEL =
      HydrogenTank.MIN_LEVEL.withType(Quantity.of(Range.between(0, 0.99))).or(0.25);

  public static final Metric REQUIRED_CAPACITY =
      Metric.of(
          "required_capacity",
          "kWh",
          "The capacity needed to cover the forecast error and a grid trip"
              + " together, in the worst step.");
  public static final Metric SPARE_CAPACITY =
      Metric.of("spare_capacity", "kWh", "The capacity of all its units, minus required_capacity.");

  public static final Kind KIND =
      Equipment.kind(
              "ultracapacitor",
              "Supports the frequency for the few seconds that other sources need to" + " respond.",
              List.of(CAPACITY),
              RESPONSE_TIME,
              MIN_LEVEL)
          .measuring(REQUIRED_CAPACITY, SPARE_CAPACITY)
          .checking(Ultracapacitor::isRequired)
          .having(Trait.NOT_IN_A_PLANT);

  private Ultracapacitor() {}

  private static void isRequired(Part bank, Case model, Consumer<Problem> problems) {
    Set<String> used = model.metricsInUse();
    if (!used.contains(SPARE_CAPACITY.of(bank)) && !used.contains(REQUIRED_CAPACITY.of(bank))) {
      problems.accept(
          Problem.warning(
                  "unsized-ultracapacitor",
                  "nothing requires " + bank.name() + " to be large enough",
                  "add: require " + SPARE_CAPACITY.of(bank) + " >= 0 kWh")
              .at(bank.name()));
    }
  }
}
