package mgrid.eclipse.editor;

import java.util.Optional;
import java.util.OptionalInt;
import mgrid.eclipse.workbench.Editors;
import mgrid.eclipse.workbench.Services;
import mgrid.eclipse.workbench.WorkspaceFiles;
import mgrid.ide.help.Help;
import mgrid.ide.help.Hover;
import mgrid.ide.text.Skeleton;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.ui.editors.text.EditorsUI;
import org.jspecify.annotations.Nullable;

/** Shows the help for the word under the pointer. */
public final class HelpHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {

  /** In the little HTML that Eclipse's plain pop-ups understand. */
  static String html(Help help) {
    StringBuilder html =
        new StringBuilder("<b>" + escape(help.title()) + "</b><br>" + escape(help.meaning()));
    html.append(help.facts().isEmpty() ? "" : "<br>");
    help.facts()
        .forEach(fact -> html.append("<br><b>" + fact.name() + ":</b> " + escape(fact.text())));
    return html.toString();
  }

  @Override
  public @Nullable String getHoverInfo2(ITextViewer viewer, IRegion region) {
    return at(viewer, region.getOffset()).map(hover -> html(hover.help())).orElse(null);
  }

  @Override
  @SuppressWarnings("deprecation") // The interface still requires it.
  public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
    return getHoverInfo2(viewer, region);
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
  public IInformationControlCreator getHoverControlCreator() {
    return parent -> new DefaultInformationControl(parent, EditorsUI.getTooltipAffordanceString());
  }

  private static Optional<Hover> at(ITextViewer viewer, int offset) {
    return Services.language().hover(WorkspaceFiles.sourceOf(viewer.getDocument()), offset);
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
