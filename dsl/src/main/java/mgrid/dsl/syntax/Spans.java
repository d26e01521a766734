package mgrid.dsl.syntax;

import java.util.stream.Collectors;
import mgrid.dsl.ast.TextLiteral;
import mgrid.dsl.diagnostic.Wording;
import mgrid.dsl.source.Source;
import mgrid.dsl.source.Span;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.ITextRegion;

/** Leads from a node of a syntax tree back to its text. */
public final class Spans {
  private Spans() {}

  public static Span of(EObject node) {
    ITextRegion region = NodeModelUtils.getNode(node).getTextRegion();
    return sourceOf(node).span(region.getOffset(), region.getOffset() + region.getLength());
  }

  public static Source sourceOf(EObject node) {
    EObject root = EcoreUtil.getRootContainer(node);
    return ((Origin) EcoreUtil.getExistingAdapter(root, Origin.class)).source;
  }

  /** The text of some nodes on one line, without comments. */
  public static String label(Span span) {
    return Wording.oneLine(
        Scanner.scan(span.text()).stream()
            .map(token -> token.isHidden() ? " " : token.text())
            .collect(Collectors.joining()));
  }

  /** A backslash escapes only a quote or another backslash, so Windows paths stay as written. */
  public static String content(TextLiteral literal) {
    return content(literal.getText());
  }

  /** The same, for the text of a string with its quotes. */
  public static String content(String quoted) {
    return quoted.substring(1, quoted.length() - 1).replaceAll("\\\\([\"\\\\])", "$1");
  }

  /** The string that has this content. */
  public static String quoted(String content) {
    return '"' + content.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  static void attach(EObject root, Source source) {
    root.eAdapters().add(new Origin(source));
  }

  private static final class Origin extends AdapterImpl {
    private final Source source;

    Origin(Source source) {
      this.source = source;
    }

    @Override
    public boolean isAdapterForType(Object type) {
      return Origin.class.equals(type);
    }
  }
}
