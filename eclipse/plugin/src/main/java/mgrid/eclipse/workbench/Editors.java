package mgrid.eclipse.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mgrid.dsl.source.Span;
import mgrid.ide.text.Edit;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPartService;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.jspecify.annotations.Nullable;

/** What commands do with editors. All of it runs on the UI thread. */
public final class Editors {
  private Editors() {}

  public static IWorkbenchPage activePage() {
    return PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
  }

  public static IDocument documentOf(ITextEditor editor) {
    return editor.getDocumentProvider().getDocument(editor.getEditorInput());
  }

  public static ITextSelection selectionOf(ITextEditor editor) {
    return (ITextSelection) editor.getSelectionProvider().getSelection();
  }

  /**
   * Does something with the editor of a new viewer, as soon as that has all its actions. A viewer
   * that is no editor's, such as that of a preview, is left alone.
   */
  public static void onceWhole(ITextViewer viewer, Consumer<ITextEditor> work) {
    AtomicBoolean done = new AtomicBoolean();
    Runnable attempt =
        () ->
            showing(viewer)
                .filter(
                    editor ->
                        editor.getAction(ITextEditorActionConstants.SHOW_INFORMATION) != null
                            && !done.getAndSet(true))
                .ifPresent(work);
    Widget text = viewer.getTextWidget();
    // For an editor that is restored at start-up, when its window may not be listed yet.
    later(text, attempt);
    IPartListener2 opened =
        new IPartListener2() {
          @Override
          public void partOpened(IWorkbenchPartReference part) {
            attempt.run();
          }
        };
    for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
      IPartService parts = window.getPartService();
      parts.addPartListener(opened);
      text.addListener(SWT.Dispose, event -> parts.removePartListener(opened));
    }
  }

  private static Optional<ITextEditor> showing(ITextViewer viewer) {
    return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
        .flatMap(window -> Stream.of(window.getPages()))
        .flatMap(page -> Stream.of(page.getEditorReferences()))
        .flatMap(
            reference ->
                Stream.ofNullable(Adapters.adapt(reference.getEditor(false), ITextEditor.class)))
        .filter(editor -> viewer.equals(editor.getAdapter(ITextViewer.class)))
        .findFirst();
  }

  /** Empty for a file that opens in something other than a text editor. */
  public static Optional<ITextEditor> open(Path file) {
    try {
      IEditorPart part =
          IDE.openEditorOnFileStore(
              activePage(),
              EFS.getLocalFileSystem().fromLocalFile(file.toAbsolutePath().normalize().toFile()));
      return Optional.ofNullable(Adapters.adapt(part, ITextEditor.class));
    } catch (PartInitException e) {
      MessageDialog.openError(null, "Cannot Open " + file.getFileName(), e.getMessage());
      return Optional.empty();
    }
  }

  /** Opens a span's file, and selects the span. */
  public static void reveal(Span span) {
    span.source()
        .file()
        .flatMap(Editors::open)
        .ifPresent(editor -> editor.selectAndReveal(span.start(), span.end() - span.start()));
  }

  /** Makes edits as one step that can be undone, if the file can be written. */
  public static void apply(ITextEditor editor, List<Edit> edits) {
    if (editor instanceof ITextEditorExtension2 guarded && !guarded.validateEditorInputState()) {
      return;
    }
    IRewriteTarget target = editor.getAdapter(IRewriteTarget.class);
    target.beginCompoundChange();
    try {
      textEdit(edits).apply(documentOf(editor), TextEdit.NONE);
    } catch (BadLocationException e) {
      Services.log(e);
    } finally {
      target.endCompoundChange();
    }
  }

  public static TextEdit textEdit(List<Edit> edits) {
    MultiTextEdit all = new MultiTextEdit();
    for (Edit edit : edits) {
      all.addChild(
          new ReplaceEdit(
              edit.span().start(), edit.span().end() - edit.span().start(), edit.replacement()));
    }
    return all;
  }

  public static IRegion regionOf(Span span) {
    return new Region(span.start(), span.end() - span.start());
  }

  /**
   * Runs something on the UI thread later, if a widget is still there then. May be called from any
   * thread.
   */
  public static void later(@Nullable Widget widget, Runnable work) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    if (widget != null && !display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (!widget.isDisposed()) {
              work.run();
            }
          });
    }
  }
}
