package mgrid.dsl.structure;

import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import mgrid.catalogue.Kind;
import mgrid.catalogue.problem.Problem;
import mgrid.dsl.ast.Declaration;
import mgrid.dsl.diagnostic.DiagnosticLog;
import mgrid.dsl.source.Span;
import mgrid.dsl.syntax.Spans;

/**
 * The declarations of a model, before any value is worked out. It is the same in every case.
 *
 * @param templates by name; each is an element that no scope holds
 * @param usedTemplates those that some part extends, directly or not
 */
public record Structure(
    ModelFiles files, Scope top, Map<String, Element> templates, Set<Declaration> usedTemplates) {

  public static Structure of(ModelFiles files, DiagnosticLog findings) {
    return new StructureBuilder(files, findings).build();
  }

  public String name() {
    return files.root().getName().getText();
  }

  public boolean isLibrary() {
    return files.root().isLibrary();
  }

  /** The model's name in its first line. */
  public Span head() {
    return Spans.of(files.root().getName());
  }

  /** The top-level element of a kind that has no name. */
  public Element single(Kind kind) {
    return Objects.requireNonNull(top.unnamed().get(kind.word()));
  }

  /** The element that a {@link Problem.Place} names. */
  public Optional<Element> element(String part) {
    return top.allElements()
        .filter(each -> each.partName().equals(part) || each.fullName().equals(part))
        .min(Comparator.comparing(each -> !each.isNamed()));
  }
}
