package mgrid.cli;

import mgrid.api.Mgrid;
import mgrid.ide.lsp.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "lsp",
    description = "Run the language server for an editor, on standard input and output.")
final class LspCommand implements Subcommand {
  @SuppressWarnings("unused") // Several editors pass it to every server.
  @Option(names = "--stdio", description = "Has no effect. Some editors pass it to every server.")
  private boolean stdio;

  @Override
  public ExitStatus run(Terminal terminal) {
    boolean orderly =
        Server.serve(
            terminal.in(), terminal.out(), terminal.err(), Mgrid.version(), Mgrid.dataAccess());
    return orderly ? ExitStatus.DONE : ExitStatus.NOT_MET;
  }
}
