package mgrid.catalogue.kind;

import java.util.List;
import java.util.function.Consumer;
import mgrid.catalogue.Default;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Metric;
import mgrid.catalogue.Property;
import mgrid.catalogue.Range;
import mgrid.catalogue.Trait;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.ValueType.Quantity;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Settings;
import mgrid.catalogue.problem.Problem;

/** Engine generators, or any other plant that runs on demand. */
public final class Generator {
  /** The run time of each unit is followed by itself. */
  private static final int MOST_TIMED_UNITS = 50;

  private static final Quantity FUEL_RATE = Quantity.of(Range.NOT_NEGATIVE, "L/kWh", "kg/kWh");

  public static final Property RATING = Equipment.rating("The nameplate rating of one unit.");
  public static final Property FUEL = Fuel.NAME.orAbsent("it burns nothing");
  public static final Property FUEL_SLOPE =
      Property.of(
              "fuel_slope",
              FUEL_RATE,
              "The slope of the fuel curve: the fuel burnt per kWh of output.")
          .or(
              new Default.Depending(
                  "fuel_curve",
                  new Default.Absent("none"),
                  new Default.Depending(
                      "fuel", new Default.Required(), new Default.Absent("no fuel"))));
  public static final Property FUEL_INTERCEPT =
      Property.of(
              "fuel_intercept",
              FUEL_RATE,
              "The intercept of the fuel curve: the no-load fuel burnt per hour, per"
                  + " kW of rating that is running.")
          .or(0);
  public static final Property RENEWABLE =
      Property.of("renewable", ValueType.Choice.FLAG, "Whether its output counts as renewable.")
          .orWord("false");
  public static final Property MIN_LOAD =
      Property.of(
              "min_load",
              Quantity.of(Range.SHARE),
              "The minimum load of a running unit, as a share of its rating.")
          .or(0)
          .labelled("Minimum load");
  public static final Property RUNNING_COST =
      Property.of(
              "running_cost",
              Quantity.of(Range.NOT_NEGATIVE, "money/h"),
              "The O&M cost per operating hour of one unit.")
          .or(0);
  public static final Property ENERGY_COST =
      Property.of(
              "energy_cost",
              Quantity.of(Range.NOT_NEGATIVE, "money/kWh").series(),
              "The variable O&M cost per kWh of output. Fuel is charged separately.")
          .or(0);
  public static final Property RUNNING_LIFE =
      Property.of(
              "running_life",
              Quantity.of(Range.between(1, 1e9), "h"),
              "The life of one unit in operating hours.")
          .orAbsent("no limit");

  public static final Property STANDBY =
      Property.of("standby", ValueType.Choice.FLAG, "Whether it runs only while the grid is off.")
          .orWord("false");

  public static final Property ALLOWED =
      Property.of(
              "allowed",
              Quantity.of(Range.SHARE).series(),
              "1 in the steps in which it may run, and 0 in quiet hours or during maintenance.")
          .or(1);
  public static final Property MIN_RUN_TIME =
      Property.of(
              "min_run_time",
              Quantity.of(Range.between(0, 8760), "h").fixed(),
              "The time for which a unit keeps running once it has started.")
          .or(0)
          .labelled("Minimum run time");
  public static final Property START_COST =
      Property.of(
              "start_cost",
              Quantity.of(Range.NOT_NEGATIVE, "money"),
              "The cost of starting one unit.")
          .or(0);

  public static final Metric STARTS =
      Metric.of("starts", "", "The starts in a year, summed over all its units.")
          .labelled("Starts a year");
  public static final Metric RUNNING_HOURS =
      Metric.of("running_hours", "h/yr", "The operating hours, summed over all its units.");

  public static final Kind KIND =
      Equipment.kind(
              "generator",
              "Dispatchable generators, such as diesel gensets.",
              List.of(RATING),
              FUEL,
              FUEL_SLOPE,
              FUEL_INTERCEPT,
              FuelCurve.POINTS,
              FuelCurve.LOADS,
              Heat.RECOVERY,
              RENEWABLE,
              MIN_LOAD,
              RUNNING_COST,
              ENERGY_COST,
              RUNNING_LIFE,
              STANDBY,
              ALLOWED,
              MIN_RUN_TIME,
              START_COST,
              GeneratorFailures.FAILS_TO_START,
              GeneratorFailures.MEAN_TIME_TO_FAILURE)
          .checking(GeneratorFailures::check)
          .measuring(RUNNING_HOURS, Fuel.USED, STARTS, Heat.RECOVERED)
          .checking(
              OptimisticDefaults::freeEnergy,
              Generator::namesItsFuel,
              Generator::standsByAGrid,
              Fuel.measuredAlike(FUEL_SLOPE),
              Fuel.measuredAlike(FUEL_INTERCEPT),
              Fuel.measuredAlike(FuelCurve.POINTS))
          .checking(
              FuelCurve::check,
              Heat::recoveryIsUsed,
              Generator::makesNoEnergy,
              Generator::hasFewUnitsToTime)
          .having(Trait.ON_A_BUS, Trait.GENERATES);

  private Generator() {}

  public static boolean isStandby(Part part) {
    return part.is(KIND) && part.settings().flag(STANDBY);
  }

  /** Its count in the largest design. */
  public static int mostUnits(Part generator, Case model) {
    return (int)
        Math.round(model.highest(generator.settings().quantity(Equipment.COUNT).formula()));
  }

  private static void hasFewUnitsToTime(Part generator, Case model, Consumer<Problem> problems) {
    if (generator.settings().number(MIN_RUN_TIME) > 0
        && mostUnits(generator, model) > MOST_TIMED_UNITS) {
      problems.accept(
          Problem.error(
                  "too-many-units",
                  "min_run_time is followed for at most "
                      + MOST_TIMED_UNITS
                      + " units of a generator",
                  "declare fewer and larger units")
              .at(generator.name(), Equipment.COUNT.name()));
    }
  }

  private static void makesNoEnergy(Part generator, Case model, Consumer<Problem> problems) {
    if (generator.settings().has(Heat.RECOVERY)) {
      Fuel.hasAHeatingValue(generator, model, problems);
    }
    if (generator.settings().has(FUEL)) {
      FuelCurve.leastConsumption(generator, model)
          .ifPresent(least -> Fuel.holdsEnough(generator, 1 / Math.abs(least), model, problems));
    }
  }

  private static void standsByAGrid(Part generator, Case model, Consumer<Problem> problems) {
    if (isStandby(generator) && !Grid.reaches(generator, model)) {
      problems.accept(
          Problem.error(
                  "no-grid",
                  "a standby generator runs only while the grid is off, and there is no grid",
                  Grid.howToReach(model))
              .at(generator.name(), STANDBY.name()));
    }
  }

  private static void namesItsFuel(Part generator, Case model, Consumer<Problem> problems) {
    Settings settings = generator.settings();
    if (!settings.has(FUEL)
        && (settings.has(FUEL_SLOPE)
            || settings.isWritten(FUEL_INTERCEPT)
            || settings.has(FuelCurve.POINTS))) {
      problems.accept(
          Problem.error(
                  "fuel-not-named",
                  generator.name()
                      + " has a fuel curve but names no fuel, so its fuel would cost nothing",
                  "declare a fuel with its price, and name it with fuel = ...")
              .at(generator.name()));
    }
  }
}
