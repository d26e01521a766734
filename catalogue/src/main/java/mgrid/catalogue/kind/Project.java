package mgrid.catalogue.kind;

import java.util.List;
import java.util.function.Consumer;
import mgrid.catalogue.Default;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Property;
import mgrid.catalogue.Range;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.ValueType.Quantity;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.problem.Problem;

/** The span of the project, the value of money over it, and the time that is simulated. */
public final class Project {
  /** What is left of the equipment's value at the end. */
  public enum Salvage {
    LINEAR,
    NONE
  }

  /** Ten years of minutes would fill a small heap with a single series. */
  public static final int MAX_STEPS = 2_000_000;

  public static final Property LIFETIME =
      Property.of("lifetime", Quantity.whole(1, 200).in("yr").fixed(), "The project's life.");
  public static final Property DISCOUNT_RATE =
      Property.of(
              "discount_rate",
              Quantity.yearlyRate(-0.2, 0.99),
              "The real discount rate, without inflation.")
          .or(
              new Default.Depending(
                  Money.NOMINAL_DISCOUNT_RATE.name(),
                  new Default.Absent("from the nominal rate"),
                  new Default.Required()))
          .labelled("Real discount rate");
  public static final Property SALVAGE =
      Property.of(
              "salvage",
              ValueType.Choice.of("linear", "none"),
              "Whether the equipment's remaining life is credited as salvage value"
                  + " at the end of the project.")
          .orWord("linear");
  public static final Property HORIZON =
      Property.of(
              "horizon",
              Quantity.of(new Range(0, false, 876_000), "h").fixed(),
              "The period that is simulated." + " Its results represent every year of the project.")
          .or(8760);
  public static final Property START =
      Property.of(
              "start",
              ValueType.Text.DAY_OF_YEAR,
              "The date on which the horizon begins, such as \"07-01\" for 1 July.")
          .or(new Default.Fixed(new Value.Text("01-01")));
  public static final Property TIME_STEP =
      Property.of(
              "time_step",
              Quantity.of(Range.between(1.0 / 60, 24), "h").fixed(),
              "The length of one step, from 1 min to 24 h.")
          .or(1);

  public static final Property TITLE = text("title", "The report's title.", "the model's name");
  public static final Property CLIENT = text("client", "Whom the report is for.", "none");
  public static final Property AUTHOR = text("author", "Who prepared the report.", "none");
  public static final Property PLACE =
      text("place", "The site's name or address. The report adds its coordinates.", "none");

  /** They head the report, and change no figure. */
  public static final List<Property> TEXTS = List.of(TITLE, CLIENT, AUTHOR, PLACE);

  public static final Kind KIND =
      Kind.single("project", "The project's life, its discount rate and the simulated time.")
          .with(LIFETIME, DISCOUNT_RATE, SALVAGE, HORIZON, START, TIME_STEP)
          .with(Calendars.YEAR, Calendars.HOLIDAYS)
          .with(
              Money.INFLATION,
              Money.NOMINAL_DISCOUNT_RATE,
              Money.TAX_RATE,
              Money.TAX_LOSSES,
              Money.CO2_PRICE)
          .with(TEXTS.toArray(Property[]::new))
          .checking(
              Project::stepsFit,
              TimeResolution::check,
              Money::hasOneDiscountRate,
              Years::pickedYearsExist);

  private Project() {}

  public static int years(Case model) {
    return (int) Math.round(model.single(KIND).settings().number(LIFETIME));
  }

  private static Property text(String name, String meaning, String otherwise) {
    return Property.of(name, ValueType.Text.PLAIN, meaning).orAbsent(otherwise);
  }

  private static void stepsFit(Part project, Case model, Consumer<Problem> problems) {
    double step = project.settings().number(TIME_STEP);
    double steps = project.settings().number(HORIZON) / step;
    if (!isWhole(step * 60) || !isWhole(24 / step)) {
      problems.accept(
          Problem.error(
                  "uneven-time-step",
                  "time_step must be whole minutes, and divide a day evenly",
                  "write a step such as 1 h, 30 min, 15 min or 1 min")
              .at(project.name(), TIME_STEP.name()));
    } else if (!isWhole(steps)) {
      problems.accept(
          Problem.error(
                  "uneven-horizon",
                  "horizon is not a whole number of time steps",
                  "round it to a multiple of time_step")
              .at(project.name(), HORIZON.name()));
    } else if (steps > MAX_STEPS) {
      problems.accept(
          Problem.error(
                  "too-many-steps",
                  "the horizon has " + Math.round(steps) + " steps, and the limit is " + MAX_STEPS,
                  "shorten horizon or lengthen time_step")
              .at(project.name(), HORIZON.name()));
    }
  }

  private static boolean isWhole(double value) {
    return value > 0.5 && Math.abs(value - Math.rint(value)) < 1e-6;
  }
}
