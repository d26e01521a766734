package mgrid.eclipse;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import mgrid.eclipse.workbench.Pages;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.FileLocator;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;

/** Opens the manual, which the build makes from the project's docs. */
public final class ManualHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    try {
      // The whole folder is unpacked, so that the links between the pages work.
      URL folder = FileLocator.toFileURL(FrameworkUtil.getBundle(getClass()).getEntry("manual/"));
      Pages.open(new File(folder.getPath(), "index.html").toPath());
      return null;
    } catch (IOException e) {
      throw new ExecutionException("The manual could not be unpacked", e);
    }
  }
}
