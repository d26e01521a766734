package mgrid.eclipse.editor;

import java.util.List;
import mgrid.dsl.source.Source;
import mgrid.eclipse.workbench.Editors;
import mgrid.eclipse.workbench.Services;
import mgrid.ide.view.Highlight;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextAttribute;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.rules.RuleBasedScanner;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.jface.util.PropertyChangeEvent;
import org.jspecify.annotations.Nullable;

/**
 * Colours an edited line at once from its tokens, and the whole text by meaning when typing pauses.
 * It lives as long as its editor does, so it also turns the editor's keys on.
 */
public final class Colouring extends PresentationReconciler {
  private final AfterTyping analysis = new AfterTyping(this::analyse);
  private final IPropertyChangeListener recolour = this::themeChanged;
  private @Nullable ITextViewer viewer;
  private volatile Analysed latest = new Analysed("", List.of());

  private record Analysed(String text, List<Highlight> highlights) {}

  @Override
  public void install(ITextViewer installed) {
    viewer = installed;
    Repairer repairer = new Repairer();
    setDamager(repairer, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(repairer, IDocument.DEFAULT_CONTENT_TYPE);
    super.install(installed);
    analysis.install(installed);
    ThemeColours.registry().addListener(recolour);
    KeyScope.followFocusOf(installed.getTextWidget());
  }

  @Override
  public void uninstall() {
    ThemeColours.registry().removeListener(recolour);
    analysis.uninstall();
    super.uninstall();
  }

  private void analyse(ITextViewer shown, Source source) {
    latest = new Analysed(source.text(), Services.language().highlights(source));
    Editors.later(shown.getTextWidget(), shown::invalidateTextPresentation);
  }

  private void themeChanged(PropertyChangeEvent event) {
    if (viewer != null && ThemeColours.has(event.getProperty())) {
      Editors.later(viewer.getTextWidget(), viewer::invalidateTextPresentation);
    }
  }

  /** Takes the lines that an edit damages from its superclass, but none of its tokens. */
  private final class Repairer extends DefaultDamagerRepairer {
    Repairer() {
      super(new RuleBasedScanner());
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
      Analysed known = latest;
      String text = fDocument.get();
      int done = damage.getOffset();
      int end = done + damage.getLength();
      for (Highlight each :
          known.text().equals(text)
              ? known.highlights()
              : Highlight.lexical(Source.ofText("", text))) {
        int from = Math.max(each.start(), done);
        int to = Math.min(each.end(), end);
        if (from < to) {
          plain(presentation, done, from);
          addRange(presentation, from, to - from, ThemeColours.styleOf(each.role()));
          done = to;
        }
      }
      plain(presentation, done, end);
    }

    private void plain(TextPresentation presentation, int from, int to) {
      if (from < to) {
        addRange(presentation, from, to - from, new TextAttribute(null));
      }
    }
  }
}
