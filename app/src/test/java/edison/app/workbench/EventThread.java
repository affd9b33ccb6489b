package edison.app.workbench;

import java.lang.reflect.InvocationTargetException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;

/** Lets a test act and look on Swing's thread, which needs no display. */
public final class EventThread {
  private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("edison.patience", 60));
  private static final long GLANCE_NANOS = 10_000_000;

  private EventThread() {}

  public static void run(Runnable action) {
    try {
      SwingUtilities.invokeAndWait(action);
    } catch (InvocationTargetException e) {
      throw new AssertionError(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError(e);
    }
  }

  public static <T> T get(Supplier<T> look) {
    AtomicReference<T> seen = new AtomicReference<>();
    run(() -> seen.set(look.get()));
    return seen.get();
  }

  /** Repeats an assertion until it holds, and fails with its last message if it never does. */
  public static void eventually(Runnable assertion) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (true) {
      try {
        run(assertion);
        return;
      } catch (AssertionError notYet) {
        if (System.nanoTime() > deadline) {
          throw notYet;
        }
        LockSupport.parkNanos(GLANCE_NANOS);
      }
    }
  }
}
