package mgrid.api.diff;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mgrid.catalogue.problem.BadInputException;
import mgrid.report.Comparison;
import mgrid.report.Table;
import mgrid.runtime.study.RunOptions;
import mgrid.runtime.study.StudyProgress;

/** Compares two models, configurations, results or lock files by what they mean. */
public final class Diff {
  private final Side before;
  private final Side after;

  private Diff(Side before, Side after) {
    this.before = before;
    this.after = after;
  }

  /**
   * Reads both files. Either may be a pipe, so that an old version can come straight from git.
   *
   * @param overrides as {@code --set} gives them; they apply to each file that is a model
   * @throws InvalidModelException if a model has an error
   * @throws BadInputException if a file cannot be read
   */
  public static Diff of(Path before, Path after, List<String> overrides) {
    Diff diff =
        new Diff(Sides.read(before, after, overrides), Sides.read(after, before, overrides));
    if (!overrides.isEmpty()
        && !(diff.before instanceof Side.Model)
        && !(diff.after instanceof Side.Model)) {
      throw new BadInputException(
          "bad-option", "--set changes a model, and neither file is one", "leave it out");
    }
    return diff;
  }

  /** Compares what the files hold, and runs no search. */
  public Comparison withoutSearch() {
    return compare(Optional.empty(), progress -> {});
  }

  /** Also optimizes each model, unless two models mean the same. */
  public Comparison withEffect(RunOptions options, Consumer<StudyProgress> listener) {
    return compare(Optional.of(options), listener);
  }

  private Comparison compare(Optional<RunOptions> options, Consumer<StudyProgress> listener) {
    boolean twoModels = before instanceof Side.Model && after instanceof Side.Model;
    List<Table> inputs =
        twoModels
            ? new ModelChanges((Side.Model) before, (Side.Model) after).tables()
            : inputFiles();
    if (twoModels && inputs.isEmpty()) {
      return new Comparison(before.label(), after.label(), false, "They mean the same.", List.of());
    }
    Optional<List<Figures>> was = before.figures(options, listener);
    Optional<List<Figures>> now = after.figures(options, listener);
    if (was.isEmpty() || now.isEmpty()) {
      String summary = inputs.isEmpty() ? "They have the same inputs." : "The inputs differ.";
      return new Comparison(
          before.label(),
          after.label(),
          !inputs.isEmpty(),
          summary + " No search was run, so the effect is not known.",
          inputs);
    }
    Effects effects = new Effects(was.get(), now.get());
    List<Table> tables = Stream.concat(inputs.stream(), effects.tables().stream()).toList();
    return new Comparison(
        before.label(), after.label(), !tables.isEmpty(), effects.summary(), tables);
  }

  /** A result or a lock file knows its inputs by their hashes alone. */
  private List<Table> inputFiles() {
    List<List<String>> rows = new ArrayList<>();
    for (String name : Pairs.keysOf(before.inputs(), after.inputs())) {
      String was = before.inputs().getOrDefault(name, Fact.ABSENT.text());
      String now = after.inputs().getOrDefault(name, Fact.ABSENT.text());
      if (!was.equals(now)) {
        rows.add(List.of(name, shortened(was), shortened(now)));
      }
    }
    if (before instanceof Side.Stored one
        && after instanceof Side.Stored other
        && one.overrides().isPresent()
        && other.overrides().isPresent()
        && !one.overrides().equals(other.overrides())) {
      rows.add(List.of("--set", one.overrides().get(), other.overrides().get()));
    }
    return rows.isEmpty()
        ? List.of()
        : List.of(new Table("Inputs that changed", List.of("input", "before", "after"), rows, 3));
  }

  private static String shortened(String hash) {
    return hash.substring(0, Math.min(hash.length(), 12));
  }
}
