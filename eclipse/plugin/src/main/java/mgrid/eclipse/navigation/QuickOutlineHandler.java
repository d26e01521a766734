package mgrid.eclipse.navigation;

import mgrid.dsl.source.Source;
import mgrid.eclipse.workbench.EditorHandler;
import mgrid.ide.view.OutlineItem;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.texteditor.ITextEditor;

/** Opens the outline in a pop-up. */
public final class QuickOutlineHandler extends EditorHandler {
  @Override
  protected void run(ITextEditor editor, Source source, ITextSelection selection) {
    new QuickOutline(editor, OutlineItem.of(source)).open();
  }
}
