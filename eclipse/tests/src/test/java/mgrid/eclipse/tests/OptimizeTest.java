package mgrid.eclipse.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Field;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.inlined.LineContentAnnotation;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;

class OptimizeTest extends WorkbenchFixture {
  /**
   * Nothing but the generator costs anything, so the best one is the smallest that serves 30 kW.
   */
  private static final String MODEL =
      HEAD
          + """
          load Town { demand = 30 kW }
          generator Genset { rating = 0 kW .. 100 kW step 10 kW  capital = 500 USD/kW }
          require lpsp <= 0
          """;

  private String result() throws PartInitException {
    IViewPart view = page.findView("mgrid.eclipse.result");
    return view == null || !page.isPartVisible(view)
        ? ""
        : shown(StyledText.class)
            .filter(text -> !text.getEditable())
            .map(StyledText::getText)
            .collect(Collectors.joining());
  }

  private static Optional<Job> running() {
    return Stream.of(Job.getJobManager().find(null))
        .filter(job -> job.getName().equals("Optimizing model.mgrid"))
        .findFirst();
  }

  @Test
  void aRunEndsWithItsResultShownAndItsReportWritten() throws Exception {
    ITextEditor editor = open(HEAD);
    document(editor).set(MODEL);
    execute("mgrid.eclipse.optimize");
    String summary =
        await(this::result, text -> text.contains("Genset.rating") || text.contains("cannot"));
    assertTrue(Pattern.compile("Genset\\.rating] +30 kW").matcher(summary).find(), summary);
    assertTrue(summary.contains("15,000"), summary);
    await(() -> project.getFile("model.mgrid-out/report.html").exists(), exists -> exists);
  }

  @Test
  void optimalDispatchFindsItsSolverAndTheWorkbookIsWritten() throws Exception {
    // The battery moves the 120 kWh of each dear afternoon into the cheap morning.
    open(
        HEAD
            + "load Shop { demand = 10 kW }\n"
            + "grid Mains { rating = 100 kW  buy_price = daily(["
            + ("0.1, ".repeat(12) + "0.3, ".repeat(11) + "0.3] USD/kWh) }\n")
            + "battery Bank { capacity = 0 kWh .. 500 kWh  capital = 400 USD/kWh }\n"
            + "dispatch { strategy = optimal }");
    String summary = finish("optimize");
    assertTrue(Pattern.compile("Bank\\.capacity] +120 kWh").matcher(summary).find(), summary);
    try (ZipFile workbook =
        new ZipFile(project.getFile("model.mgrid-out/results.xlsx").getLocation().toFile())) {
      assertNotNull(workbook.getEntry("xl/workbook.xml"));
    }
  }

  @Test
  void theOptionsAreCheckedAndCasesAndAlternativesAreRanked() throws Throwable {
    open(
        MODEL
            + "generator Spare { rating = 0 kW .. 100 kW step 10 kW  capital = 600 USD/kW }\n"
            + "scenario Small { Town.demand = 10 kW }");
    inDialog(
        () -> execute("mgrid.eclipse.optimizeWithOptions"),
        () -> {
          Text runs = poppedUp(Text.class).get(1);
          runs.setText("0");
          assertFalse(button("OK").isEnabled());
          runs.setText("1");
          click("Alternatives");
          click("Bound");
          click("OK");
        });
    await(this::result, text -> text.contains("Genset.rating"));
    assertTrue(
        Files.readString(project.getFile("model.mgrid-out/result.json").getLocation().toPath())
            .contains("\"lower_bound\""));
    List<String> cases = rowsOfTab("Cases");
    assertTrue(cases.get(0).startsWith("1|Small|yes|5,000 USD|"), cases.toString());
    assertTrue(cases.get(1).startsWith("2|base|yes|15,000 USD|"), cases.toString());
    List<String> alternatives = rowsOfTab("Alternatives");
    assertTrue(
        alternatives.get(0).startsWith("base|1|Genset|15,000 USD|"), alternatives.toString());
    assertTrue(
        alternatives.stream().anyMatch(row -> row.contains("|Spare|18,000 USD|+20 %|")),
        alternatives.toString());
  }

