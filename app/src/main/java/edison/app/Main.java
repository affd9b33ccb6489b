package edison.app;

import edison.app.cli.Commands;
import edison.app.io.Fault;
import edison.app.io.Streams;
import java.util.OptionalInt;

/** Starts the command line, which opens the workbench when it is given no command. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    Streams streams = Streams.ofProcess();
    OtherThreads others = new OtherThreads(streams);
    Thread.setDefaultUncaughtExceptionHandler(others);
    int status = Commands.execute(streams, arguments);
    System.exit(others.status().orElse(status));
  }

  /** Ends the command at the first fault in any thread. The window sets a handler of its own. */
  private static final class OtherThreads implements Thread.UncaughtExceptionHandler {
    private final Streams streams;
    private OptionalInt status = OptionalInt.empty();

    OtherThreads(Streams streams) {
      this.streams = streams;
    }

    synchronized OptionalInt status() {
      return status;
    }

    @Override
    public synchronized void uncaughtException(Thread thread, Throwable thrown) {
      if (status.isEmpty()) {
        int code = Fault.report(thrown, streams);
        status = OptionalInt.of(code);
        // The thread may be a shutdown hook, for which exit would wait for ever.
        new Thread(() -> System.exit(code), "exit").start();
      }
    }
  }
}
