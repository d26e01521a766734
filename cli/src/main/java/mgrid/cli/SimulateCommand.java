package mgrid.cli;

import java.nio.file.Path;
import java.util.function.Consumer;
import mgrid.api.CompiledModel;
import mgrid.api.Run;
import mgrid.runtime.study.RunOptions;
import mgrid.runtime.study.StudyProgress;
import picocli.CommandLine.Command;

@Command(
    name = "simulate",
    description = "Simulate one fixed design. The model must have no ranges.")
final class SimulateCommand extends RunCommand {
  @Override
  RunOptions options(RunOptions shared, Path folder) {
    return shared;
  }

  @Override
  Run run(CompiledModel compiled, RunOptions options, Consumer<StudyProgress> progress) {
    return compiled.simulate(options, progress);
  }
}
