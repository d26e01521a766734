package mgrid.eclipse.editor;

import mgrid.dsl.source.Source;
import mgrid.eclipse.workbench.EditorHandler;
import mgrid.eclipse.workbench.Editors;
import mgrid.ide.view.Formatting;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.texteditor.ITextEditor;

/** Lays the model out as {@code mgrid format} does. */
public final class FormatHandler extends EditorHandler {
  @Override
  protected void run(ITextEditor editor, Source source, ITextSelection selection) {
    Editors.apply(editor, Formatting.edits(source));
  }
}
