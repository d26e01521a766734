package mgrid.eclipse;

import mgrid.eclipse.problems.ModelChecker;
import mgrid.eclipse.workbench.Services;
import org.eclipse.core.runtime.Plugin;
import org.osgi.framework.BundleContext;

/** Starts and stops what the whole workbench shares. */
public final class MgridPlugin extends Plugin {
  @Override
  public void start(BundleContext context) throws Exception {
    super.start(context);
    Services.open();
  }

  @Override
  public void stop(BundleContext context) throws Exception {
    ModelChecker.SHARED.stop();
    Services.language().close();
    super.stop(context);
  }
}
