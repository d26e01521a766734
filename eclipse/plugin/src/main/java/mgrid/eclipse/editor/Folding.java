package mgrid.eclipse.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import mgrid.dsl.source.Source;
import mgrid.eclipse.workbench.Editors;
import mgrid.ide.view.Fold;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;

/** Keeps the editor's folds in step with the text. One that is still there stays as it is. */
public final class Folding extends AfterTyping {
  public Folding() {
    super(
        (viewer, source) -> {
          Set<Position> wanted =
              Fold.of(source).stream().map(Folding::linesOf).collect(Collectors.toSet());
          Editors.later(viewer.getTextWidget(), () -> show(viewer, source, wanted));
        });
  }

  private static void show(ITextViewer viewer, Source source, Set<Position> wanted) {
    ProjectionAnnotationModel model =
        viewer instanceof ProjectionViewer folding ? folding.getProjectionAnnotationModel() : null;
    if (model == null || !viewer.getDocument().get().equals(source.text())) {
      return;
    }
    List<Annotation> gone = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            fold -> {
              if (!wanted.remove(model.getPosition(fold))) {
                gone.add(fold);
              }
            });
    Map<Annotation, Position> added = new HashMap<>();
    wanted.forEach(position -> added.put(new ProjectionAnnotation(), position));
    model.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
  }

  private static Position linesOf(Fold fold) {
    Source source = fold.span().source();
    int start = source.startOfLine(fold.span().line() - 1);
    return new Position(start, source.startOfLine(fold.span().atEnd().line()) - start);
  }
}
