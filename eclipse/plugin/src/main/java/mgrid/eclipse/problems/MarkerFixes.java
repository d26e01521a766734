package mgrid.eclipse.problems;

import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import mgrid.dsl.diagnostic.Diagnostic;
import mgrid.dsl.source.Source;
import mgrid.eclipse.workbench.Editors;
import mgrid.eclipse.workbench.Services;
import mgrid.eclipse.workbench.WorkspaceFiles;
import mgrid.ide.text.Edit;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;

/** The quick fixes of a marker, in the editor and in the Problems view. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {

  @Override
  public boolean hasResolutions(IMarker marker) {
    return marker.getAttribute(Markers.FIXABLE, false);
  }

  /** The text may have changed since the marker was made, so its problem is found again. */
  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    String message = marker.getAttribute(IMarker.MESSAGE, "");
    int start = marker.getAttribute(IMarker.CHAR_START, 0);
    return WorkspaceFiles.pathOf(marker.getResource())
        .filter(file -> hasResolutions(marker) && Files.isRegularFile(file))
        .flatMap(
            file ->
                Services.language().problems(new WorkspaceFiles().read(file)).stream()
                    .filter(each -> each.problem().message().equals(message))
                    .min(Comparator.comparingInt(each -> Math.abs(each.span().start() - start))))
        .stream()
        .flatMap(problem -> problem.fixes().stream())
        .map(Resolution::new)
        .toArray(IMarkerResolution[]::new);
  }

  /** Opens its file and makes the change, unless the text is no longer the one that it is for. */
  static void apply(Diagnostic.Fix fix) {
    Source source = fix.span().source();
    source
        .file()
        .flatMap(Editors::open)
        .filter(editor -> Editors.documentOf(editor).get().equals(source.text()))
        .ifPresent(
            editor -> {
              Editors.apply(editor, List.of(new Edit(fix.span(), fix.replacement())));
              editor.selectAndReveal(fix.span().start() + fix.replacement().length(), 0);
            });
  }

  private record Resolution(Diagnostic.Fix fix) implements IMarkerResolution {
    @Override
    public String getLabel() {
      return fix.title();
    }

    @Override
    public void run(IMarker marker) {
      apply(fix);
    }
  }
}
