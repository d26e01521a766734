package mgrid.eclipse.run;

import java.nio.file.Path;
import java.util.Optional;
import mgrid.api.RunSettings;
import mgrid.runtime.study.Explanations;
import mgrid.runtime.study.RunOptions;

/** The options of {@code mgrid optimize}. */
record SearchChoices(RunSettings settings, Explanations explanations, boolean bound) {
  /** The model's own search, and nothing more. */
  static final SearchChoices NONE =
      new SearchChoices(
          new RunSettings(Optional.empty(), Optional.empty(), 1), Explanations.NONE, false);

  /** Throws {@link BadInputException} for a number that is out of range. */
  RunOptions optionsFor(Path outputFolder) {
    return settings
        .applyTo(RunOptions.defaults(), outputFolder)
        .withExplanations(explanations)
        .withBound(bound);
  }
}
