package mgrid.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgrid.catalogue.Metric;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.kind.ReturnMetrics;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.CostLine;
import mgrid.runtime.result.Costs;
import mgrid.runtime.result.FrontPoint;
import mgrid.runtime.result.PartCost;
import mgrid.runtime.result.ReliabilitySummary;
import mgrid.runtime.result.ReliabilitySummary.FreshCheck;
import mgrid.runtime.result.RequirementResult;
import mgrid.runtime.result.SearchSummary;

/** What is said of one case, in the summary and in the report alike. */
public record CaseTables(CaseResult result, String currency) {
  private static final List<String> INDICES = List.of("lpsp", "loee", "lole", "elf", "worst_shed");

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

  public String unit(String name) {
    return result.units().getOrDefault(name, "");
  }

  /** A metric with its unit, and its standard error where it has one. */
  public String metric(String name) {
    return metric(name, result.metrics(), result.standardErrors());
  }

  public String decision(String name) {
    return decision(name, result.design());
  }

  String decision(String name, Map<String, Double> design) {
    Double value = design.get(name);
    return value == null ? "-" : Amounts.chosen(value, unit(name));
  }

  private static List<String> decisionsOf(Stream<Map<String, Double>> designs) {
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
        result.design().keySet().stream().map(name -> List.of(name, decision(name))).toList();
    String title = result.front().isEmpty() ? "Design" : "Design that is best on the first goal";
    return new Table(title, List.of(), rows, 2);
  }

