package mgrid.cli;

import mgrid.api.Mgrid;
import mgrid.ide.lsp.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Serve an editor, by the Language Server Protocol over stdio.")
final class LspCommand implements Subcommand {
  @SuppressWarnings("unused") // Several editors pass it to every server.
  @Option(names = "--stdio", description = "Use standard input and output, which it always does.")
  private boolean stdio;

  @Override
  public ExitStatus run(Terminal terminal) {
    boolean orderly =
        Server.serve(
            terminal.in(), terminal.out(), terminal.err(), Mgrid.version(), Mgrid.dataAccess());
    return orderly ? ExitStatus.DONE : ExitStatus.NOT_MET;
  }
}
