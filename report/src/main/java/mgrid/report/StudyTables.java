package mgrid.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgrid.catalogue.problem.Problem;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.Result;

/** What is said of the cases of a study together. */
public record StudyTables(Result result, Vocabulary vocabulary) {
  private static final List<String> COMPARED =
      List.of("npc", "npv", "irr", "lcoe", "lpsp", "renewable_fraction");

  public StudyTables(Result result) {
    this(result, new Vocabulary(result.currency()));
  }

  public List<CaseTables> cases() {
    return result.cases().stream().map(each -> new CaseTables(each, vocabulary)).toList();
  }

  /** Every decision of any case, in the order they first appear. */
  public List<String> decisions() {
    Stream<String> onFronts =
        result.cases().stream()
            .flatMap(each -> each.front().stream())
            .flatMap(point -> point.design().keySet().stream());
    return Stream.concat(names(CaseResult::design).stream(), onFronts).distinct().toList();
  }

  /** The keys of one map of every case, in the order they first appear. */
  public List<String> names(Function<CaseResult, Map<String, Double>> values) {
    return result.cases().stream()
        .flatMap(each -> values.apply(each).keySet().stream())
        .distinct()
        .toList();
  }

  /** The first goal, where it is a metric, and the metrics that every study is judged by. */
  public List<String> comparedMetrics() {
    boolean returns = cases().stream().anyMatch(each -> new CashFlowTables(each).hasReturns());
    Stream<String> usual = COMPARED.stream().filter(name -> returns || !name.equals("npv"));
    return Stream.concat(cases().stream().map(CaseTables::firstGoal), usual)
        .distinct()
        .filter(names(CaseResult::metrics)::contains)
        .toList();
  }

  public String unit(String name) {
    return result.cases().stream()
        .flatMap(each -> Stream.ofNullable(each.units().get(name)))
        .findFirst()
        .orElse("");
  }

  public ShownUnit shownUnit(String name) {
    return vocabulary.unit(name, unit(name));
  }

  /** The figures of each case, and then its design. */
  public List<Table> sideBySide() {
    List<String> metrics = comparedMetrics();
    List<String> decisions = decisions();
    List<List<String>> figures = new ArrayList<>();
    List<List<String>> designs = new ArrayList<>();
    for (CaseTables each : cases()) {
      String name = each.result().name();
      Map<String, Double> values = each.result().metrics();
      figures.add(
          Table.row(
              List.of(name, feasibility(each.result())),
              metrics.stream().map(metric -> each.compared(metric, values))));
      if (!decisions.isEmpty()) {
        designs.add(Table.row(List.of(name), decisions.stream().map(each::decision)));
      }
    }
    return List.of(
        new Table(
            "Figures of each case",
            Table.row(List.of("Case", "Feasible"), metrics.stream().map(vocabulary::label)),
            figures,
            2),
        new Table(
            "Design of each case",
            Table.row(List.of("Case"), decisions.stream().map(vocabulary::label)),
            designs,
            1));
  }

  /** Each problem once. In a study, its cause starts with the cases that have it. */
  public List<Problem> problems() {
    return problems(each -> true);
  }

  /** The same, of some of the cases. */
  public List<Problem> problems(Predicate<CaseResult> wanted) {
    Map<Problem, List<String>> cases = new LinkedHashMap<>();
    for (CaseResult each : result.cases().stream().filter(wanted).toList()) {
      for (Problem problem : each.problems()) {
        cases.computeIfAbsent(problem, key -> new ArrayList<>()).add(each.name());
      }
    }
    List<Problem> problems = new ArrayList<>();
    cases.forEach((problem, names) -> problems.add(naming(names, problem)));
    return problems;
  }

  private Problem naming(List<String> cases, Problem problem) {
    if (cases.size() == result.cases().size()) {
      return problem;
    }
    String others = cases.size() > 1 ? " and " + (cases.size() - 1) + " more" : "";
    return problem.withCause("in case " + cases.get(0) + others + ": " + problem.cause());
  }

  private static String feasibility(CaseResult result) {
    if (result.failed()) {
      return "FAILED";
    }
    return result.feasible() ? "yes" : "NO";
  }

  /** A case is named by its scenario and its swept values. This leaves some of those values out. */
  public static String nameWithout(List<String> sweeps, String caseName) {
    return Stream.of(caseName.split(", "))
        .filter(term -> !sweeps.contains(term.split("=", 2)[0].strip()))
        .collect(Collectors.joining(", "));
  }
}
