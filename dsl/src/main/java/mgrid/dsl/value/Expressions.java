package mgrid.dsl.value;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import mgrid.catalogue.Property;
import mgrid.catalogue.model.Formula.Operator;
import mgrid.catalogue.unit.Unit;
import mgrid.dsl.ast.Between;
import mgrid.dsl.ast.Binary;
import mgrid.dsl.ast.Expression;
import mgrid.dsl.ast.Group;
import mgrid.dsl.ast.Invocation;
import mgrid.dsl.ast.ListLiteral;
import mgrid.dsl.ast.NamePath;
import mgrid.dsl.ast.NumberLiteral;
import mgrid.dsl.ast.TextLiteral;
import mgrid.dsl.ast.Unary;
import mgrid.dsl.ast.WithUnit;
import mgrid.dsl.diagnostic.Code;
import mgrid.dsl.diagnostic.Mistake;
import mgrid.dsl.source.Span;
import mgrid.dsl.structure.Scope;
import mgrid.dsl.syntax.Spans;
import mgrid.dsl.value.Term.Amount;

/** Works out the expressions that stand in one place of a model. */
final class Expressions {
  private static final Map<String, Operator> OPERATORS =
      Map.of(
          "+",
          Operator.ADD,
          "-",
          Operator.SUBTRACT,
          "*",
          Operator.MULTIPLY,
          "/",
          Operator.DIVIDE,
          "^",
          Operator.POWER);

  private final Evaluation evaluation;
  private final Scope scope;
  private final NameValues names;

  /**
   * @param metricsFirst whether a name that is both a metric and a property is the metric
   */
  Expressions(Evaluation evaluation, Scope scope, boolean metricsFirst) {
    this.evaluation = evaluation;
    this.scope = scope;
    this.names = new NameValues(evaluation, scope, metricsFirst);
  }

  Scope scope() {
    return scope;
  }

  Placed evaluate(Expression expression) {
    return evaluate(expression, Optional.empty());
  }

  /**
   * @param wanted the property that receives the value, which settles what a bare word means
   */
  Placed evaluate(Expression expression, Optional<Property> wanted) {
    return evaluation.deeper(expression, () -> new Placed(termOf(expression, wanted), expression));
  }

  private Term termOf(Expression expression, Optional<Property> wanted) {
    if (expression instanceof NumberLiteral literal) {
      return number(literal);
    } else if (expression instanceof TextLiteral literal) {
      return new Term.Text(Spans.content(literal), Spans.sourceOf(literal).folder());
    } else if (expression instanceof WithUnit value) {
      return withUnit(value);
    } else if (expression instanceof NamePath path) {
      return names.valueOf(path, wanted);
    } else if (expression instanceof Group group) {
      return evaluate(group.getValue(), wanted).term();
    } else if (expression instanceof ListLiteral list) {
      evaluation.warnOfCommas(list.getItems());
      return new Term.Items(list.getItems().stream().map(item -> item(item, wanted)).toList());
    } else if (expression instanceof Binary binary) {
      return operation(binary);
    } else if (expression instanceof Unary signed) {
      Placed factor =
          new Placed(Amount.of(signed.getSign().equals("-") ? -1 : 1, Unit.NONE), signed);
      return evaluation
          .arithmetic()
          .apply(Operator.MULTIPLY, evaluate(signed.getOperand()), factor, signed);
    } else if (expression instanceof Between range) {
      wanted
          .flatMap(property -> ListedRange.error(range, property))
          .ifPresent(
              error -> {
                throw new Mistake(error);
              });
      return new Ranges(evaluation)
          .between(
              range,
              evaluate(range.getLow()),
              evaluate(range.getHigh()),
              Optional.ofNullable(range.getStep()).map(this::evaluate));
    } else if (expression instanceof Invocation call) {
      return new Calls(evaluation, this, call).evaluate();
    }
    throw NameValues.strayUnit(Spans.of(expression));
  }

  private static Amount number(NumberLiteral literal) {
    double value = Double.parseDouble(literal.getText());
    if (Double.isInfinite(value)) {
      throw Arithmetic.tooLarge(literal);
    }
    return Amount.of(value, Unit.NONE);
  }

  private Placed item(Expression expression, Optional<Property> wanted) {
    Placed item = evaluate(expression, wanted);
    if (item.term() instanceof Term.Items) {
      throw new Mistake(
          Code.WRONG_TYPE, item.span(), "a list cannot hold a list", "remove the inner brackets");
    }
    return item;
  }

  private Term operation(Binary binary) {
    Operator operator = Objects.requireNonNull(OPERATORS.get(binary.getOperator()));
    if (operator == Operator.POWER && binary.getLeft() instanceof WithUnit) {
      throw new Mistake(
          Code.WRONG_UNIT,
          Spans.of(binary),
          "it is not clear whether ^ raises the unit or the whole value",
          "write m2 or m3 for the unit, or put the value in parentheses");
    }
    return evaluation
        .arithmetic()
        .apply(operator, evaluate(binary.getLeft()), evaluate(binary.getRight()), binary);
  }

  private Term withUnit(WithUnit expression) {
    Supplier<Span> place = () -> Spans.of(expression.getUnit());
    Unit unit =
        evaluation.neutral(UnitSpelling.read(expression.getUnit().getText(), place, scope), place);
    Placed value = evaluate(expression.getValue());
    return value.term() instanceof Term.Items list
        ? Arithmetic.map(list, expression, item -> withUnit(item, unit))
        : withUnit(value, unit);
  }

  private Term withUnit(Placed value, Unit unit) {
    if (value.term() instanceof Term.Open open) {
      requirePlain(value, open.unit());
      return new Term.Open(open.domain(), unit);
    }
    Amount amount = evaluation.amount(value);
    requirePlain(value, amount.unit());
    return new Amount(amount.formula(), unit, amount.size());
  }

  private void requirePlain(Placed value, Unit unit) {
    if (!UnitAlgebra.isPlain(unit) && !unit.equals(UnitAlgebra.UNREAD)) {
      throw new Mistake(
          Code.WRONG_UNIT,
          value.span(),
          value.quoted() + " is already in " + unit.symbolIn(evaluation.currency()),
          "remove one of the two units");
    }
  }
}
