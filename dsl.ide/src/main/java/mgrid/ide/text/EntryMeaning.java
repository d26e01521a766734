package mgrid.ide.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Property;
import mgrid.dsl.structure.Element;
import mgrid.dsl.structure.Names;
import mgrid.dsl.structure.Scope;
import mgrid.dsl.structure.Structure;
import mgrid.dsl.structure.Symbol;
import mgrid.dsl.syntax.Token;
import mgrid.dsl.syntax.Tokens;
import mgrid.ide.text.WrittenCall.Argument;

/** What the catalogue and the model's names say about one place in an entry. */
public final class EntryMeaning {
  private final Skeleton skeleton;
  private final Structure structure;
  private final Entry entry;
  private final int index;

  /**
   * @param index of the token that the place is before
   */
  public EntryMeaning(Skeleton skeleton, Structure structure, Entry entry, int index) {
    this.skeleton = skeleton;
    this.structure = structure;
    this.entry = entry;
    this.index = index;
  }

  /** The element that a block declares, unless its head has a mistake. */
  public static Optional<Element> elementOf(Entry block, Structure structure) {
    return elementIn(scopeIn(block.parent(), structure), block, structure);
  }

  /** The scope between a block's braces, or else the nearest around it. */
  public static Scope scopeIn(Optional<Entry> block, Structure structure) {
    if (block.isEmpty()) {
      return structure.top();
    }
    Scope outer = scopeIn(block.get().parent(), structure);
    return elementIn(outer, block.get(), structure).map(Element::inner).orElse(outer);
  }

  private static Optional<Element> elementIn(Scope outer, Entry block, Structure structure) {
    Optional<String> name = block.name().map(Token::text);
    if (block.is("template")) {
      return name.map(structure.templates()::get);
    }

    return block
        .kind()
        .flatMap(
            kind ->
                (kind.naming() == Kind.Naming.NAMED
                        ? name.map(outer.named()::get)
                        : Optional.<Symbol>ofNullable(outer.unnamed().get(kind.word())))
                    .filter(symbol -> symbol instanceof Element found && found.kind().equals(kind)))
        .map(Element.class::cast);
  }

  public Entry entry() {
    return entry;
  }

  /** Whether the place is after the entry's {@code =}, or in a goal or a requirement. */
  public boolean isInValue() {
    return isAim() ? index > entry.first() : index > entry.equalsSign().orElse(Integer.MAX_VALUE);
  }

  /** Whether the entry is a goal or a requirement. */
  public boolean isAim() {
    return entry.is("minimize") || entry.is("maximize") || entry.is("require");
  }

  /** Whether the entry gives another value to something that is declared elsewhere. */
  public boolean isOverride() {
    return entry.is("sweep")
        || (!isAim()
            && entry
                .parent()
                .filter(block -> block.is("scenario") || block.is(Tokens.BASELINE))
                .isPresent());
  }

  /** The scope that names at this place are looked up in. */
  public Scope scope() {
    return isInValue() && target().orElse(null) instanceof Symbol.Setting setting
        ? setting.owner().inner()
        : scopeIn(entry.parent(), structure);
  }

  /** What a dotted name stands for at this place. */
  public Optional<Symbol> resolve(List<String> words) {
    Scope scope = scope();
    return whole(words, scope, isInValue() && scope.owner().isEmpty());
  }

  /** The param or the property that the entry gives a value. */
  public Optional<Symbol> target() {
    List<String> key = entry.key();
    if (key.isEmpty()) {
      return Optional.empty();
    }
    return entry.parent().isEmpty() || isOverride()
        ? whole(key, structure.top(), false)
        : elementOf(entry.parent().get(), structure).flatMap(owner -> owner.setting(key.get(0)));
  }

  /** The property that the entry gives a value, which is known even in a block with no name. */
  public Optional<Property> property() {
    if (target().orElse(null) instanceof Symbol.Setting setting) {
      return Optional.of(setting.property());
    }
    return entry.parent().flatMap(Entry::kind).flatMap(kind -> kind.property(keyText()));
  }

  /** The innermost call of a data function around the place. */
  public Optional<WrittenCall> call() {
    return brackets().stream()
        .flatMap(open -> WrittenCall.openedAt(skeleton, open).stream())
        .findFirst();
  }

  /** The indexes of the entry's brackets that are open at the place, the innermost first. */
  public List<Integer> brackets() {
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = entry.first(); i < index; i++) {
      Token token = skeleton.tokens().get(i);
      if (token.opens()) {
        open.push(i);
      } else if (token.closes()) {
        open.poll();
      }
    }
    return List.copyOf(open);
  }

  /** The parameter or else the property whose value is written at the place. */
  public Optional<Property> wanted() {
    Optional<WrittenCall> call = call();
    if (call.isEmpty()) {
      return property();
    }
    Argument argument = call.get().argumentAt(index);
    return call.get().parameterOf(argument);
  }

  private String keyText() {
    return String.join(".", entry.key());
  }

  private static Optional<Symbol> whole(List<String> words, Scope scope, boolean metricsFirst) {
    List<Symbol> symbols = Names.resolve(words, scope, metricsFirst);
    return symbols.size() == words.size()
        ? Optional.of(symbols.get(symbols.size() - 1))
        : Optional.empty();
  }
}
