package mgrid.eclipse.problems;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mgrid.dsl.diagnostic.Diagnostic;
import mgrid.dsl.source.Span;
import mgrid.eclipse.workbench.Services;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.jface.text.Position;

/** Problems as the markers that editors and the Problems view show. */
final class Markers {
  static final String TYPE = Services.PLUGIN_ID + ".problem";
  static final String CODE = "code";
  static final String FIXABLE = "fixable";

  private Markers() {}

  /** A problem that remains keeps its marker, which the user may be on the way to. */
  static void replace(IFile file, List<Diagnostic> problems) {
    ICoreRunnable update =
        monitor -> {
          List<IMarker> old =
              new ArrayList<>(List.of(file.findMarkers(TYPE, false, IResource.DEPTH_ZERO)));
          for (Diagnostic problem : problems) {
            String message = problem.problem().message();
            Optional<IMarker> same =
                old.stream()
                    .filter(each -> message.equals(each.getAttribute(IMarker.MESSAGE, "")))
                    .findFirst();
            same.ifPresent(old::remove);
            (same.isPresent() ? same.get() : file.createMarker(TYPE))
                .setAttributes(attributesOf(problem));
          }
          file.getWorkspace().deleteMarkers(old.toArray(IMarker[]::new));
        };
    try {
      file.getWorkspace().run(update, null, IWorkspace.AVOID_UPDATE, null);
    } catch (CoreException e) {
      // A file that was deleted while it was checked needs no markers.
      if (file.exists()) {
        Services.log(e);
      }
    }
  }

  /** A place between two characters would get no underline, so it takes the one before it. */
  static Position underlineOf(Span span) {
    return span.start() == span.end() && span.start() > 0
        ? new Position(span.start() - 1, 1)
        : new Position(span.start(), span.end() - span.start());
  }

  private static Map<String, Object> attributesOf(Diagnostic found) {
    int severity =
        switch (found.problem().severity()) {
          case ERROR -> IMarker.SEVERITY_ERROR;
          case WARNING -> IMarker.SEVERITY_WARNING;
          case NOTE -> IMarker.SEVERITY_INFO;
        };
    Position underline = underlineOf(found.span());
    return Map.of(
        IMarker.SEVERITY,
        severity,
        IMarker.MESSAGE,
        found.problem().message(),
        IMarker.LINE_NUMBER,
        found.span().line(),
        IMarker.CHAR_START,
        underline.offset,
        IMarker.CHAR_END,
        underline.offset + underline.length,
        CODE,
        found.problem().code(),
        FIXABLE,
        !found.fixes().isEmpty());
  }
}
