package mgrid.eclipse.navigation;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgrid.dsl.source.Source;
import mgrid.eclipse.editor.AfterTyping;
import mgrid.eclipse.editor.ThemeColours;
import mgrid.eclipse.workbench.Editors;
import mgrid.ide.view.OutlineItem;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider.IStyledLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.jspecify.annotations.Nullable;

/** The statements of a model as a tree. Choosing one selects it in the editor. */
final class OutlinePage extends ContentOutlinePage {
  private final ITextEditor editor;
  private final AfterTyping updates = new AfterTyping(this::textChanged);

  OutlinePage(ITextEditor editor) {
    this.editor = editor;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    tree.setContentProvider(new Items());
    tree.setLabelProvider(new DelegatingStyledCellLabelProvider(new Labels()));
    tree.getTree().addListener(SWT.Selection, event -> reveal(event.item));
    updates.install(editor.getAdapter(ITextViewer.class));
  }

  @Override
  public void dispose() {
    updates.uninstall();
    super.dispose();
  }

  private void reveal(@Nullable Widget row) {
    if (row != null && row.getData() instanceof OutlineItem item) {
      editor.selectAndReveal(item.word().start(), item.word().end() - item.word().start());
    }
  }

  private void textChanged(ITextViewer viewer, Source source) {
    List<OutlineItem> items = OutlineItem.of(source);
    Editors.later(getControl(), () -> show(items));
  }

  /** The items are new each time, so what was expanded is told by its name. */
  private void show(List<OutlineItem> items) {
    TreeViewer tree = getTreeViewer();
    Set<String> expanded =
        Stream.of(tree.getExpandedElements())
            .map(item -> ((OutlineItem) item).name())
            .collect(Collectors.toSet());
    tree.setInput(items);
    tree.setExpandedElements(
        blocks(items).filter(item -> expanded.contains(item.name())).toArray());
  }

  private static Stream<OutlineItem> blocks(List<OutlineItem> items) {
    return items.stream()
        .filter(item -> !item.children().isEmpty())
        .flatMap(item -> Stream.concat(Stream.of(item), blocks(item.children())));
  }

  private static final class Items implements ITreeContentProvider {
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
