package mgrid.eclipse.help;

import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.help.IContext;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.help.AbstractHelpUI;

/** Answers every request for help with the manual. */
public final class ManualAsHelp extends AbstractHelpUI {
  @Override
  public void displayHelp() {
    SafeRunner.run(
        () ->
            PlatformUI.getWorkbench()
                .getService(IHandlerService.class)
                .executeCommand("mgrid.eclipse.manual", null));
  }

  @Override
  public void displaySearch() {
    displayHelp();
  }

  @Override
  public void displayDynamicHelp() {
    displayHelp();
  }

  @Override
  public void displayContext(IContext context, int x, int y) {
    displayHelp();
  }

  @Override
  public void displayHelpResource(String href) {
    displayHelp();
  }

  @Override
  public boolean isContextHelpDisplayed() {
    return false;
  }
}
