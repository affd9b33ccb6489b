package edison.app.workbench;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;

/** Meets an exception that nothing caught: it secures the unsaved texts, then tells the user. */
final class Faults implements Thread.UncaughtExceptionHandler {
  /** How long the dialog may take to appear before Swing counts as broken. */
  static final Duration PATIENCE = Duration.ofSeconds(5);

  /** Shows a trace, on Swing's thread, and runs {@code seen} once it is on the screen. */
  interface Dialog {
    void show(String trace, Runnable seen);
  }

  private final Runnable secureTexts;
  private final Dialog dialog;
  private final Consumer<String> lastResort;
  private final Duration patience;
  private final Set<String> told = new HashSet<>();
  private boolean swingIsBroken;

  /** {@code lastResort} gets the trace, off Swing's thread, if the dialog is not seen in time. */
  Faults(Runnable secureTexts, Dialog dialog, Consumer<String> lastResort, Duration patience) {
    this.secureTexts = secureTexts;
    this.dialog = dialog;
    this.lastResort = lastResort;
    this.patience = patience;
  }

  @Override
  public void uncaughtException(Thread thread, Throwable fault) {
    try {
      secureTexts.run();
    } finally {
      if (isNew(fault)) {
        StringWriter trace = new StringWriter();
        fault.printStackTrace(new PrintWriter(trace));
        tell(trace.toString());
      }
    }
  }

  private void tell(String trace) {
    System.err.print(trace);
    CompletableFuture<Boolean> seen = new CompletableFuture<>();
    var unused =
        seen.completeOnTimeout(false, patience.toMillis(), TimeUnit.MILLISECONDS)
            .thenAcceptAsync(
                shown -> {
                  if (!shown && firstBreakdown()) {
                    lastResort.accept(trace);
                  }
                });
    SwingUtilities.invokeLater(() -> dialog.show(trace, () -> seen.complete(true)));
  }

  private synchronized boolean firstBreakdown() {
    boolean first = !swingIsBroken;
    swingIsBroken = true;
    return first;
  }

  // A fault in painting comes again with every repaint, also behind its own dialog.
  private synchronized boolean isNew(Throwable fault) {
    StackTraceElement[] calls = fault.getStackTrace();
    return told.add(fault.getClass().getName() + (calls.length == 0 ? "" : calls[0]));
  }
}
