package mgrid.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import mgrid.api.Diagnostics;
import mgrid.api.InvalidModelException;
import mgrid.api.Mgrid;
import mgrid.catalogue.problem.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. A new command is a {@link Subcommand} and one line in {@link #COMMANDS}. */
@Command(
    name = "mgrid",
    description = "Microgrid design as text.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    usageHelpWidth = 100,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:Done",
      "1:A requirement is not met, or a check fails",
      "2:Bad input or usage",
      "3:An internal fault"
    })
public final class Main {
  /** In the order that the help lists them. */
  private static final List<Class<? extends Subcommand>> COMMANDS =
      List.of(
          InitCommand.class,
          CheckCommand.class,
          FormatCommand.class,
          CompileCommand.class,
          SimulateCommand.class,
          OptimizeCommand.class,
          PortfolioCommand.class,
          PowerFlowCommand.class,
          InspectCommand.class,
          VerifyCommand.class,
          DiffCommand.class,
          LspCommand.class);

  private final Terminal terminal;

  private Main(Terminal terminal) {
    this.terminal = terminal;
  }

  public static void main(String[] arguments) {
    Mgrid.prepare();
    // Java cannot tell whether standard error is a terminal, so the start script says.
    String told = System.getProperty("mgrid.terminal", "false");
    Terminal terminal =
        new Terminal(
            System.in,
            utf8(FileDescriptor.out),
            utf8(FileDescriptor.err),
            Boolean.parseBoolean(told));
    System.exit(run(terminal, arguments));
  }

  /** Runs one command line, and returns its exit status. */
  public static int run(Terminal terminal, String... arguments) {
    ExitStatus status = new Main(terminal).guarded(SingleQuotes.removedFrom(arguments));
    if (terminal.out().checkError() && status == ExitStatus.DONE) {
      terminal.err().println("mgrid: error: standard output could not be written in full");
      return ExitStatus.BAD_INPUT.code();
    }
    return status.code();
  }

  private ExitStatus guarded(String[] arguments) {
    try {
      return dispatch(arguments);
    } catch (ParameterException e) {
      explainUsage(e);
      return ExitStatus.BAD_INPUT;
    } catch (InvalidModelException e) {
      terminal.report(e.problems());
      return ExitStatus.BAD_INPUT;
    } catch (BadInputException e) {
      terminal.err().println(Diagnostics.oneLine("mgrid", e.problem()));
      return ExitStatus.BAD_INPUT;
    } catch (OutOfMemoryError e) {
      terminal.err().println("mgrid: error: out of memory; give Java more, as in JAVA_OPTS=-Xmx4g");
      return ExitStatus.FAULT;
    } catch (RuntimeException | Error e) {
      terminal.err().println("mgrid: internal fault; please report it, with the model and this:");
      e.printStackTrace(terminal.err());
      return ExitStatus.FAULT;
    }
  }

  private ExitStatus dispatch(String[] arguments) {
    CommandLine line = new CommandLine(this);
    commandsFor(arguments).forEach(line::addSubcommand);
    line.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    List<CommandLine> parsed = line.parseArgs(arguments).asCommandLineList();
    CommandLine last = parsed.get(parsed.size() - 1);
    if (parsed.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
      terminal.out().print(last.getUsageMessage(CommandLine.Help.Ansi.OFF));
      return ExitStatus.DONE;
    }
    if (parsed.stream().anyMatch(CommandLine::isVersionHelpRequested)) {
      terminal.out().println(new Version().getVersion()[0]);
      return ExitStatus.DONE;
    }
    if (last.getCommand() instanceof Subcommand command) {
      return command.run(terminal);
    }
    terminal.err().print(line.getUsageMessage(CommandLine.Help.Ansi.OFF));
    return ExitStatus.BAD_INPUT;
  }

  /** Reading a command's annotations takes time, so only the named one is read. */
  private static List<Class<? extends Subcommand>> commandsFor(String[] arguments) {
    String first = arguments.length == 0 ? "" : arguments[0];
    List<Class<? extends Subcommand>> named =
        COMMANDS.stream()
            .filter(each -> each.getAnnotation(Command.class).name().equals(first))
            .toList();
    return named.isEmpty() ? COMMANDS : named;
  }

  private void explainUsage(ParameterException e) {
    terminal.err().println("mgrid: error: " + e.getMessage());
    UnmatchedArgumentException.printSuggestions(e, terminal.err());
    String command = e.getCommandLine().getCommandSpec().qualifiedName();
    terminal.err().println("See '" + command + " --help'.");
  }

  private static PrintStream utf8(FileDescriptor stream) {
    return new PrintStream(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
  }

  /** The text of {@code --version}. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"mgrid " + Mgrid.version()};
    }
  }
}
