package mgrid.eclipse.navigation;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgrid.dsl.source.Source;
import mgrid.eclipse.editor.AfterTyping;
import mgrid.eclipse.workbench.Editors;
import mgrid.ide.view.OutlineItem;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.jspecify.annotations.Nullable;

/** The statements of a model as a tree. Its selection and the editor's cursor follow each other. */
final class OutlinePage extends ContentOutlinePage {
  private final ITextEditor editor;
  private final AfterTyping updates = new AfterTyping(this::textChanged);
  private final ISelectionChangedListener cursor = event -> followCursor();
  private final IPostSelectionProvider cursorMoves;
  private List<OutlineItem> items = List.of();

  OutlinePage(ITextEditor editor) {
    this.editor = editor;
    cursorMoves = (IPostSelectionProvider) editor.getSelectionProvider();
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    OutlineTree.configure(tree);
    tree.getTree().addListener(SWT.Selection, event -> reveal(event.item));
    updates.install(editor.getAdapter(ITextViewer.class));
    cursorMoves.addPostSelectionChangedListener(cursor);
  }

  @Override
  public void dispose() {
    cursorMoves.removePostSelectionChangedListener(cursor);
    updates.uninstall();
    super.dispose();
  }

  private void reveal(@Nullable Widget row) {
    if (row != null && row.getData() instanceof OutlineItem item) {
      OutlineTree.reveal(item, editor);
    }
  }

  private void followCursor() {
    if (!getControl().isDisposed()
        && !getControl().isFocusControl()
        && editor.getSelectionProvider().getSelection() instanceof ITextSelection selection) {
      OutlineTree.select(getTreeViewer(), items, selection.getOffset());
    }
  }

  private void textChanged(ITextViewer viewer, Source source) {
    List<OutlineItem> found = OutlineItem.of(source);
    Editors.later(getControl(), () -> show(found));
  }

  /** The items are new each time, so what was expanded is told by its name. */
  private void show(List<OutlineItem> found) {
    TreeViewer tree = getTreeViewer();
    Set<String> expanded =
        Stream.of(tree.getExpandedElements())
            .map(item -> ((OutlineItem) item).name())
            .collect(Collectors.toSet());
    items = found;
    tree.setInput(items);
    tree.setExpandedElements(
        blocks(items).filter(item -> expanded.contains(item.name())).toArray());
    followCursor();
  }

  private static Stream<OutlineItem> blocks(List<OutlineItem> items) {
    return items.stream()
        .filter(item -> !item.children().isEmpty())
        .flatMap(item -> Stream.concat(Stream.of(item), blocks(item.children())));
  }
}
