package edison.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import edison.app.io.Action;
import edison.app.io.FileNames;
import edison.app.io.Streams;
import edison.app.io.Version;
import edison.app.session.report.ExitStatus;
import edison.app.session.report.Refusal;
import edison.app.workbench.Workbench;
import edison.compiler.scope.NearestName;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/**
 * The top of the command line: it picks a command, or opens the workbench.
 *
 * <p>Picocli is given no lambdas. Its interfaces are class files of Java 5, and Java 17 can crash
 * when it archives a lambda of one for class-data sharing.
 */
@Command(
    name = "edison",
    mixinStandardHelpOptions = true,
    versionProvider = EdisonCommand.VersionLine.class,
    scope = ScopeType.INHERIT,
    description = "Opens the workbench, or carries out one of the commands below.",
    subcommands = {
      RunCommand.class,
      CheckCommand.class,
      ExploreCommand.class,
      MarkCommand.class,
      CompileCommand.class,
      DisassembleCommand.class,
      AssembleCommand.class,
      BootCommand.class,
      DiskCommand.class,
      SimhCommand.class,
      LspCommand.class,
      CommandLine.HelpCommand.class
    })
public final class EdisonCommand implements Action {
  @Parameters(paramLabel = "FILE", description = "Texts and diskette images to open.")
  private List<Path> files = List.of();

  /** Every command and option; the manual page and the shell's completion are made of it. */
  public static CommandLine commandLine() {
    CommandLine line = new CommandLine(new EdisonCommand());
    Map<String, String> statuses = new LinkedHashMap<>();
    for (ExitStatus status : ExitStatus.values()) {
      statuses.put(Integer.toString(status.code()), status.meaning());
    }
    line.getCommandSpec()
        .usageMessage()
        .exitCodeListHeading("Exit statuses:%n")
        .exitCodeList(statuses);
    return line;
  }

  /** Gives picocli the answer to {@code --version}. */
  static final class VersionLine implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Edison Workbench " + Version.number()};
    }
  }

  private static final class FileName implements CommandLine.ITypeConverter<Path> {
    @Override
    public Path convert(String name) {
      return FileNames.parse(name);
    }
  }

  /** Carries out a command line. Picocli's own way to do so would print the trace of a fault. */
  static ExitStatus execute(Streams streams, String... arguments) {
    CommandLine line =
        commandLine()
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .registerConverter(Path.class, new FileName())
            .registerConverter(long.class, new WholeNumbers.Longs())
            .registerConverter(Long.class, new WholeNumbers.Longs())
            .registerConverter(int.class, new WholeNumbers.Ints())
            .registerConverter(Integer.class, new WholeNumbers.Ints())
            .setOut(new PrintWriter(streams.out(), true, streams.outCharset()))
            .setErr(new PrintWriter(streams.err(), true, UTF_8));
    try {
      return dispatch(line.parseArgs(arguments), streams);
    } catch (CommandLine.ParameterException problem) {
      if (problem.getCause() instanceof Refusal refusal) {
        throw refusal;
      }
      explain(problem);
      return ExitStatus.UNUSABLE;
    }
  }

  private static ExitStatus dispatch(ParseResult parsed, Streams streams) {
    if (CommandLine.printHelpIfRequested(parsed)) {
      return ExitStatus.SUCCESS;
    }
    List<CommandLine> path = parsed.asCommandLineList();
    CommandLine chosen = path.get(path.size() - 1);
    if (!(chosen.getCommand() instanceof Action action)) {
      throw new CommandLine.ParameterException(chosen, "Missing subcommand");
    }
    return action.perform(streams);
  }

  /** One line on what is wrong and one on where to read more, in place of the whole help. */
  private static void explain(CommandLine.ParameterException problem) {
    CommandLine command = problem.getCommandLine();
    command.getErr().println("edison: " + problem.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(problem, command.getErr());
    command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
  }

  @Override
  public ExitStatus perform(Streams streams) {
    for (Path file : files) {
      if (!Files.exists(file)) {
        throw Refusal.unusable(file + " is neither a file nor a command; " + adviceOn(file));
      }
    }
    return Workbench.open(files);
  }

  private static String adviceOn(Path word) {
    return NearestName.among(commandLine().getSubcommands().keySet(), word.toString())
        .map(command -> "did you mean 'edison " + command + "'?")
        .orElse("see edison --help");
  }
}
