package mgrid.runtime.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.catalogue.kind.Grid;
import mgrid.catalogue.kind.Islanding;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.kind.Reliability;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.DottedName;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Requirement;
import mgrid.catalogue.problem.Problem;
import mgrid.runtime.config.ScheduledOutages;
import mgrid.runtime.economics.Words;
import mgrid.runtime.result.RequirementResult;
import mgrid.runtime.result.Trace;
import mgrid.runtime.series.Year;
import mgrid.runtime.time.TimeGrid;

/** Says when the load goes unmet that makes a design miss a requirement. */
final class Shortfalls {
  private static final int HOURS_NAMED = 6;

  private final Case model;
  private final Map<String, Double> metrics;
  private final DetailedRun run;
  private final Limit.Sides worst;

  private Shortfalls(Case model, List<DetailedRun> runs, Limit.Sides worst) {
    this.model = model;
    this.run = runs.get(Math.max(0, worst.weather()));
    this.metrics = run.metrics();
    this.worst = worst;
  }

  /** {@code sides} and {@code results} begin with the model's requirements, in their order. */
  static List<Problem> explain(
      Case model,
      List<Limit.Sides> sides,
      List<RequirementResult> results,
      List<DetailedRun> runs) {
    return IntStream.range(0, model.requirements().size())
        .filter(i -> !results.get(i).met())
        .boxed()
        .flatMap(
            i -> new Shortfalls(model, runs, sides.get(i)).explain(model.requirements().get(i)))
        .distinct()
        .toList();
  }

  private Stream<Problem> explain(Requirement missed) {
    return Stream.of(missed.left(), missed.right())
        .flatMap(side -> side.names(Formula.Source.METRIC))
        .flatMap(metric -> explain(metric).stream());
  }

  private String inWhichYear() {
    return (worst.year() > 0 ? "in year " + worst.year() + ", " : "")
        + (worst.weather() >= 0
            ? "with the data of " + model.weatherYears().get(worst.weather()).year() + ", "
            : "");
  }

  private Optional<Problem> explain(String metric) {
    DottedName name = DottedName.of(metric);
    Optional<Part> owner = name.owner().map(model::part);
    if (owner.filter(part -> part.is(Islanding.KIND)).isPresent()) {
      return duringIslanding(owner.get());
    }
    boolean ofShedding =
        Metrics.OF_SHEDDING.stream().anyMatch(each -> each.name().equals(name.member()));
    if (!ofShedding || metrics.getOrDefault(metric, 0.0) == 0) {
      return Optional.empty();
    }
    String load = owner.map(Part::name).orElse("load");
    Problem problem =
        Problem.warning(
            "unmet-load",
            inWhichYear() + load + " goes unmet " + when(owner),
            "allow more supply or storage for those times");
    return Optional.of(owner.map(part -> problem.at(part.name())).orElse(problem));
  }

  private Optional<Problem> duringIslanding(Part islanding) {
    return Optional.ofNullable(metrics.get(Islanding.WORST_MONTH.of(islanding)))
        .map(
            month ->
                Problem.warning(
                        "unmet-load",
                        inWhichYear()
                            + "load goes unmet during "
                            + islanding.name()
                            + ", most when it starts in "
                            + Year.monthName(month.intValue() - 1),
                        "allow more storage, fuel or backup power")
                    .at(islanding.name()));
  }

  private String when(Optional<Part> owner) {
    Trace steps = run.trace(Math.max(1, worst.year()));
    TimeGrid time = steps.time();
    List<double[]> channels =
        steps.channels().stream()
            .filter(
                each ->
                    owner
                        .map(part -> each.name().equals(part.name() + ".shed"))
                        .orElse(each.role() == Trace.Role.SHED))
            .map(Trace.Channel::values)
            .toList();
    int[] unmet =
        IntStream.range(0, time.steps())
            .filter(step -> channels.stream().anyMatch(values -> values[step] > 0))
            .toArray();
    if (unmet.length == 0) {
      List<String> failing = model.allParts().filter(Reliability::canFail).map(Part::name).toList();
      return failing.isEmpty()
          ? "in other years or runs than the one that is shown step by step"
          : "when " + String.join(" or ", failing) + " fails";
    }
    int minute = time.minuteOfYear(unmet[0]);
    return "for "
        + Words.amount(unmet.length * time.stepHours(), "h")
        + String.format(Locale.ROOT, ", first at %02d:%02d on ", minute / 60 % 24, minute % 60)
        + Year.dayName(minute * 60L)
        + outagesAmong(unmet, time)
        + usualHours(unmet, time);
  }

  /** Names the scheduled outages that hold any of these steps. */
  private String outagesAmong(int[] unmet, TimeGrid time) {
    List<String> names = new ArrayList<>();
    for (Part outage : model.all(Grid.OUTAGE)) {
      double[] connected = ScheduledOutages.connected(List.of(outage), time);
      long steps = IntStream.of(unmet).filter(step -> connected[step] == 0).count();
      if (steps > 0) {
        names.add(
            ", "
                + (steps == unmet.length ? "all" : Words.amount(steps * time.stepHours(), "h"))
                + " of it during "
                + outage.name());
      }
    }
    return String.join("", names);
  }

  /** The stretch of the day that holds most of them, where that stands out. */
  private static String usualHours(int[] unmet, TimeGrid time) {
    int[] byHour = new int[24];
    IntStream.of(unmet).forEach(step -> byHour[time.minuteOfYear(step) / 60 % 24]++);
    IntUnaryOperator from =
        first -> IntStream.range(first, first + HOURS_NAMED).map(hour -> byHour[hour % 24]).sum();
    int first =
        IntStream.range(0, 24)
            .boxed()
            .filter(hour -> byHour[hour] > 0)
            .max(Comparator.comparingInt(from::applyAsInt))
            .orElseThrow();
    return 2 * from.applyAsInt(first) > unmet.length
        ? ", and mostly between " + first + ":00 and " + (first + HOURS_NAMED) % 24 + ":00"
        : "";
  }
}
