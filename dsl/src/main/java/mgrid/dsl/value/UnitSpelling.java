package mgrid.dsl.value;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mgrid.catalogue.unit.Unit;
import mgrid.catalogue.unit.Units;
import mgrid.dsl.diagnostic.Code;
import mgrid.dsl.diagnostic.Diagnostic;
import mgrid.dsl.diagnostic.Mistake;
import mgrid.dsl.diagnostic.Spelling;
import mgrid.dsl.diagnostic.Wording;
import mgrid.dsl.source.Span;
import mgrid.dsl.structure.Names;
import mgrid.dsl.structure.Scope;

/** Reads a unit as it is written, and says what an unknown one was meant to be. */
final class UnitSpelling {
  private static final int MOST_TERMS = 6;
  private static final Map<String, String> OTHER_NAMES = otherNames();

  private UnitSpelling() {}

  static Unit read(String symbol, Supplier<Span> place, Scope scope) {
    List<String> terms = List.of(symbol.split("/", -1));
    if (terms.size() > MOST_TERMS) {
      String cause = "a unit has at most " + MOST_TERMS + " parts";
      throw new Mistake(Code.UNKNOWN_UNIT, place.get(), cause, "write one such as USD/kW/yr");
    }
    for (String term : terms) {
      if (!isUnit(term)) {
        throw new Mistake(unknown(term, terms, place.get(), scope));
      }
    }
    return Unit.of(symbol);
  }

  static boolean isUnit(String word) {
    return word.matches("%|[A-Za-z]\\w*")
        && !word.equals(Units.MONEY)
        && Units.parse(word).isPresent();
  }

  private static Diagnostic unknown(String term, List<String> terms, Span span, Scope scope) {
    String cause = "there is no unit " + Wording.excerpt(term);
    if (Names.visible(scope).containsKey(term)) {
      String cure =
          terms.indexOf(term) == 0
              ? "to multiply by " + term + ", put * before it"
              : "to divide by " + term + ", put spaces around the /";
      return Code.UNKNOWN_UNIT.at(span, cause, cure);
    }
    if (term.matches("(?i)mo|months?|weeks?")) {
      return Code.UNKNOWN_UNIT.at(span, cause, "write month, or convert the number to yr or day");
    }
    if (terms.get(0).matches("[kM]")) {
      return Code.UNKNOWN_UNIT.at(span, cause, "write the number out, or as in 1.5e6");
    }
    List<String> meant =
        terms.stream()
            .flatMap(each -> isUnit(each) ? Stream.of(each) : meant(each).stream())
            .toList();
    if (meant.size() == terms.size()) {
      String mended = String.join("/", meant);
      return Code.UNKNOWN_UNIT.at(span, cause, "did you mean " + mended + "?").replacedBy(mended);
    }
    return Code.UNKNOWN_UNIT.at(
        span,
        cause,
        "the units are " + String.join(" ", symbols()) + ", and currencies such as USD");
  }

  private static Optional<String> meant(String term) {
    String lower = term.toLowerCase(Locale.ROOT);
    return Optional.ofNullable(OTHER_NAMES.get(lower))
        .or(() -> symbols().stream().filter(term::equalsIgnoreCase).findFirst())
        .or(() -> term.length() > 2 ? Spelling.nearest(term, symbols()) : Optional.empty());
  }

  private static List<String> symbols() {
    return Units.simple().stream().map(Unit::symbol).toList();
  }

  private static Map<String, String> otherNames() {
    Map<String, String> names = new HashMap<>();
    Map.ofEntries(
            Map.entry("yr", "y yrs year years annum"),
            Map.entry("h", "hr hrs hour hours"),
            Map.entry("day", "d days"),
            Map.entry("min", "mins minute minutes"),
            Map.entry("s", "sec second seconds"),
            Map.entry("L", "litre litres liter liters"),
            Map.entry("gal", "gallon gallons"),
            Map.entry("t", "tonne tonnes"),
            Map.entry("deg", "degree degrees"),
            Map.entry("degC", "c k celsius"),
            Map.entry("%", "percent pct"),
            Map.entry("kW", "kwp kwe kilowatt kilowatts"),
            Map.entry("W", "wp watt watts"),
            Map.entry("MW", "mwp"),
            Map.entry("USD", "usd dollar dollars"),
            Map.entry("EUR", "eur euro euros"),
            Map.entry("GBP", "gbp"))
        .forEach(
            (unit, others) -> Stream.of(others.split(" ")).forEach(each -> names.put(each, unit)));
    return names;
  }
}
