package mgrid.eclipse.run;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import mgrid.eclipse.workbench.Editors;
import mgrid.eclipse.workbench.WorkspaceFiles;
import mgrid.ide.text.Workspace;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;

/** Optimizes the selected model, or else the one in the active editor, as it is saved. */
public final class OptimizeHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Optional<Path> model = selected(event).or(() -> edited(event));
    if (model.isPresent() && saveModels()) {
      OptimizeJob.start(model.get());
    }
    return null;
  }

  private static Optional<Path> selected(ExecutionEvent event) {
    Object first = HandlerUtil.getCurrentStructuredSelection(event).getFirstElement();
    return Optional.ofNullable(Adapters.adapt(first, IResource.class))
        .filter(resource -> resource.getName().endsWith(Workspace.EXTENSION))
        .flatMap(WorkspaceFiles::pathOf);
  }

  private static Optional<Path> edited(ExecutionEvent event) {
    return Optional.ofNullable(
            Adapters.adapt(HandlerUtil.getActiveEditor(event), ITextEditor.class))
        .map(Editors::documentOf)
        .flatMap(WorkspaceFiles::pathOf);
  }

  /** Any of them may be a library of this one. False if one is left unsaved. */
  private static boolean saveModels() {
    IWorkbenchPage page = Editors.activePage();
    return Stream.of(page.getDirtyEditors())
        .filter(editor -> editor.getEditorInput().getName().endsWith(Workspace.EXTENSION))
        .allMatch(editor -> page.saveEditor(editor, false) && !editor.isDirty());
  }
}
