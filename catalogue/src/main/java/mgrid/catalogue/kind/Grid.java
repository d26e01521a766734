package mgrid.catalogue.kind;

import java.util.List;
import java.util.Optional;
import java.util.Set;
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
import mgrid.catalogue.model.Value;
import mgrid.catalogue.problem.Problem;

/** A tie to a utility's grid. */
public final class Grid {
  public static final Quantity PRICE = Quantity.of(Range.ANY, "money/kWh");

  public static final Property RATING =
      Equipment.rating("The import and export limit of one connection.");
  public static final Property BUY_PRICE =
      Property.of("buy_price", PRICE.series(), "The price of imports.")
          .or(
              new Default.Depending(
                  Tariffs.NAME.name(), new Default.Absent("the tariff's"), new Default.Required()));
  public static final Property SELL_PRICE =
      Property.of("sell_price", PRICE.series(), "The price of exports.").orAbsent("no export");
  public static final Property DEMAND_CHARGE =
      Property.of(
              "demand_charge",
              Quantity.of(Range.NOT_NEGATIVE, "money/kW").series(),
              "The demand charge on each month's peak import."
                  + " In a series, steps with a price of 0 do not count towards the peak.")
          .or(0);
  public static final Property EXPORT_LIMIT =
      Property.of(
              "export_limit",
              Quantity.of(Range.NOT_NEGATIVE, "kW").series(),
              "The most that all its connections together may export.")
          .orAbsent("its rating");
  public static final Property CO2 =
      Property.of(
              "co2",
              Quantity.of(Range.NOT_NEGATIVE, "kg/kWh").series(),
              "The CO2 emission factor of imports.")
          .orAbsent("none")
          .labelled("CO2 factor");
  public static final Property PEAK_LIMIT =
      Property.of(
              "peak_limit",
              Quantity.of(Range.NOT_NEGATIVE, "kW").series(),
              "The peak shaving target. Batteries discharge to keep the import below"
                  + " it, and recharge without exceeding it.")
          .orAbsent("no peak shaving");

  public static final Property OUTAGE_START =
      Property.of(
              "start",
              ValueType.Text.DAY_OF_YEAR,
              "The date of the first outage, such as \"07-01\" for 1 July.")
          .or(new Default.Fixed(new Value.Text("01-01")));
  public static final Property OUTAGE_HOUR =
      Property.of(
              "at", Quantity.of(Range.between(0, 24), "h").fixed(), "The time of day it begins.")
          .or(0);
  public static final Property OUTAGE_DURATION =
      Property.of(
          "duration", Quantity.of(Range.between(0, 8760), "h").fixed(), "How long it lasts.");
  public static final Property OUTAGE_EVERY =
      Property.of(
              "every",
              Quantity.of(Range.between(1, 8760), "h").fixed(),
              "The time from the start of one outage to the start of the next."
                  + " They repeat until the year ends.")
          .orAbsent("once a year");

  public static final Kind OUTAGE =
      Kind.named("outage", "A scheduled grid outage.")
          .with(OUTAGE_DURATION, OUTAGE_START, OUTAGE_HOUR, OUTAGE_EVERY, Load.SERVES)
          .checking(Grid::protectsRequiredLoads);

  public static final Metric IMPORTED =
      Metric.of("imported", "kWh/yr", "The energy bought.").labelled("Energy bought");
  public static final Metric EXPORTED =
      Metric.of("exported", "kWh/yr", "The energy sold.").labelled("Energy sold");
  public static final Metric PEAK_IMPORT = Metric.of("peak_import", "kW", "The peak import.");
  public static final Metric DEMAND_CHARGES =
      Metric.of("demand_charges", "money/yr", "The demand charges paid on the monthly peaks.");

  public static final Metric BILL =
      Metric.of(
              "bill",
              "money/yr",
              "The sum of its energy, demand and fixed charges, at today's prices.")
          .labelled("Utility bill");
  public static final Metric ENERGY_CHARGES =
      Metric.of(
          "energy_charges",
          "money/yr",
          "The price of its imports, less all that its exports earn.");
  public static final Metric FIXED_CHARGES =
      Metric.of(
          "fixed_charges",
          "money/yr",
          "The fixed charges, and what tops the bill up to its minimum.");

