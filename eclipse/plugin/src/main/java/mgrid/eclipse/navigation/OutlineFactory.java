package mgrid.eclipse.navigation;

import mgrid.eclipse.workbench.Editors;
import mgrid.eclipse.workbench.WorkspaceFiles;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;

/** Gives an outline to the editors that show a model. */
public final class OutlineFactory implements IAdapterFactory {
  @Override
  public <T> @Nullable T getAdapter(Object adaptable, Class<T> type) {
    if (!(adaptable instanceof ITextEditor editor) || editor.getDocumentProvider() == null) {
      return null;
    }
    IDocument document = Editors.documentOf(editor);
    return document != null
            && WorkspaceFiles.isModel(document)
            && editor.getAdapter(ITextViewer.class) != null
        ? type.cast(new OutlinePage(editor))
        : null;
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {IContentOutlinePage.class};
  }
}
