package mgrid.ide.completion;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mgrid.catalogue.Default;
import mgrid.catalogue.Metric;
import mgrid.catalogue.Property;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.index.Catalogue;
import mgrid.dsl.structure.Element;
import mgrid.dsl.structure.Names;
import mgrid.dsl.structure.Symbol;
import mgrid.dsl.structure.Types;
import mgrid.dsl.value.Calls;
import mgrid.ide.help.Descriptions;
import mgrid.ide.help.Help;
import mgrid.ide.help.Keywords;
import mgrid.ide.text.EntryMeaning;
import mgrid.ide.text.Role;

/** Proposes the words, names and calls that a value can be made of. */
record ValueProposals(Cursor cursor, EntryMeaning context, Descriptions descriptions) {

  static Proposal name(String name, Symbol symbol, Descriptions descriptions) {
    return Proposal.word(
        name, Role.of(symbol), descriptions.brief(symbol), descriptions.of(symbol));
  }

  /** After a name and a dot. */
  Stream<Proposal> members() {
    Symbol owner = context.resolve(cursor.skeleton().pathEndingAt(cursor.index() - 2)).orElse(null);
    if (!(owner instanceof Element element)) {
      return Stream.empty();
    }
    Map<String, Symbol> members = Names.members(element);
    if (allowsMetrics()) {
      for (Metric metric : element.kind().metrics()) {
        members.put(metric.name(), new Symbol.Measured(Optional.of(element), metric));
      }
    }
    return names(members, symbol -> !context.isInValue() || fits(symbol));
  }

  /** Where a value, or an operand of one, begins. */
  Stream<Proposal> fitting() {
    Optional<Property> wanted = context.wanted();
    Stream<Proposal> words =
        wanted.stream()
            .flatMap(
                property ->
                    Types.words(property.type()).stream()
                        .map(
                            word ->
                                Proposal.word(word, Role.CHOICE, "", descriptions.of(property))));
    Stream<Proposal> all =
        Stream.of(words, calls(), names(Names.visible(context.scope()), this::fits), builtIns())
            .flatMap(each -> each);
    boolean needsList =
        wanted.filter(property -> property.type() instanceof ValueType.ListOf).isPresent()
            && cursor.before().is("=");
    return needsList ? all.map(ValueProposals::inList) : all;
  }

  /** A word or a part on its own is not a list, so it gets the brackets. */
  private static Proposal inList(Proposal item) {
    return item.role() == Role.PARAM || item.role() == Role.FUNCTION
        ? item
        : item.inserting(Snippet.of("[" + item.label()).field("").then("]"));
  }

  private Stream<Proposal> names(Map<String, Symbol> symbols, Predicate<Symbol> fits) {
    Optional<Symbol> own = context.isOverride() ? Optional.empty() : context.target();
    return symbols.entrySet().stream()
        .filter(each -> allowsMetrics() || !(each.getValue() instanceof Symbol.Measured))
        .filter(each -> fits.test(each.getValue()) && !own.equals(Optional.of(each.getValue())))
        .sorted(Comparator.comparing(each -> !comesFirst(each.getValue())))
        .map(each -> name(each.getKey(), each.getValue(), descriptions));
  }

  private boolean comesFirst(Symbol symbol) {
    return context.isAim() ? symbol instanceof Symbol.Measured : !(symbol instanceof Element);
  }

  private boolean fits(Symbol symbol) {
    if (symbol instanceof Element element) {
      return isReferred(element) || (isArithmetic() && isWritten(element));
    }
    if (symbol instanceof Symbol.Setting setting) {
      return isArithmetic() && setting.property().quantity().isPresent() && hasValue(setting);
    }
    return isArithmetic();
  }

  /** Whether the value can name this part, or one inside it. */
  private boolean isReferred(Element element) {
    return context
        .wanted()
        .filter(
            property ->
                Stream.concat(Stream.of(element), element.inner().allElements())
                    .anyMatch(part -> Types.refersTo(property.type(), part.kind())))
        .isPresent();
  }

  private static boolean isWritten(Element element) {
    return element.declaration().isPresent();
  }

  private static boolean hasValue(Symbol.Setting setting) {
    return !setting.owner().assignments(setting.property()).isEmpty()
        || !(setting.property().byDefault() instanceof Default.Absent);
  }

  /** Where a number is wanted. A node or a column may have a number, but is better named. */
  private boolean isArithmetic() {
    return context
        .wanted()
        .map(Property::type)
        .map(
            type ->
                (!Types.leaves(type, ValueType.Quantity.class).isEmpty()
                        || !Types.leaves(type, ValueType.AnyQuantity.class).isEmpty())
                    && Types.leaves(type, ValueType.Reference.class).isEmpty()
                    && Types.leaves(type, ValueType.Text.class).isEmpty())
        .orElse(true);
  }

  private boolean allowsMetrics() {
    return context.isAim() || context.entry().is("param");
  }

  private Stream<Proposal> calls() {
    Snippets snippets = new Snippets(descriptions.currency());
    return Catalogue.FUNCTIONS.stream()
        .filter(function -> function.gives().stream().anyMatch(this::takes))
        .map(
            function ->
                call(
                    function.name(),
                    descriptions.of(function),
                    snippets.call(function, context.scope())));
  }

  private boolean takes(ValueType.Content content) {
    Optional<ValueType> type = context.wanted().map(Property::type);
    if (type.isEmpty()) {
      return !context.isAim();
    }
    return content == ValueType.Content.SERIES
        ? allows(ValueType.Freedom.SERIES)
        : Types.options(type.get()).contains(new ValueType.Dataset(content));
  }

  private boolean allows(ValueType.Freedom freedom) {
    return context
        .wanted()
        .map(
            property ->
                property
                    .quantity()
                    .filter(type -> type.freedom().compareTo(freedom) >= 0)
                    .isPresent())
        .orElse(!context.isAim());
  }

  private Stream<Proposal> builtIns() {
    return Calls.BUILT_IN.stream()
        .filter(name -> name.equals("one_of") ? allows(ValueType.Freedom.DECISION) : isArithmetic())
        .map(
            name ->
                call(
                    name,
                    Keywords.help(name).orElseThrow(),
                    Snippet.of(name + "(").field("").then(")")));
  }

  private Proposal call(String name, Help help, Snippet whole) {
    Proposal word = Proposal.word(name, Role.FUNCTION, help.meaning(), help);
    return cursor.isFollowedBy("(") ? word : word.inserting(whole);
  }
}
