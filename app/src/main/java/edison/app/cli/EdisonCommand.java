package edison.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import edison.app.io.Action;
import edison.app.io.ExitStatus;
import edison.app.io.Refusal;
import edison.app.io.Streams;
import edison.app.workbench.Workbench;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The top of the command line: it picks a command, or opens the workbench. */
@Command(
    name = "edison",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    description = "Opens the workbench, or carries out one of the commands below.",
    subcommands = {
      CheckCommand.class,
      CompileCommand.class,
      AssembleCommand.class,
      BootCommand.class,
      DiskCommand.class,
      SimhCommand.class
    })
public final class EdisonCommand implements Action {
  @Parameters(paramLabel = "FILE", description = "Texts and diskette images to open.")
  private List<Path> files = List.of();

  /** Every command and option; the manual page and the shell's completion are made of it. */
  public static CommandLine commandLine() {
    return new CommandLine(new EdisonCommand());
  }

  /** Carries out a command line and gives its exit status. */
  public static int execute(Streams streams, String... arguments) {
    return commandLine()
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setOut(new PrintWriter(streams.out(), true, UTF_8))
        .setErr(new PrintWriter(streams.err(), true, UTF_8))
        .setExecutionStrategy(parsed -> dispatch(parsed, streams))
        .execute(arguments);
  }

  private static int dispatch(ParseResult parsed, Streams streams) {
    if (CommandLine.printHelpIfRequested(parsed)) {
      return ExitStatus.SUCCESS.code();
    }
    List<CommandLine> path = parsed.asCommandLineList();
    CommandLine chosen = path.get(path.size() - 1);
    if (!(chosen.getCommand() instanceof Action action)) {
      throw new CommandLine.ParameterException(chosen, "Missing subcommand");
    }
    try {
      return action.perform(streams).code();
    } catch (Refusal refusal) {
      if (!refusal.getMessage().isEmpty()) {
        streams.err().println(refusal.getMessage());
      }
      return refusal.status().code();
    }
  }

  @Override
  public ExitStatus perform(Streams streams) {
    return Workbench.open(files);
  }
}
