package mgrid.eclipse.navigation;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import mgrid.catalogue.problem.BadInputException;
import mgrid.dsl.source.Source;
import mgrid.eclipse.workbench.EditorHandler;
import mgrid.eclipse.workbench.Editors;
import mgrid.eclipse.workbench.Services;
import mgrid.eclipse.workbench.WorkspaceFiles;
import mgrid.ide.text.Edit;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.PerformChangeOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.ui.texteditor.ITextEditor;

/**
 * Renames what is at the cursor in every file of the workspace, as one change that can be undone.
 */
public final class RenameHandler extends EditorHandler {
  @Override
  protected void run(ITextEditor editor, Source source, ITextSelection selection)
      throws CoreException {
    String old = Services.language().nameToRename(source, selection.getOffset()).text();
    InputDialog dialog =
        new InputDialog(
            editor.getSite().getShell(), "Rename", "New name for " + old + ":", old, null);
    if (dialog.open() != Window.OK) {
      return;
    }
    List<Edit> edits =
        Services.language().rename(source, selection.getOffset(), dialog.getValue().strip());
    Map<Path, List<Edit>> byFile =
        edits.stream()
            .collect(
                Collectors.groupingBy(
                    edit ->
                        edit.span()
                            .source()
                            .file()
                            .orElse(Path.of(""))
                            .toAbsolutePath()
                            .normalize()));
    if (edits.stream().allMatch(edit -> edit.span().source().name().equals(source.name()))) {
      Editors.apply(editor, edits);
      return;
    }
    CompositeChange all = new CompositeChange("Rename " + old);
    byFile.forEach((file, own) -> all.add(changeOf(file, own)));
    all.initializeValidationData(new NullProgressMonitor());
    PerformChangeOperation operation = new PerformChangeOperation(all);
    operation.setUndoManager(RefactoringCore.getUndoManager(), all.getName());
    ResourcesPlugin.getWorkspace().run(operation, null);
    if (operation.getValidationStatus().hasFatalError()) {
      throw new BadInputException(
          "cannot-rename",
          operation.getValidationStatus().getMessageMatchingSeverity(RefactoringStatus.FATAL),
          "nothing was changed");
    }
  }

  private static Change changeOf(Path path, List<Edit> edits) {
    IFile file =
        WorkspaceFiles.fileOf(path)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "cannot-rename",
                        path + " has the name too, and is outside the workspace",
                        "open its folder as a project"));
    TextFileChange change = new TextFileChange(file.getName(), file);
    change.setEdit(Editors.textEdit(edits));
    return change;
  }
}
