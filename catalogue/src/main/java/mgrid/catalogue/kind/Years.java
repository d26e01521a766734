package mgrid.catalogue.kind;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import mgrid.catalogue.Property;
import mgrid.catalogue.Range;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.ValueType.Quantity;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Settings;
import mgrid.catalogue.problem.Problem;

/** The properties by which the years of a project differ. */
public final class Years {
  /** A list of growth factors that all lie below this was meant as rates. */
  private static final double LEAST_FACTOR = 0.5;

  public static final Property GROWTH =
      Property.of(
              "growth",
              ValueType.Either.of(
                  Quantity.yearlyRate(-0.5, 1),
                  new ValueType.ListOf(Quantity.of(Range.between(0, 1000)).fixed(), 1, 200)),
              "The yearly growth of the demand, which compounds. Or a list of factors on the demand, one for each year.")
          .orAbsent("the same every year");
  public static final Property DEGRADATION =
      Property.of(
              "degradation",
              Quantity.yearlyRate(0, 0.5),
              "The share of its output that it loses each year. It compounds, and starts again on replacement.")
          .orAbsent("none");
  public static final Property CALENDAR_FADE =
      Property.of(
              "calendar_fade",
              Quantity.yearlyRate(0, 0.5),
              "The share of the new capacity that it loses each year.")
          .orAbsent("none");
  public static final Property CYCLE_FADE =
      Property.of(
              "cycle_fade",
              Quantity.of(Range.between(0, 0.005)).fixed(),
              "The share of the new capacity that it loses in each equivalent full cycle.")
          .orAbsent("none");
  public static final Property END_OF_LIFE =
      Property.of(
              "end_of_life",
              Quantity.of(Range.between(0.1, 0.99)).fixed(),
              "It is replaced when its capacity has faded below this share.")
          .or(0.8);
  public static final Property INSTALLED_IN =
      Property.of(
              "installed_in",
              Quantity.whole(0, 200).in("yr"),
              "The years from the project's start to its purchase. It runs from the next year on.")
          .or(0)
          .labelled("Installation year");
  public static final Property AGE =
      Property.of(
              "age",
              Quantity.of(Range.between(0, 1000), "yr").fixed(),
              "The age of equipment that is already there. It costs no capital, and has that much less life.")
          .orAbsent("it is bought new");

  private static final List<Property> OF_HEALTH = List.of(DEGRADATION, CALENDAR_FADE, CYCLE_FADE);

  private Years() {}

  /** Whether each year of the project is a simulation of its own. */
  public static boolean differ(Case model) {
    return model
        .allParts()
        .anyMatch(
            part ->
                part.settings().has(GROWTH)
                    || part.settings().isWritten(INSTALLED_IN)
                    || losesHealth(part));
  }

  /** Whether its output or its capacity falls with the years. */
  public static boolean losesHealth(Part part) {
    return OF_HEALTH.stream().anyMatch(part.settings()::has);
  }

  /** What its written demand is multiplied by, in a year from 1. */
  public static double growthFactor(Part load, int year) {
    double[] factors = load.settings().numbers(GROWTH);
    return factors.length > 0
        ? factors[year - 1]
        : StrictMath.pow(1 + load.settings().constant(GROWTH).orElse(0), year - 1.0);
  }

  static void growthCoversTheProject(Part load, Case model, Consumer<Problem> problems) {
    double[] factors = load.settings().numbers(GROWTH);
    int years = Project.years(model);
    if (factors.length > 0 && factors.length < years) {
      problems.accept(
          Problem.error(
                  "growth-list",
                  "growth has "
                      + factors.length
                      + " factors, and the project lasts "
                      + years
                      + " years",
                  "give one factor for each year, or one yearly rate")
              .at(load.name(), GROWTH.name()));
    } else if (factors.length > 0
        && DoubleStream.of(factors).allMatch(each -> each < LEAST_FACTOR)) {
      problems.accept(
          Problem.error(
                  "growth-list",
                  "a list holds factors on the demand, and these look like yearly rates",
                  "write 1 for the demand as given, and 1.05 for 5 % more")
              .at(load.name(), GROWTH.name()));
    }
  }

  static void purchaseFits(Part part, Case model, Consumer<Problem> problems) {
    Settings settings = part.settings();
    if (settings.has(AGE)) {
      Stream.concat(Stream.of(INSTALLED_IN), Stream.of(Money.INCENTIVES))
          .filter(settings::isWritten)
          .forEach(
              each ->
                  problems.accept(
                      Problem.error(
                              "already-there",
                              part.name()
                                  + " has an age, so it is not bought, and "
                                  + each.name()
                                  + " does not apply",
                              "remove one of the two")
                          .at(part.name(), each.name())));
    }
    if (settings.constant(INSTALLED_IN).orElse(0) >= Project.years(model)) {
      problems.accept(
          Problem.warning(
                  "after-the-project",
                  part.name()
                      + " would be bought after the project's last year, so it is never built",
                  "write an earlier installed_in")
              .at(part.name(), INSTALLED_IN.name()));
    }
    if (settings.isWritten(END_OF_LIFE) && !losesHealth(part)) {
      problems.accept(
          Problem.warning(
                  "idle-setting",
                  "end_of_life has no effect, as " + part.name() + " does not fade",
                  "give it a calendar_fade or a cycle_fade, or remove it")
              .at(part.name(), END_OF_LIFE.name()));
    }
  }

  /** The years that goals and requirements pick with in_year must be the project's. */
  static void pickedYearsExist(Part project, Case model, Consumer<Problem> problems) {
    int years = Project.years(model);
    if (model.aims().anyMatch(formula -> latestPicked(formula) > years)) {
      problems.accept(
          Problem.error(
                  "after-the-project",
                  "in_year names a year after the project's last, which is " + years,
                  "name a year from 1 to " + years)
              .at(project.name(), Project.LIFETIME.name()));
    }
  }

  private static double latestPicked(Formula formula) {
    if (!(formula instanceof Formula.Operation operation)) {
      return 0;
    }
    double right =
        operation.operator() == Formula.Operator.IN_YEAR
            ? operation.right().constant().orElseThrow()
            : latestPicked(operation.right());
    return Math.max(latestPicked(operation.left()), right);
  }
}
