package mgrid.dsl.value;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mgrid.catalogue.DataFunction;
import mgrid.catalogue.Default;
import mgrid.catalogue.Property;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.index.Catalogue;
import mgrid.catalogue.model.Call;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Formula.Operator;
import mgrid.catalogue.model.Settings;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.unit.Unit;
import mgrid.dsl.ast.Argument;
import mgrid.dsl.ast.Expression;
import mgrid.dsl.ast.Invocation;
import mgrid.dsl.ast.TextLiteral;
import mgrid.dsl.diagnostic.Code;
import mgrid.dsl.diagnostic.Mistake;
import mgrid.dsl.diagnostic.Spelling;
import mgrid.dsl.diagnostic.Wording;
import mgrid.dsl.source.Span;
import mgrid.dsl.structure.Types;
import mgrid.dsl.syntax.Spans;

/** Works out one call: of arithmetic, of {@code one_of}, or of a data function. */
public final class Calls {
  static final String ONE_OF = "one_of";

  /** The functions that are part of the language itself, and not of the catalogue. */
  public static final List<String> BUILT_IN =
      List.of("min", "max", "sqrt", ONE_OF, "average", "in_year");

  private final Evaluation evaluation;
  private final Expressions expressions;
  private final Invocation call;
  private final String name;

  Calls(Evaluation evaluation, Expressions expressions, Invocation call) {
    this.evaluation = evaluation;
    this.expressions = expressions;
    this.call = call;
    this.name = call.getFunction().getText();
  }

  Term evaluate() {
    return switch (name) {
      case "min" -> fold(Operator.MIN);
      case "max" -> fold(Operator.MAX);
      case "sqrt" ->
          evaluation
              .arithmetic()
              .apply(
                  Operator.POWER,
                  operands(1, 1, "one value").get(0),
                  new Placed(Term.Amount.of(0.5, Unit.NONE), call),
                  call);
      case "average" ->
          overYears(
              Operator.AVERAGE,
              operands(1, 1, "one metric").get(0),
              new Placed(Term.Amount.of(0, Unit.NONE), call));
      case "in_year" -> inYear(operands(2, 2, "a metric and a year"));
      case ONE_OF ->
          new Ranges(evaluation).oneOf(operands(1, Integer.MAX_VALUE, "one value or more"));
      default -> data(Catalogue.function(name).orElseThrow(this::unknown));
    };
  }

  private Term inYear(List<Placed> operands) {
    Term.Amount year = evaluation.amount(operands.get(1));
    double number = year.formula().constant().orElse(0);
    if (number < 1 || number % 1 != 0 || !Set.of("", "yr").contains(year.unit().symbol())) {
      throw wrong(
          operands.get(1).span(),
          "the year must be a fixed whole number from 1",
          "write it as in in_year(lpsp, 10)");
    }
    return overYears(Operator.IN_YEAR, operands.get(0), operands.get(1));
  }

  private Term overYears(Operator operator, Placed measured, Placed year) {
    if (!evaluation.amount(measured).formula().uses(Formula.Source.METRIC)) {
      throw wrong(
          measured.span(),
          name + " picks among the years of a metric, and " + measured.quoted() + " names none",
          "use it in a goal or a requirement, as in require average(lpsp) <= 1 %");
    }
    return evaluation.arithmetic().apply(operator, measured, year, call);
  }

  private Term fold(Operator operator) {
    return operands(2, Integer.MAX_VALUE, "two values or more").stream()
        .reduce(
            (left, right) -> left.with(evaluation.arithmetic().apply(operator, left, right, call)))
        .orElseThrow()
        .term();
  }

