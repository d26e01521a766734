package mgrid.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import mgrid.api.Diagnostics;
import mgrid.api.Mgrid;
import mgrid.catalogue.problem.Severity;
import mgrid.generator.LocatedProblem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Validate models and libraries, with their data files.")
final class CheckCommand implements Subcommand {
  @Parameters(paramLabel = "FILE", description = "Models or libraries." + OnlyModel.DEFAULT)
  private List<Path> named = new ArrayList<>();

  @Mixin private ModelOptions model;
  @Mixin private FormatOption format;

  @Override
  public ExitStatus run(Terminal terminal) {
    List<Path> files = OnlyModel.unless(named);
    List<LocatedProblem> problems =
        files.stream()
            .flatMap(file -> Mgrid.check(file, model.overrides()).stream())
            .distinct()
            .toList();
    terminal.report(problems);
    long errors = count(problems, Severity.ERROR);
    if (format.isJson()) {
      terminal.out().print(Diagnostics.json(problems));
    } else {
      String checked = Counts.of(files.size(), "file") + " checked: ";
      String warnings = Counts.of(count(problems, Severity.WARNING), "warning");
      terminal.out().println(checked + Counts.of(errors, "error") + ", " + warnings);
    }
    return errors == 0 ? ExitStatus.DONE : ExitStatus.BAD_INPUT;
  }

  private static long count(List<LocatedProblem> problems, Severity severity) {
    return problems.stream().filter(problem -> problem.severity() == severity).count();
  }
}
