package mgrid.eclipse.problems;

import java.util.List;
import java.util.OptionalInt;
import mgrid.dsl.diagnostic.Diagnostic;
import mgrid.dsl.source.Source;
import mgrid.eclipse.editor.HelpHtml;
import mgrid.eclipse.workbench.Editors;
import mgrid.eclipse.workbench.Services;
import mgrid.eclipse.workbench.WorkspaceFiles;
import mgrid.ide.text.Skeleton;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.information.IInformationProvider;
import org.eclipse.jface.text.information.IInformationProviderExtension;
import org.eclipse.jface.text.information.IInformationProviderExtension2;
import org.eclipse.jface.text.information.InformationPresenter;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.jspecify.annotations.Nullable;

/**
 * Shows the problems at a place with their fixes, or else the help for its word. It replaces the
 * Generic Editor's hover, which keeps room for every provider and does not wrap a message.
 */
final class ModelHover
    implements ITextHover,
        ITextHoverExtension,
        ITextHoverExtension2,
        IInformationProvider,
        IInformationProviderExtension,
        IInformationProviderExtension2 {
  private static final int WIDTH_CHARACTERS = 80;
  private static final int HEIGHT_LINES = 24;
  private static final IInformationControlCreator HELP =
      parent -> new DefaultInformationControl(parent, false);

  private volatile IInformationControlCreator creator = HELP;

  /** For the pointer and for F2. Call it once the editor is set up, or that would undo it. */
  static void install(ITextEditor editor, ITextViewer viewer) {
    viewer.setTextHover(new ModelHover(), IDocument.DEFAULT_CONTENT_TYPE);
    InformationPresenter presenter = new InformationPresenter(HELP);
    presenter.setInformationProvider(new ModelHover(), IDocument.DEFAULT_CONTENT_TYPE);
    presenter.setSizeConstraints(WIDTH_CHARACTERS, HEIGHT_LINES, false, true);
    presenter.install(viewer);
    viewer.getTextWidget().addDisposeListener(event -> presenter.uninstall());
    IAction show =
        new Action() {
          @Override
          public void run() {
            presenter.showInformation();
          }
        };
    show.setActionDefinitionId(ITextEditorActionDefinitionIds.SHOW_INFORMATION);
    editor.setAction(ITextEditorActionConstants.SHOW_INFORMATION, show);
  }

  /** This is asked on the UI thread, so it looks at the tokens alone. */
  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    Skeleton skeleton = new Skeleton(WorkspaceFiles.sourceOf(viewer.getDocument()));
    OptionalInt index = skeleton.tokenAt(offset);
    return index.isPresent()
        ? Editors.regionOf(skeleton.span(skeleton.tokens().get(index.getAsInt())))
        : new Region(offset, 0);
  }

  @Override
  public @Nullable Object getHoverInfo2(ITextViewer viewer, IRegion region) {
    Source source = WorkspaceFiles.sourceOf(viewer.getDocument());
    List<Diagnostic> problems =
        Services.language().problems(source).stream()
            .filter(
                each ->
                    Markers.underlineOf(each.span())
                        .overlapsWith(region.getOffset(), region.getLength()))
            .toList();
    if (!problems.isEmpty()) {
      creator = ProblemPopup::new;
      return new ProblemPopup.Content(problems);
    }
    creator = HELP;
    return Services.language()
        .hover(source, region.getOffset())
        .map(hover -> HelpHtml.of(hover.help()))
        .orElse(null);
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return creator;
  }

  @Override
  public IRegion getSubject(ITextViewer viewer, int offset) {
    return getHoverRegion(viewer, offset);
  }

  @Override
  public @Nullable Object getInformation2(ITextViewer viewer, IRegion subject) {
    return getHoverInfo2(viewer, subject);
  }

  @Override
  public IInformationControlCreator getInformationPresenterControlCreator() {
    return creator;
  }

  @Override
  @SuppressWarnings("deprecation") // The interface still requires it.
  public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
    return null;
  }

  @Override
  @SuppressWarnings("deprecation") // The interface still requires it.
  public @Nullable String getInformation(ITextViewer viewer, IRegion subject) {
    return null;
  }
}
