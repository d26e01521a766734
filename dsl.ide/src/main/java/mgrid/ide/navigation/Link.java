package mgrid.ide.navigation;

import java.nio.file.Files;
import java.util.Optional;
import java.util.OptionalInt;
import mgrid.dsl.source.BuiltInLibrary;
import mgrid.dsl.source.Source;
import mgrid.dsl.source.Span;
import mgrid.dsl.structure.Element;
import mgrid.dsl.structure.Symbol;
import mgrid.dsl.syntax.Spans;
import mgrid.dsl.syntax.Token;
import mgrid.ide.text.Skeleton;
import mgrid.ide.text.Snapshot;
import mgrid.ide.text.Strings;

/**
 * The way from a name to its definition, or from a path to its file.
 *
 * @param to for a data file, the start of a source that has no text
 */
public record Link(Span from, Span to) {

  public static Optional<Link> at(Snapshot snapshot, int offset) {
    Skeleton skeleton = snapshot.skeleton();
    OptionalInt index = skeleton.tokenAt(offset);
    if (index.isEmpty()) {
      return Optional.empty();
    }
    Token token = skeleton.tokens().get(index.getAsInt());
    Optional<Span> target =
        token.type() == Token.Type.STRING
            ? fileOf(token, snapshot.source())
            : snapshot.occurrencesAt(index.getAsInt()).stream()
                .flatMap(occurrence -> definitionOf(occurrence.symbol()).stream())
                .findFirst();
    return target.flatMap(BuiltInCopies::toOpen).map(to -> new Link(skeleton.span(token), to));
  }

  private static Optional<Span> fileOf(Token path, Source source) {
    Optional<BuiltInLibrary> library = BuiltInLibrary.named(Strings.of(path));
    if (library.isPresent()) {
      return Optional.of(library.get().read().span(0, 0));
    }
    return Strings.resolve(source, Strings.of(path))
        .filter(Files::isRegularFile)
        .map(file -> Source.ofFile(file.normalize(), "").span(0, 0));
  }

  /** A property is defined where it gets its value, which may be in a template. */
  private static Optional<Span> definitionOf(Symbol symbol) {
    if (symbol instanceof Symbol.Setting setting) {
      return setting.owner().assignments(setting.property()).stream()
          .reduce((earlier, later) -> later)
          .map(assignment -> Spans.of(assignment.getTarget()))
          .or(setting.owner()::head);
    }
    if (symbol instanceof Symbol.Parameter param) {
      return Optional.of(Spans.of(param.declaration().getName()));
    }
    return symbol instanceof Symbol.Measured measured
        ? measured.owner().flatMap(Element::head)
        : ((Element) symbol).head();
  }
}
