package mgrid.eclipse.navigation;

import java.util.List;
import mgrid.eclipse.editor.ThemeColours;
import mgrid.ide.view.OutlineItem;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider.IStyledLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreePath;
import org.eclipse.jface.viewers.TreeSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;

/** The rows of an outline, in the view and in the pop-up. */
final class OutlineTree implements ITreeContentProvider {
  private OutlineTree() {}

  /** Its input is then a list of items. */
  static void configure(TreeViewer tree) {
    tree.setContentProvider(new OutlineTree());
    tree.setLabelProvider(new DelegatingStyledCellLabelProvider(new Labels()));
  }

  static void reveal(OutlineItem item, ITextEditor editor) {
    editor.selectAndReveal(item.word().start(), item.word().end() - item.word().start());
  }

  /** Selects the innermost row that holds a cursor. */
  static void select(TreeViewer tree, List<OutlineItem> items, int offset) {
    List<OutlineItem> path = OutlineItem.around(items, offset);
    tree.setSelection(
        path.isEmpty() ? TreeSelection.EMPTY : new TreeSelection(new TreePath(path.toArray())),
        true);
  }

  @Override
  public Object[] getElements(Object input) {
    return ((List<?>) input).toArray();
  }

  @Override
  public Object[] getChildren(Object item) {
    return ((OutlineItem) item).children().toArray();
  }

  @Override
  public @Nullable Object getParent(Object item) {
    return null;
  }

  @Override
  public boolean hasChildren(Object item) {
    return !((OutlineItem) item).children().isEmpty();
  }

  private static final class Labels extends LabelProvider implements IStyledLabelProvider {
    @Override
    public StyledString getStyledText(Object element) {
      OutlineItem item = (OutlineItem) element;
      return new StyledString(item.name())
          .append("  " + item.detail(), StyledString.QUALIFIER_STYLER);
    }

    @Override
    public Image getImage(Object item) {
      return ThemeColours.iconOf(((OutlineItem) item).role());
    }
  }
}
