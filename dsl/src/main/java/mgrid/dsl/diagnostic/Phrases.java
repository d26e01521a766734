package mgrid.dsl.diagnostic;

import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import mgrid.catalogue.model.Domain;
import mgrid.catalogue.model.Formula;

/** Domains and formulas in the notation of the language. */
public final class Phrases {
  private Phrases() {}

  public static String of(Domain domain, String unit) {
    if (domain instanceof Domain.OneOf listed) {
      return listed.values().stream()
          .map(value -> Wording.amount(value, unit))
          .collect(Collectors.joining(", ", "one_of(", ")"));
    }
    String range =
        Wording.amount(domain.low(), unit) + " .. " + Wording.amount(domain.high(), unit);
    return domain instanceof Domain.Stepped stepped
        ? range + " step " + Wording.amount(stepped.step(), unit)
        : range;
  }

  /**
   * A formula with each inner operation in parentheses.
   *
   * @param series the text for the id of a series
   */
  public static String of(Formula formula, UnaryOperator<String> series) {
    if (formula instanceof Formula.Variable variable) {
      return variable.source() == Formula.Source.SERIES
          ? series.apply(variable.name())
          : variable.name();
    }
    if (!(formula instanceof Formula.Operation operation)) {
      return Wording.number(formula.constant().orElseThrow());
    }
    String left = operand(operation.left(), series);
    String right = operand(operation.right(), series);
    return switch (operation.operator()) {
      case ADD -> left + " + " + right;
      case SUBTRACT -> left + " - " + right;
      case MULTIPLY -> left + " * " + right;
      case DIVIDE -> left + " / " + right;
      case POWER -> left + " ^ " + right;
      case MIN -> "min(" + left + ", " + right + ")";
      case MAX -> "max(" + left + ", " + right + ")";
      case AVERAGE -> "average(" + left + ")";
      case IN_YEAR -> "in_year(" + left + ", " + right + ")";
    };
  }

  private static String operand(Formula formula, UnaryOperator<String> series) {
    return formula instanceof Formula.Operation
        ? "(" + of(formula, series) + ")"
        : of(formula, series);
  }
}
