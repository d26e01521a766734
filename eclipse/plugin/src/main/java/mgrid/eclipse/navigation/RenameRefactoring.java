package mgrid.eclipse.navigation;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import mgrid.catalogue.problem.BadInputException;
import mgrid.dsl.source.Source;
import mgrid.eclipse.workbench.Editors;
import mgrid.eclipse.workbench.Services;
import mgrid.eclipse.workbench.WorkspaceFiles;
import mgrid.ide.text.Edit;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.DocumentChange;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextChange;
import org.eclipse.ltk.core.refactoring.TextFileChange;

/** Renames something in every file of the workspace, as one change that can be undone. */
final class RenameRefactoring extends Refactoring {
  private final Source source;
  private final int offset;
  private final String oldName;
  private String newName;
  private List<Change> changes = List.of();

  /** Throws {@link BadInputException} if there is nothing to rename at the offset. */
  RenameRefactoring(Source source, int offset) {
    this.source = source;
    this.offset = offset;
    oldName = Services.language().nameToRename(source, offset).text();
    newName = oldName;
  }

  String oldName() {
    return oldName;
  }

  void setNewName(String name) {
    newName = name;
  }

  @Override
  public String getName() {
    return "Rename " + oldName;
  }

  @Override
  public RefactoringStatus checkInitialConditions(IProgressMonitor monitor) {
    return new RefactoringStatus();
  }

  @Override
  public RefactoringStatus checkFinalConditions(IProgressMonitor monitor) {
    try {
      Map<Path, List<Edit>> byFile =
          Services.language().rename(source, offset, newName).stream()
              .collect(
                  Collectors.groupingBy(
                      RenameRefactoring::fileOf, TreeMap::new, Collectors.toList()));
      changes =
          byFile.entrySet().stream().map(each -> changeOf(each.getKey(), each.getValue())).toList();
      return new RefactoringStatus();
    } catch (BadInputException refused) {
      return RefactoringStatus.createFatalErrorStatus(refused.getMessage());
    }
  }

  @Override
  public Change createChange(IProgressMonitor monitor) {
    return new CompositeChange(getName(), changes.toArray(Change[]::new));
  }

  private static Path fileOf(Edit edit) {
    return edit.span().source().file().orElse(Path.of("")).toAbsolutePath().normalize();
  }

  private static Change changeOf(Path path, List<Edit> edits) {
    String name = String.valueOf(path.getFileName());
    TextChange change =
        WorkspaceFiles.fileOf(path)
            .<TextChange>map(file -> new TextFileChange(name, file))
            .or(() -> WorkspaceFiles.documentOf(path).map(open -> new DocumentChange(name, open)))
            .orElseThrow(
                () ->
                    new BadInputException(
                        "cannot-rename",
                        path + " has the name too, and is outside the workspace",
                        "open its folder as a project"));
    change.setEdit(Editors.textEdit(edits));
    return change;
  }
}
