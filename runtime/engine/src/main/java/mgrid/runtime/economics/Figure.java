package mgrid.runtime.economics;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import mgrid.catalogue.model.Formula;
import mgrid.runtime.kernel.Total;

/**
 * A number worked out from an outcome. It knows the totals it needs, so a search gathers only those
 * that its goals and requirements depend on.
 *
 * @param yearly whether each year has its own value, as {@code lpsp} has and {@code npc} has not
 */
public record Figure(ToDoubleFunction<Outcome> rule, Set<Total> needs, boolean yearly) {
  public static final Figure ZERO = constant(0);

  public static Figure constant(double value) {
    return new Figure(outcome -> value, Set.of(), false);
  }

  public static Figure of(Total total) {
    return new Figure(outcome -> outcome.total(total), Set.of(total), true);
  }

  /** A rule that reads no figures but these. */
  public static Figure from(Collection<Figure> inputs, ToDoubleFunction<Outcome> rule) {
    Set<Total> needs = new HashSet<>();
    inputs.forEach(input -> needs.addAll(input.needs));
    return new Figure(rule, needs, inputs.stream().anyMatch(Figure::yearly));
  }

  public static Figure sum(Stream<Figure> terms) {
    return terms.reduce(Figure::plus).orElse(ZERO);
  }

  /** A formula over decisions and metrics. */
  public static Figure of(Formula formula, Function<Formula.Variable, Figure> variables) {
    if (formula instanceof Formula.Operation operation) {
      Figure left = of(operation.left(), variables);
      return switch (operation.operator()) {
        case AVERAGE -> left.ofProject();
        case IN_YEAR -> left.inYear((int) operation.right().constant().orElseThrow());
        default -> left.combine(operation.operator()::apply, of(operation.right(), variables));
      };
    }
    return formula instanceof Formula.Variable variable
        ? variables.apply(variable)
        : constant(formula.constant().orElseThrow());
  }

  public double in(Outcome outcome) {
    return rule.applyAsDouble(outcome);
  }

  /** Its value over the whole project, whichever year is asked. */
  public Figure ofProject() {
    return new Figure(outcome -> in(outcome.whole()), needs, false);
  }

  /** The highest of its yearly values. */
  public Figure ofWorstYear() {
    return new Figure(
        outcome -> outcome.years().stream().mapToDouble(this::in).max().orElseThrow(),
        needs,
        yearly);
  }

  private Figure inYear(int year) {
    return new Figure(outcome -> in(outcome.inYear(year)), needs, yearly);
  }

  public static double[] in(List<Figure> figures, Outcome outcome) {
    double[] values = new double[figures.size()];
    Arrays.setAll(values, i -> figures.get(i).in(outcome));
    return values;
  }

  public Figure combine(DoubleBinaryOperator operator, Figure other) {
    return from(
        List.of(this, other), outcome -> operator.applyAsDouble(in(outcome), other.in(outcome)));
  }

  public Figure plus(Figure other) {
    return from(List.of(this, other), outcome -> in(outcome) + other.in(outcome));
  }

  public Figure minus(Figure other) {
    return from(List.of(this, other), outcome -> in(outcome) - other.in(outcome));
  }

  public Figure times(Figure other) {
    return from(List.of(this, other), outcome -> in(outcome) * other.in(outcome));
  }

  public Figure times(double factor) {
    return factor == 1 ? this : new Figure(outcome -> in(outcome) * factor, needs, yearly);
  }

  /** This over a divisor, or the given value where the divisor is not positive. */
  public Figure per(Figure divisor, double otherwise) {
    return combine((above, below) -> below > 0 ? above / below : otherwise, divisor);
  }
}
