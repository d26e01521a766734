package mgrid.dsl.value;

import java.util.List;
import java.util.Optional;
import mgrid.catalogue.model.Domain;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.unit.Unit;
import mgrid.dsl.ast.Between;
import mgrid.dsl.diagnostic.Code;
import mgrid.dsl.diagnostic.Mistake;
import mgrid.dsl.diagnostic.Wording;
import mgrid.dsl.syntax.Spans;
import mgrid.dsl.value.Term.Amount;

/** Ranges and {@code one_of}: the values that a decision may take. */
final class Ranges {
  private static final double MOST_STEPS = 1e9;

  private final Evaluation evaluation;

  Ranges(Evaluation evaluation) {
    this.evaluation = evaluation;
  }

  Term.Open between(Between range, Placed lower, Placed upper, Optional<Placed> step) {
    Unit unit = fixed(upper).unit();
    double high = numberIn(upper, upper);
    double low =
        UnitErrors.isBare(lower.origin()) ? numberIn(lower, lower) : numberIn(lower, upper);
    if (low > high) {
      throw new Mistake(
          Code.REVERSED_RANGE
              .at(
                  Spans.of(range),
                  "the lower bound of this range is above its upper bound",
                  "swap the bounds")
              .fixedBy(
                  "Swap the bounds",
                  lower.span().through(upper.span()),
                  written(high, unit) + " .. " + written(low, unit)));
    }
    if (!Double.isFinite(high - low)) {
      throw Arithmetic.tooLarge(range);
    }
    if (step.isEmpty()) {
      return new Term.Open(new Domain.Continuous(low, high), unit);
    }
    double size = numberIn(step.get(), upper);
    if (size <= 0) {
      throw new Mistake(
          Code.BAD_STEP,
          step.get().span(),
          "a step must be above zero",
          "write the difference between one value and the next");
    }
    if (high > low && size > (high - low) * (1 + 1e-9)) {
      String cause = "a step of " + written(size, unit) + " is longer than the range";
      throw new Mistake(Code.BAD_STEP, step.get().span(), cause, "shorten it, and check its unit");
    }
    if ((high - low) / size > MOST_STEPS) {
      String cause = "this range has more than a billion steps";
      throw new Mistake(
          Code.BAD_STEP, step.get().span(), cause, "lengthen the step, or leave it out");
    }
    return new Term.Open(new Domain.Stepped(low, high, size), unit);
  }

  Term.Open oneOf(List<Placed> options) {
    Placed model =
        options.stream()
            .filter(each -> !UnitErrors.isBare(each.origin()))
            .findFirst()
            .orElse(options.get(0));
    List<Double> values = options.stream().map(option -> numberIn(option, model)).toList();
    return new Term.Open(new Domain.OneOf(values), fixed(model).unit());
  }

  /** A value's number in the unit of another. */
  private double numberIn(Placed value, Placed model) {
    Amount amount = fixed(value);
    Unit unit = fixed(model).unit();
    evaluation.arithmetic().requireAlike(model, unit, value, amount.unit(), "that goes with");
    double number = amount.in(unit).formula().constant().orElseThrow();
    if (!Double.isFinite(number)) {
      throw Arithmetic.tooLarge(value.origin());
    }
    return number;
  }

  private Amount fixed(Placed value) {
    if (value.term() instanceof Amount amount && amount.formula() instanceof Formula.Constant) {
      return amount;
    }
    if (value.term() instanceof Amount) {
      throw new Mistake(
          Code.NOT_FIXED,
          value.span(),
          "a decision's bounds and options must be fixed numbers, and "
              + value.quoted()
              + " is not",
          "write a fixed number, and limit the decision with require");
    }
    throw new Mistake(
        Code.WRONG_TYPE,
        value.span(),
        "a decision can only choose between numbers, and " + value.quoted() + " is " + value.sort(),
        "to compare such options, use scenario or sweep");
  }

  private String written(double value, Unit unit) {
    return Wording.amount(value, unit.symbolIn(evaluation.currency()));
  }
}
