package mgrid.dsl.structure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mgrid.catalogue.index.Catalogue;
import mgrid.dsl.ast.Declaration;
import mgrid.dsl.diagnostic.Code;
import mgrid.dsl.diagnostic.DiagnosticLog;
import mgrid.dsl.diagnostic.Mistake;
import mgrid.dsl.diagnostic.Spelling;
import mgrid.dsl.diagnostic.Wording;
import mgrid.dsl.source.ModelLimits;
import mgrid.dsl.source.Span;
import mgrid.dsl.syntax.Spans;

/** The templates of a model and its libraries. Their names are apart from all other names. */
final class Templates {
  private final Map<String, Declaration> byName = new LinkedHashMap<>();
  private final ModelFiles files;
  private final DiagnosticLog findings;

  Templates(ModelFiles files, DiagnosticLog findings) {
    this.files = files;
    this.findings = findings;
    files.statements(Declaration.class).stream().filter(Declaration::isTemplate).forEach(this::add);
  }

  Map<String, Declaration> byName() {
    return byName;
  }

  /** The templates that a declaration extends, the furthest first, and then itself. */
  List<Declaration> layersOf(Declaration declaration) {
    List<Declaration> layers = new ArrayList<>(List.of(declaration));
    while (layers.get(0).getBase() != null) {
      Span name = Spans.of(layers.get(0).getBase());
      Declaration base = find(name, declaration.getKind().getText());
      if (layers.contains(base)) {
        throw new Mistake(
            Code.CIRCULAR_DEFINITION,
            Spans.of(base.getBase()),
            "the template " + name.text() + " extends itself",
            "remove one extends to break the cycle");
      }
      if (layers.size() > ModelLimits.NESTING) {
        throw new Mistake(
            Code.TOO_DEEP,
            Spans.of(declaration.getBase()),
            "templates extend one another more than " + ModelLimits.NESTING + " deep",
            "join some of them");
      }
      layers.add(0, base);
    }
    return layers;
  }

  private Declaration find(Span name, String kind) {
    Declaration base = byName.get(name.text());
    if (base == null && (!files.isComplete() || findings.wasSkipped(name.text()))) {
      throw Mistake.consequence();
    }
    if (base == null) {
      throw new Mistake(
          Spelling.unknown(
              Code.UNKNOWN_TEMPLATE,
              name,
              "there is no template " + name.text(),
              byName.keySet(),
              "declare template " + kind + " " + name.text() + ", or import its library"));
    }
    if (!base.getKind().getText().equals(kind)) {
      throw new Mistake(
          Code.WRONG_TYPE,
          name,
          name.text() + " is a template for " + Wording.withArticle(base.getKind().getText()),
          Wording.withArticle(kind) + " can only extend a template " + kind);
    }
    return base;
  }

  private void add(Declaration template) {
    Span kind = Spans.of(template.getKind());
    if (template.getName() == null) {
      String cure = "write it as in template " + kind.text() + " Name { ... }";
      findings.add(Code.WRONG_NAMING.at(kind, "a template needs a name", cure));
      return;
    }
    Span name = Spans.of(template.getName());
    if (Catalogue.kind(kind.text()).isEmpty()) {
      findings.add(Heads.unknownKind(kind, Catalogue.allKinds()));
      findings.skipped(List.of(name.text()));
      return;
    }
    Declaration earlier = byName.putIfAbsent(name.text(), template);
    if (earlier != null) {
      String where = Spans.of(earlier.getName()).seenFrom(name);
      findings.add(
          Code.DUPLICATE_NAME.at(
              name,
              "the template " + name.text() + " is already declared on " + where,
              "rename one of the two"));
    }
  }
}
