package edison.app.cli;

import edison.app.io.Action;
import edison.app.io.Refusal;
import edison.app.io.Streams;
import edison.app.workbench.Workbench;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** Carries out a command line. */
public final class Commands {
  private Commands() {}

  /** Gives the exit status. */
  public static int execute(Streams streams, String... arguments) {
    if (arguments.length == 0) {
      // Starting picocli would delay the window by a quarter.
      return perform(unused -> Workbench.open(List.of()), streams);
    }
    if (!isPlain(arguments)) {
      return EdisonCommand.execute(streams, arguments);
    }
    try {
      Path file = Path.of(arguments[1]);
      return perform(
          arguments[0].equals("run") ? new QuickRun(file) : ExploreCommand.of(file), streams);
    } catch (InvalidPathException noFileName) {
      return EdisonCommand.execute(streams, arguments);
    }
  }

  /** A small run or search without options takes less time than picocli needs to start. */
  private static boolean isPlain(String... arguments) {
    return arguments.length == 2
        && (arguments[0].equals("run") || arguments[0].equals("explore"))
        && !arguments[1].startsWith("-");
  }

  static int perform(Action action, Streams streams) {
    try {
      return action.perform(streams).code();
    } catch (Refusal refusal) {
      if (!refusal.getMessage().isEmpty()) {
        streams.err().println(refusal.getMessage());
      }
      return refusal.status().code();
    }
  }
}
