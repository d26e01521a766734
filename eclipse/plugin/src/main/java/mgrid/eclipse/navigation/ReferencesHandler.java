package mgrid.eclipse.navigation;

import java.util.List;
import mgrid.catalogue.problem.BadInputException;
import mgrid.dsl.source.Source;
import mgrid.dsl.source.Span;
import mgrid.dsl.structure.Occurrence;
import mgrid.eclipse.workbench.EditorHandler;
import mgrid.eclipse.workbench.Editors;
import mgrid.eclipse.workbench.Services;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.dialogs.ListDialog;
import org.eclipse.ui.texteditor.ITextEditor;

/** Lists the uses of the name at the cursor, and goes to the one that is chosen. */
public final class ReferencesHandler extends EditorHandler {
  @Override
  protected void run(ITextEditor editor, Source source, ITextSelection selection) {
    List<Span> uses =
        Services.language().references(source, selection.getOffset()).stream()
            .map(Occurrence::span)
            .toList();
    if (uses.isEmpty()) {
      throw new BadInputException("no-name", "there is no name here", "put the cursor on one");
    }
    ListDialog dialog = new ListDialog(editor.getSite().getShell());
    dialog.setTitle("References");
    dialog.setMessage("Where " + uses.get(0).text() + " is named:");
    dialog.setWidthInChars(90);
    dialog.setContentProvider(ArrayContentProvider.getInstance());
    dialog.setLabelProvider(LabelProvider.createTextProvider(use -> label((Span) use)));
    dialog.setInput(uses);
    if (dialog.open() == Window.OK && dialog.getResult().length > 0) {
      Editors.reveal((Span) dialog.getResult()[0]);
    }
  }

  private static String label(Span use) {
    String file = use.source().file().map(path -> String.valueOf(path.getFileName())).orElse("");
    return file + ":" + use.line() + "   " + use.source().line(use.line() - 1).strip();
  }
}
