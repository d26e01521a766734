package mgrid.dsl.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import mgrid.catalogue.Metric;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Goal;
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
      Metric cost = Metrics.NPC;
      return List.of(
          new Goal(cost.name(), Goal.Direction.MINIMIZE, Formula.metric(cost.name()), cost.unit()));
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

  List<Requirement> requirements() {
    return files.statements(Constraint.class).stream()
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
    if (!(evaluation.amount(measured).formula() instanceof Formula.Variable metric)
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
