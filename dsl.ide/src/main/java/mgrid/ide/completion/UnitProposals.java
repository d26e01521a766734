package mgrid.ide.completion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgrid.catalogue.Property;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.index.Catalogue;
import mgrid.catalogue.unit.Dimension;
import mgrid.catalogue.unit.Unit;
import mgrid.catalogue.unit.Units;
import mgrid.dsl.ast.WithUnit;
import mgrid.dsl.structure.Symbol;
import mgrid.dsl.structure.Types;
import mgrid.dsl.syntax.Token;
import mgrid.ide.help.Descriptions;
import mgrid.ide.text.EntryMeaning;
import mgrid.ide.text.Role;
import mgrid.ide.text.WrittenCall;

/** Proposes the units that fit a number. */
record UnitProposals(Cursor cursor, EntryMeaning context, Descriptions descriptions) {
  private static final Set<String> COMPARISONS = Set.of("<", "<=", "==", ">=", ">");

  /** For where nothing narrows the choice: the simple units, and those that the catalogue names. */
  private static final List<Unit> KNOWN =
      Stream.concat(
              Units.simple().stream(),
              Catalogue.allKinds().stream()
                  .flatMap(kind -> kind.properties().stream())
                  .flatMap(property -> unitsOf(property).stream()))
          .distinct()
          .toList();

  /** None unless the cursor follows a number, or a list of numbers, that can take a unit. */
  Stream<Proposal> afterNumber() {
    Token before = cursor.before();
    boolean bareList =
        (before.is("]") || before.is(")"))
            && cursor.tokens().get(cursor.index() - 2).type() == Token.Type.NUMBER;
    boolean inCall = before.is(")") && endsDataCall();
    if ((before.type() != Token.Type.NUMBER && !bareList)
        || inCall
        || cursor.following().filter(next -> next.type() == Token.Type.UNIT).isPresent()) {
      return Stream.empty();
    }

    List<Unit> units =
        wanted()
            .map(wanted -> bareList ? wanted : inProduct(wanted))
            .map(UnitProposals::withOtherSizes)
            .orElse(KNOWN);
    if (before.end() < cursor.word().start()) {
      return proposals(units);
    }
    // Editors propose as digits are typed. If the number may be complete, Enter must not add %.
    boolean mayBePlain = units.stream().anyMatch(unit -> unit.dimension().equals(Dimension.NONE));
    return mayBePlain && cursor.prefix().isEmpty()
        ? Stream.empty()
        : proposals(units).map(each -> each.inserting(Snippet.of(" " + each.label())));
  }

  /** For {@code unit = }, which says what a file's values are in. */
  Stream<Proposal> bare() {
    if (context.wanted().filter(each -> each.type() instanceof ValueType.UnitName).isEmpty()) {
      return Stream.empty();
    }
    List<Unit> units = new ArrayList<>(ofTarget().orElse(KNOWN));
    if (units.contains(Unit.of("kW"))) {
      // A power may be metered as the energy of each interval.
      units.add(Unit.of("kWh"));
    }
    return proposals(withOtherSizes(units));
  }

  private Stream<Proposal> proposals(List<Unit> units) {
    return units.stream()
        .map(unit -> unit.symbolIn(descriptions.currency()))
        .filter(symbol -> !symbol.isEmpty())
        .map(symbol -> Proposal.word(symbol, Role.UNIT, "", descriptions.of(Unit.of(symbol))));
  }

  private boolean endsDataCall() {
    int open = cursor.tokens().openBracket(cursor.index() - 1);
    return open >= 0 && WrittenCall.openedAt(cursor.skeleton(), open).isPresent();
  }

  /** The units of the whole value; empty where any will do. */
  private Optional<List<Unit>> wanted() {
    if (context.entry().is("require")) {
      return ofLeftSide();
    }
    Optional<Property> parameter = context.call().flatMap(any -> context.wanted());
    boolean takesAny =
        parameter
            .map(each -> !Types.leaves(each.type(), ValueType.AnyQuantity.class).isEmpty())
            .orElse(true);
    return takesAny ? ofTarget() : parameter.map(UnitProposals::unitsOf);
  }

  private Optional<List<Unit>> ofTarget() {
    return context
        .property()
        .map(UnitProposals::unitsOf)
        .or(() -> context.target().filter(any -> context.isOverride()).flatMap(this::unitsOf));
  }

  /** In a requirement whose left side is one name, the limit takes that name's unit. */
  private Optional<List<Unit>> ofLeftSide() {
    int sign = cursor.tokens().afterPath(context.entry().first() + 1);
    return sign < cursor.index() && COMPARISONS.contains(cursor.tokens().get(sign).text())
        ? context.resolve(cursor.skeleton().pathEndingAt(sign - 1)).flatMap(this::unitsOf)
        : Optional.empty();
  }

  private Optional<List<Unit>> unitsOf(Symbol symbol) {
    if (symbol instanceof Symbol.Setting setting) {
      return Optional.of(unitsOf(setting.property()));
    }
    if (symbol instanceof Symbol.Measured measured) {
      Unit unit = measured.metric().unit();
      return Optional.of(List.of(unit.equals(Unit.NONE) ? Unit.of("%") : unit));
    }
    // A param's unit is plain to see only where it is a number and a unit.
    return symbol instanceof Symbol.Parameter param
            && param.declaration().getValue() instanceof WithUnit value
        ? Units.parse(value.getUnit().getText()).map(List::of)
        : Optional.empty();
  }

  private static List<Unit> unitsOf(Property property) {
    List<Unit> units = new ArrayList<>();
    for (ValueType.Quantity type : Types.leaves(property.type(), ValueType.Quantity.class)) {
      for (Unit unit : type.units()) {
        if (!unit.equals(Unit.NONE)) {
          units.add(type.isYearlyRate() ? Unit.of("%/yr") : unit);
        } else if (!type.whole()) {
          units.add(Unit.of("%"));
        }
      }
    }
    return units;
  }

  /** In {@code capacity = power * 4}, the number makes up what the other factors leave open. */
  private List<Unit> inProduct(List<Unit> wanted) {
    Product product = new Product(cursor, context, this::unitsOf);
    if (product.isAlone()) {
      return wanted;
    }
    Optional<UnaryOperator<Dimension>> solve = product.solver();
    if (solve.isEmpty()) {
      return KNOWN;
    }
    Set<Dimension> open =
        wanted.stream().map(Unit::dimension).map(solve.get()).collect(Collectors.toSet());
    return Stream.concat(KNOWN.stream(), Stream.of(Unit.of("money/kW/h")))
        .filter(unit -> open.contains(unit.dimension()))
        .toList();
  }

  /** The units themselves, then each with one of its terms in another size, as MW for kW. */
  private static List<Unit> withOtherSizes(List<Unit> units) {
    List<Unit> all = new ArrayList<>(units);
    for (Unit unit : units) {
      List<String> terms = List.of(unit.symbol().split("/"));
      for (int i = 0; i < terms.size(); i++) {
        Dimension dimension = Unit.of(terms.get(i)).dimension();
        for (Unit other : Units.simple()) {
          if (other.dimension().equals(dimension)) {
            List<String> changed = new ArrayList<>(terms);
            changed.set(i, other.symbol());
            all.add(Unit.of(String.join("/", changed)));
          }
        }
      }
    }
    return all;
  }
}
