package mgrid.dsl.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import mgrid.catalogue.Metric;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.kind.Money;
import mgrid.catalogue.kind.ReturnMetrics;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Goal;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Requirement;
import mgrid.catalogue.unit.Unit;
import mgrid.dsl.ast.Constraint;
import mgrid.dsl.ast.NumberLiteral;
import mgrid.dsl.ast.Objective;
import mgrid.dsl.diagnostic.Code;
import mgrid.dsl.diagnostic.DiagnosticLog;
import mgrid.dsl.diagnostic.Mistake;
import mgrid.dsl.source.ModelLimits;
import mgrid.dsl.structure.ModelFiles;
import mgrid.dsl.syntax.Spans;
import mgrid.dsl.value.Evaluation;
import mgrid.dsl.value.Placed;
import mgrid.dsl.value.Term.Amount;
import mgrid.dsl.value.UnitAlgebra;

/** The goals and requirements of one case. */
final class Aims {
  private final ModelFiles files;
  private final Evaluation evaluation;
  private final DiagnosticLog findings;

  Aims(ModelFiles files, Evaluation evaluation, DiagnosticLog findings) {
    this.files = files;
    this.evaluation = evaluation;
    this.findings = findings;
  }

  List<Goal> goals() {
    List<Objective> written = files.statements(Objective.class);
    if (written.isEmpty()) {
      return List.of(goal(Goal.Direction.MINIMIZE, Metrics.NPC));
    }
    if (written.size() > ModelLimits.GOALS) {
      findings.add(
          Code.TOO_MANY_GOALS.at(
              Spans.of(written.get(ModelLimits.GOALS)),
              "a model has at most " + ModelLimits.GOALS + " goals",
              "turn the others into requirements with require"));
    }
    List<Goal> goals = new ArrayList<>();
    written.forEach(each -> evaluation.attempt(() -> goal(each, goals)).ifPresent(goals::add));
    return List.copyOf(goals);
  }

  /** A baseline is the best that could be done otherwise: the cheapest, or the most profitable. */
  static List<Goal> ofBaseline(List<Part> parts) {
    return List.of(
        Money.hasRevenue(parts)
            ? goal(Goal.Direction.MAXIMIZE, ReturnMetrics.NPV)
            : goal(Goal.Direction.MINIMIZE, Metrics.NPC));
  }

  private static Goal goal(Goal.Direction direction, Metric metric) {
    return new Goal(metric.name(), direction, Formula.metric(metric.name()), metric.unit());
  }

  List<Requirement> requirements(List<Constraint> written) {
    return written.stream()
        .flatMap(each -> evaluation.attempt(() -> requirement(each)).stream())
        .toList();
  }

  private Goal goal(Objective objective, List<Goal> earlier) {
    Placed value = evaluation.atTop(objective.getValue());
    Amount written = figure(value);
    String label = Spans.label(value.span());
    if (earlier.stream().anyMatch(goal -> goal.label().equals(label))) {
      throw new Mistake(
          Code.DUPLICATE_NAME,
          value.span(),
          value.quoted() + " is already a goal",
          "remove one of the two");
    }
    if (written.formula().constant().isPresent()) {
      findings.add(
          Code.CONSTANT_GOAL.at(
              value.span(),
              value.quoted() + " is the same in every design",
              "name a metric, such as npc, or a decision"));
    }
    Amount amount = written.in(UnitAlgebra.reported(written.unit()));
    Goal.Direction direction =
        objective.isMaximize() ? Goal.Direction.MAXIMIZE : Goal.Direction.MINIMIZE;
    return new Goal(label, direction, amount.formula(), amount.unit());
  }

  private Requirement requirement(Constraint constraint) {
    Placed left = evaluation.atTop(constraint.getLeft());
    Placed right = evaluation.atTop(constraint.getRight());
    Amount first = figure(left);
    Amount second = figure(right);
    evaluation.requireComparable(left, right);
    requireShare(left, right);
    requireShare(right, left);
    boolean limitFirst =
        first.formula().constant().isPresent() && second.formula().constant().isEmpty();
    Unit unit = UnitAlgebra.reported((limitFirst ? second : first).unit());
    Requirement.Comparison comparison =
        Stream.of(Requirement.Comparison.values())
            .filter(each -> each.symbol().equals(constraint.getComparison()))
            .findFirst()
            .orElseThrow();
    return new Requirement(
        Spans.label(left.span()) + " " + comparison.symbol() + " " + Spans.label(right.span()),
        inUnit(left, unit),
        comparison,
        inUnit(right, unit),
        unit);
  }

  private Formula inUnit(Placed value, Unit unit) {
    Formula formula = evaluation.amount(value).in(unit).formula();
    if (!Double.isFinite(formula.constant().orElse(0))) {
      throw new Mistake(
          Code.NOT_A_NUMBER,
          value.span(),
          "this number is too large to compute with",
          "check its exponent");
    }
    return formula;
  }

  /** {@code lpsp <= 5} would always hold, where 5 % was meant. */
  private void requireShare(Placed measured, Placed limit) {
    Amount bound = evaluation.amount(limit);
    if (!(picked(evaluation.amount(measured).formula()) instanceof Formula.Variable metric)
        || !evaluation.isShare(metric)
        || !bound.unit().equals(Unit.NONE)
        || bound.formula().constant().orElse(0) <= 1) {
      return;
    }
    String cause =
        metric.name() + " is a share from 0 to 1, and " + limit.quoted() + " is above that";
    String meant = limit.quoted() + " %";
    throw new Mistake(
        limit.origin() instanceof NumberLiteral
            ? Code.OUT_OF_RANGE
                .at(limit.span(), cause, "did you mean " + meant + "?")
                .replacedBy(meant)
            : Code.OUT_OF_RANGE.at(limit.span(), cause, "write it with %"));
  }

  /** What {@code average} or {@code in_year} is of. */
  private static Formula picked(Formula formula) {
    return formula instanceof Formula.Operation operation
            && Set.of(Formula.Operator.AVERAGE, Formula.Operator.IN_YEAR)
                .contains(operation.operator())
        ? operation.left()
        : formula;
  }

  private Amount figure(Placed value) {
    Amount amount = evaluation.amount(value);
    if (amount.varies()) {
      throw new Mistake(
          Code.WRONG_TYPE,
          value.span(),
          value.quoted() + " varies over time, and one number is needed here",
          "name a metric, such as a load's peak");
    }
    return amount;
  }
}
