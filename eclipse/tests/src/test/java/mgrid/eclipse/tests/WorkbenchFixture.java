package mgrid.eclipse.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.function.Executable;

/**
 * A new project in the running workbench. Tests run on the UI thread, and know the plug-in only by
 * what it shows.
 */
abstract class WorkbenchFixture {
  static final String HEAD = "microgrid Test\nproject { lifetime = 20 yr  discount_rate = 5 % }\n";
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final AtomicInteger PROJECTS = new AtomicInteger();

  final IWorkbench workbench = PlatformUI.getWorkbench();
  final IWorkbenchPage page = workbench.getActiveWorkbenchWindow().getActivePage();
  final IProject project =
      ResourcesPlugin.getWorkspace().getRoot().getProject("village" + PROJECTS.incrementAndGet());
  private final List<IStatus> faults = new CopyOnWriteArrayList<>();
  private final ILogListener faultListener = (status, plugin) -> noteIfOurs(status);

  @BeforeEach
  void createProject() throws CoreException {
    Platform.addLogListener(faultListener);
    project.create(null);
    project.open(null);
    workbench.showPerspective("mgrid.eclipse.perspective", page.getWorkbenchWindow());
  }

  @AfterEach
  void clearWorkspace() throws CoreException {
    page.closeAllEditors(false);
    Optional.ofNullable(page.findView("mgrid.eclipse.result")).ifPresent(page::hideView);
    for (IProject each : project.getWorkspace().getRoot().getProjects()) {
      each.delete(true, true, null);
    }
    Platform.removeLogListener(faultListener);
    assertEquals(List.of(), faults);
  }

  IFile save(String name, String text) throws CoreException {
    IFile file = project.getFile(name);
    InputStream bytes = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    if (file.exists()) {
      file.setContents(bytes, IResource.FORCE, null);
    } else {
      file.create(bytes, true, null);
    }
    return file;
  }

  /** Opens a model, with the cursor at its {@code |}. */
  ITextEditor open(String marked) throws CoreException {
    ITextEditor editor =
        (ITextEditor) IDE.openEditor(page, save("model.mgrid", marked.replace("|", "")));
    editor.selectAndReveal(Math.max(0, marked.indexOf('|')), 0);
    return editor;
  }

  static IDocument document(ITextEditor editor) {
    return editor.getDocumentProvider().getDocument(editor.getEditorInput());
  }

  void execute(String command) throws CommandException {
    workbench.getService(IHandlerService.class).executeCommand(command, null);
  }

  /** Gives an editor the keyboard, which no window manager is there to do. */
  ITextEditor focus(ITextEditor editor) throws Exception {
    Control text = editor.getAdapter(ITextViewer.class).getTextWidget();
    Keyboard.xdotool("mousemove", "0", "0");
    text.getShell().forceActive();
    editor.setFocus();
    await(text::isFocusControl, focused -> focused);
    return editor;
  }

  /** As xdotool names them, such as ctrl+space. */
  static void press(String... keys) throws Exception {
    for (String key : keys) {
      Keyboard.xdotool("key", key);
    }
  }

  static void type(String text) throws Exception {
    Keyboard.xdotool("type", text);
  }

  /**
   * Opens a dialog that blocks, and works it from inside its event loop.
   *
   * @param use must close it
   */
  void inDialog(Executable open, Executable use) throws Throwable {
    CompletableFuture<Void> used = new CompletableFuture<>();
    workbench.getDisplay().timerExec(20, () -> useOnceOpen(use, used));
    open.execute();
    await(used::isDone, done -> done);
    used.get();
  }

  private void useOnceOpen(Executable use, CompletableFuture<Void> used) {
    if (poppedUp(Shell.class).stream().noneMatch(shell -> shell.getDefaultButton() != null)) {
      workbench.getDisplay().timerExec(20, () -> useOnceOpen(use, used));
      return;
    }
    try {
      use.execute();
      used.complete(null);
    } catch (Throwable failure) {
      used.completeExceptionally(failure);
      poppedUp(Shell.class).forEach(Shell::close);
    }
  }

  /** Of the dialog that is showing, by the start of its text. */
  Button button(String start) {
    return poppedUp(Button.class).stream()
        .filter(button -> button.getText().replace("&", "").startsWith(start))
        .findFirst()
        .orElseThrow();
  }

  void click(String start) {
    Button button = button(start);
    button.setSelection(true);
    button.notifyListeners(SWT.Selection, new Event());
  }

  /** Every row of every table in the window, with a bar between its cells. */
  List<String> tableRows() {
    return shown(Table.class)
        .flatMap(table -> Stream.of(table.getItems()))
        .map(
            row ->
                IntStream.range(0, Math.max(1, row.getParent().getColumnCount()))
                    .mapToObj(row::getText)
                    .collect(Collectors.joining("|")))
        .toList();
  }

  String selectedText() {
    return ((ITextSelection)
            ((ITextEditor) page.getActiveEditor()).getSelectionProvider().getSelection())
        .getText();
  }

  /** Lets the workbench run until a value passes a test, and returns that value. */
  <T> T await(Callable<T> value, Predicate<T> test) throws Exception {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (true) {
      boolean busy = workbench.getDisplay().readAndDispatch();
      T found = value.call();
      if (test.test(found)) {
        return found;
      }
      assertTrue(System.nanoTime() < deadline, () -> "Gave up waiting, at: " + found);
      Thread.sleep(busy ? 0 : 10);
    }
  }

  /** The widgets of one type in the pop-ups and dialogs that are showing. */
  <T> List<T> poppedUp(Class<T> type) {
    return Stream.of(workbench.getDisplay().getShells())
        .filter(shell -> shell.isVisible() && !shell.equals(page.getWorkbenchWindow().getShell()))
        .flatMap(shell -> inside(shell, type))
        .toList();
  }

  /** The widgets of one type that the window shows. */
  <T> Stream<T> shown(Class<T> type) {
    return inside(page.getWorkbenchWindow().getShell(), type);
  }

  /** The first words of the rows of the proposal pop-up. */
  List<String> proposals() {
    return poppedUp(Table.class).stream()
        .flatMap(table -> Stream.of(table.getItems()))
        .map(row -> row.getText().split("  ", 2)[0])
        .toList();
  }

  void choose(String proposal) {
    Table table = poppedUp(Table.class).get(0);
    table.setSelection(proposals().indexOf(proposal));
    table.notifyListeners(SWT.DefaultSelection, new Event());
  }

  /** Every row of every tree in the window that is expanded, with its columns joined. */
  List<String> treeRows() {
    return shown(Tree.class).flatMap(tree -> rows(tree.getItems())).toList();
  }

  static <T> Stream<T> inside(Control control, Class<T> type) {
    Stream<T> own =
        type.isInstance(control) && control.isVisible()
            ? Stream.of(type.cast(control))
            : Stream.empty();
    return control instanceof Composite parent
        ? Stream.concat(own, Stream.of(parent.getChildren()).flatMap(child -> inside(child, type)))
        : own;
  }

  private static Stream<String> rows(TreeItem[] items) {
    return Stream.of(items)
        .flatMap(item -> Stream.concat(Stream.of(item.getText()), rows(item.getItems())));
  }

  private void noteIfOurs(IStatus status) {
    Throwable fault = status.getException();
    if (fault != null
        && Stream.of(fault.getStackTrace())
            .map(StackTraceElement::getClassName)
            .anyMatch(name -> name.startsWith("mgrid.") && !name.contains(".tests."))) {
      faults.add(status);
    }
  }
}
