package mgrid.api.diff;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgrid.catalogue.model.Formula;
import mgrid.dsl.diagnostic.Wording;

/**
 * A formula as a number times the rest, with the operands of sums and products in one order. So
 * {@code 2 * x} and {@code x / 0.5} read the same.
 *
 * @param factors empty for a constant
 */
record NormalForm(double coefficient, List<String> factors) {

  /**
   * @param names the text of each variable
   */
  static NormalForm of(Formula formula, Function<Formula.Variable, String> names) {
    if (formula instanceof Formula.Variable variable) {
      return opaque(names.apply(variable));
    }
    if (!(formula instanceof Formula.Operation operation)) {
      return new NormalForm(formula.constant().orElseThrow(), List.of());
    }
    NormalForm left = of(operation.left(), names);
    NormalForm right = of(operation.right(), names);
    return switch (operation.operator()) {
      case MULTIPLY -> left.times(right);
      case DIVIDE -> left.times(right.inverse());
      case ADD -> opaque("(" + sorted(left, " + ", right) + ")");
      case SUBTRACT -> opaque("(" + left.text() + " - " + right.text() + ")");
      case POWER -> opaque("((" + left.text() + ") ^ (" + right.text() + "))");
      case MIN -> opaque("min(" + sorted(left, ", ", right) + ")");
      case MAX -> opaque("max(" + sorted(left, ", ", right) + ")");
      case AVERAGE -> opaque("average(" + left.text() + ")");
      case IN_YEAR -> opaque("in_year(" + left.text() + ", " + right.text() + ")");
    };
  }

  NormalForm times(double factor) {
    return new NormalForm(coefficient * factor, factors);
  }

  String text() {
    String number = Wording.number(coefficient);
    if (factors.isEmpty()) {
      return number;
    }
    return (number.equals("1") ? "" : number + " * ") + String.join(" * ", factors);
  }

  private NormalForm times(NormalForm other) {
    return new NormalForm(
        coefficient * other.coefficient,
        Stream.concat(factors.stream(), other.factors.stream()).sorted().toList());
  }

  private NormalForm inverse() {
    return new NormalForm(
        1 / coefficient, factors.stream().map(each -> "(1 / " + each + ")").toList());
  }

  private static NormalForm opaque(String text) {
    return new NormalForm(1, List.of(text));
  }

  private static String sorted(NormalForm one, String between, NormalForm other) {
    return Stream.of(one.text(), other.text()).sorted().collect(Collectors.joining(between));
  }
}
