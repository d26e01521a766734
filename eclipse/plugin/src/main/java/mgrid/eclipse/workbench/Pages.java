package mgrid.eclipse.workbench;

import java.net.MalformedURLException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;

/** Opens HTML files, inside Eclipse where it has a browser of its own. It runs on the UI thread. */
public final class Pages {
  private static final String BROWSER = "org.eclipse.ui.browser.editor";

  private Pages() {}

  public static boolean openInside() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    return workbench.getEditorRegistry().findEditor(BROWSER) != null
        && workbench.getBrowserSupport().isInternalWebBrowserAvailable();
  }

  /** Returns the editor that shows it, if one does. */
  public static Optional<IEditorPart> open(Path file) {
    try {
      if (openInside()) {
        return Optional.ofNullable(
            IDE.openEditor(Editors.activePage(), file.toUri(), BROWSER, true));
      }
      PlatformUI.getWorkbench()
          .getBrowserSupport()
          .getExternalBrowser()
          .openURL(file.toUri().toURL());
    } catch (PartInitException | MalformedURLException e) {
      MessageDialog.openError(
          null, "No Browser", "No browser could be started. Open this file in one:\n\n" + file);
    }
    return Optional.empty();
  }
}
