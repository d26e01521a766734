package mgrid.eclipse.workbench;

import mgrid.catalogue.problem.BadInputException;
import mgrid.dsl.source.Source;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;

/** A command on the model in the active editor. What the services refuse is shown in a dialog. */
public abstract class EditorHandler extends AbstractHandler {

  protected abstract void run(ITextEditor editor, Source source, ITextSelection selection)
      throws CoreException;

  @Override
  public final @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    ITextEditor editor = Adapters.adapt(HandlerUtil.getActiveEditor(event), ITextEditor.class);
    if (editor != null) {
      try {
        run(
            editor,
            WorkspaceFiles.sourceOf(Editors.documentOf(editor)),
            Editors.selectionOf(editor));
      } catch (BadInputException | CoreException refused) {
        MessageDialog.openError(editor.getSite().getShell(), "mgrid", refused.getMessage());
      }
    }
    return null;
  }
}
