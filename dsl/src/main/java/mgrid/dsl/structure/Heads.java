package mgrid.dsl.structure;

import java.util.List;
import java.util.Optional;
import mgrid.catalogue.Kind;
import mgrid.catalogue.index.Catalogue;
import mgrid.dsl.ast.Declaration;
import mgrid.dsl.diagnostic.Code;
import mgrid.dsl.diagnostic.Diagnostic;
import mgrid.dsl.diagnostic.DiagnosticLog;
import mgrid.dsl.diagnostic.Mistake;
import mgrid.dsl.diagnostic.Spelling;
import mgrid.dsl.diagnostic.Wording;
import mgrid.dsl.source.Span;
import mgrid.dsl.syntax.Spans;

/** Checks the words before a declaration's brace. */
final class Heads {
  private Heads() {}

  /** The kind of a declaration, which must be one that its scope allows. */
  static Kind kindOf(Declaration declaration, Scope scope, DiagnosticLog findings) {
    Span word = Spans.of(declaration.getKind());
    Optional<Kind> allowed = scope.kind(word.text());
    if (allowed.isPresent() && !declaration.isTemplate()) {
      return allowed.get();
    }
    if (declaration.getName() != null) {
      findings.skipped(List.of(declaration.getName().getText()));
    }
    if (declaration.isTemplate()) {
      throw new Mistake(
          Code.MISPLACED_KIND, word, "a template is not allowed inside braces", "move it outside");
    }
    Optional<Kind> elsewhere = Catalogue.kind(word.text());
    if (elsewhere.isPresent()) {
      throw misplaced(word, elsewhere.get(), scope);
    }
    Diagnostic unknown = unknownKind(word, scope.kinds());
    findings.skipped(unknown.fixes().stream().map(Diagnostic.Fix::replacement).toList());
    throw new Mistake(unknown);
  }

  static Diagnostic unknownKind(Span word, List<Kind> kinds) {
    List<String> known = kinds.stream().map(Kind::word).toList();
    return Spelling.unknown(
        Code.UNKNOWN_KIND,
        word,
        "there is no kind of declaration called " + Wording.excerpt(word.text()),
        known,
        known.isEmpty() ? "only properties are allowed here" : "write " + Wording.anyOf(known));
  }

  static Optional<Diagnostic> namingError(Declaration declaration, Kind kind) {
    Span word = Spans.of(declaration.getKind());
    Optional<Span> name = Optional.ofNullable(declaration.getName()).map(Spans::of);
    return switch (kind.naming()) {
      case NAMED ->
          name.isPresent()
              ? Optional.empty()
              : Optional.of(lacks(word, "a name", Examples.nameOf(kind)));
      case SINGLE ->
          name.map(
              extra ->
                  Code.WRONG_NAMING
                      .at(extra, kind.word() + " takes no name", "remove " + extra.text())
                      .fixedBy("Remove the name", word.atEnd().through(extra), ""));
      case VARIANT ->
          name.isEmpty()
              ? Optional.of(lacks(word, Wording.anyOf(kind.variants()), kind.variants().get(0)))
              : name.filter(variant -> !kind.variants().contains(variant.text()))
                  .map(variant -> unknownVariant(variant, kind));
    };
  }

  private static Diagnostic lacks(Span word, String what, String example) {
    return Code.WRONG_NAMING
        .at(
            word,
            word.text() + " must be followed by " + what,
            "write it as in " + word.text() + " " + example + " { ... }")
        .fixedBy("Add " + example, word.atEnd(), " " + example);
  }

  private static Diagnostic unknownVariant(Span variant, Kind kind) {
    return Spelling.unknown(
        Code.WRONG_NAMING,
        variant,
        "there is no " + kind.word() + " " + variant.text(),
        kind.variants(),
        "write " + Wording.anyOf(kind.variants()));
  }

  private static Mistake misplaced(Span word, Kind kind, Scope scope) {
    List<String> homes =
        Catalogue.allKinds().stream()
            .filter(parent -> parent.children().contains(kind))
            .map(parent -> Wording.withArticle(parent.word()))
            .toList();
    String here = scope.owner().map(owner -> "inside " + owner.title()).orElse("at the top level");
    return new Mistake(
        Code.MISPLACED_KIND,
        word,
        Wording.withArticle(kind.word()) + " is not allowed " + here,
        Catalogue.KINDS.contains(kind)
            ? "move it outside the braces"
            : "move it inside " + Wording.anyOf(homes));
  }
}
