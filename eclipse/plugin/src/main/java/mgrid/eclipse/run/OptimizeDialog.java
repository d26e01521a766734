package mgrid.eclipse.run;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mgrid.api.RunSettings;
import mgrid.api.StoredDesigns;
import mgrid.catalogue.problem.BadInputException;
import mgrid.runtime.search.Algorithm;
import mgrid.runtime.study.Explanations;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Asks for the options of a search. It starts from the last that were accepted. */
final class OptimizeDialog extends FormDialog<SearchChoices> {
  private static final String OWN = "as the model says";
  private static final AtomicReference<SearchChoices> LAST =
      new AtomicReference<>(SearchChoices.NONE);

  private final Path model;

  OptimizeDialog(Shell parent, Path model) {
    super(parent, "Optimize " + model.getFileName());
    this.model = model;
  }

  @Override
  Optional<SearchChoices> ask() {
    Optional<SearchChoices> accepted = super.ask();
    accepted.ifPresent(LAST::set);
    return accepted;
  }

  @Override
  Supplier<SearchChoices> addFields(Composite form) {
    SearchChoices last = Objects.requireNonNull(LAST.get());
    label(form, "Al&gorithm:");
    Combo algorithm = spanning(2, new Combo(form, SWT.READ_ONLY));
    algorithm.add(OWN);
    Stream.of(Algorithm.values()).map(Algorithm::word).forEach(algorithm::add);
    algorithm.setText(last.settings().algorithm().orElse(OWN));
    label(form, "S&eed:");
    Text seed = spanning(2, new Text(form, SWT.BORDER));
    seed.setMessage(OWN);
    seed.setText(last.settings().seed().map(String::valueOf).orElse(""));
    label(form, "&Runs, with consecutive seeds:");
    Text runs = spanning(2, new Text(form, SWT.BORDER));
    runs.setText(String.valueOf(last.settings().runs()));
    Button alternatives =
        checkBox(
            form,
            "&Alternatives: rank the best design of each combination of parts",
            last.explanations().alternatives());
    Button sensitivity =
        checkBox(
            form,
            "&Sensitivity: vary each price, and price each binding requirement",
            last.explanations().sensitivity());
    Button bound =
        checkBox(
            form, "&Bound: prove how little any design can cost, and show the gap", last.bound());
    return () -> {
      RunSettings settings =
          new RunSettings(
              Optional.of(algorithm.getText()).filter(word -> !word.equals(OWN)),
              seed.getText().isBlank() ? Optional.empty() : Optional.of(whole("seed", seed, 18)),
              Math.toIntExact(whole("runs", runs, 9)));
      SearchChoices choices =
          new SearchChoices(
              settings,
              new Explanations(alternatives.getSelection(), sensitivity.getSelection()),
              bound.getSelection());
      choices.optionsFor(StoredDesigns.outputFolderOf(model));
      return choices;
    };
  }

  private static long whole(String option, Text field, int mostDigits) {
    String typed = field.getText().strip();
    if (!typed.matches("[0-9]{1," + mostDigits + "}")) {
      throw new BadInputException(
          "bad-option", option + " cannot be '" + typed + "'", "give a whole number");
    }
    return Long.parseLong(typed);
  }
}
