package mgrid.eclipse;

import mgrid.eclipse.problems.ModelChecker;
import org.eclipse.ui.IStartup;

/** Has the workspace's models checked before any is opened. */
public final class Startup implements IStartup {
  @Override
  public void earlyStartup() {
    ModelChecker.SHARED.start();
  }
}
