package edison.app.workbench.editor;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;

/** Runs a user's pattern, which may backtrack for years or recurse once for every character. */
final class BoundedMatching {
  static final Duration PATIENCE = Duration.ofSeconds(3);

  /** Enough for a group that repeats some 100,000 times. Only what is used takes memory. */
  private static final long STACK_BYTES = 128L << 20;

  private BoundedMatching() {}

  static <T> T run(String subject, Duration patience, Function<CharSequence, T> matching)
      throws SearchFailure {
    FutureTask<T> task = new FutureTask<>(() -> matching.apply(new Interruptible(subject)));
    Thread thread = new Thread(null, task, "search", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      throw new SearchFailure("The pattern takes too long");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SearchFailure("The search was stopped");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof StackOverflowError) {
        throw new SearchFailure("A group repeats too often; try a class such as [\\s\\S]+");
      }
      throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
    } finally {
      task.cancel(true);
    }
  }

  /** A matcher heeds no interrupt, but it does keep reading its text. */
  private record Interruptible(String text) implements CharSequence {
    @Override
    public char charAt(int index) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.substring(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
