package mgrid.catalogue.kind;

import java.util.List;
import java.util.function.Consumer;
import mgrid.catalogue.Property;
import mgrid.catalogue.Range;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.problem.Problem;

/** The ways in which a generator may let an islanded site down. */
public final class GeneratorFailures {
  /** Each unit is followed by itself in every step of an outage. */
  private static final int MOST_UNITS = 50;

  public static final Property FAILS_TO_START =
      Property.of(
              "fails_to_start",
              ValueType.Quantity.of(Range.SHARE).fixed(),
              "The probability that a unit does not start when an islanding begins. It then stays out.")
          .or(0);
  public static final Property MEAN_TIME_TO_FAILURE =
      Property.of(
              "mean_time_to_failure",
              ValueType.Quantity.of(Range.POSITIVE, "h").fixed(),
              "The mean time for which a unit keeps running during an islanding (MTTF). It is not repaired.")
          .orAbsent("it does not fail while running");

  private GeneratorFailures() {}

  public static boolean mayFail(Part part) {
    return part.settings().has(MEAN_TIME_TO_FAILURE)
        || part.settings().constant(FAILS_TO_START).orElse(0) > 0;
  }

  static void check(Part generator, Case model, Consumer<Problem> problems) {
    if (!mayFail(generator)) {
      return;
    }
    String written =
        (generator.settings().has(MEAN_TIME_TO_FAILURE) ? MEAN_TIME_TO_FAILURE : FAILS_TO_START)
            .name();
    List<Part> islandings = model.all(Islanding.KIND);
    if (islandings.isEmpty()) {
      problems.accept(
          Problem.warning(
                  "idle-setting",
                  written + " applies only during an islanding, and there is none",
                  "declare an islanding; for failures in ordinary operation, write availability")
              .at(generator.name(), written));
    }
    islandings.stream()
        .filter(each -> !Islanding.startsInEveryStep(each))
        .findFirst()
        .ifPresent(
            monthly ->
                problems.accept(
                    Problem.error(
                            "failures-need-all-starts",
                            generator.name()
                                + " may fail, and the 12 outages of "
                                + monthly.name()
                                + " are too few to show how often",
                            "write starts = all in " + monthly.name())
                        .at(generator.name(), written)));
    if (Generator.mostUnits(generator, model) > MOST_UNITS) {
      problems.accept(
          Problem.error(
                  "too-many-units",
                  written + " is followed for at most " + MOST_UNITS + " units of a generator",
                  "declare fewer and larger units")
              .at(generator.name(), Equipment.COUNT.name()));
    }
  }
}
