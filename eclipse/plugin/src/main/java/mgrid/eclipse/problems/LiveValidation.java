package mgrid.eclipse.problems;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mgrid.catalogue.problem.Problem;
import mgrid.catalogue.problem.Severity;
import mgrid.dsl.diagnostic.Diagnostic;
import mgrid.dsl.source.Source;
import mgrid.eclipse.editor.AfterTyping;
import mgrid.eclipse.workbench.Editors;
import mgrid.eclipse.workbench.Services;
import mgrid.eclipse.workbench.WorkspaceFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.widgets.Display;

/**
 * Checks the text in an editor. A file outside the workspace can have no markers, so it is
 * annotated.
 */
public final class LiveValidation extends AfterTyping {
  private static final String ANNOTATIONS = "org.eclipse.ui.workbench.texteditor.";

  /** Marks the annotations that this class makes. */
  private static final class Underline extends Annotation {
    Underline(Problem problem) {
      super(ANNOTATIONS + kindOf(problem.severity()), false, problem.message());
    }
  }

  public LiveValidation() {
    super(LiveValidation::check);
  }

  @Override
  public void install(ITextViewer viewer) {
    super.install(viewer);
    Editors.onceWhole(viewer, editor -> ModelHover.install(editor, viewer));
  }

  /** Edits that are dropped when the editor closes must not leave their markers behind. */
  @Override
  public void uninstall() {
    Optional<IFile> file =
        Optional.ofNullable(getDocument())
            .flatMap(WorkspaceFiles::pathOf)
            .flatMap(WorkspaceFiles::fileOf);
    super.uninstall();
    file.ifPresent(
        closed -> Display.getCurrent().asyncExec(() -> ModelChecker.SHARED.textChanged(closed)));
  }

  private static void check(ITextViewer viewer, Source source) {
    Optional<IFile> file = source.file().flatMap(WorkspaceFiles::fileOf);
    if (file.isPresent()) {
      ModelChecker.SHARED.textChanged(file.get());
    } else if (viewer instanceof ISourceViewer editor && editor.getAnnotationModel() != null) {
      annotate(editor.getAnnotationModel(), Services.language().problems(source));
    }
  }

  private static void annotate(IAnnotationModel model, List<Diagnostic> problems) {
    List<Annotation> old = new ArrayList<>();
    model.getAnnotationIterator().forEachRemaining(old::add);
    Map<Annotation, Position> added = new HashMap<>();
    problems.forEach(
        each -> added.put(new Underline(each.problem()), Markers.underlineOf(each.span())));
    ((IAnnotationModelExtension) model)
        .replaceAnnotations(
            old.stream().filter(Underline.class::isInstance).toArray(Annotation[]::new), added);
  }

  private static String kindOf(Severity severity) {
    return switch (severity) {
      case ERROR -> "error";
      case WARNING -> "warning";
      case NOTE -> "info";
    };
  }
}
