package edison.app.cli;

import edison.app.console.StreamConsole;
import edison.app.io.Streams;
import edison.app.session.report.Refusal;
import edison.vm.device.Terminal;
import edison.vm.search.Budget;
import java.io.PrintStream;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Standard input for a search. Asking for a key waits for one, so that the answer does not depend
 * on when it is asked; a program that never asks never waits. Output is thrown away.
 */
final class WholeInput implements Terminal {
  private static final int POLL_MILLISECONDS = 50;

  private final StreamConsole console;
  private final PrintStream err;
  private final Budget budget;
  private boolean hasAsked;

  WholeInput(Streams streams, Budget budget) {
    this.budget = budget;
    console = new StreamConsole(streams);
    err = streams.err();
  }

  @Override
  public boolean hasKey() {
    if (!hasAsked && SearchProgress.isWatched()) {
      err.println("edison: the program reads input; type it, and end it with control-D");
    }
    hasAsked = true;
    return !console.isExhausted() && (console.hasKey() || awaitKey());
  }

  /** Another thread does the waiting, so that the limit on time and control-C are still heard. */
  private boolean awaitKey() {
    FutureTask<Boolean> key = new FutureTask<>(console::awaitKey);
    Thread reader = new Thread(key, "input");
    reader.setDaemon(true);
    reader.start();
    while (true) {
      try {
        return key.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException nothingYet) {
        budget.check();
      } catch (ExecutionException failure) {
        throw failure.getCause() instanceof Refusal refusal
            ? refusal
            : new IllegalStateException(failure.getCause());
      } catch (InterruptedException interruption) {
        Thread.currentThread().interrupt();
        throw Refusal.unusable("the wait for input was interrupted");
      }
    }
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
