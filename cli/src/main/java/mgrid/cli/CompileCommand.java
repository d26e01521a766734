package mgrid.cli;

import java.nio.file.Path;
import mgrid.api.CompiledModel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "compile",
    description = {
      "Write the runtime configuration: the model and its data in one JSON file.",
      "simulate and optimize accept that file in place of a model."
    })
final class CompileCommand implements Subcommand {
  @Parameters(paramLabel = "FILE", arity = "0..1", description = "A model." + OnlyModel.DEFAULT)
  private @Nullable Path named;

  @Mixin private ModelOptions model;
  @Mixin private FormatOption format;

  @Override
  public ExitStatus run(Terminal terminal) {
    Path file = OnlyModel.unless(named);
    CompiledModel compiled = model.load(file, terminal);
    Path written = compiled.writeTo(model.folderFor(file));
    if (format.isJson()) {
      terminal.out().print(compiled.json());
    }
    (format.isJson() ? terminal.err() : terminal.out()).println("Wrote " + written);
    return ExitStatus.DONE;
  }
}
