package mgrid.dsl.value;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Formula.Operator;
import mgrid.catalogue.unit.Dimension;
import mgrid.catalogue.unit.Unit;
import mgrid.dsl.ast.Expression;
import mgrid.dsl.diagnostic.Code;
import mgrid.dsl.diagnostic.Mistake;
import mgrid.dsl.source.ModelLimits;
import mgrid.dsl.syntax.Spans;
import mgrid.dsl.value.Term.Amount;

/** Arithmetic on amounts, with the checks of their dimensions and of every design's result. */
final class Arithmetic {
  private final Evaluation evaluation;

  Arithmetic(Evaluation evaluation) {
    this.evaluation = evaluation;
  }

  /** A list may be multiplied or divided by a number. */
  Term apply(Operator operator, Placed left, Placed right, Expression whole) {
    boolean scales = operator == Operator.MULTIPLY || operator == Operator.DIVIDE;
    if (scales && left.term() instanceof Term.Items list) {
      return map(list, whole, item -> onAmounts(operator, item, right, whole));
    }
    if (operator == Operator.MULTIPLY && right.term() instanceof Term.Items list) {
      return map(list, whole, item -> onAmounts(operator, left, item, whole));
    }
    return onAmounts(operator, left, right, whole);
  }

  static Term map(Term.Items list, Expression whole, Function<Placed, Term> change) {
    return new Term.Items(
        list.items().stream().map(item -> new Placed(change.apply(item), whole)).toList());
  }

  /** Refuses two values whose units cannot be converted to one another. */
  void requireAlike(Placed left, Unit leftUnit, Placed right, Unit rightUnit, String relation) {
    if (UnitAlgebra.agree(leftUnit, rightUnit)) {
      return;
    }
    boolean leftIsAtFault = UnitErrors.isBare(left.origin());
    throw UnitErrors.mismatch(
        leftIsAtFault ? left : right,
        leftIsAtFault ? leftUnit : rightUnit,
        List.of(leftIsAtFault ? rightUnit : leftUnit),
        "a value " + relation + " " + (leftIsAtFault ? right : left).quoted(),
        evaluation.currency());
  }

  private Amount onAmounts(Operator operator, Placed left, Placed right, Expression whole) {
    Amount first = evaluation.amount(left);
    Amount second = evaluation.amount(right);
    if (operator == Operator.DIVIDE) {
      requireNonZero(right, second);
    }
    Amount result =
        switch (operator) {
          case MULTIPLY, DIVIDE -> product(operator, first, second);
          case POWER -> power(left, first, right, second);
          case AVERAGE, IN_YEAR -> combine(operator, first, second, first.unit());
          case ADD, SUBTRACT, MIN, MAX -> {
            requireAlike(left, first.unit(), right, second.unit(), "that is combined with");
            Unit unit = first.unit().equals(UnitAlgebra.UNREAD) ? second.unit() : first.unit();
            yield combine(operator, first.in(unit), second.in(unit), unit);
          }
        };
    return withinLimits(result, whole);
  }

  private static Amount product(Operator operator, Amount left, Amount right) {
    if (left.unit().equals(UnitAlgebra.UNREAD) || right.unit().equals(UnitAlgebra.UNREAD)) {
      return combine(operator, left, right, UnitAlgebra.UNREAD);
    }
    boolean multiplies = operator == Operator.MULTIPLY;
    if (multiplies && UnitAlgebra.isRatio(left.unit()) && !UnitAlgebra.isPlain(right.unit())) {
      return combine(operator, left.in(Unit.NONE), right, right.unit());
    }
    if (UnitAlgebra.isRatio(right.unit())) {
      return combine(operator, left, right.in(Unit.NONE), left.unit());
    }
    Optional<Unit> written =
        multiplies ? Optional.empty() : UnitAlgebra.quotient(left.unit(), right.unit());
    if (written.isPresent()) {
      return combine(operator, left, right, written.get());
    }
    Dimension dimension =
        left.unit().dimension().times(right.unit().dimension().power(multiplies ? 1 : -1));
    return combine(operator, inBase(left), inBase(right), UnitAlgebra.base(dimension));
  }

