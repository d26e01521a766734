package mgrid.eclipse;

import java.nio.file.Path;
import mgrid.api.StarterProject;
import mgrid.catalogue.problem.BadInputException;
import mgrid.eclipse.workbench.Editors;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.ide.IDE;

/** Creates the project that {@code mgrid init} does, and opens its model. */
public final class NewMicrogridWizard extends Wizard implements INewWizard {
  private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("New Microgrid");
    page.setTitle("New Microgrid");
    page.setDescription("Create a project with a small model that runs as it is.");
  }

  @Override
  public void addPages() {
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IProject project = page.getProjectHandle();
    IProjectDescription description =
        project.getWorkspace().newProjectDescription(project.getName());
    Path folder = page.getLocationPath().toFile().toPath();
    if (page.useDefaults()) {
      folder = folder.resolve(project.getName());
    } else {
      description.setLocationURI(page.getLocationURI());
    }
    try {
      // The files come first, so that a folder which already has a model is left untouched.
      Path model = StarterProject.create(folder).get(0);
      project.create(description, null);
      project.open(null);
      IDE.openEditor(Editors.activePage(), project.getFile(String.valueOf(model.getFileName())));
      return true;
    } catch (BadInputException e) {
      page.setErrorMessage(e.problem().cause() + "; choose another name or location");
    } catch (CoreException e) {
      page.setErrorMessage(e.getMessage());
    }
    return false;
  }
}
