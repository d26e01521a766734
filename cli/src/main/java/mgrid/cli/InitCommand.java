package mgrid.cli;

import java.nio.file.Path;
import java.util.List;
import mgrid.api.StarterProject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "init",
    description = "Write a starter project: a model, its pom.xml and the Maven plugin.")
final class InitCommand implements Subcommand {
  @Parameters(
      paramLabel = "DIR",
      arity = "0..1",
      description = "Where to write it. Default: the working directory.")
  private Path folder = Path.of("");

  @Option(
      names = "--template",
      paramLabel = "village|commercial|island",
      description = "The model to start from. Default: village.")
  private StarterProject.Template template = StarterProject.Template.VILLAGE;

  @Override
  public ExitStatus run(Terminal terminal) {
    List<Path> files = StarterProject.create(folder, template);
    files.forEach(file -> terminal.out().println("Wrote " + file));
    terminal.out().println("Next: mgrid optimize --lock " + files.get(0));
    return ExitStatus.DONE;
  }
}
