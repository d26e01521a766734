package mgrid.api;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.problem.Problem;
import mgrid.generator.LocatedProblem;
import mgrid.report.CaseTables;
import mgrid.report.CsvTables;
import mgrid.report.FinishedRun;
import mgrid.report.Lock;
import mgrid.report.Rankings;
import mgrid.report.ResultJson;
import mgrid.report.ResultSheets;
import mgrid.report.StudyTables;
import mgrid.report.Table;
import mgrid.report.TextSummary;
import mgrid.report.Workbook;
import mgrid.report.html.HtmlReport;
import mgrid.runtime.io.AtomicFiles;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.Result;
import mgrid.runtime.result.Trace;
import mgrid.runtime.study.Study;
import mgrid.runtime.time.TimeGrid;

/** A finished run: its result, and the ways to write it. */
public final class Run {
  /** How many cases, from the first, are written step by step unless the caller says. */
  private static final int DETAILED_CASES = 6;

  /** Fewer cases are, where they would take more steps than about a year of minutes. */
  private static final int DETAILED_STEPS = 600_000;

  public static final String RESULT_FILE = "result.json";
  public static final String REPORT_FILE = "report.html";

  private final CompiledModel model;
  private final FinishedRun finished;

  Run(CompiledModel model, Result result) {
    this.model = model;
    List<Problem> problems = model.problems().stream().map(LocatedProblem::problem).toList();
    this.finished =
        new FinishedRun(
            model.configuration(), result, model.overrides(), problems, Mgrid.version());
  }

  public Result result() {
    return finished.result();
  }

  /** Whether a case could not be run. The others have their results all the same. */
  public boolean hasFailedCase() {
    return result().cases().stream().anyMatch(CaseResult::failed);
  }

  /** What the run itself found, each at its place in the model. */
  public List<LocatedProblem> problems() {
    return new StudyTables(result()).problems().stream().map(model::locate).toList();
  }

  /** A sentence for each requirement that a case misses. */
  public List<String> unmetRequirements() {
    List<String> unmet = new ArrayList<>();
    for (CaseResult each : result().cases()) {
      String where = result().cases().size() > 1 ? " in case " + each.name() : "";
      each.requirements().stream()
          .filter(requirement -> !requirement.met())
          .forEach(requirement -> unmet.add(CaseTables.sentence(requirement) + where));
    }
    return unmet;
  }

  /** The design, its costs, its reliability and its margins, as plain text. */
  public String summary() {
    return TextSummary.of(finished);
  }

  /** The cases, if there are several, and any alternatives: each a table with the best first. */
  public List<Table> rankings() {
    return new Rankings(finished.study()).all();
  }

  public String json() {
    return ResultJson.write(finished);
  }

  /** Writes the result, the report and the CSV tables, and returns those files. */
  public List<Path> writeTo(Path folder) {
    int steps =
        model.configuration().cases().stream()
            .mapToInt(each -> TimeGrid.of(each).steps())
            .max()
            .orElse(1);
    return writeTo(folder, Math.max(1, Math.min(DETAILED_CASES, DETAILED_STEPS / steps)));
  }

  /** As {@link #writeTo(Path)}, with the steps of so many cases. */
  public List<Path> writeTo(Path folder, int detailedCases) {
    Map<String, Trace> traces = traces(detailedCases);
    // The report takes about as long as all the other files, so it is made beside them.
    CompletableFuture<String> report =
        CompletableFuture.supplyAsync(() -> HtmlReport.of(finished, traces));
    CsvTables tables = new CsvTables(result());
    Map<Path, AtomicFiles.Content> files = new LinkedHashMap<>();
    files.put(folder.resolve("steps.csv"), out -> CsvTables.writeSteps(traces, out));
    files.put(folder.resolve("cash-flow.csv"), tables::writeCashFlow);
    files.put(folder.resolve("cases.csv"), tables::writeCases);
    files.put(folder.resolve("front.csv"), tables::writeFront);

    files.put(folder.resolve("years.csv"), tables::writeYears);
    files.put(folder.resolve("weather-years.csv"), tables::writeWeatherYears);
    files.put(folder.resolve("survival.csv"), tables::writeSurvival);
    files.put(folder.resolve("alternatives.csv"), tables::writeAlternatives);
    files.put(
        folder.resolve("results.xlsx"),
        out -> Workbook.write(new ResultSheets(result()).all(traces), folder, out));
    files.put(folder.resolve(RESULT_FILE), text(this::json));
    files.put(folder.resolve(REPORT_FILE), text(report::join));
    AtomicFiles.writeAll(files);
    return List.copyOf(files.keySet());
  }

  /**
   * Call this before {@link #writeTo(Path)}. If this run searched nothing, and the folder holds the
   * results of one that did, it copies those to a folder inside it, and returns that.
   */
  public Optional<Path> keepOptimizationIn(Path folder) {
    return LastOptimization.isOne(result()) ? Optional.empty() : LastOptimization.keep(folder);
  }

  /** Writes the lock file beside the model, and returns it. */
  public Path writeLock() {
    if (hasFailedCase()) {
      throw new BadInputException(
          "cannot-lock",
          "a case failed, so the lock file is left as it was",
          "correct that case, and run again");
    }
    Path file = Lock.beside(model.file());
    AtomicFiles.write(file, Lock.of(finished).toJson());
    return file;
  }

  private Map<String, Trace> traces(int detailedCases) {
    Map<String, Trace> traces = new LinkedHashMap<>();
    result().cases().stream()
        .filter(each -> !each.failed())
        .limit(detailedCases)
        .forEach(
            each ->
                traces.put(
                    each.name(), Study.trace(model.configuration(), each.name(), each.design())));
    return traces;
  }

  private static AtomicFiles.Content text(Supplier<String> text) {
    return out -> out.write(text.get().getBytes(StandardCharsets.UTF_8));
  }
}
