package edison.app.console;

import edison.app.io.Streams;
import edison.app.session.report.Refusal;
import edison.app.session.run.Console;
import edison.vm.host.FileProblems;
import java.io.IOException;
import java.util.Arrays;

/** Standard input and output as a program's terminal, untranslated and unechoed. */
public final class StreamConsole implements Console {
  private static final int BUFFER_BYTES = 8192;

  private final Streams streams;
  private final byte[] input = new byte[BUFFER_BYTES];
  private final byte[] output = new byte[BUFFER_BYTES];
  private int taken;
  private int received;
  private int written;
  private boolean isExhausted;

  /** Asking the host costs too much to do at every poll, so it is done once between flushes. */
  private boolean foundNothing;

  public StreamConsole(Streams streams) {
    this.streams = streams;
  }

  @Override
  public boolean hasKey() {
    if (taken == received && !foundNothing && !isExhausted) {
      receive(false);
      foundNothing = taken == received;
    }
    return taken < received;
  }

  @Override
  public int takeKey() {
    return input[taken++] & 0xFF;
  }

  @Override
  @SuppressWarnings("SystemConsoleNull") // Java 17 and 25 both give null for a file or a pipe.
  public boolean isLive() {
    return System.console() != null;
  }

  @Override
  public boolean isExhausted() {
    return isExhausted;
  }

  @Override
  public void display(int character) {
    if (written == output.length) {
      flush();
    }
    output[written++] = (byte) character;
  }

  @Override
  public void flush() {
    foundNothing = false;
    if (written > 0) {
      byte[] bytes = Arrays.copyOf(output, written);
      written = 0;
      streams.write(bytes);
    }
  }

  @Override
  public boolean awaitKey() {
    while (taken == received && !isExhausted) {
      receive(true);
    }
    return taken < received;
  }

  @Override
  public boolean isLeft() {
    return false;
  }

  @Override
  public void close() {
    flush();
  }

  private void receive(boolean waits) {
    try {
      if (waits || streams.in().available() > 0) {
        int count = streams.in().read(input);
        taken = 0;
        received = Math.max(0, count);
        isExhausted = count < 0;
      }
    } catch (IOException problem) {
      throw Refusal.unusable("cannot read the input: " + FileProblems.cause(problem));
    }
  }
}
