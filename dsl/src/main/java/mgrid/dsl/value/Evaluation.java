package mgrid.dsl.value;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import mgrid.catalogue.Metric;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.model.Call;
import mgrid.catalogue.model.Decision;
import mgrid.catalogue.model.Domain;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.unit.Unit;
import mgrid.dsl.ast.Expression;
import mgrid.dsl.diagnostic.Code;
import mgrid.dsl.diagnostic.Diagnostic;
import mgrid.dsl.diagnostic.DiagnosticLog;
import mgrid.dsl.diagnostic.Mistake;
import mgrid.dsl.source.ModelLimits;
import mgrid.dsl.source.Span;
import mgrid.dsl.structure.Element;
import mgrid.dsl.structure.Names;
import mgrid.dsl.structure.Structure;
import mgrid.dsl.structure.Symbol;
import mgrid.dsl.syntax.Spans;
import mgrid.dsl.value.Term.Amount;

/** Works out the values of one case, and gathers the decisions and the data that they name. */
public final class Evaluation {
  private final Shared shared;
  private final Slots slots;
  private final Arithmetic arithmetic = new Arithmetic(this);
  private final Map<String, Decision> decisions = new LinkedHashMap<>();
  private final Map<String, DataUse> data = new LinkedHashMap<>();
  private List<Part> parts = List.of();
  private boolean guessedUnit;
  private int depth;

  /** What the cases of a model have in common. */
  public record Shared(
      Structure structure, DiagnosticLog findings, Currency currency, SeriesUnits seriesUnits) {}

  /**
   * @param overrides what this case lays over the model's own values, in order
   */
  public Evaluation(Shared shared, Map<Symbol.Slot, List<Layer>> overrides) {
    this.shared = shared;
    this.slots = new Slots(this, overrides);
  }

  public Slots slots() {
    return slots;
  }

  public String currency() {
    return shared.currency().code();
  }

  /** The decisions met so far, by name. */
  public Map<String, Decision> decisions() {
    return Collections.unmodifiableMap(decisions);
  }

  /** The calls behind the series and datasets met so far, by their ids. */
  public Map<String, DataUse> data() {
    return Collections.unmodifiableMap(data);
  }

  /** Whether a property took one of several units because a file was not read. */
  public boolean hasGuessedUnit() {
    return guessedUnit;
  }

  /** Gives the parts of the case, which settle the units of some metrics. */
  public void measure(List<Part> built) {
    parts = built;
  }

  /** An expression outside any declaration. */
  public Placed atTop(Expression expression) {
    return new Expressions(this, shared.structure().top(), true).evaluate(expression);
  }

  /** The result of a step; empty if it meets a mistake, which is then reported. */
  public <T> Optional<T> attempt(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (Mistake mistake) {
      shared.findings().add(mistake);
      return Optional.empty();
    }
  }

  /** A term as an operand of arithmetic. */
  public Amount amount(Placed value) {
    Term term = value.term();
    if (term instanceof Amount amount) {
      return amount;
    }
    if (term instanceof Term.Data call
        && call.call().function().gives().contains(ValueType.Content.SERIES)) {
      return new Amount(Formula.series(use(call, ValueType.Content.SERIES)), unitOf(call), 1);
    }
    String cure = "write a number, with its unit";
    if (term instanceof Term.Open) {
      cure = "give it a name with param, and use that name here";
    } else if (term instanceof Term.Declared declared
        && !declared.element().kind().properties().isEmpty()) {
      cure =
          "name one of its values, as in "
              + value.quoted()
              + "."
              + declared.element().kind().properties().get(0).name();
    }
    throw new Mistake(
        Code.WRONG_TYPE,
        value.span(),
        "a number is needed here, and " + value.quoted() + " is " + value.sort(),
        cure);
  }

  /** Refuses two amounts that cannot be compared. */
  public void requireComparable(Placed left, Placed right) {
    arithmetic.requireAlike(
        left, amount(left).unit(), right, amount(right).unit(), "that is compared with");
  }

