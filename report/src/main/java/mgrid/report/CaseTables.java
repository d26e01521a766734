package mgrid.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgrid.catalogue.Labels;
import mgrid.catalogue.Metric;
import mgrid.catalogue.kind.Islanding;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.kind.ReturnMetrics;
import mgrid.catalogue.model.DottedName;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.CostLine;
import mgrid.runtime.result.Costs;
import mgrid.runtime.result.PartCost;
import mgrid.runtime.result.ReliabilitySummary;
import mgrid.runtime.result.RequirementResult;

/** What is said of one case, in the summary and in the report alike. */
public record CaseTables(CaseResult result, Vocabulary vocabulary) {
  private static final List<String> INDICES = List.of("lpsp", "loee", "lole", "elf", "worst_shed");

  /** Each is 0 where the model does not ask for it, which must not read as a finding. */
  private static final List<String> UNLESS_ZERO = List.of("co2", "reserve_shortfall");

  public String currency() {
    return vocabulary.currency();
  }

  public String verdict() {
    if (result.failed()) {
      return "failed";
    }
    long missed = result.requirements().stream().filter(each -> !each.met()).count();
    if (missed > 0) {
      return Amounts.count(missed, "requirement") + " NOT MET";
    }
    if (!result.feasible()) {
      return "NOT FEASIBLE";
    }
    return result.requirements().isEmpty() ? "no requirements" : "every requirement met";
  }

  public ShownUnit unit(String name) {
    return vocabulary.unit(name, result.units().getOrDefault(name, ""));
  }

  public Optional<Double> value(String metric) {
    return Optional.ofNullable(result.metrics().get(metric));
  }

  /** A metric with its unit, and its standard error where it has one. */
  public String metric(String name) {
    return metric(name, result.metrics(), result.standardErrors());
  }

  /** A metric of the system without its standard error, which the tables give. */
  public Optional<String> headline(Metric metric) {
    return value(metric.name()).map(unit(metric.name())::brief);
  }

  /** A metric's label and its value. */
  List<String> row(String name) {
    return List.of(vocabulary.label(name), metric(name));
  }

  /** A metric among those of other designs. Money is to the unit, as they may differ by little. */
  String compared(String name, Map<String, Double> metrics) {
    Double value = metrics.get(name);
    return value != null && unit(name).symbol().equals(currency())
        ? Amounts.whole(value) + " " + currency()
        : metric(name, metrics, Map.of());
  }

  public String decision(String name) {
    return decision(name, result.design());
  }

  public String decision(String name, Map<String, Double> design) {
    Double value = design.get(name);
    return value == null ? "-" : unit(name).chosen(value);
  }

  static List<String> decisionsOf(Stream<Map<String, Double>> designs) {
    return designs.flatMap(design -> design.keySet().stream()).distinct().toList();
  }

  /** The lines that are not 0 throughout. */
  public static List<CostLine> linesUsedIn(List<Costs> costs) {
    return Stream.of(CostLine.values())
        .filter(line -> costs.stream().anyMatch(each -> Math.abs(line.in(each)) > Amounts.ROUNDING))
        .toList();
  }

  /** The parts that cost anything. */
  public List<PartCost> pricedParts() {
    return result.costs().stream()
        .filter(part -> !linesUsedIn(List.of(part.present())).isEmpty())
        .toList();
  }

  public Table design() {
    List<List<String>> rows =
        result.design().keySet().stream()
            .map(name -> List.of(vocabulary.label(name), decision(name)))
            .toList();
    String title = result.front().isEmpty() ? "Design" : "Design with " + bestOfFirstGoal();
    return new Table(title, List.of(), rows, 2);
  }

  public Table figures() {
    List<List<String>> rows =
        Metrics.OF_SYSTEM.stream()
            .filter(metric -> !ReturnMetrics.ALL.contains(metric))
            .map(Metric::name)
            .filter(name -> !INDICES.contains(name) && result.metrics().containsKey(name))
            .filter(name -> !UNLESS_ZERO.contains(name) || value(name).orElse(0.0) != 0)
            .map(this::row)
            .toList();
    return new Table("Figures", List.of(), rows, 2);
  }

  public Table costs() {
    List<PartCost> parts = pricedParts();
    List<CostLine> types = linesUsedIn(parts.stream().map(PartCost::present).toList());
    List<List<String>> rows = new ArrayList<>();
    parts.forEach(part -> rows.add(costRow(part.part(), part.present(), types)));
    if (parts.size() > 1) {
      Costs total = parts.stream().map(PartCost::present).reduce(Costs.NONE, Costs::plus);
      rows.add(costRow("Total", total, types));
    }
    List<String> header = new ArrayList<>(List.of("Part"));
    types.forEach(type -> header.add(Labels.of(type.word())));
    header.add("Total");
    return new Table("Present cost (" + currency() + ")", header, rows, 1);
  }

