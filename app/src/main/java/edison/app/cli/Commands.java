package edison.app.cli;

import edison.app.io.Action;
import edison.app.io.Fault;
import edison.app.io.FileNames;
import edison.app.io.Host;
import edison.app.io.Streams;
import edison.app.session.report.ExitStatus;
import edison.app.workbench.Workbench;
import java.nio.file.Path;
import java.util.List;

/** Carries out a command line. */
public final class Commands {
  private Commands() {}

  /** Gives the exit status, and throws nothing. */
  public static int execute(Streams streams, String... typed) {
    Streams quoting = streams.quoting(List.of(typed));
    try {
      List<String> arguments = List.of(typed);
      return dispatch(quoting, Host.IS_WINDOWS ? FileNames.expand(arguments) : arguments).code();
    } catch (RuntimeException | Error thrown) {
      return Fault.report(thrown, quoting);
    }
  }

  private static ExitStatus dispatch(Streams streams, List<String> arguments) {
    if (arguments.isEmpty()) {
      // Starting picocli would delay the window by a quarter.
      return Workbench.open(List.of());
    }
    if (!isPlain(arguments)) {
      return EdisonCommand.execute(streams, arguments.toArray(new String[0]));
    }
    Path file = FileNames.parse(arguments.get(1));
    Action action = arguments.get(0).equals("run") ? new QuickRun(file) : ExploreCommand.of(file);
    return action.perform(streams);
  }

  /** A small run or search without options takes less time than picocli needs to start. */
  private static boolean isPlain(List<String> arguments) {
    return arguments.size() == 2
        && (arguments.get(0).equals("run") || arguments.get(0).equals("explore"))
        && !arguments.get(1).startsWith("-");
  }
}
