package edison.app;

import edison.app.cli.Commands;
import edison.app.io.Streams;

/** Starts the command line, which opens the workbench when it is given no command. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.exit(Commands.execute(Streams.ofProcess(), arguments));
  }
}
