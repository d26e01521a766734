package mgrid.eclipse;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import mgrid.api.StarterProject;
import mgrid.catalogue.problem.BadInputException;
import mgrid.eclipse.workbench.Editors;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.ide.IDE;

/** Creates the project that {@code mgrid init} does, and opens its model. */
public final class NewMicrogridWizard extends Wizard implements INewWizard {
  private final TemplatePage page = new TemplatePage();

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
      Path model = StarterProject.create(folder, page.template).get(0);
      ICoreRunnable create =
          monitor -> {
            project.create(description, null);
            project.open(null);
            // Eclipse sets an encoding only for an empty folder, and warns of a project that has
            // none.
            project.setDefaultCharset(StandardCharsets.UTF_8.name(), null);
          };
      project.getWorkspace().run(create, null);
      IDE.openEditor(Editors.activePage(), project.getFile(String.valueOf(model.getFileName())));
      return true;
    } catch (BadInputException e) {
      page.setErrorMessage(e.problem().cause() + "; choose another name or location");
    } catch (CoreException e) {
      page.setErrorMessage(e.getMessage());
    }
    return false;
  }

  /** The usual name and location, and below them the model to start from. */
  private static final class TemplatePage extends WizardNewProjectCreationPage {
    private StarterProject.Template template = StarterProject.Template.VILLAGE;

    TemplatePage() {
      super("project");
    }

    @Override
    public void createControl(Composite parent) {
      super.createControl(parent);
      Group group = new Group((Composite) getControl(), SWT.NONE);
      group.setText("Start from");
      GridLayoutFactory.swtDefaults().applyTo(group);
      GridDataFactory.fillDefaults().grab(true, false).applyTo(group);
      for (StarterProject.Template each : StarterProject.Template.values()) {
        Button choice = new Button(group, SWT.RADIO);
        choice.setText(each.description());
        choice.setSelection(each == template);
        choice.addListener(
            SWT.Selection, event -> template = choice.getSelection() ? each : template);
      }
    }
  }
}
