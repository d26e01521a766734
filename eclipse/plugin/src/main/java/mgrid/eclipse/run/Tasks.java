package mgrid.eclipse.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgrid.api.CompiledModel;
import mgrid.api.Diagnostics;
import mgrid.api.Mgrid;
import mgrid.api.Run;
import mgrid.api.RunSettings;
import mgrid.api.StoredDesigns;
import mgrid.api.Verifier;
import mgrid.api.diff.Diff;
import mgrid.catalogue.problem.BadInputException;
import mgrid.report.Verification;
import mgrid.runtime.study.RunOptions;
import mgrid.runtime.study.StudyProgress;
import org.jspecify.annotations.Nullable;

/** Does to one model what the commands of the same names do. */
final class Tasks {
  /** Lock takes the design that the user has just seen, whatever options found it. */
  private static final AtomicReference<@Nullable Finished> LATEST = new AtomicReference<>();

  private final Path model;
  private final Path folder;

  private record Finished(CompiledModel compiled, Run run) {}

  Tasks(Path model) {
    this.model = model;
    folder = StoredDesigns.outputFolderOf(model);
  }

  Task simulate() {
    return new Task(
        "Simulating",
        model,
        progress -> written(run(compiled -> compiled.simulate(RunOptions.defaults(), progress))));
  }

  Task optimize(SearchChoices choices) {
    return new Task("Optimizing", model, progress -> written(optimized(choices, progress)));
  }

  Task lock() {
    return new Task(
        "Locking",
        model,
        progress -> {
          Finished latest = LATEST.get();
          Run run =
              latest != null
                      && latest.compiled().file().equals(model)
                      && latest.compiled().isUpToDate()
                  ? latest.run()
                  : optimized(SearchChoices.NONE, progress);
          return written(run).after("Locked: " + run.writeLock().getFileName());
        });
  }

  Task verify() {
    return new Task(
        "Verifying",
        model,
        progress -> {
          if (Files.notExists(Verifier.lockFileOf(model))) {
            return Outcome.of("The model has no lock file. Choose Microgrid > Lock Design first.");
          }
          Verifier.writeFailureTo(folder, model, "verify did not finish");
          Verification verification =
              Verifier.verify(
                  Verifier.loadAsLocked(model, List.of()),
                  Verifier.TOLERANCE,
                  RunOptions.defaults());
          Verifier.writeTo(folder, verification);
          String cure =
              "\nTo choose a new design for the current inputs: Microgrid > Lock Design\n";
          return Outcome.of(verification.asText() + (verification.passed() ? "" : cure));
        });
  }

  Task diff(Path before, boolean withSearch) {
    return new Task(
        "Comparing",
        model,
        progress -> {
          Diff diff = Diff.of(before, model, List.of());
          return Outcome.of(
              (withSearch ? diff.withEffect(RunOptions.defaults(), progress) : diff.withoutSearch())
                  .asText());
        });
  }

  private Run optimized(SearchChoices choices, Consumer<StudyProgress> progress) {
    return run(compiled -> compiled.optimize(choices.optionsFor(folder), progress));
  }

  private Run run(Function<CompiledModel, Run> study) {
    RunSettings.requireWritable(folder);
    CompiledModel compiled = Mgrid.load(model);
    Run run = study.apply(compiled);
    LATEST.set(new Finished(compiled, run));
    return run;
  }

  /** The answer is shown even if its files cannot be written. */
  private Outcome written(Run run) {
    String text =
        Stream.concat(Stream.of(run.summary()), run.problems().stream().map(Diagnostics::oneLine))
            .collect(Collectors.joining("\n"));
    try {
      String kept =
          run.keepOptimizationIn(folder)
              .map(copy -> "\nThe results of the last optimization are kept in " + copy)
              .orElse("");
      run.writeTo(folder);
      return new Outcome(text + kept, run.rankings(), Optional.of(folder.resolve(Run.REPORT_FILE)));
    } catch (BadInputException unwritable) {
      return new Outcome(text, run.rankings(), Optional.empty())
          .after(unwritable.problem().message());
    }
  }
}
