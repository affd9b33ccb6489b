package edison.app.cli;

import edison.app.io.Streams;
import edison.app.run.StreamConsole;
import edison.vm.device.Terminal;
import java.io.PrintStream;

/**
 * Standard input for a search. Asking for a key waits for one, so that the answer does not depend
 * on when it is asked; a program that never asks never waits. Output is thrown away.
 */
final class WholeInput implements Terminal {
  private final StreamConsole console;
  private final PrintStream err;
  private boolean hasAsked;

  WholeInput(Streams streams) {
    console = new StreamConsole(streams);
    err = streams.err();
  }

  @Override
  public boolean hasKey() {
    if (!hasAsked && SearchProgress.isWatched()) {
      err.println("edison: the program reads input; type it, and end it with control-D");
    }
    hasAsked = true;
    return console.awaitKey();
  }

  @Override
  public int takeKey() {
    return console.takeKey();
  }

  @Override
  public boolean isExhausted() {
    return !hasKey();
  }

  @Override
  public void display(int character) {}
}
