package mgrid.runtime.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mgrid.catalogue.Metric;
import mgrid.catalogue.kind.Load;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.kind.Money;
import mgrid.catalogue.kind.Project;
import mgrid.catalogue.kind.ReturnMetrics;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.problem.Problem;
import mgrid.runtime.economics.Words;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.Costs;
import mgrid.runtime.result.PartCost;
import mgrid.runtime.result.YearOfCash;

/** What a user should know of a business case before trusting it. */
final class MoneyAdvice {
  /** A difference in the share of the demand that goes unmet. */
  private static final double LESS_SERVICE = 0.01;

  private MoneyAdvice() {}

  static List<Problem> of(
      Case model,
      Map<String, Double> metrics,
      List<PartCost> costs,
      List<YearOfCash> cashFlow,
      Optional<CaseResult> baseline) {
    List<Problem> problems = new ArrayList<>();
    for (PartCost part : costs) {
      Costs present = part.present();
      if (present.capital() > 0
          && present.total() + present.sales() < -1e-9 * present.capital()
          && present.purchases() >= 0) {
        problems.add(
            Problem.warning(
                    "part-earns-money",
                    "owning "
                        + part.part()
                        + " earns money even if it never runs, so a search buys all it may",
                    "check its salvage_base, grant, tax_credit and depreciation")
                .at(part.part()));
      }
    }
    List<YearOfCash.Returns> returns =
        cashFlow.stream().flatMap(year -> year.returns().stream()).toList();
    Part project = model.single(Project.KIND);
    for (Metric metric :
        List.of(
            ReturnMetrics.IRR,
            ReturnMetrics.PAYBACK,
            ReturnMetrics.DISCOUNTED_PAYBACK,
            ReturnMetrics.EQUITY_IRR,
            ReturnMetrics.LOWEST_DSCR)) {
      if (metric.existsFor(project, model) && !metrics.containsKey(metric.name())) {
        problems.add(
            Problem.note(
                "no-return",
                "there is no " + metric.name() + ", because " + reason(metric, returns)));
      }
    }
    baseline.ifPresent(other -> problems.addAll(onBaseline(model, metrics, other)));
    return problems;
  }

  private static String reason(Metric metric, List<YearOfCash.Returns> returns) {
    if (metric.equals(ReturnMetrics.LOWEST_DSCR)) {
      return "nothing is borrowed";
    }
    boolean ofEquity = metric.equals(ReturnMetrics.EQUITY_IRR);
    double first =
        returns.stream()
            .mapToDouble(year -> ofEquity ? year.equity() : year.net())
            .filter(flow -> flow != 0)
            .findFirst()
            .orElse(0);
    if (first == 0) {
      return "the design costs the same as the baseline in every year";
    }
    if (first > 0 && metric.share()) {
      return ofEquity
          ? "the owner puts no money in at the start"
          : "the design needs no more investment than the baseline";
    }
    return "the "
        + (metric.equals(ReturnMetrics.DISCOUNTED_PAYBACK) ? "discounted " : "")
        + "cash flow does not repay the investment within the project";
  }

  private static List<Problem> onBaseline(
      Case model, Map<String, Double> metrics, CaseResult baseline) {
    List<Problem> problems = new ArrayList<>();
    if (!baseline.feasible()) {
      problems.add(
          Problem.warning(
              "baseline-infeasible",
              "the baseline " + baseline.name() + " misses a requirement of its own",
              "widen its ranges, or relax that requirement"));
    }
    double own = metrics.getOrDefault(Metrics.LPSP.name(), 0.0);
    double theirs = baseline.metrics().getOrDefault(Metrics.LPSP.name(), 0.0);
    boolean valued =
        Money.hasRevenue(model)
            || model
                .allParts()
                .anyMatch(part -> part.settings().constant(Load.PENALTY).orElse(0) > 0);
    if (Math.abs(own - theirs) > LESS_SERVICE && !valued) {
      problems.add(
          Problem.warning(
              "unlike-service",
              "the baseline leaves "
                  + Words.percent(theirs)
                  + " of the demand unmet and the design "
                  + Words.percent(own)
                  + ", and npv puts no value on the difference",
              "give the load a penalty or a price"));
    }
    return problems;
  }
}
