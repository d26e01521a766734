package mgrid.eclipse.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.search.ui.text.TextSearchQueryProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.junit.jupiter.api.Test;

class EditorTest extends WorkbenchFixture {

  @Test
  void onlyTheUnitsThatFitAreProposed() throws Exception {
    ITextEditor editor = open(HEAD + "pv Array {\n  rating = 5 |\n");
    editor.getAction(ITextEditorActionConstants.CONTENT_ASSIST).run();
    assertEquals(
        List.of("kW", "W", "MW", "GW"),
        await(this::proposals, rows -> rows.contains("kW") && rows.size() < 5));
    choose("MW");
    assertEquals(HEAD + "pv Array {\n  rating = 5 MW\n", document(editor).get());
  }

  @Test
  void aUnitThatIsTypedInFullIsNotSwappedForALongerOne() throws Exception {
    ITextEditor editor = open(HEAD + "battery Bank {\n  capital = 5 USD/|");
    editor.getAction(ITextEditorActionConstants.CONTENT_ASSIST).run();
    await(this::proposals, rows -> rows.containsAll(List.of("USD/kWh", "USD/kW")));
    StyledText text = editor.getAdapter(ITextViewer.class).getTextWidget();
    text.insert("kW");
    text.setCaretOffset(text.getCharCount());
    text.notifyListeners(SWT.KeyDown, new Event());
    await(this::proposals, List::isEmpty);
  }

  @Test
  void aKindIsInsertedAsATemplateWithItsNameSelected() throws Exception {
    ITextEditor editor = open(HEAD + "|");
    editor.getAction(ITextEditorActionConstants.CONTENT_ASSIST).run();
    assertFalse(await(this::proposals, rows -> rows.contains("converter")).contains("project"));
    choose("converter");
    assertEquals(
        HEAD + "converter Converter {\n  rating = 1 kW\n  efficiency = 100 %\n}",
        document(editor).get());
    assertEquals(
        "Converter", ((ITextSelection) editor.getSelectionProvider().getSelection()).getText());
  }

  @Test
  void aHoverShowsTheComputedValue() throws Exception {
    ITextEditor editor =
        open(HEAD + "battery Bank {\n  power = 100 kW\n  capa|city = power * 4 h\n}\n");

    editor.getAction(ITextEditorActionConstants.SHOW_INFORMATION).run();
    String hover =
        await(
            () ->
                poppedUp(StyledText.class).stream()
                    .map(StyledText::getText)
                    .collect(Collectors.joining()),
            text -> !text.isEmpty());
    poppedUp(Shell.class).forEach(Shell::dispose);
    assertTrue(hover.startsWith("Bank.capacity") && hover.contains("Value: 400 kWh"), hover);
  }

  @Test
  void theOutlineFollowsTheTextAndLeadsBackToIt() throws Exception {
    ITextEditor editor = open(HEAD + "pv Array { rating = 5 kW }\n");
    await(this::treeRows, rows -> rows.contains("Array  pv"));
    document(editor).replace(HEAD.length(), 0, "load Town {\n  demand =\n");
    await(this::treeRows, rows -> rows.containsAll(List.of("Town  load", "Array  pv")));
    Event click = new Event();
    TreeItem row =
        shown(Tree.class)
            .flatMap(tree -> Stream.of(tree.getItems()))
            .filter(item -> item.getText().equals("Array  pv"))
            .findFirst()
            .orElseThrow();
    click.item = row;
    row.getParent().notifyListeners(SWT.Selection, click);
    assertEquals(
        "Array", ((ITextSelection) editor.getSelectionProvider().getSelection()).getText());
  }

  @Test
  void blocksFold() throws Exception {
    ITextEditor editor = open(HEAD + "pv Array {\n  rating = 5 kW\n}\nminimize npc");
    ProjectionViewer viewer = (ProjectionViewer) editor.getAdapter(ITextViewer.class);
    await(
        () -> viewer.getProjectionAnnotationModel().getAnnotationIterator().hasNext(), any -> any);
    viewer.doOperation(ProjectionViewer.COLLAPSE_ALL);
    assertEquals(HEAD + "pv Array {\nminimize npc", viewer.getTextWidget().getText());
  }

  @Test
  void f3OpensTheDefinitionInALibrary() throws Exception {
    save("parts.mgrid", "library Parts\ntemplate pv Panel { rating = 1 kW }\n");
    open(HEAD + "import \"parts.mgrid\"\npv Array extends Pa|nel { }\n")
        .getAction(ITextEditorActionConstants.OPEN_HYPERLINK)
        .run();
    await(() -> page.getActiveEditor().getTitle(), "parts.mgrid"::equals);
    assertEquals("Panel", ((ITextSelection) page.getSelection()).getText());
  }

  @Test
  void theOutlineFollowsTheCursor() throws Exception {
    String text = HEAD + "pv Array {\n  rating = 5 kW\n}\n";
    open(text).selectAndReveal(text.indexOf("5 kW"), 0);
    await(
        () ->
            shown(Tree.class)
                .flatMap(tree -> Stream.of(tree.getSelection()))
                .map(TreeItem::getText)
                .toList(),
        rows -> rows.contains("rating  5 kW"));
  }

