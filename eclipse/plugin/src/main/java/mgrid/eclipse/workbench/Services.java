package mgrid.eclipse.workbench;

import java.util.Objects;
import mgrid.api.Mgrid;
import mgrid.ide.LanguageService;
import org.eclipse.core.runtime.Platform;
import org.jspecify.annotations.Nullable;

/** The language services and the log, which the whole workbench shares. */
public final class Services {
  public static final String PLUGIN_ID = "mgrid.eclipse";

  private static volatile @Nullable LanguageService language;

  private Services() {}

  /** The plug-in calls this when it starts. */
  public static void open() {
    language = new LanguageService(new WorkspaceFiles(), Mgrid.dataAccess());
  }

  public static LanguageService language() {
    return Objects.requireNonNull(language);
  }

  /** For a fault that the user can do nothing about. */
  public static void log(Throwable fault) {
    Platform.getLog(Services.class).error("mgrid: internal fault; please report it", fault);
  }
}
