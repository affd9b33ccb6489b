package edison.app.cli;

import edison.app.io.ExitStatus;
import edison.vm.explore.Explorer;
import java.io.PrintStream;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Shows a person how a search is getting on, and turns control-C into an incomplete verdict. */
final class SearchProgress implements Explorer.Progress, AutoCloseable {
  private static final long BETWEEN_REPORTS = Duration.ofSeconds(1).toNanos();
  private static final int SECONDS_TO_REPORT = 2;
  private static final String CLEAR_LINE = "\r\033[K";

  private final PrintStream err;
  private final Thread onInterrupt = new Thread(this::cancel);
  private final CountDownLatch reported = new CountDownLatch(1);
  private volatile boolean isCancelled;
  private long lastReport = System.nanoTime();
  private boolean isShown;

  SearchProgress(PrintStream err) {
    this.err = err;
    Runtime.getRuntime().addShutdownHook(onInterrupt);
  }

  /** A script reads the first line of standard error, so only a person gets remarks there. */
  @SuppressWarnings("SystemConsoleNull") // Java 17 has no other way to ask for a terminal.
  static boolean isWatched() {
    return System.console() != null;
  }

  @Override
  public boolean goesOn(int states) {
    if (System.nanoTime() - lastReport > BETWEEN_REPORTS && isWatched()) {
      lastReport = System.nanoTime();
      isShown = true;
      err.printf(Locale.ROOT, "%s%,d states so far; control-C gives up", CLEAR_LINE, states);
    }
    return !isCancelled;
  }

  void finish() {
    err.print(isShown ? CLEAR_LINE : "");
  }

  private void cancel() {
    isCancelled = true;
    try {
      if (reported.await(SECONDS_TO_REPORT, TimeUnit.SECONDS)) {
        Runtime.getRuntime().halt(ExitStatus.LIMIT.code());
      }
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    reported.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
    } catch (IllegalStateException isShuttingDown) {
      // The hook is running, and ends the process with the right status.
    }
  }
}
