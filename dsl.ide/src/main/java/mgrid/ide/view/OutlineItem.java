package mgrid.ide.view;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mgrid.catalogue.Kind;
import mgrid.dsl.diagnostic.Wording;
import mgrid.dsl.source.Source;
import mgrid.dsl.source.Span;
import mgrid.dsl.syntax.Spans;
import mgrid.dsl.syntax.Token;
import mgrid.dsl.syntax.Tokens;
import mgrid.ide.text.Entry;
import mgrid.ide.text.Role;
import mgrid.ide.text.Skeleton;

/**
 * A line of the outline.
 *
 * @param detail its kind, or its value as written
 * @param word what is selected when it is chosen
 */
public record OutlineItem(
    String name, String detail, Role role, Span whole, Span word, List<OutlineItem> children) {

  /** The statements of a text, half-typed ones too. */
  public static List<OutlineItem> of(Source source) {
    Skeleton skeleton = new Skeleton(source);
    return of(skeleton, skeleton.top());
  }

  /** The items that hold a cursor, from the outermost in. */
  public static List<OutlineItem> around(List<OutlineItem> items, int offset) {
    return items.stream()
        .filter(item -> item.whole().touches(offset))
        .limit(1)
        .flatMap(item -> Stream.concat(Stream.of(item), around(item.children(), offset).stream()))
        .toList();
  }

  private static List<OutlineItem> of(Skeleton skeleton, List<Entry> entries) {
    return entries.stream().flatMap(entry -> of(skeleton, entry).stream()).toList();
  }

  private static Optional<OutlineItem> of(Skeleton skeleton, Entry entry) {
    Token first = skeleton.tokens().get(entry.first());
    if (entry.isBlock() || entry.kind().isPresent()) {
      return Optional.of(declaration(skeleton, entry)).filter(any -> first.isWord());
    }
    if (entry.equalsSign().isPresent()) {
      int sign = entry.equalsSign().getAsInt();
      Span key = skeleton.span(entry.first(), sign);
      Role role = entry.is("param") ? Role.PARAM : Role.PROPERTY;
      String name = entry.is("param") ? String.join(".", entry.key()) : Spans.label(key);
      return Optional.of(
          leaf(name, text(skeleton, sign + 1, entry.end()), role, skeleton.span(entry), key));
    }
    String rest = text(skeleton, entry.first() + 1, entry.end());
    return Optional.of(
            leaf(first.text(), rest, Role.KEYWORD, skeleton.span(entry), skeleton.span(first)))
        .filter(any -> Tokens.isKeyword(first.text()));
  }

  private static OutlineItem declaration(Skeleton skeleton, Entry entry) {
    boolean named = entry.kind().map(kind -> kind.naming() == Kind.Naming.NAMED).orElse(true);
    Optional<Token> name = entry.name().filter(any -> named);
    Token word = name.orElse(skeleton.tokens().get(Math.min(entry.head(), entry.end() - 1)));
    String detail =
        name.isPresent()
            ? text(skeleton, entry.first(), entry.head() + 1)
            : text(skeleton, entry.head() + 1, entry.headEnd());
    return new OutlineItem(
        word.text(),
        detail,
        name.isPresent() ? Role.NAME : Role.KIND,
        skeleton.span(entry),
        skeleton.span(word),
        of(skeleton, entry.children()));
  }

  private static OutlineItem leaf(String name, String detail, Role role, Span whole, Span word) {
    return new OutlineItem(name, detail, role, whole, word, List.of());
  }

  private static String text(Skeleton skeleton, int first, int end) {
    return Wording.excerpt(Spans.label(skeleton.span(first, end)));
  }
}
