package mgrid.eclipse.navigation;

import java.util.Comparator;
import java.util.stream.Stream;
import mgrid.dsl.source.Span;
import mgrid.eclipse.workbench.Editors;
import mgrid.eclipse.workbench.WorkspaceFiles;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider.IStyledLabelProvider;
import org.eclipse.jface.viewers.IStructuredContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.search.ui.text.AbstractTextSearchViewPage;
import org.eclipse.search.ui.text.Match;

/** The page of the Search view that lists the uses of a name, one to a row. */
public final class ReferencesPage extends AbstractTextSearchViewPage {
  public ReferencesPage() {
    super(FLAG_LAYOUT_FLAT);
  }

  @Override
  protected void configureTableViewer(TableViewer table) {
    table.setContentProvider((IStructuredContentProvider) ReferencesPage::uses);
    table.setLabelProvider(new DelegatingStyledCellLabelProvider(new Labels()));
  }

  @Override
  protected void configureTreeViewer(TreeViewer tree) {
    throw new IllegalStateException("The page has only the flat layout");
  }

  @Override
  protected void elementsChanged(Object[] changed) {
    getViewer().refresh();
  }

  @Override
  protected void clear() {
    getViewer().refresh();
  }

  /** The Search view has kept the offset up with any edits. */
  @Override
  protected void showMatch(Match match, int offset, int length, boolean activate) {
    ((Span) match.getElement())
        .source()
        .file()
        .flatMap(Editors::open)
        .ifPresent(editor -> editor.selectAndReveal(offset, length));
    if (!activate) {
      getSite().getPage().activate(getViewPart());
    }
  }

  private static Object[] uses(Object search) {
    return Stream.of(((ReferenceSearch) search).getElements())
        .map(Span.class::cast)
        .sorted(
            Comparator.comparing((Span use) -> use.source().name()).thenComparingInt(Span::start))
        .toArray();
  }

  private static final class Labels extends LabelProvider implements IStyledLabelProvider {
    @Override
    public StyledString getStyledText(Object element) {
      Span use = (Span) element;
      String file =
          use.source()
              .file()
              .flatMap(WorkspaceFiles::fileOf)
              .map(each -> each.getFullPath().makeRelative().toString())
              .orElse(use.source().name());
      return new StyledString(file + ":" + use.line() + "   ", StyledString.QUALIFIER_STYLER)
          .append(use.source().line(use.line() - 1).strip());
    }
  }
}