  /** The indices of the system, and of each load and tier where there are several. */
  public Table reliability() {
    List<String> owners =
        result.metrics().keySet().stream()
            .filter(name -> name.endsWith(".lpsp"))
            .flatMap(name -> DottedName.of(name).owner().stream())
            .filter(owner -> !vocabulary.kind(owner).equals(Optional.of(Islanding.KIND)))
            .toList();
    Map<String, UnaryOperator<String>> columns = new LinkedHashMap<>();
    columns.put("Whole system", this::metric);
    result
        .reliability()
        .freshCheck()
        .ifPresent(
            fresh ->
                columns.put(
                    "On fresh samples",
                    name -> metric(name, fresh.metrics(), fresh.standardErrors())));
    if (owners.size() > 1) {
      owners.forEach(owner -> columns.put(owner, name -> metric(owner + "." + name)));
    }
    List<List<String>> rows =
        INDICES.stream()
            .map(
                name ->
                    Table.row(
                        List.of(vocabulary.label(name)),
                        columns.values().stream().map(shown -> shown.apply(name))))
            .toList();
    return new Table(
        "Unmet load" + method(), Table.row(List.of(""), columns.keySet().stream()), rows, 1);
  }

  public Table requirements() {
    List<List<String>> rows = new ArrayList<>();
    for (RequirementResult each : result.requirements()) {
      ShownUnit unit = ShownUnit.ofRequirement(each.requirement(), each.unit());
      double value = Math.abs(each.value()) < Amounts.ROUNDING && each.met() ? 0 : each.value();
      boolean looksLikeItsLimit = each.met() && unit.brief(value).equals(unit.full(each.limit()));
      rows.add(
          List.of(
              vocabulary.requirement(each.requirement()).cell(),
              status(each) + (value == 0 && each.met() ? "" : when(each)),
              each.met() ? unit.brief(value) : unit.briefBeside(value, each.limit()),
              unit.full(each.limit()),
              unit.brief(looksLikeItsLimit ? 0 : margin(each))));
    }
    return new Table(
        "Requirements", List.of("Requirement", "Status", "Value", "Limit", "Margin"), rows, 2);
  }

  /** As in "require lole <= 20 h/yr is not met: it is 31 h/yr, 11 h/yr past the limit". */
  public static String sentence(RequirementResult requirement) {
    ShownUnit unit = ShownUnit.ofRequirement(requirement.requirement(), requirement.unit());
    String standing =
        (requirement.met() ? " is met" : " is not met")
            + when(requirement)
            + ": it is "
            + unit.full(requirement.value())
            + ", "
            + unit.full(Math.abs(margin(requirement)))
            + (requirement.met() ? " within the limit" : " past the limit");
    return "require " + requirement.requirement() + standing;
  }

  /** The expression of the first goal, without its direction. */
  public String firstGoal() {
    return expressionOf(result.goals().stream().findFirst().orElse(""));
  }

  /** Whether the first goal is to be high. */
  public boolean maximizes() {
    return result.goals().stream().limit(1).anyMatch(goal -> goal.startsWith("maximize"));
  }

  /** As in "the lowest net present cost". */
  String bestOfFirstGoal() {
    return (maximizes() ? "the highest " : "the lowest ") + vocabulary.phrase(firstGoal());
  }

  /** As in "minimize net present cost and maximize renewable share". */
  String goalsInWords() {
    return result.goals().stream()
        .map(goal -> goal.split(" ", 2)[0] + " " + vocabulary.phrase(expressionOf(goal)))
        .collect(Collectors.joining(" and "));
  }

  private static String expressionOf(String goal) {
    return goal.substring(goal.indexOf(' ') + 1);
  }

  private String method() {
    ReliabilitySummary summary = result.reliability();
    return switch (summary.method()) {
      case "sampled" ->
          " (" + Amounts.count(summary.simulations(), "sample") + "; +/- is one standard error)";
      case "enumerated" ->
          " (" + Amounts.count(summary.simulations(), "outage state") + " enumerated)";
      default -> "";
    };
  }

  String metric(String name, Map<String, Double> metrics, Map<String, Double> errors) {
    Double value = metrics.get(name);
    if (value == null) {
      return "-";
    }

    double error = errors.getOrDefault(name, 0.0);
    // What is the same in every sample still shows an error of the size of rounding.
    return error > Math.max(1e-9 * Math.abs(value), 1e-13)
        ? unit(name).brief(value, error)
        : unit(name).brief(value);
  }

  /** A search ends a hair inside a binding limit, closer than the value is shown. */
  private static double margin(RequirementResult requirement) {
    boolean hair =
        requirement.met()
            && requirement.margin()
                < Math.max(Amounts.ROUNDING, 1e-5 * Math.abs(requirement.limit()));
    return hair ? 0 : requirement.margin();
  }

  /** The year that its value is of, where it has one for each. */
  private static String when(RequirementResult requirement) {
    String years =
        Stream.of(
                requirement.year().map(year -> "year " + year),
                requirement.weatherYear().map(year -> "weather " + year))
            .flatMap(Optional::stream)
            .collect(Collectors.joining(", "));
    return years.isEmpty() ? "" : " (worst: " + years + ")";
  }

  private static String status(RequirementResult requirement) {
    if (!requirement.met()) {
      return "NOT MET";
    }
    return requirement.binding() ? "met, binding" : "met";
  }

  private static List<String> costRow(String label, Costs costs, List<CostLine> types) {
    List<String> row = new ArrayList<>(List.of(label));
    types.forEach(type -> row.add(Amounts.whole(type.in(costs))));
    row.add(Amounts.whole(costs.total()));
    return row;
  }
}
