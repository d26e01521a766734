package mgrid.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import mgrid.api.Diagnostics;
import mgrid.api.InspectedFile;
import mgrid.catalogue.Property;
import mgrid.catalogue.ValueType;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "inspect",
    description = {
      "Show how a data file is read.",
      "The options are the arguments of file(...) in a model."
    })
final class InspectCommand implements Subcommand {
  @Parameters(
      paramLabel = "DATAFILE",
      description = "Weather, a table of series, a power curve or a tariff.")
  private Path file;

  @Mixin private FormatOption format;
  private final Map<String, OptionSpec> options = new LinkedHashMap<>();

  /** Adds an option for each argument of {@code file(...)}. */
  @Spec
  void addOptions(CommandSpec command) {
    for (Property argument : InspectedFile.arguments()) {
      OptionSpec option =
          OptionSpec.builder("--" + argument.name().replace('_', '-'))
              .type(String.class)
              .paramLabel(
                  argument.type() instanceof ValueType.Choice choice
                      ? String.join("|", choice.words())
                      : "VALUE")
              .description(argument.meaning())
              .build();
      command.addOption(option);
      options.put(argument.name(), option);
    }
  }

  @Override
  public ExitStatus run(Terminal terminal) {
    Map<String, String> arguments = new LinkedHashMap<>();
    options.forEach((name, option) -> arguments.compute(name, (same, none) -> option.getValue()));
    InspectedFile found = InspectedFile.of(file, arguments);
    terminal.out().print(format.isJson() ? found.json() : found.text());
    found
        .inspection()
        .problems()
        .forEach(each -> terminal.err().println(Diagnostics.oneLine("mgrid", each)));
    return found.inspection().hasErrors() ? ExitStatus.BAD_INPUT : ExitStatus.DONE;
  }
}
