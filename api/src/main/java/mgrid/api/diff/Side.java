package mgrid.api.diff;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.problem.Problem;
import mgrid.report.Lock;
import mgrid.runtime.config.RuntimeConfiguration;
import mgrid.runtime.study.RunOptions;
import mgrid.runtime.study.Study;
import mgrid.runtime.study.StudyProgress;

/** One of the two files that are compared. */
sealed interface Side {
  /** As the user named it. */
  String label();

  /** The hash of each file that it was made from, by that file's path. */
  Map<String, String> inputs();

  /**
   * The figures of each case, which for a model take a search.
   *
   * @param options empty where no search may run
   */
  Optional<List<Figures>> figures(Optional<RunOptions> options, Consumer<StudyProgress> listener);

  /** A model or a runtime configuration. */
  record Model(
      String label,
      RuntimeConfiguration configuration,
      Function<String, Map<String, String>> paramsOfCase,
      Function<Problem, RuntimeException> failure)
      implements Side {
    @Override
    public Map<String, String> inputs() {
      return Lock.hashes(configuration.inputs());
    }

    @Override
    public Optional<List<Figures>> figures(
        Optional<RunOptions> options, Consumer<StudyProgress> listener) {
      try {
        return options.map(each -> Figures.of(Study.optimize(configuration, each, listener)));
      } catch (BadInputException e) {
        throw failure.apply(e.problem());
      }
    }
  }

  /**
   * A result or a lock file.
   *
   * @param overrides the options that a lock file was made with
   */
  record Stored(
      String label, Map<String, String> inputs, Optional<String> overrides, List<Figures> cases)
      implements Side {
    @Override
    public Optional<List<Figures>> figures(
        Optional<RunOptions> options, Consumer<StudyProgress> listener) {
      return Optional.of(cases);
    }
  }
}