  /** The items of a list count as arguments. */
  private List<Placed> operands(int least, int most, String takes) {
    evaluation.warnOfCommas(call.getArguments().stream().map(Argument::getValue).toList());
    List<Placed> operands = new ArrayList<>();
    for (Argument argument : call.getArguments()) {
      if (argument.getName() != null) {
        throw wrong(
            Spans.of(argument.getName()),
            "the arguments of " + name + " have no names",
            "remove the name and the =");
      }
      Placed operand = expressions.evaluate(argument.getValue());
      operands.addAll(operand.term() instanceof Term.Items list ? list.items() : List.of(operand));
    }
    if (operands.size() < least || operands.size() > most) {
      throw wrong(
          Spans.of(call),
          name + " takes " + takes + ", not " + operands.size(),
          "separate values with commas");
    }
    return operands;
  }

  private Term data(DataFunction function) {
    Map<String, Value> values = new HashMap<>();
    Path folder = Spans.sourceOf(call).folder();
    for (Argument argument : call.getArguments()) {
      Property parameter = parameterOf(argument, function);
      if (values.containsKey(parameter.name())) {
        throw wrong(
            Spans.of(argument), parameter.name() + " is given twice", "remove one of the two");
      }
      if (parameter.type() instanceof ValueType.UnitName) {
        values.put(parameter.name(), new Value.Text(unitName(argument.getValue())));
        continue;
      }
      Placed value = expressions.evaluate(argument.getValue(), Optional.of(parameter));
      values.put(
          parameter.name(),
          new Fitting(evaluation, parameter, Optional.empty()).fit(value).value());
      if (parameter.type() == ValueType.Text.PATH && value.term() instanceof Term.Text path) {
        folder = path.folder();
      }
    }
    for (Property parameter : function.parameters()) {
      if (!values.containsKey(parameter.name())
          && Types.effective(parameter.byDefault(), values::containsKey)
              instanceof Default.Required) {
        throw wrong(
            Spans.of(call),
            name + " needs " + parameter.name(),
            "add it, as " + Types.describe(parameter.type(), evaluation.currency()));
      }
    }
    return new Term.Data(
        new Call(function, Settings.withDefaults(function.parameters(), values), folder),
        Spans.of(call));
  }

  private Property parameterOf(Argument argument, DataFunction function) {
    List<Property> parameters = function.parameters();
    List<String> names = parameters.stream().map(Property::name).toList();
    if (names.isEmpty()) {
      throw wrong(Spans.of(argument), name + " takes no arguments", "write " + name + "()");
    }
    if (argument.getName() == null) {
      if (call.getArguments().indexOf(argument) > 0) {
        String example = names.get(Math.min(1, names.size() - 1));
        throw wrong(
            Spans.of(argument),
            "only the first argument may be written without its name",
            "name it, as in " + example + " = ...");
      }
      return parameters.get(0);
    }
    int index = names.indexOf(argument.getName().getText());
    if (index < 0) {
      Span word = Spans.of(argument.getName());
      throw new Mistake(
          Spelling.unknown(
              Code.WRONG_ARGUMENTS,
              word,
              name + " has no argument " + Wording.excerpt(word.text()),
              names,
              "its arguments are " + Wording.allOf(names)));
    }
    return parameters.get(index);
  }

  /** With no number before it a unit parses as names and divisions, so its text is read again. */
  private String unitName(Expression expression) {
    Span span = Spans.of(expression);
    String symbol =
        expression instanceof TextLiteral text
            ? Spans.content(text)
            : Spans.label(span).replace(" ", "");
    evaluation.neutral(UnitSpelling.read(symbol, () -> span, expressions.scope()), () -> span);
    return symbol;
  }

  private Mistake unknown() {
    List<String> known = new ArrayList<>(BUILT_IN);
    Catalogue.FUNCTIONS.forEach(function -> known.add(function.name()));
    return new Mistake(
        Spelling.unknown(
            Code.UNKNOWN_FUNCTION,
            Spans.of(call.getFunction()),
            "there is no function " + Wording.excerpt(name),
            known,
            "the functions are " + Wording.allOf(known)));
  }

  private static Mistake wrong(Span span, String cause, String cure) {
    return new Mistake(Code.WRONG_ARGUMENTS, span, cause, cure);
  }
}
