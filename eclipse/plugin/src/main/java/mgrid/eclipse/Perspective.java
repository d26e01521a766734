package mgrid.eclipse;

import java.util.stream.Stream;
import mgrid.eclipse.run.ResultView;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The files on the left, the outline on the right, and the problems and the result below. */
public final class Perspective implements IPerspectiveFactory {
  private static final String PROGRESS_VIEW = "org.eclipse.ui.views.ProgressView";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    layout.addView(IPageLayout.ID_PROJECT_EXPLORER, IPageLayout.LEFT, 0.17f, editors);
    IFolderLayout below = layout.createFolder("below", IPageLayout.BOTTOM, 0.7f, editors);
    below.addView(IPageLayout.ID_PROBLEM_VIEW);
    below.addView(ResultView.ID);
    below.addPlaceholder(NewSearchUI.SEARCH_VIEW_ID);
    below.addPlaceholder(PROGRESS_VIEW);
    layout.addView(IPageLayout.ID_OUTLINE, IPageLayout.RIGHT, 0.76f, editors);
    layout.addNewWizardShortcut("mgrid.eclipse.newMicrogrid");
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.file");
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
    Stream.of(
            IPageLayout.ID_PROJECT_EXPLORER,
            IPageLayout.ID_PROBLEM_VIEW,
            IPageLayout.ID_OUTLINE,
            ResultView.ID,
            NewSearchUI.SEARCH_VIEW_ID,
            PROGRESS_VIEW)
        .forEach(layout::addShowViewShortcut);
  }
}