  public Table figures() {
    List<List<String>> rows =
        Metrics.OF_SYSTEM.stream()
            .filter(metric -> !ReturnMetrics.ALL.contains(metric))
            .map(Metric::name)
            .filter(name -> !INDICES.contains(name) && result.metrics().containsKey(name))
            .filter(name -> !name.equals("reserve_shortfall") || !isZero(name))
            .map(name -> List.of(name, metric(name)))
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
      rows.add(costRow("total", total, types));
    }
    List<String> header = new ArrayList<>(List.of("part"));
    types.forEach(type -> header.add(type.word()));
    header.add("total");
    return new Table("Present cost (" + currency + ")", header, rows, 1);
  }

  /** The indices of the system, and of each load and tier where there are several. */
  public Table reliability() {
    List<String> owners =
        result.metrics().keySet().stream()
            .filter(name -> name.endsWith(".lpsp"))
            .map(name -> name.substring(0, name.lastIndexOf('.')))
            .toList();
    List<List<String>> rows = new ArrayList<>();
    rows.add(indexRow("system", this::metric));
    result
        .reliability()
        .freshCheck()
        .ifPresent(fresh -> rows.add(indexRow("on fresh samples", name -> metric(name, fresh))));
    if (owners.size() > 1) {
      owners.forEach(owner -> rows.add(indexRow(owner, name -> metric(owner + "." + name))));
    }
    List<String> header = Stream.concat(Stream.of("of"), INDICES.stream()).toList();
    return new Table("Reliability (" + method() + ")", header, rows, 1);
  }

  public Table requirements() {
    List<List<String>> rows =
        result.requirements().stream()
            .map(
                each ->
                    List.of(
                        each.requirement(),
                        status(each) + when(each),
                        side(each, each.value()),
                        side(each, each.limit()),
                        side(each, margin(each))))
            .toList();
    return new Table(
        "Requirements", List.of("requirement", "status", "value", "limit", "margin"), rows, 2);
  }

  /** As in "require lole <= 20 h/yr is not met: it is 31 h/yr, 11 h/yr past the limit". */
  public static String sentence(RequirementResult requirement) {
    String value = side(requirement, requirement.value());
    String margin = side(requirement, Math.abs(margin(requirement)));
    String standing =
        (requirement.met() ? " is met" : " is not met")
            + when(requirement)
            + ": it is "
            + value
            + ", "
            + margin
            + (requirement.met() ? " within the limit" : " past the limit");
    return "require " + requirement.requirement() + standing;
  }

  /** A value of a requirement, in per cent or per unit if the requirement is written so. */
  private static String side(RequirementResult requirement, double value) {
    return side(requirement.requirement(), requirement.unit(), value);
  }

  static String side(String text, String unit, double value) {
    if (!unit.isEmpty()) {
      return Amounts.of(value, unit);
    }
    return text.endsWith("%")
        ? Amounts.percent(value)
        : Amounts.of(value, text.endsWith(" pu") ? "pu" : "");
  }

  public Table front() {
    List<String> header = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    List<String> decisions = decisionsOf(result.front().stream().map(FrontPoint::design));
    for (FrontPoint point : result.front()) {
      if (header.isEmpty()) {
        header.addAll(point.goals().keySet());
        header.addAll(decisions);
      }
      List<String> row = new ArrayList<>();
      point.goals().forEach((name, value) -> row.add(Amounts.metric(name, value, unit(name))));
      decisions.forEach(name -> row.add(decision(name, point.design())));
      rows.add(row);
    }
    return new Table("Pareto front (" + String.join(", ", result.goals()) + ")", header, rows, 0);
  }

  /** The best of each run of a repeated search, and how far it is from the best of all. */
  public Table runs() {
    List<SearchSummary.Run> runs = result.search().map(SearchSummary::runs).orElse(List.of());
    long bestSeed = result.search().map(SearchSummary::seed).orElse(0L);
    double best =
        runs.stream().filter(run -> run.seed() == bestSeed).mapToDouble(run -> run.goal()).sum();
    String goal = firstGoal();
    List<String> decisions = decisionsOf(runs.stream().map(SearchSummary.Run::design));
    List<List<String>> rows = new ArrayList<>();
    for (SearchSummary.Run run : runs) {
      List<String> row = new ArrayList<>();
      row.add(Long.toString(run.seed()));
      row.add(run.feasible() ? "yes" : "NO");
      row.add(Amounts.metric(goal, run.goal(), unit(goal)));
      row.add(best == 0 ? "" : Amounts.change((run.goal() - best) / Math.abs(best)));
      decisions.forEach(name -> row.add(decision(name, run.design())));
      rows.add(row);
    }
    List<String> header = new ArrayList<>(List.of("seed", "feasible", goal, "from best"));
    header.addAll(decisions);
    return new Table("Spread of " + Amounts.count(runs.size(), "run"), header, rows, 2);
  }

  /** The expression of the first goal, without its direction. */
  public String firstGoal() {
    String sentence = result.goals().stream().findFirst().orElse("");
    return sentence.substring(sentence.indexOf(' ') + 1);
  }

  public Optional<String> search() {
    return result
        .search()
        .map(
            search ->
                search.algorithm()
                    + " with seed "
                    + search.seed()
                    + ", "
                    + Amounts.count(search.evaluations(), "design")
                    + " tried to "
                    + String.join(" and ", result.goals())
                    + "; stop: "
                    + search.stop());
  }

  private String method() {
    ReliabilitySummary summary = result.reliability();
    return switch (summary.method()) {
      case "sampled" ->
          Amounts.count(summary.simulations(), "sample") + "; +/- is one standard error";
      case "enumerated" -> Amounts.count(summary.simulations(), "outage state") + " enumerated";
      default -> summary.method();
    };
  }

  private boolean isZero(String metric) {
    return result.metrics().getOrDefault(metric, 0.0) == 0;
  }

  private String metric(String name, FreshCheck fresh) {
    return metric(name, fresh.metrics(), fresh.standardErrors());
  }

  String metric(String name, Map<String, Double> metrics, Map<String, Double> errors) {
    Double value = metrics.get(name);
    if (value == null) {
      return "-";
    }
    if (!Amounts.isShare(name) && Math.abs(value) < Amounts.ROUNDING) {
      return Amounts.of(0, unit(name));
    }
    double error = errors.getOrDefault(name, 0.0);
    // What is the same in every sample still shows an error of the size of rounding.
    return error > 1e-9 * Math.abs(value)
        ? Amounts.metric(name, value, error, unit(name))
        : Amounts.metric(name, value, unit(name));
  }

  /** A search ends a hair inside a binding limit, closer than the value is shown. */
  private static double margin(RequirementResult requirement) {
    boolean hair = requirement.met() && requirement.margin() < 1e-5 * Math.abs(requirement.limit());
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

  private static List<String> indexRow(String label, UnaryOperator<String> shown) {
    return Stream.concat(Stream.of(label), INDICES.stream().map(shown)).toList();
  }

  private static List<String> costRow(String label, Costs costs, List<CostLine> types) {
    List<String> row = new ArrayList<>(List.of(label));
    types.forEach(type -> row.add(Amounts.number(Math.rint(type.in(costs)))));
    row.add(Amounts.number(Math.rint(costs.total())));
    return row;
  }
}
