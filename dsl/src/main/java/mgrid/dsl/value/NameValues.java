package mgrid.dsl.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mgrid.catalogue.Property;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.unit.Units;
import mgrid.dsl.ast.Argument;
import mgrid.dsl.ast.Assignment;
import mgrid.dsl.ast.ListLiteral;
import mgrid.dsl.ast.NamePath;
import mgrid.dsl.ast.Param;
import mgrid.dsl.diagnostic.Code;
import mgrid.dsl.diagnostic.Mistake;
import mgrid.dsl.diagnostic.Spelling;
import mgrid.dsl.diagnostic.Wording;
import mgrid.dsl.source.Span;
import mgrid.dsl.structure.Element;
import mgrid.dsl.structure.Names;
import mgrid.dsl.structure.Scope;
import mgrid.dsl.structure.Symbol;
import mgrid.dsl.structure.Types;
import mgrid.dsl.syntax.Spans;

/** The values of names, and the errors of names that stand for nothing. */
final class NameValues {
  private final Evaluation evaluation;
  private final Scope scope;
  private final boolean metricsFirst;

  NameValues(Evaluation evaluation, Scope scope, boolean metricsFirst) {
    this.evaluation = evaluation;
    this.scope = scope;
    this.metricsFirst = metricsFirst;
  }

  Term valueOf(NamePath path, Optional<Property> wanted) {
    List<String> words = Names.wordsOf(path);
    String first = words.get(0);
    boolean isChoice =
        words.size() == 1
            && wanted.filter(each -> Types.words(each.type()).contains(first)).isPresent();
    if (isChoice && !userNameFits(first, wanted.orElseThrow().type(), path)) {
      return new Term.Choice(first);
    }
    List<Symbol> symbols = Names.resolve(words, scope, metricsFirst);
    if (symbols.size() == words.size()) {
      return valueOf(symbols.get(symbols.size() - 1), path);
    }
    if (words.size() == 1 && wanted.isEmpty() && standsAlone(path) && Types.isChoice(first)) {
      return new Term.Choice(first);
    }
    evaluation.requireAllParsed(words.get(symbols.size()));
    if (symbols.isEmpty()
        && wanted
            .filter(each -> !Types.leaves(each.type(), ValueType.Text.class).isEmpty())
            .isPresent()) {
      throw unquoted(Spans.of(path));
    }
    throw words.size() == 1
        ? unknownWord(Spans.of(path), wanted)
        : new Mistake(Names.unknown(path, symbols, scope));
  }

  static Mistake strayUnit(Span span) {
    return new Mistake(
        Code.UNKNOWN_NAME,
        span,
        span.text() + " is a unit, but it has no number before it",
        "a unit follows its number and has no spaces inside, as in 20 USD/kW/yr");
  }

  private Term valueOf(Symbol symbol, NamePath path) {
    if (symbol instanceof Symbol.Slot slot) {
      return evaluation.slots().read(slot, path);
    }
    return symbol instanceof Symbol.Measured measured
        ? new Term.Amount(Formula.metric(measured.fullName()), evaluation.unitOf(measured), 1)
        : new Term.Declared((Element) symbol);
  }

  /** The user's name wins over a word of the catalogue, unless only the word makes sense here. */
  private boolean userNameFits(String word, ValueType type, NamePath path) {
    Symbol symbol = Names.declared(word, scope).orElse(null);
    if (symbol instanceof Symbol.Parameter param) {
      return evaluation.slots().read(param, path) instanceof Term.Choice
          || Types.options(type).stream().anyMatch(option -> !(option instanceof ValueType.Choice));
    }
    return symbol instanceof Element element && Types.refersTo(type, element.kind());
  }

  private static boolean standsAlone(NamePath path) {
    return path.eContainer() instanceof Param
        || path.eContainer() instanceof Assignment
        || path.eContainer() instanceof Argument
        || path.eContainer() instanceof ListLiteral;
  }

  private static Mistake unquoted(Span name) {
    String quoted = '"' + name.text() + '"';
    return new Mistake(
        Code.UNKNOWN_NAME
            .at(
                name,
                "nothing is named " + Wording.excerpt(name.text()),
                "put text in quotes: " + quoted)
            .replacedBy(quoted));
  }

  private Mistake unknownWord(Span word, Optional<Property> wanted) {
    if (UnitSpelling.isUnit(word.text()) && !Units.isCurrency(word.text())) {
      return strayUnit(word);
    }
    ValueType type = wanted.map(Property::type).orElse(new ValueType.AnyQuantity());
    List<String> fitting = new ArrayList<>(Types.words(type));
    Names.visible(scope)
        .forEach(
            (name, symbol) -> {
              if (symbol instanceof Element element && Types.refersTo(type, element.kind())) {
                fitting.add(name);
              }
            });
    String cause = "nothing is named " + Wording.excerpt(word.text());
    String cure;
    List<ValueType.Reference> references = Types.leaves(type, ValueType.Reference.class);
    if (!Types.words(type).isEmpty()) {
      cause = wanted.orElseThrow().name() + " cannot be " + Wording.excerpt(word.text());
      cure = "write " + Types.describe(type, evaluation.currency());
    } else if (!references.isEmpty()) {
      cure = "declare " + references.get(0).kinds().get(0) + " " + word.text() + " { ... }";
      cure += fitting.isEmpty() ? "" : ", or write " + Wording.anyOf(fitting);
    } else {
      return new Mistake(Names.unknown(word, scope));
    }
    return new Mistake(Spelling.unknown(Code.UNKNOWN_NAME, word, cause, fitting, cure));
  }
}
