package mgrid.eclipse.run;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import mgrid.eclipse.workbench.Pages;
import mgrid.report.Table;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/** What came of the latest command: its text, its rankings, and a link to its report. */
public final class ResultView extends ViewPart {
  public static final String ID = "mgrid.eclipse.result";

  private final Map<Path, IEditorPart> browsers = new HashMap<>();
  private @Nullable Composite area;

  /**
   * May be called from any thread. The report opens at once where Eclipse has a browser of its own.
   */
  static void show(Path model, Outcome outcome) {
    PlatformUI.getWorkbench()
        .getDisplay()
        .asyncExec(
            () -> {
              for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
                SafeRunner.run(
                    () -> {
                      IWorkbenchPage page = window.getActivePage();
                      ResultView view =
                          (ResultView) page.showView(ID, null, IWorkbenchPage.VIEW_CREATE);
                      page.bringToTop(view);
                      view.set(model, outcome);
                    });
              }
            });
  }

  @Override
  public void createPartControl(Composite parent) {
    area = parent;
    GridLayoutFactory.swtDefaults().margins(5, 2).spacing(0, 2).applyTo(parent);
    new Label(parent, SWT.NONE).setText("Open a model, and choose Microgrid > Optimize.");
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(area).setFocus();
  }

  private void set(Path model, Outcome outcome) {
    Composite parent = Objects.requireNonNull(area);
    Stream.of(parent.getChildren()).forEach(Control::dispose);
    Link heading = new Link(parent, SWT.NONE);
    String name = String.valueOf(model.getFileName()).replace("&", "&&").replace("<", "\\<");
    heading.setText(name + (outcome.report().isPresent() ? "    <a>Open the report</a>" : ""));
    heading.addListener(SWT.Selection, event -> outcome.report().ifPresent(this::openReport));
    CTabFolder tabs = new CTabFolder(parent, SWT.FLAT);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);

    StyledText summary = new StyledText(tabs, SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
    summary.setFont(JFaceResources.getTextFont());
    summary.setAlwaysShowScrollBars(false);
    summary.setText(outcome.text());
    addTab(tabs, "Summary", summary);
    outcome.tables().forEach(table -> addTab(tabs, table.title(), gridOf(tabs, table)));
    tabs.setSelection(0);
    parent.layout();
    outcome.report().filter(any -> Pages.openInside()).ifPresent(this::openReport);
  }

  private static void addTab(CTabFolder tabs, String title, Control content) {
    CTabItem tab = new CTabItem(tabs, SWT.NONE);
    tab.setText(title);
    tab.setControl(content);
  }

  private static Control gridOf(Composite parent, Table table) {
    TableViewer grid = new TableViewer(parent, SWT.FULL_SELECTION | SWT.H_SCROLL | SWT.V_SCROLL);
    for (int i = 0; i < table.header().size(); i++) {
      int index = i;
      TableViewerColumn column =
          new TableViewerColumn(grid, i < table.textColumns() ? SWT.LEFT : SWT.RIGHT);
      column.getColumn().setText(table.header().get(i));
      column.setLabelProvider(
          ColumnLabelProvider.createTextProvider(
              row -> String.valueOf(((List<?>) row).get(index))));
    }
    // The last column takes the room that is left, which would part numbers from their row.
    new TableViewerColumn(grid, SWT.NONE)
        .setLabelProvider(ColumnLabelProvider.createTextProvider(row -> ""));
    grid.setContentProvider(ArrayContentProvider.getInstance());
    grid.setInput(table.rows());
    grid.getTable().setHeaderVisible(true);
    Stream.of(grid.getTable().getColumns()).forEach(TableColumn::pack);
    return grid.getControl();
  }

  private void openReport(Path file) {
    // The report of an earlier run would not be loaded again.
    Optional.ofNullable(browsers.remove(file))
        .ifPresent(old -> old.getSite().getPage().closeEditor(old, false));
    Pages.open(file).ifPresent(browser -> browsers.put(file, browser));
  }
}
