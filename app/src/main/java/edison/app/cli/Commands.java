package edison.app.cli;

import edison.app.io.Action;
import edison.app.io.ExitStatus;
import edison.app.io.Fault;
import edison.app.io.Streams;
import edison.app.workbench.Workbench;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** Carries out a command line. */
public final class Commands {
  private Commands() {}

  /** Gives the exit status, and throws nothing. */
  public static int execute(Streams streams, String... arguments) {
    try {
      return dispatch(streams, arguments).code();
    } catch (RuntimeException | Error thrown) {
      return Fault.refusalFor(thrown).report(streams);
    }
  }

  private static ExitStatus dispatch(Streams streams, String... arguments) {
    if (arguments.length == 0) {
      // Starting picocli would delay the window by a quarter.
      return Workbench.open(List.of());
    }
    if (!isPlain(arguments)) {
      return EdisonCommand.execute(streams, arguments);
    }
    Path file;
    try {
      file = Path.of(arguments[1]);
    } catch (InvalidPathException noFileName) {
      return EdisonCommand.execute(streams, arguments);
    }
    Action action = arguments[0].equals("run") ? new QuickRun(file) : ExploreCommand.of(file);
    return action.perform(streams);
  }

  /** A small run or search without options takes less time than picocli needs to start. */
  private static boolean isPlain(String... arguments) {
    return arguments.length == 2
        && (arguments[0].equals("run") || arguments[0].equals("explore"))
        && !arguments[1].startsWith("-");
  }
}