  @Test
  void referencesAreListedInTheSearchViewAndLeadToTheirFile() throws Exception {
    save("parts.mgrid", "library Parts\nparam size = 1 kW\n");
    open(HEAD + "import \"parts.mgrid\"\npv Array { rating = si|ze }\n");
    execute("org.eclipse.ui.genericeditor.findReferences");
    await(
        this::tableRows,
        List.of(
                project.getName() + "/model.mgrid:4   pv Array { rating = size }",
                project.getName() + "/parts.mgrid:2   param size = 1 kW")
            ::equals);
    Table table = shown(Table.class).findFirst().orElseThrow();
    table.setSelection(1);
    table.notifyListeners(SWT.DefaultSelection, new Event());
    await(() -> page.getActiveEditor().getTitle(), "parts.mgrid"::equals);
    assertEquals("size", selectedText());
  }

  @Test
  void textSearchFindsAWordInAClosedModel() throws Exception {
    save("parts.mgrid", "library Parts\n// a quotation\n");
    ISearchQuery query = TextSearchQueryProvider.getPreferred().createQuery("quotation");
    NewSearchUI.runQueryInBackground(query);
    await(
        this::treeRows, rows -> rows.stream().anyMatch(row -> row.startsWith("2: // a quotation")));
  }

  @Test
  void renameShowsAPreviewAndReachesAFileThatIsClosed() throws Throwable {
    IFile library = save("parts.mgrid", "library Parts\nparam size = 1 kW\n");
    ITextEditor editor = open(HEAD + "import \"parts.mgrid\"\npv Array { rating = si|ze }\n");
    inDialog(
        () -> execute("mgrid.eclipse.rename"),
        () -> {
          poppedUp(Text.class).get(0).setText("peak");
          click("Preview");
          await(
              () -> poppedUp(StyledText.class).stream().map(StyledText::getText).toList(),
              sides ->
                  sides.size() == 2
                      && sides.stream().anyMatch(side -> side.contains("rating = peak")));
          assertTrue(document(editor).get().endsWith("rating = size }\n"));
          click("OK");
        });
    assertTrue(document(editor).get().endsWith("rating = peak }\n"));
    assertEquals(
        "library Parts\nparam peak = 1 kW\n", Files.readString(library.getLocation().toPath()));
  }

  @Test
  void formatKeepsCommentsAndToggleCommentUndoesItself() throws Exception {
    ITextEditor editor = open("library Parts\n\npv Array{\nrating=5kW // peak\n}");
    execute("mgrid.eclipse.format");
    String formatted = "library Parts\n\npv Array {\n  rating = 5 kW // peak\n}\n";
    assertEquals(formatted, document(editor).get());
    editor.selectAndReveal(formatted.indexOf("rating"), 0);
    execute("mgrid.eclipse.toggleComment");
    assertEquals(formatted.replace("rating", "// rating"), document(editor).get());
    execute("mgrid.eclipse.toggleComment");
    assertEquals(formatted, document(editor).get());
  }

  @Test
  void everyColourCanBeReadInTheLightAndTheDarkTheme() throws Exception {
    String text =
        HEAD
            + "// note\nparam size = 1 kW\npv A { bus = dc  profile = file(\"a\") }\nminimize A.npc";
    IThemeEngine themes = workbench.getService(IThemeEngine.class);
    for (String theme : List.of("dark", "default")) {
      themes.setTheme("org.eclipse.e4.ui.css.theme.e4_" + theme, false);
      StyledText widget = open(text).getAdapter(ITextViewer.class).getTextWidget();
      await(() -> luminance(widget.getBackground()) < 0.5, dark -> dark == theme.equals("dark"));
      // The metric is the last to get its colour, since that takes an analysis.
      await(
          () ->
              Optional.ofNullable(widget.getStyleRangeAtOffset(text.length() - 1))
                  .map(style -> style.foreground),
          Optional::isPresent);
      for (StyleRange style : widget.getStyleRanges()) {
        if (style.foreground != null) {
          double ratio =
              (luminance(style.foreground) + 0.05) / (luminance(widget.getBackground()) + 0.05);
          assertTrue(Math.max(ratio, 1 / ratio) >= 4.5, theme + ": " + style);
        }
      }
      page.closeAllEditors(false);
    }
  }

  /** Relative luminance, as WCAG 2 defines it for its contrast ratio. */
  private static double luminance(Color colour) {
    DoubleUnaryOperator linear =
        level -> level <= 0.04045 ? level / 12.92 : Math.pow((level + 0.055) / 1.055, 2.4);
    return 0.2126 * linear.applyAsDouble(colour.getRed() / 255.0)
        + 0.7152 * linear.applyAsDouble(colour.getGreen() / 255.0)
        + 0.0722 * linear.applyAsDouble(colour.getBlue() / 255.0);
  }
}
