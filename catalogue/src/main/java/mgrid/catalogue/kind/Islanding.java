package mgrid.catalogue.kind;

import java.util.Optional;
import java.util.function.Consumer;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Metric;
import mgrid.catalogue.Property;
import mgrid.catalogue.Range;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.ValueType.Quantity;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Settings;
import mgrid.catalogue.problem.Problem;

/** A stress test: the grid is lost for a time, from the first of each of the 12 months in turn. */
public final class Islanding {
  public static final Property DURATION =
      Property.of(
          "duration",
          Quantity.of(new Range(0, false, 8760), "h").fixed(),
          "How long the grid and fuel deliveries are lost.");
  public static final Property OF =
      Property.of(
              "of",
              ValueType.Reference.to("load", "tier"),
              "The load or tier whose unmet load is reported.")
          .orAbsent("the one that it serves, or else the whole demand");

  public static final Metric LOEE =
      Metric.of("loee", "kWh", "The unmet energy, averaged over the 12 outages.");
  public static final Metric LOLE =
      Metric.of("lole", "h", "The time with unmet load, averaged over the 12 outages.");
  public static final Metric LPSP =
      Metric.ofShare("lpsp", "The unmet share of the demand, averaged over the 12 outages.");
  public static final Metric WORST_LOEE =
      Metric.of("worst_loee", "kWh", "The largest unmet energy of the 12 outages.");
  public static final Metric WORST_LOLE =
      Metric.of("worst_lole", "h", "The longest time with unmet load of the 12 outages.");
  public static final Metric WORST_LPSP =
      Metric.ofShare("worst_lpsp", "The largest unmet share of the demand of the 12 outages.");
  public static final Metric WORST_MONTH =
      Metric.of(
          "worst_month",
          "",
          "The month whose outage has the most unmet energy; January is 1."
              + " A tie goes to the earlier month. It is absent if all load is met.");

  public static final Kind KIND =
      Kind.named(
              "islanding",
              "A resilience test of 12 separate grid outages."
                  + " One starts on the first day of each month.")
          .with(DURATION, OF, Load.SERVES)
          .measuring(LOEE, LOLE, LPSP, WORST_LOEE, WORST_LOLE, WORST_LPSP, WORST_MONTH)
          .checking(Islanding::fitsTheYear, Islanding::protectsItsLoad);

  private Islanding() {}

  /** The name of the load or tier that its metrics are of; empty for the whole demand. */
  public static Optional<String> measured(Part islanding) {
    return islanding.settings().reference(OF).or(() -> islanding.settings().reference(Load.SERVES));
  }

  private static void protectsItsLoad(Part islanding, Case model, Consumer<Problem> problems) {
    model
        .referredBy(islanding, OF)
        .ifPresent(load -> Load.warnOfDrain(islanding, load, model, problems));
  }

  private static void fitsTheYear(Part islanding, Case model, Consumer<Problem> problems) {
    Settings project = model.single(Project.KIND).settings();
    double steps = islanding.settings().number(DURATION) / project.number(Project.TIME_STEP);
    if (project.number(Project.HORIZON) < TimeResolution.YEAR_HOURS) {
      problems.accept(
          Problem.error(
                  "islanding-needs-a-year",
                  "islanding tests an outage in each of the 12 months, but the horizon"
                      + " is shorter than a year",
                  "remove horizon from the project")
              .at(islanding.name()));
    } else if (steps < 0.5 || Math.abs(steps - Math.rint(steps)) > 1e-6) {
      problems.accept(
          Problem.error(
                  "uneven-duration",
                  "duration is not a whole number of time steps",
                  "round it to a multiple of time_step")
              .at(islanding.name(), DURATION.name()));
    }
  }
}
