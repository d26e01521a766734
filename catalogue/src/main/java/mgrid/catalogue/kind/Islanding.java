package mgrid.catalogue.kind;

import java.util.Locale;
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
import mgrid.catalogue.model.Value;
import mgrid.catalogue.problem.Problem;

/** A stress test: the grid is lost for a time, from each of many starts in turn. */
public final class Islanding {
  /** The most steps that are simulated for all the outages of one design in one year. */
  public static final long MOST_STEPS = 200_000_000;

  /** The most outages of one design in one year. A year of minutes has fewer starts. */
  private static final int MOST_OUTAGES = 1_000_000;

  public static final Property STARTS =
      Property.of(
              "starts",
              ValueType.Choice.of("monthly", "all"),
              "When the outages start: on the first day of each month, or once in every step of the year.")
          .orWord("monthly");
  public static final Property HISTORIES =
      Property.of(
              "histories",
              Quantity.whole(1, 100).fixed(),
              "How many histories of generator failures each start meets. If no more than this many are possible, the figures are exact.")
          .or(1);
  public static final Property DURATION =
      Property.of(
          "duration",
          Quantity.of(new Range(0, false, 8760), "h").fixed(),
          "How long the grid and fuel deliveries are lost.");
  public static final Property OF =
      Property.of(
              "of",
              ValueType.Reference.to("load", "tier", "deferrable_load", "heat_load", "node"),
              "The load, tier or node whose unmet load is reported.")
          .orAbsent("the one that it serves, or else the whole demand")
          .labelled("Load that is reported");

  public static final Property SERVES =
      Property.of(
              Load.SERVES.name(),
              ValueType.Reference.to("load", "tier", "node"),
              "The only load, tier or node that stays on during the outage."
                  + " All others are switched off, and count as unmet.")
          .or(Load.SERVES.byDefault());

  public static final Metric SURVIVAL =
      Metric.ofShare("survival", "The share of the outages in which no load goes unmet.")
          .labelled("Outages survived");
  public static final Metric LOEE =
      Metric.of("loee", "kWh", "The unmet energy, averaged over the outages.")
          .labelled("Mean unmet energy");
  public static final Metric LOLE =
      Metric.of("lole", "h", "The time with unmet load, averaged over the outages.")
          .labelled("Mean time with unmet load");
  public static final Metric LPSP =
      Metric.ofShare("lpsp", "The unmet share of the demand, averaged over the outages.")
          .labelled("Mean demand not served");
  public static final Metric WORST_LOEE =
      Metric.of("worst_loee", "kWh", "The largest unmet energy of the outages.")
          .labelled("Most unmet energy");
  public static final Metric WORST_LOLE =
      Metric.of("worst_lole", "h", "The longest time with unmet load of the outages.")
          .labelled("Longest time with unmet load");
  public static final Metric WORST_LPSP =
      Metric.ofShare("worst_lpsp", "The largest unmet share of the demand of the outages.")
          .labelled("Most demand not served");
  public static final Metric WORST_MONTH =
      Metric.of(
              "worst_month",
              "",
              "The month whose outage has the most unmet energy; January is 1."
                  + " A tie goes to the earlier month. It is absent if all load is met.")
          .labelled("Month of the worst outage");

  public static final Kind KIND =
      Kind.named(
              "islanding",
              "A resilience test of separate grid outages, which start at different times of the year.")
          .with(DURATION, OF, SERVES, STARTS, HISTORIES)
          .measuring(SURVIVAL, LOEE, LOLE, LPSP, WORST_LOEE, WORST_LOLE, WORST_LPSP, WORST_MONTH)
          .checking(
              Islanding::fitsTheYear, Islanding::protectsItsLoad, Islanding::hasFewEnoughOutages);

  private Islanding() {}

  /** The name of the load or tier that its metrics are of; empty for the whole demand. */
  public static Optional<String> measured(Part islanding) {
    return islanding.settings().reference(OF).or(() -> islanding.settings().reference(Load.SERVES));
  }

  public static boolean startsInEveryStep(Part islanding) {
    return islanding
        .settings()
        .find(STARTS, Value.Word.class)
        .equals(Optional.of(new Value.Word("all")));
  }

  /** The length of each outage, in time steps. */
  public static int steps(Part islanding, Case model) {
    return (int)
        Math.round(
            islanding.settings().number(DURATION)
                / model.single(Project.KIND).settings().number(Project.TIME_STEP));
  }

  private static void hasFewEnoughOutages(Part islanding, Case model, Consumer<Problem> problems) {
    boolean failures = model.allParts().anyMatch(GeneratorFailures::mayFail);
    if (!failures && islanding.settings().isWritten(HISTORIES)) {
      problems.accept(
          Problem.warning(
                  "idle-setting",
                  "histories has no effect, as no generator has fails_to_start or mean_time_to_failure",
                  "give a generator one of them, or remove histories")
              .at(islanding.name(), HISTORIES.name()));
    }
    Settings project = model.single(Project.KIND).settings();
    double starts = project.number(Project.HORIZON) / project.number(Project.TIME_STEP);
    long outages = Math.round(starts * (failures ? islanding.settings().number(HISTORIES) : 1));
    int steps = steps(islanding, model);
    if (startsInEveryStep(islanding) && (outages > MOST_OUTAGES || outages * steps > MOST_STEPS)) {
      problems.accept(
          Problem.error(
                  "too-many-outages",
                  String.format(
                      Locale.ROOT,
                      "%,d outages of %,d steps are past the limit of %,d outages and %,d steps in all",
                      outages,
                      steps,
                      MOST_OUTAGES,
                      MOST_STEPS),
                  "use a longer time_step, a shorter duration or fewer histories")
              .at(islanding.name(), STARTS.name()));
    }
  }

  private static void protectsItsLoad(Part islanding, Case model, Consumer<Problem> problems) {
    model
        .referredBy(islanding, OF)
        .filter(load -> load.is(Load.KIND) || load.is(Load.TIER))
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
