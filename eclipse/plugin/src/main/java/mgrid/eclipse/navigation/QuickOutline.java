package mgrid.eclipse.navigation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import mgrid.eclipse.workbench.Editors;
import mgrid.ide.view.OutlineItem;
import org.eclipse.jface.dialogs.PopupDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.viewers.TreePath;
import org.eclipse.jface.viewers.TreeSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;

/** The outline in a pop-up. Typing narrows it by name, and Enter goes to the selected row. */
final class QuickOutline extends PopupDialog {
  private static final Point SIZE = new Point(440, 380);

  private final ITextEditor editor;
  private final List<OutlineItem> items;
  private @Nullable Text field;

  QuickOutline(ITextEditor editor, List<OutlineItem> items) {
    super(
        editor.getSite().getShell(),
        INFOPOPUPRESIZE_SHELLSTYLE,
        true,
        false,
        false,
        false,
        false,
        null,
        null);
    this.editor = editor;
    this.items = items;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    Text typed = new Text(area, SWT.SINGLE);
    field = typed;
    typed.setMessage("Type a name");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(typed);
    TreeViewer tree = new TreeViewer(area, SWT.SINGLE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tree.getTree());
    OutlineTree.configure(tree);
    tree.setInput(items);
    OutlineTree.select(tree, items, Editors.selectionOf(editor).getOffset());

    typed.addListener(SWT.Modify, event -> narrow(tree, typed.getText().strip()));
    typed.addListener(SWT.DefaultSelection, event -> go(tree));
    typed.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP) {
            tree.getTree().setFocus();
          }
        });
    tree.getTree().addListener(SWT.DefaultSelection, event -> go(tree));
    return area;
  }

  @Override
  protected Control getFocusControl() {
    return Objects.requireNonNull(field);
  }

  @Override
  protected Point getDefaultSize() {
    return SIZE;
  }

  @Override
  protected Point getDefaultLocation(Point size) {
    Control text = editor.getAdapter(ITextViewer.class).getTextWidget();
    return text.toDisplay(
        (text.getSize().x - size.x) / 2, Math.max(0, (text.getSize().y - size.y) / 2));
  }

  private void narrow(TreeViewer tree, String typed) {
    List<OutlineItem> matching = matching(items, typed);
    tree.setInput(matching);
    if (!typed.isEmpty()) {
      tree.expandAll();
    }
    List<OutlineItem> path = new ArrayList<>();
    List<OutlineItem> level = matching;
    while (!level.isEmpty()) {
      OutlineItem first = level.get(0);
      path.add(first);
      level = matches(first, typed) ? List.of() : first.children();
    }
    if (!path.isEmpty()) {
      tree.setSelection(new TreeSelection(new TreePath(path.toArray())), true);
    }
  }

  /** A block that does not match stays for the sake of those of its rows that do. */
  private static List<OutlineItem> matching(List<OutlineItem> items, String typed) {
    return items.stream()
        .map(
            item ->
                matches(item, typed)
                    ? item
                    : new OutlineItem(
                        item.name(),
                        item.detail(),
                        item.role(),
                        item.whole(),
                        item.word(),
                        matching(item.children(), typed)))
        .filter(item -> matches(item, typed) || !item.children().isEmpty())
        .toList();
  }

  private static boolean matches(OutlineItem item, String typed) {
    return item.name().toLowerCase(Locale.ROOT).contains(typed.toLowerCase(Locale.ROOT));
  }

  private void go(TreeViewer tree) {
    if (tree.getStructuredSelection().getFirstElement() instanceof OutlineItem item) {
      close();
      OutlineTree.reveal(item, editor);
    }
  }
}
