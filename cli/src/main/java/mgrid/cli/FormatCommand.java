package mgrid.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import mgrid.api.InvalidModelException;
import mgrid.api.Mgrid;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "format", description = "Format models and libraries in place.")
final class FormatCommand implements Subcommand {
  @Parameters(paramLabel = "FILE", description = "Models or libraries." + OnlyModel.DEFAULT)
  private List<Path> named = new ArrayList<>();

  @Option(names = "--check", description = "Change nothing; fail if a file would change.")
  private boolean check;

  @Override
  public ExitStatus run(Terminal terminal) {
    return OnlyModel.unless(named).stream()
        .map(file -> format(file, terminal))
        .max(Comparator.comparingInt(ExitStatus::code))
        .orElseThrow();
  }

  private ExitStatus format(Path file, Terminal terminal) {
    try {
      if (check && !Mgrid.isFormatted(file)) {
        terminal.out().println(file + " is not formatted");
        return ExitStatus.NOT_MET;
      }
      if (!check && Mgrid.format(file)) {
        terminal.out().println("Formatted " + file);
      }
      return ExitStatus.DONE;
    } catch (InvalidModelException e) {
      terminal.report(e.problems());
      return ExitStatus.BAD_INPUT;
    }
  }
}
