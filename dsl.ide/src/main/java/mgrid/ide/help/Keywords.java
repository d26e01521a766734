package mgrid.ide.help;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words of the language itself, which the catalogue does not list. */
public final class Keywords {
  private static final Map<String, Help> HELP =
      Stream.of(
              Help.of("microgrid Name", "The first line of a model."),
              Help.of("library Name", "The first line of a file that models import."),
              Help.of("import \"parts.mgrid\"", "Brings in all that a library declares."),
              Help.of("param name = value", "Names a value, to use it elsewhere or to sweep it."),
              Help.of("template kind Name { ... }", "Properties that declarations can extend."),
              Help.of("extends Template", "Takes the properties of a template of the same kind."),
              Help.of("minimize metric", "A goal. Two or three goals give a Pareto front."),
              Help.of("maximize metric", "A goal. Two or three goals give a Pareto front."),
              Help.of("require metric <= limit", "A condition that the design must meet."),
              Help.of("scenario Name { ... }", "One more case, in which some values differ."),
              Help.of(
                  "baseline Name { ... }",
                  "What every case is compared with, for npv, irr and payback."),
              Help.of(
                  "average(metric)",
                  "The mean over all years, where a requirement would hold in each."),
              Help.of("in_year(metric, year)", "The value in one year of the project, from 1."),
              Help.of("sweep name = [values]", "One case for each value. Sweeps multiply."),
              Help.of("step size", "The distance between the values of a range."),
              Help.of("min(a, b, ...)", "The smallest of some values."),
              Help.of("max(a, b, ...)", "The largest of some values."),
              Help.of("sqrt(value)", "The square root."),
              Help.of("one_of(a, b, ...)", "Leaves the choice among some values to the search."))
          .collect(Collectors.toMap(help -> help.title().split("[ (]", 2)[0], help -> help));

  private Keywords() {}

  /** Of a keyword or a built-in function. */
  public static Optional<Help> help(String word) {
    return Optional.ofNullable(HELP.get(word));
  }
}
