package edison.app.console;

import edison.app.io.Host;
import edison.app.io.Streams;
import java.io.FileInputStream;
import java.io.IOError;
import java.io.IOException;
import java.util.Optional;
import org.jline.terminal.Attributes;
import org.jline.terminal.Attributes.ControlChar;
import org.jline.terminal.Attributes.InputFlag;
import org.jline.terminal.Attributes.LocalFlag;
import org.jline.terminal.Attributes.OutputFlag;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/**
 * The user's terminal as characters in and out.
 *
 * <p>On Windows they pass through JLine, whose own thread takes the console's key events and makes
 * escape sequences of them. Elsewhere JLine only sets the modes, as a thread that waits in its
 * reader keeps the process from ending.
 */
final class HostTerminal {
  /** The characters of one key arrive closer together than this, even over a network. */
  private static final long SEQUENCE_MILLIS = 100;

  private static final long GLANCE_MILLIS = 5;

  private final Terminal terminal;
  private final Streams streams;
  private final Attributes original;

  private HostTerminal(Terminal terminal, Streams streams) {
    this.terminal = terminal;
    this.streams = streams;
    original = terminal.getAttributes();
  }

  /** The terminal, if both standard input and standard output are one. */
  @SuppressWarnings("SystemConsoleNull") // Only spares a batch job the loading of JLine.
  static Optional<HostTerminal> open(Streams streams) {
    if (!(streams.in() instanceof FileInputStream) || System.console() == null) {
      return Optional.empty();
    }
    try {
      Terminal terminal =
          TerminalBuilder.builder()
              .system(true)
              .systemOutput(TerminalBuilder.SystemOutput.SysOut)
              .dumb(false)
              .env(HostTerminal::variableForJLine)
              // Asking the terminal about that leaves a reader behind, which may swallow a key.
              .graphemeCluster(false)
              .build();
      return Optional.of(new HostTerminal(terminal, streams));
    } catch (IOException | IllegalStateException notATerminal) {
      return Optional.empty();
    }
  }

  /**
   * JLine prints a trace for a TERM that it does not know, and sets no modes for a dumb one. On
   * Windows it finds out the kind of console by itself.
   */
  private static String variableForJLine(String name) {
    if (name.equals("TERM")) {
      return Host.IS_WINDOWS ? null : "ansi";
    }
    return System.getenv(name);
  }

  boolean isDumb() {
    return "dumb".equals(System.getenv("TERM"));
  }

  /** Whether the Backspace key sends BS, and not DEL. */
  boolean erasesWithBackspace() {
    return Host.IS_WINDOWS || original.getControlChar(ControlChar.VERASE) == '\b';
  }

  /** The height of the window, or 0 if it is unknown. */
  int rows() {
    return terminal.getRows();
  }

  int columns() {
    return terminal.getColumns();
  }

  void onResize(Runnable action) {
    terminal.handle(Terminal.Signal.WINCH, resized -> action.run());
  }

  void enterRawMode() {
    terminal.enterRawMode();
    Attributes raw = terminal.getAttributes();
    raw.setLocalFlag(LocalFlag.ISIG, false);
    raw.setInputFlag(InputFlag.IXON, false);
    raw.setOutputFlag(OutputFlag.OPOST, false);
    raw.setControlChar(ControlChar.VMIN, 1);
    raw.setControlChar(ControlChar.VTIME, 0);
    terminal.setAttributes(raw);
  }

  void restoreModes() {
    try {
      terminal.setAttributes(original);
    } catch (IllegalStateException | IOError gone) {
      // The line has been hung up, or JLine's own shutdown hook has restored the modes first.
    }
  }

  /** Waits for a character; negative when no more will come. */
  int read() throws IOException {
    try {
      return Host.IS_WINDOWS ? terminal.reader().read() : streams.in().read();
    } catch (IllegalStateException closed) {
      return -1;
    }
  }

  /** Whether another character comes soon enough to belong to the same key. */
  boolean moreFollows() throws IOException, InterruptedException {
    for (long waited = 0; waited < SEQUENCE_MILLIS; waited += GLANCE_MILLIS) {
      if ((Host.IS_WINDOWS ? terminal.reader().available() : streams.in().available()) > 0) {
        return true;
      }
      Thread.sleep(GLANCE_MILLIS);
    }
    return false;
  }

  void write(String text) throws IOException {
    if (!Host.IS_WINDOWS) {
      streams.out().write(text.getBytes(streams.outCharset()));
      return;
    }
    try {
      terminal.writer().write(text);
      terminal.writer().flush();
    } catch (IllegalStateException closed) {
      throw new IOException(closed);
    }
  }
}
