package mgrid.eclipse.navigation;

import java.util.Optional;
import mgrid.eclipse.workbench.Editors;
import mgrid.eclipse.workbench.Services;
import mgrid.eclipse.workbench.WorkspaceFiles;
import mgrid.ide.navigation.Link;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.jspecify.annotations.Nullable;

/** F3, and a click with Ctrl held. Every Generic Editor asks, whatever it shows. */
public final class DefinitionLinks extends AbstractHyperlinkDetector {

  @Override
  public IHyperlink @Nullable [] detectHyperlinks(
      ITextViewer viewer, IRegion region, boolean several) {
    return Optional.ofNullable(viewer.getDocument())
        .filter(WorkspaceFiles::isModel)
        .flatMap(
            document ->
                Services.language()
                    .definition(WorkspaceFiles.sourceOf(document), region.getOffset()))
        .map(link -> new IHyperlink[] {new Definition(link)})
        .orElse(null);
  }

  private record Definition(Link link) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return Editors.regionOf(link.from());
    }

    @Override
    public String getTypeLabel() {
      return "Definition";
    }

    @Override
    public String getHyperlinkText() {
      return "Open Definition";
    }

    @Override
    public void open() {
      Editors.reveal(link.to());
    }
  }
}
