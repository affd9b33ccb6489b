package edison.app.cli;

import edison.app.io.Streams;
import edison.app.session.report.ExitStatus;
import edison.vm.search.Budget;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Shows a person how a search is getting on, and turns control-C into an incomplete verdict. */
final class SearchProgress implements Budget.Progress, AutoCloseable {
  private static final long BETWEEN_REPORTS = Duration.ofSeconds(1).toNanos();
  private static final int SECONDS_TO_REPORT = 2;

  private final StatusLine line;
  private final Thread onInterrupt = new Thread(this::cancel);
  private final CountDownLatch reported = new CountDownLatch(1);
  private volatile boolean isCancelled;
  private long lastReport = System.nanoTime();

  SearchProgress(Streams streams) {
    line = new StatusLine(streams);
    Runtime.getRuntime().addShutdownHook(onInterrupt);
  }

  /** A script reads the first line of standard error, so only a person gets remarks there. */
  @SuppressWarnings("SystemConsoleNull") // Java 17 has no other way to ask for a terminal.
  static boolean isWatched() {
    return System.console() != null;
  }

  @Override
  public boolean goesOn(int states) {
    if (System.nanoTime() - lastReport > BETWEEN_REPORTS) {
      lastReport = System.nanoTime();
      line.show(String.format(Locale.ROOT, "%,d states so far; control-C gives up", states));
    }
    return !isCancelled;
  }

  void finish() {
    line.close();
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
