package edison.app.io;

import edison.app.session.report.ExitStatus;
import edison.app.session.report.Refusal;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;

/** Words what nothing else caught, so that it is never taken for a fault of the user's program. */
public final class Fault {
  private static final long MEGABYTE = 1 << 20;

  private Fault() {}

  /** Shows what has ended a command, and gives the number to exit with. */
  public static int report(Throwable thrown, Streams streams) {
    Refusal refusal = refusalFor(thrown);
    if (!refusal.getMessage().isEmpty()) {
      streams.err().println(refusal.getMessage());
    }
    return refusal.status().code();
  }

  /** One line and a status: lack of memory is a limit, and anything else is the product's fault. */
  public static Refusal refusalFor(Throwable thrown) {
    if (thrown instanceof Refusal refusal) {
      return refusal;
    } else if (isFromAnotherThread(thrown)) {
      return refusalFor(thrown.getCause());
    } else if (thrown instanceof OutOfMemoryError) {
      return new Refusal(
          ExitStatus.LIMIT,
          "edison: limit reached: out of memory; Java may use "
              + Runtime.getRuntime().maxMemory() / MEGABYTE
              + " MB, and -Xmx in JAVA_TOOL_OPTIONS sets that");
    }
    return new Refusal(
        ExitStatus.FAULT,
        "edison: internal error: a fault of Edison Workbench, not of your program; please report "
            + String.join(" ", thrown.toString().lines().toList())
            + placeOf(thrown));
  }

  private static boolean isFromAnotherThread(Throwable thrown) {
    return (thrown instanceof CompletionException || thrown instanceof ExecutionException)
        && thrown.getCause() != null;
  }

  /** The innermost call in the product's own code says more than one in a library. */
  private static String placeOf(Throwable thrown) {
    for (StackTraceElement call : thrown.getStackTrace()) {
      if (call.getClassName().startsWith("edison.")) {
        return " at " + call.getFileName() + ":" + call.getLineNumber();
      }
    }
    return "";
  }
}