  private Amount power(Placed left, Amount base, Placed right, Amount exponent) {
    if (!UnitAlgebra.isRatio(exponent.unit())) {
      throw UnitErrors.mismatch(
          right, exponent.unit(), List.of(Unit.NONE), "an exponent", evaluation.currency());
    }
    Amount plain = exponent.in(Unit.NONE);
    if (!evaluation.isWhole(plain.formula())) {
      Optional<FailingDesign.Found> negative = evaluation.witness(base, bounds -> bounds.low() < 0);
      if (negative.isPresent()) {
        throw new Mistake(
            Code.NOT_A_NUMBER,
            left.span(),
            left.quoted()
                + " is negative"
                + negative.get().when(evaluation.currency())
                + ", so it has no root",
            "keep it at 0 or above, as with max");
      }
    }
    if (evaluation.witness(plain, bounds -> bounds.low() < 0).isPresent()) {
      requireNonZero(left, base);
    }
    Unit unit =
        base.unit().equals(UnitAlgebra.UNREAD)
            ? base.unit()
            : UnitAlgebra.base(
                raised(left, base.unit(), plain.formula().constant().orElse(Double.NaN)));
    return combine(Operator.POWER, inBase(base), plain, unit);
  }

  private Dimension raised(Placed base, Unit unit, double exponent) {
    Map<Dimension.Base, Integer> powers = new EnumMap<>(Dimension.Base.class);
    for (Map.Entry<Dimension.Base, Integer> each : unit.dimension().exponents().entrySet()) {
      double power = each.getValue() * exponent;
      if (!(Math.abs(power - Math.rint(power)) < 1e-9
          && Math.abs(power) <= ModelLimits.UNIT_POWER)) {
        String symbol = unit.symbolIn(evaluation.currency());
        throw new Mistake(
            Code.WRONG_UNIT,
            base.span(),
            "this root or power of " + symbol + " is not a unit",
            "divide by 1 " + symbol + " first, to make it a plain number");
      }
      powers.put(each.getKey(), (int) Math.rint(power));
    }
    return new Dimension(powers);
  }

  private void requireNonZero(Placed divisor, Amount amount) {
    Optional<FailingDesign.Found> zero = evaluation.witness(amount, Interval::holdsZero);
    if (zero.isPresent()) {
      throw new Mistake(
          Code.DIVISION_BY_ZERO,
          divisor.span(),
          "division by zero: "
              + divisor.quoted()
              + (amount.formula() instanceof Formula.Variable
                  ? " can be zero"
                  : " is zero" + zero.get().when(evaluation.currency())),
          zero.get().design().isEmpty()
              ? "divide by another value"
              : "narrow the range so that it excludes zero");
    }
  }

  private static Amount withinLimits(Amount result, Expression whole) {
    if (!Double.isFinite(result.formula().constant().orElse(0))) {
      throw tooLarge(whole);
    }
    if (result.size() > ModelLimits.FORMULA_SIZE) {
      throw new Mistake(
          Code.TOO_LARGE,
          Spans.of(whole),
          "with its params written out, this formula has more than "
              + ModelLimits.FORMULA_SIZE
              + " terms",
          "simplify it");
    }
    if (result.unit().dimension().exponents().values().stream()
        .anyMatch(each -> Math.abs(each) > ModelLimits.UNIT_POWER)) {
      String cause = "the unit of this value has a power above " + ModelLimits.UNIT_POWER;
      throw new Mistake(
          Code.WRONG_UNIT, Spans.of(whole), cause, "check the units of the values in its formula");
    }
    return result;
  }

  static Mistake tooLarge(Expression value) {
    return new Mistake(
        Code.NOT_A_NUMBER,
        Spans.of(value),
        "this number is too large to compute with",
        "check its exponent");
  }

  private static Amount inBase(Amount amount) {
    return amount.in(UnitAlgebra.base(amount.unit().dimension()));
  }

  private static Amount combine(Operator operator, Amount left, Amount right, Unit unit) {
    Formula formula = left.formula().combine(operator, right.formula());
    return formula instanceof Formula.Constant constant
        ? Amount.of(UnitAlgebra.tidy(constant.value()), unit)
        : new Amount(formula, unit, left.size() + right.size() + 1);
  }
}
