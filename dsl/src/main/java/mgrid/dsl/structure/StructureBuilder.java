package mgrid.dsl.structure;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Property;
import mgrid.catalogue.index.Catalogue;
import mgrid.dsl.ast.Assignment;
import mgrid.dsl.ast.Declaration;
import mgrid.dsl.ast.Param;
import mgrid.dsl.ast.Statement;
import mgrid.dsl.ast.Word;
import mgrid.dsl.diagnostic.Code;
import mgrid.dsl.diagnostic.Diagnostic;
import mgrid.dsl.diagnostic.DiagnosticLog;
import mgrid.dsl.diagnostic.Mistake;
import mgrid.dsl.source.ModelLimits;
import mgrid.dsl.source.Span;
import mgrid.dsl.syntax.Spans;

/** Checks each declaration against its kind, and merges templates into what extends them. */
final class StructureBuilder {
  private final ModelFiles files;
  private final DiagnosticLog findings;
  private final Scope top = new Scope(Optional.empty(), Catalogue.KINDS);
  private final Templates templates;
  private final Set<Declaration> merged = new HashSet<>();
  private int declarations;

  StructureBuilder(ModelFiles files, DiagnosticLog findings) {
    this.files = files;
    this.findings = findings;
    this.templates = new Templates(files, findings);
  }

  Structure build() {
    for (Statement statement : files.statements(Statement.class)) {
      if (statement instanceof Param param) {
        attempt(() -> declare(param));
      } else if (statement instanceof Declaration declaration && !declaration.isTemplate()) {
        attempt(() -> declare(declaration, top, Set.of()));
      }
    }
    Set<Declaration> used = Set.copyOf(merged);
    Map<String, Element> standalone = new LinkedHashMap<>();
    templates
        .byName()
        .forEach(
            (name, template) -> {
              Kind kind = Catalogue.kind(template.getKind().getText()).orElseThrow();
              Element element = new Element(kind, name, top);
              attempt(() -> merge(template, element));
              standalone.put(name, element);
            });
    return new Structure(files, top, standalone, used);
  }

  private void declare(Param param) {
    Symbol earlier = top.named().get(param.getName().getText());
    if (earlier != null) {
      throw duplicate(param.getName(), earlier);
    }
    top.name(param.getName().getText(), new Symbol.Parameter(param));
  }

  /**
   * @param inherited the elements of this scope that came from a template, and may be amended
   */
  private void declare(Declaration declaration, Scope scope, Set<Element> inherited) {
    Kind kind = Heads.kindOf(declaration, scope, findings);
    Heads.namingError(declaration, kind).ifPresent(findings::add);
    boolean named = kind.naming() == Kind.Naming.NAMED;
    if (named && declaration.getName() == null) {
      return;
    }
    Word word = named ? declaration.getName() : declaration.getKind();
    Symbol earlier = (named ? scope.named() : scope.unnamed()).get(word.getText());
    Element element = new Element(kind, word.getText(), scope);
    if (earlier instanceof Element same
        && same.kind().equals(kind)
        && (same.declarations().isEmpty() || inherited.contains(same))) {
      element = same;
    } else if (earlier != null) {
      throw duplicate(word, earlier);
    } else {
      scope.name(word.getText(), element);
    }
    if (element.declarations().isEmpty()) {
      scope.declare(element);
    }
    merge(declaration, element);
  }

  private void merge(Declaration declaration, Element element) {
    List<Declaration> layers = List.of(declaration);
    try {
      layers = templates.layersOf(declaration);
    } catch (Mistake mistake) {
      findings.add(mistake);
      element.markIncomplete();
    }
    for (Declaration layer : layers) {
      element.add(layer);
      merged.add(layer);
      if (++declarations > ModelLimits.DECLARATIONS) {
        throw declarations > ModelLimits.DECLARATIONS + 1 ? Mistake.consequence() : tooMany(layer);
      }
      Map<String, Assignment> written = new HashMap<>();
      layer.getAssignments().forEach(each -> attempt(() -> assign(each, element, written)));
      Set<Element> inherited = new HashSet<>(element.inner().elements());
      for (Declaration child : layer.getChildren()) {
        attempt(() -> declare(child, element.inner(), inherited));
        inherited.removeIf(each -> each.declarations().contains(child));
      }
    }
  }

  private void assign(Assignment assignment, Element element, Map<String, Assignment> written) {
    Span span = Spans.of(assignment.getTarget());
    String name = span.text();
    Optional<Property> property = element.kind().property(name);
    if (property.isEmpty()) {
      Diagnostic unknown = Names.unknownProperty(assignment, element.kind());
      // The property that was meant is not reported as missing as well.
      unknown.fixes().forEach(fix -> findings.skipped(List.of(fix.replacement().split("\\W+"))));
      throw new Mistake(unknown);
    }
    Assignment earlier = written.putIfAbsent(name, assignment);
    if (earlier != null) {
      throw new Mistake(
          Code.DUPLICATE_PROPERTY
              .at(
                  span,
                  name + " is already set on " + Spans.of(earlier).seenFrom(span),
                  "remove one of the two")
              .fixedBy("Remove this one", Spans.of(assignment), ""));
    }
    element.assign(property.get(), assignment);
  }

  private static Mistake duplicate(Word word, Symbol earlier) {
    Span span = Spans.of(word);
    Span first =
        earlier instanceof Element element
            ? element.head().orElse(span)
            : Spans.of(((Symbol.Parameter) earlier).declaration().getName());
    boolean single = earlier instanceof Element element && !element.isNamed();
    return new Mistake(
        Code.DUPLICATE_NAME,
        span,
        word.getText() + " is already declared on " + first.seenFrom(span),
        single ? "merge the two into one" : "rename one of the two");
  }

  private static Mistake tooMany(Declaration last) {
    return new Mistake(
        Code.TOO_LARGE,
        Spans.of(last.getKind()),
        "the model has more than "
            + ModelLimits.DECLARATIONS
            + " declarations, counting those from templates",
        "use count for identical units");
  }

  private void attempt(Runnable step) {
    try {
      step.run();
    } catch (Mistake mistake) {
      findings.add(mistake);
    }
  }
}
