package mgrid.dsl.value;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import mgrid.catalogue.Range;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.ValueType.Freedom;
import mgrid.catalogue.model.Domain;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.unit.Unit;
import mgrid.dsl.ast.Argument;
import mgrid.dsl.diagnostic.Code;
import mgrid.dsl.diagnostic.Diagnostic;
import mgrid.dsl.diagnostic.Mistake;
import mgrid.dsl.diagnostic.Wording;
import mgrid.dsl.structure.Types;
import mgrid.dsl.value.Term.Amount;

/** Fits a number to a property: its unit, what it may depend on, and its range in every design. */
final class QuantityFitting {
  private final Evaluation evaluation;
  private final String name;
  private final ValueType.Quantity type;

  QuantityFitting(Evaluation evaluation, String name, ValueType.Quantity type) {
    this.evaluation = evaluation;
    this.name = name;
    this.type = type;
  }

  /** A constant in whatever unit it has. */
  static Amount anyFixed(Evaluation evaluation, String name, Placed value) {
    return new QuantityFitting(evaluation, name, ValueType.Quantity.of(Range.ANY).fixed())
        .allowed(value);
  }

  Amount fit(Placed value, Optional<String> decision) {
    Amount amount;
    if (value.term() instanceof Term.Open open
        && decision.isPresent()
        && type.freedom() != Freedom.FIXED) {
      amount =
          evaluation.decide(decision.get(), stepped(open.in(unitFor(value, open.unit()))), value);
    } else {
      Amount written = allowed(value);
      amount = written.in(unitFor(value, written.unit()));
    }
    if (type.isYearlyRate()) {
      amount = new Amount(amount.formula(), Unit.NONE, amount.size());
    }
    requireInRange(value, amount);
    if (type.whole() && !evaluation.isWhole(amount.formula())) {
      throw notWhole(value, amount);
    }
    return amount;
  }

  private Term.Open stepped(Term.Open open) {
    return type.whole() && open.domain() instanceof Domain.Continuous range
        ? new Term.Open(new Domain.Stepped(range.low(), range.high(), 1), open.unit())
        : open;
  }

  private Amount allowed(Placed value) {
    if (value.term() instanceof Term.Open) {
      throw notFixed(value);
    }
    Amount amount = evaluation.amount(value);
    Optional<String> metric = amount.formula().names(Formula.Source.METRIC).findFirst();
    if (metric.isPresent()) {
      throw new Mistake(
          Code.MISPLACED_METRIC,
          value.span(),
          name + " cannot depend on " + metric.get() + ", which is known only after a simulation",
          "make " + name + " a range, and limit it with require");
    }
    if (amount.varies() && type.freedom() != Freedom.SERIES) {
      throw new Mistake(
          Code.NOT_FIXED,
          value.span(),
          name + " cannot vary over time",
          "write " + Types.describe(type, evaluation.currency()));
    }
    if (type.freedom() == Freedom.FIXED && amount.formula().constant().isEmpty()) {
      throw notFixed(value);
    }
    return amount;
  }

  private Mistake notFixed(Placed value) {
    boolean isArgument = value.origin().eContainer() instanceof Argument;
    return new Mistake(
        Code.NOT_FIXED,
        value.span(),
        name + " cannot be a decision of the search",
        isArgument
            ? "write a fixed value here, and multiply the whole call by the decision"
            : "write a fixed value, or compare several with sweep");
  }

  /** The listed unit that the value is written in, or else the first of its dimension. */
  private Unit unitFor(Placed value, Unit written) {
    if (written.equals(UnitAlgebra.UNREAD)) {
      if (type.units().size() > 1) {
        evaluation.noteGuessedUnit();
      }
      return type.units().get(0);
    }
    List<Unit> alike =
        type.units().stream()
            .filter(unit -> UnitAlgebra.agree(unit, written))
            .filter(unit -> !UnitAlgebra.isPlain(written) || !unit.symbol().contains("/"))
            .toList();
    if (alike.isEmpty()) {
      throw UnitErrors.mismatch(value, written, type.units(), name, evaluation.currency());
    }
    return alike.stream()
        .filter(unit -> unit.factor() == written.factor())
        .findFirst()
        .orElse(alike.get(0));
  }

  private void requireInRange(Placed value, Amount amount) {
    Optional<FailingDesign.Found> outside =
        evaluation.witness(
            amount,
            bounds ->
                !Types.allows(type, bounds.low(), amount.unit())
                    || !Types.allows(type, bounds.high(), amount.unit()));
    if (outside.isEmpty()) {
      return;
    }
    double number = outside.get().value();
    String currency = evaluation.currency();
    boolean own = value.term() instanceof Term.Open;
    Diagnostic error =
        Code.OUT_OF_RANGE.at(
            value.span(),
            name
                + (own ? " can reach " : " is ")
                + Types.amount(type, number, amount.unit(), currency)
                + (own ? "" : outside.get().when(currency)),
            Types.rangeCure(type, currency));
    if (Types.isShare(type)
        && UnitErrors.isBare(value.origin())
        && type.range().contains(number / 100)) {
      String meant = value.quoted() + " %";
      error =
          Code.OUT_OF_RANGE
              .at(
                  value.span(),
                  name
                      + " must be "
                      + Types.describeRange(type, currency)
                      + ", and "
                      + value.quoted()
                      + " is "
                      + Types.amount(type, number, amount.unit(), currency),
                  "did you mean " + meant + "?")
              .replacedBy(meant);
    }
    throw new Mistake(error);
  }

  private Mistake notWhole(Placed value, Amount amount) {
    String cause = name + " must be " + Types.describe(type, evaluation.currency());
    OptionalDouble number = amount.formula().constant();
    if (number.isPresent()) {
      return new Mistake(
          Code.NOT_WHOLE,
          value.span(),
          cause + ", not " + Wording.number(number.getAsDouble()),
          "round it");
    }
    return new Mistake(
        Code.NOT_WHOLE,
        value.span(),
        cause + " in every design",
        value.term() instanceof Term.Open
            ? "write whole numbers"
            : "give each range in its formula a whole step, as in 0 .. 10 step 1, and do not divide them");
  }
}
