package mgrid.eclipse.editor;

import mgrid.eclipse.workbench.Services;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.jspecify.annotations.Nullable;

/** Turns the model editor's keys on while it has the focus, so that other editors keep theirs. */
final class KeyScope implements Listener {
  private final IContextService contexts =
      PlatformUI.getWorkbench().getService(IContextService.class);
  private @Nullable IContextActivation activation;

  private KeyScope() {}

  static void followFocusOf(Control control) {
    KeyScope scope = new KeyScope();
    control.addListener(SWT.FocusIn, scope);
    control.addListener(SWT.FocusOut, scope);
    control.addListener(SWT.Dispose, scope);
  }

  @Override
  public void handleEvent(Event event) {
    if (activation != null) {
      contexts.deactivateContext(activation);
    }
    activation =
        event.type == SWT.FocusIn
            ? contexts.activateContext(Services.PLUGIN_ID + ".editing")
            : null;
  }
}
