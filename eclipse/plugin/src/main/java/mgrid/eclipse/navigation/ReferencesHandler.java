package mgrid.eclipse.navigation;

import java.util.List;
import mgrid.catalogue.problem.BadInputException;
import mgrid.dsl.source.Source;
import mgrid.dsl.structure.Occurrence;
import mgrid.eclipse.workbench.EditorHandler;
import mgrid.eclipse.workbench.Services;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.ui.texteditor.ITextEditor;

/** Lists the uses of the name at the cursor in the Search view. */
public final class ReferencesHandler extends EditorHandler {
  @Override
  protected void run(ITextEditor editor, Source source, ITextSelection selection) {
    List<Occurrence> here = Services.language().occurrences(source, selection.getOffset());
    if (here.isEmpty()) {
      throw new BadInputException("no-name", "there is no name here", "put the cursor on one");
    }
    NewSearchUI.runQueryInBackground(
        new ReferenceSearch(source, selection.getOffset(), here.get(0).span().text()));
  }
}