  /** Whether a variable is a metric that runs from 0 to 1. */
  public boolean isShare(Formula.Variable variable) {
    List<String> words = List.of(variable.name().split("\\."));
    return variable.source() == Formula.Source.METRIC
        && Names.resolve(words, shared.structure().top(), true).stream()
            .anyMatch(
                symbol ->
                    symbol instanceof Symbol.Measured measured
                        && measured.metric().scale() == Metric.Scale.SHARE);
  }

  Arithmetic arithmetic() {
    return arithmetic;
  }

  Amount decide(String name, Term.Open open, Placed origin) {
    if (!Double.isFinite(open.domain().high() - open.domain().low())) {
      throw Arithmetic.tooLarge(origin.origin());
    }
    decisions.put(name, new Decision(name, open.domain(), open.unit()));
    return new Amount(Formula.decision(name), open.unit(), 1);
  }

  String use(Term.Data call, ValueType.Content content) {
    String id = "call" + (data.size() + 1);
    data.put(id, new DataUse(call.call(), content, call.span()));
    return id;
  }

  Unit neutral(Unit unit, Supplier<Span> place) {
    return shared.currency().neutral(unit, place);
  }

  Unit unitOf(Symbol.Measured measured) {
    String owner = measured.owner().map(Element::partName).orElse("");
    return parts.stream()
        .flatMap(Part::flatten)
        .filter(part -> part.name().equals(owner) && part.is(measured.owner().orElseThrow().kind()))
        .findFirst()
        .map(part -> measured.metric().unitRule().unitFor(part, parts))
        .orElse(measured.metric().unit());
  }

  void warnOfCommas(List<Expression> items) {
    Commas.insideNumbers(items).ifPresent(shared.findings()::add);
  }

  void noteGuessedUnit() {
    guessedUnit = true;
  }

  Optional<FailingDesign.Found> witness(Amount amount, Predicate<Interval> mayFail) {
    return FailingDesign.find(amount.formula(), decisions, mayFail);
  }

  /** Whether a formula gives a whole number in every design. */
  boolean isWhole(Formula formula) {
    if (formula instanceof Formula.Operation operation) {
      boolean keepsWhole =
          switch (operation.operator()) {
            case DIVIDE -> false;
            case POWER -> operation.right().constant().orElse(-1) >= 0;
            default -> true;
          };
      return keepsWhole && isWhole(operation.left()) && isWhole(operation.right());
    }
    if (formula instanceof Formula.Variable variable) {
      Decision decision =
          variable.source() == Formula.Source.DECISION ? decisions.get(variable.name()) : null;
      return decision != null && isWhole(decision.domain());
    }
    return formula.constant().orElseThrow() % 1 == 0;
  }

  private static boolean isWhole(Domain domain) {
    if (domain instanceof Domain.OneOf listed) {
      return listed.values().stream().allMatch(value -> value % 1 == 0);
    }
    return domain instanceof Domain.Stepped stepped
        && stepped.low() % 1 == 0
        && stepped.step() % 1 == 0;
  }

  /** Keeps quiet about a word that may be declared in text which could not be read. */
  void requireAllParsed(String word) {
    if (shared.findings().wasSkipped(word) || !shared.structure().files().isComplete()) {
      throw Mistake.consequence();
    }
  }

  <T> T deeper(Expression expression, Supplier<T> step) {
    if (shared.findings().isFull()) {
      throw Mistake.consequence();
    }
    if (depth >= ModelLimits.EVALUATION_DEPTH) {
      throw new Mistake(
          Code.TOO_DEEP,
          Spans.of(expression),
          "values depend on one another more than " + ModelLimits.EVALUATION_DEPTH + " deep here",
          "shorten the chain of params");
    }
    depth++;
    try {
      return step.get();
    } finally {
      depth--;
    }
  }

  private Unit unitOf(Term.Data series) {
    Call call = series.call();
    try {
      return call.function()
          .seriesUnit()
          .apply(call.arguments())
          .or(() -> shared.seriesUnits().of(call, series.span()))
          .map(unit -> neutral(unit, series::span))
          .orElse(UnitAlgebra.UNREAD);
    } catch (BadInputException e) {
      throw new Mistake(Diagnostic.of(e.problem(), series.span()));
    }
  }
}
