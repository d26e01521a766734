package mgrid.ide.help;

import com.google.common.primitives.Doubles;
import java.util.Comparator;
import java.util.Optional;
import mgrid.catalogue.index.Catalogue;
import mgrid.catalogue.unit.Units;
import mgrid.dsl.diagnostic.Wording;
import mgrid.dsl.source.Span;
import mgrid.dsl.structure.Occurrence;
import mgrid.dsl.structure.Symbol;
import mgrid.dsl.structure.Types;
import mgrid.dsl.syntax.Token;
import mgrid.dsl.syntax.Tokens;
import mgrid.ide.text.Entry;
import mgrid.ide.text.EntryMeaning;
import mgrid.ide.text.Skeleton;
import mgrid.ide.text.Snapshot;

/** The help for the word under the pointer. */
public record Hover(Span span, Help help) {
  private static final int LONGEST_VALUE = 400;

  public static Optional<Hover> at(Snapshot snapshot, int offset) {
    Skeleton skeleton = snapshot.skeleton();
    return skeleton.tokenAt(offset).stream()
        .boxed()
        .findFirst()
        .flatMap(
            index ->
                helpOn(snapshot, index)
                    .map(help -> new Hover(skeleton.span(skeleton.tokens().get(index)), help)));
  }

  private static Optional<Help> helpOn(Snapshot snapshot, int index) {
    Descriptions descriptions = new Descriptions(snapshot.analysis().currency());
    Token token = snapshot.skeleton().tokens().get(index);
    if (token.type() == Token.Type.UNIT) {
      return Units.parse(token.text()).map(descriptions::of);
    }
    if (!token.isWord()) {
      return Optional.empty();
    }
    return ofSymbol(snapshot, index, descriptions).or(() -> ofWord(snapshot, index, descriptions));
  }

  /** A property in a template has a value only in the parts that extend it, so those come first. */
  private static Optional<Help> ofSymbol(Snapshot snapshot, int index, Descriptions descriptions) {
    return snapshot.occurrencesAt(index).stream()
        .map(Occurrence::symbol)
        .min(Comparator.comparing(symbol -> valueOf(symbol, snapshot).isEmpty()))
        .map(
            symbol ->
                descriptions
                    .of(symbol)
                    .with(valueLabel(snapshot, index), valueOf(symbol, snapshot)));
  }

  /** Values are those of the first case, which in a scenario or a sweep must be said. */
  private static String valueLabel(Snapshot snapshot, int index) {
    boolean swept = snapshot.skeleton().top().stream().anyMatch(entry -> entry.is("sweep"));
    return swept || snapshot.contextOf(index).isOverride() ? "Value in the first case" : "Value";
  }

  private static String valueOf(Symbol symbol, Snapshot snapshot) {
    String value =
        symbol instanceof Symbol.Slot slot ? snapshot.analysis().valueOf(slot).orElse("") : "";
    Double number = Doubles.tryParse(value);
    if (number != null
        && symbol instanceof Symbol.Setting setting
        && setting.property().quantity().filter(Types::isShare).isPresent()) {
      return Wording.amount(100 * number, "%");
    }
    return value.length() > LONGEST_VALUE ? value.substring(0, LONGEST_VALUE) + "..." : value;
  }

  private static Optional<Help> ofWord(Snapshot snapshot, int index, Descriptions descriptions) {
    Tokens tokens = snapshot.skeleton().tokens();
    String word = tokens.get(index).text();
    EntryMeaning context = snapshot.contextOf(index);
    Entry entry = context.entry();
    if (!context.isInValue()) {
      Optional<Help> kind = entry.kind().filter(any -> index == entry.head()).map(descriptions::of);
      return kind.or(
              () -> context.property().filter(p -> p.name().equals(word)).map(descriptions::of))
          .or(() -> Keywords.help(word).filter(any -> Tokens.isKeyword(word)));
    }
    if (tokens.get(index + 1).is("(")) {
      return Catalogue.function(word).map(descriptions::of).or(() -> Keywords.help(word));
    }
    return context
        .wanted()
        .filter(each -> tokens.isKey(index) || Types.words(each.type()).contains(word))
        .map(descriptions::of)
        .or(() -> Units.parse(word).filter(any -> !Units.isCurrency(word)).map(descriptions::of))
        .or(() -> Keywords.help(word).filter(any -> Tokens.isKeyword(word)));
  }
}
