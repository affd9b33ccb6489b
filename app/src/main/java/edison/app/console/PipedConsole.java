package edison.app.console;

import edison.app.io.Streams;
import edison.app.session.report.Refusal;
import edison.app.session.run.Console;
import edison.vm.Machine;
import edison.vm.host.FileProblems;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Queue;

/**
 * A batch job: keys come from standard input, and the machine's own bytes go to standard output.
 */
public final class PipedConsole implements Console {
  private static final int CHUNK = 8192;

  /** A system with a clock never stands still, so its job is over after a simulated silence. */
  private static final int QUIET_SECONDS = 5;

  /** The silence after which a machine is taken not to want the keys that are left. */
  private static final int DEAF_SECONDS = 600;

  private final Streams streams;
  private final ByteArrayOutputStream output = new ByteArrayOutputStream();
  private final Queue<Integer> keys = new ArrayDeque<>();
  private int previous;

  /** Whether the machine was woken for a key that it has not taken since. */
  private boolean isIgnored;

  /** Asking the host costs too much to do at every poll, so it is done once between flushes. */
  private boolean inputWasTried;

  public PipedConsole(Streams streams) {
    this.streams = streams;
  }

  @Override
  public boolean hasKey() {
    if (keys.isEmpty() && !inputWasTried) {
      inputWasTried = true;
      read(false);
    }
    return !keys.isEmpty();
  }

  @Override
  public int takeKey() {
    isIgnored = false;
    return keys.remove();
  }

  @Override
  public boolean isLive() {
    return false;
  }

  @Override
  public void display(int character) {
    output.write(character);
  }

  @Override
  public void flush() {
    inputWasTried = false;
    if (output.size() > 0) {
      byte[] bytes = output.toByteArray();
      output.reset();
      streams.write(bytes);
    }
  }

  @Override
  public boolean awaitKey() {
    boolean isWanted = !isIgnored && fill();
    isIgnored = true;
    return isWanted;
  }

  @Override
  public boolean keepPace(Machine machine) {
    long quiet = machine.quietSeconds();
    return quiet < QUIET_SECONDS || (quiet < DEAF_SECONDS && fill());
  }

  @Override
  public boolean isLeft() {
    return false;
  }

  @Override
  public void close() {
    flush();
  }

  /** Waits until there is a key; false at the end of the input. */
  private boolean fill() {
    boolean isOpen = true;
    while (keys.isEmpty() && isOpen) {
      isOpen = read(true);
    }
    return isOpen;
  }

  /** Takes in what has arrived; false at the end of the input. */
  private boolean read(boolean wait) {
    try {
      byte[] chunk = new byte[CHUNK];
      int count = wait || streams.in().available() > 0 ? streams.in().read(chunk) : 0;
      for (int i = 0; i < count; i++) {
        press(chunk[i] & 0xFF);
      }
      return count >= 0;
    } catch (IOException problem) {
      throw Refusal.unusable("cannot read the input: " + FileProblems.cause(problem));
    }
  }

  /** A line end of any platform is one RETURN. */
  private void press(int character) {
    if (character != '\n') {
      keys.add(character);
    } else if (previous != '\r') {
      keys.add((int) '\r');
    }
    previous = character;
  }
}
