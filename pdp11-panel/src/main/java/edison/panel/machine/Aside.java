package edison.panel.machine;

import edison.vm.vt52.Screen;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** The host's access to a machine between two slices, which the user does not see. */
public final class Aside {
  /** Far more than a system needs to answer, and still less than a user would notice. */
  private static final long MOST_STEPS = 3_000_000;

  private static final long MILLIS_BETWEEN_LOOKS = 100;

  /** What is done in an aside. */
  @FunctionalInterface
  public interface Task<T> {
    T perform(Aside aside) throws IOException;
  }

  private final LoadedMachine loaded;
  private final TerminalLine terminal;

  Aside(LoadedMachine loaded, TerminalLine terminal) {
    this.loaded = loaded;
    this.terminal = terminal;
  }

  public RunState state() {
    return loaded.state();
  }

  /** The machine's last few lines, whatever the user has done to the screen since. */
  public Screen latestOutput() {
    return terminal.latestOutput();
  }

  /** Lets a running machine work on at full speed, and tells whether it then waits for a key. */
  public boolean settle() {
    loaded.hurry(MOST_STEPS);
    return state() == RunState.WAITING_FOR_KEY;
  }

  /**
   * Types keys, and runs the machine until it wants another. Its output stays off the screen.
   *
   * @return false if it still had the user's keys to read, or has not come back for another
   */
  public boolean type(String keys) {
    if (!state().isRunning() || terminal.hasUnreadKeys()) {
      return false;
    }
    terminal.unseen(keys, () -> loaded.hurry(MOST_STEPS));
    return state() == RunState.WAITING_FOR_KEY;
  }

  static <T> T await(Future<T> result, Thread performer) throws IOException {
    try {
      while (!result.isDone()) {
        if (!performer.isAlive() && !result.isDone()) {
          throw new IOException("the machine has been shut down");
        }
        waitAWhile(result);
      }
      return result.get();
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for the machine");
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof IOException problem) {
        throw problem;
      }
      throw new IllegalStateException(failure);
    }
  }

  private static void waitAWhile(Future<?> result) throws InterruptedException, ExecutionException {
    try {
      result.get(MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS);
    } catch (TimeoutException notYet) {
      // The caller looks whether there is still a thread to wait for.
    }
  }
}