  public static final Kind KIND =
      Equipment.kind(
              "grid",
              "A connection to the utility grid.",
              List.of(RATING),
              Tariffs.NAME,
              BUY_PRICE,
              SELL_PRICE,
              DEMAND_CHARGE,
              EXPORT_LIMIT,
              CO2,
              PEAK_LIMIT,
              Money.ESCALATION.orAbsent("its tariff's, or the project's inflation"))
          .measuring(
              IMPORTED, EXPORTED, PEAK_IMPORT, BILL, ENERGY_CHARGES, DEMAND_CHARGES, FIXED_CHARGES)
          .containing(OUTAGE)
          .checking(OptimisticDefaults::withoutCo2, Grid::outagesFitTheSteps, Grid::suitsItsTariff)
          .having(Trait.ON_A_BUS, Trait.NOT_IN_A_PLANT);

  private Grid() {}

  /** Whether a part has a grid beside it, or stands in a parallel plant. */
  static boolean reaches(Part part, Case model) {
    return model.beside(part).stream().anyMatch(other -> other.is(KIND))
        || model
            .allParts()
            .anyMatch(plant -> Plant.isParallel(plant) && plant.children().contains(part));
  }

  /** The cure for a property that needs a grid. */
  static String howToReach(Case model) {
    return (Networks.of(model).isPresent()
            ? "write connection = parallel in its plant"
            : "declare a grid")
        + ", or remove this property";
  }

  /** A load is protected where a requirement names one of its indices. */
  private static void protectsRequiredLoads(Part outage, Case model, Consumer<Problem> problems) {
    Set<String> named = model.metricsInUse();
    model.all(Load.KIND).stream()
        .flatMap(Part::flatten)
        .filter(
            load -> Metrics.OF_SHEDDING.stream().anyMatch(index -> named.contains(index.of(load))))
        .findFirst()
        .ifPresent(load -> Load.warnOfDrain(outage, load, model, problems));
  }

  /** For a grid, or a network. */
  static void suitsItsTariff(Part grid, Case model, Consumer<Problem> problems) {
    Optional<Part> tariff = model.referredBy(grid, Tariffs.NAME);
    if (tariff.isEmpty()) {
      return;
    }
    for (Property own : List.of(BUY_PRICE, SELL_PRICE, DEMAND_CHARGE)) {
      if (grid.settings().isWritten(own)) {
        String inTariff = own.equals(BUY_PRICE) ? Tariffs.PRICE.name() : own.name();
        problems.accept(
            Problem.error(
                    "price-beside-tariff",
                    grid.name() + " has both a tariff and its own " + own.name(),
                    "remove it, or write it as the " + inTariff + " of " + tariff.get().name())
                .at(grid.name(), own.name()));
      }
    }
    if (Tariffs.meteringOf(tariff.get()) == Tariffs.Metering.BUY_ALL
        && model.all(KIND).size() > 1) {
      problems.accept(
          Problem.error(
                  "bad-tariff",
                  "buy_all bills the whole site to "
                      + grid.name()
                      + ", but the model has another grid",
                  "keep one grid, or choose another metering")
              .at(grid.name(), Tariffs.NAME.name()));
    }
  }

  private static void outagesFitTheSteps(Part grid, Case model, Consumer<Problem> problems) {
    double step = model.single(Project.KIND).settings().number(Project.TIME_STEP);
    for (Part outage : grid.children()) {
      for (Property property : List.of(OUTAGE_DURATION, OUTAGE_HOUR, OUTAGE_EVERY)) {
        double steps = outage.settings().constant(property).orElse(0) / step;
        if (Math.abs(steps - Math.rint(steps)) > 1e-6) {
          problems.accept(
              Problem.warning(
                      "outage-between-steps",
                      "this outage covers part of a time step, and the grid counts as off"
                          + " for that whole step",
                      "make " + property.name() + " a multiple of time_step, or shorten time_step")
                  .at(outage.name(), property.name()));
        }
      }
    }
  }
}