  @Test
  void aLockedDesignIsShownVerifiedAndCompared() throws Throwable {
    ITextEditor editor = open(MODEL);
    assertTrue(finish("verify").contains("Lock Design first"));
    assertTrue(finish("lock").startsWith("Locked: model.mgrid.lock"));
    await(() -> minings(editor), List.of("\u2192 30 kW (locked)")::equals);
    assertTrue(finish("verify").contains("the locked design holds"));

    document(editor).set(MODEL.replace("30 kW", "45 kW"));
    await(() -> minings(editor), List.of("\u2192 30 kW (locked, model edited since)")::equals);
    assertTrue(finish("verify").contains("the locked design FAILS"));
    inDialog(() -> execute("mgrid.eclipse.diff"), () -> click("OK"));
    await(
        this::result,
        text -> Pattern.compile("Genset\\.rating +30 kW +50 kW").matcher(text).find());

    finish("optimize");
    await(() -> minings(editor), List.of("\u2192 50 kW (last run)")::equals);
    document(editor).set(MODEL.replace("0 kW .. 100 kW step 10 kW", "70 kW"));
    String simulated = finish("simulate");
    assertTrue(
        simulated.contains("35,000") && simulated.contains("last optimization are kept"),
        simulated);
    await(() -> minings(editor), List::isEmpty);
  }

  /** Runs a command to its end, and returns what the Result view then says. */
  private String finish(String command) throws Exception {
    Optional.ofNullable(page.findView("mgrid.eclipse.result")).ifPresent(page::hideView);
    execute("mgrid.eclipse." + command);
    String text = await(this::result, shown -> !shown.isEmpty() && !shown.endsWith("..."));
    await(
        () ->
            Job.getJobManager().find(project.getFile("model.mgrid").getLocation().toPath()).length,
        jobs -> jobs == 0);
    return text;
  }

  private List<String> rowsOfTab(String title) {
    shown(CTabFolder.class)
        .flatMap(folder -> Stream.of(folder.getItems()))
        .filter(tab -> tab.getText().equals(title))
        .forEach(tab -> tab.getParent().setSelection(tab));
    return tableRows();
  }

  /** Eclipse has no way to ask for what it draws, so this reads the annotations' own lists. */
  private static List<String> minings(ITextEditor editor) throws ReflectiveOperationException {
    List<Annotation> all = new ArrayList<>();
    editor
        .getDocumentProvider()
        .getAnnotationModel(editor.getEditorInput())
        .getAnnotationIterator()
        .forEachRemaining(all::add);
    List<String> labels = new ArrayList<>();
    for (Annotation each : all) {
      if (each instanceof LineContentAnnotation && !each.isMarkedDeleted()) {
        Field minings = each.getClass().getDeclaredField("fMinings");
        minings.setAccessible(true);
        Stream.of(((List<?>) minings.get(each)).toArray())
            .forEach(mining -> labels.add(((ICodeMining) mining).getLabel().strip()));
      }
    }
    return labels;
  }

  @Test
  void aRunCanBeCancelled() throws Exception {
    open(MODEL.replace("step 10 kW", "") + "search pso { iterations = 10000000 }");
    execute("mgrid.eclipse.optimize");
    Job job = running().orElseThrow();
    await(this::result, "Optimizing..."::equals);
    page.showView("org.eclipse.ui.views.ProgressView");
    await(
        () ->
            shown(org.eclipse.swt.widgets.Link.class)
                .anyMatch(line -> line.getText().contains("designs tried")),
        shows -> shows);
    job.cancel();
    assertEquals(IStatus.CANCEL, await(job::getResult, Objects::nonNull).getSeverity());
    await(this::result, "The run was cancelled."::equals);
  }

  @Test
  void aModelWithAnErrorSaysWhyItCannotRun() throws Exception {
    open(HEAD + "load Town { demand = 5 kWh }");
    execute("mgrid.eclipse.optimize");
    await(this::result, text -> text.contains("model.mgrid:3:22: error: demand must be in kW"));
  }
}
