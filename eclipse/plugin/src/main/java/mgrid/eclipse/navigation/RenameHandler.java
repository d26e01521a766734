package mgrid.eclipse.navigation;

import mgrid.dsl.source.Source;
import mgrid.eclipse.workbench.EditorHandler;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ltk.ui.refactoring.RefactoringWizard;
import org.eclipse.ltk.ui.refactoring.RefactoringWizardOpenOperation;
import org.eclipse.ltk.ui.refactoring.UserInputWizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.texteditor.ITextEditor;

/** Asks for a new name for what is at the cursor, and offers a preview of the changes. */
public final class RenameHandler extends EditorHandler {
  @Override
  protected void run(ITextEditor editor, Source source, ITextSelection selection) {
    RenameRefactoring rename = new RenameRefactoring(source, selection.getOffset());
    RefactoringWizard wizard =
        new RefactoringWizard(rename, RefactoringWizard.DIALOG_BASED_USER_INTERFACE) {
          @Override
          protected void addUserInputPages() {
            addPage(new NamePage(rename));
          }
        };
    wizard.setDefaultPageTitle(rename.getName());
    try {
      new RefactoringWizardOpenOperation(wizard).run(editor.getSite().getShell(), rename.getName());
    } catch (InterruptedException cancelled) {
      // This is how Eclipse says that the user cancelled. No thread was interrupted.
    }
  }

  private static final class NamePage extends UserInputWizardPage {
    private final RenameRefactoring rename;

    NamePage(RenameRefactoring rename) {
      super("name");
      this.rename = rename;
    }

    @Override
    public void createControl(Composite parent) {
      Composite row = new Composite(parent, SWT.NONE);
      GridLayoutFactory.swtDefaults().numColumns(2).applyTo(row);
      new Label(row, SWT.NONE).setText("New na&me:");
      Text name = new Text(row, SWT.BORDER);
      GridDataFactory.fillDefaults().grab(true, false).applyTo(name);
      name.setText(rename.oldName());
      name.selectAll();
      name.addListener(
          SWT.Modify,
          event -> {
            String typed = name.getText().strip();
            rename.setNewName(typed);
            setPageComplete(!typed.isEmpty() && !typed.equals(rename.oldName()));
          });
      setPageComplete(false);
      setControl(row);
      name.setFocus();
    }
  }
}
