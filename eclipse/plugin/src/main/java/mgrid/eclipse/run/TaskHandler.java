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
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;

/**
 * Starts a command's task on the selected model, or else the one in the active editor, as saved.
 */
public final class TaskHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Optional<Path> model = selected(event).or(() -> edited(event));
    Shell shell = HandlerUtil.getActiveShell(event);
    Optional<Task> task = model.flatMap(file -> taskOf(event.getCommand().getId(), file, shell));
    if (task.isPresent() && saveModels() && !TaskJob.start(task.get())) {
      MessageDialog.openInformation(
          shell,
          "mgrid",
          "This model is still being run. Wait for it, or cancel it in the Progress view.");
    }
    return null;
  }

  /** Empty if the user cancels its dialog. */
  private static Optional<Task> taskOf(String command, Path model, Shell shell) {
    Tasks tasks = new Tasks(model);
    return switch (command.substring(command.lastIndexOf('.') + 1)) {
      case "simulate" -> Optional.of(tasks.simulate());
      case "optimize" -> Optional.of(tasks.optimize(SearchChoices.NONE));
      case "optimizeWithOptions" -> new OptimizeDialog(shell, model).ask().map(tasks::optimize);
      case "lock" -> Optional.of(tasks.lock());
      case "verify" -> Optional.of(tasks.verify());
      case "diff" -> new DiffDialog(shell, model).ask();
      default -> throw new IllegalArgumentException(command);
    };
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
