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
    if (!QuickRun.suits(arguments)) {
      return EdisonCommand.execute(streams, arguments);
    }
    try {
      return perform(new QuickRun(Path.of(arguments[1])), streams);
    } catch (InvalidPathException noFileName) {
      return EdisonCommand.execute(streams, arguments);
    }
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
