package edison.app.cli;

import edison.app.io.Streams;
import edison.app.run.StreamConsole;
import edison.vm.device.Terminal;

/**
 * Standard input for a search. Asking for a key waits for one, so that the answer does not depend
 * on when it is asked; a program that never asks never waits. Output is thrown away.
 */
final class WholeInput implements Terminal {
  private final StreamConsole console;

  WholeInput(Streams streams) {
    console = new StreamConsole(streams);
  }

  @Override
  public boolean hasKey() {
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
