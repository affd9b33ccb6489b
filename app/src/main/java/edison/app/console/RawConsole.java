package edison.app.console;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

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

/** The user's terminal, in raw mode and acting as a VT52 until it is closed or the process ends. */
public final class RawConsole implements Console {
  private static final String HOW_TO_LEAVE = "To leave, press control-] (or control-C twice).\r\n";

  /** The characters of one key arrive closer together than this, even over a network. */
  private static final long SEQUENCE_MILLIS = 100;

  private static final long GLANCE_MILLIS = 5;

  /** JLine only sets the modes: a thread that waits in its reader keeps the process from ending. */
  private final Terminal host;

  private final Streams streams;
  private final Attributes original;
  private final AnsiScreen screen = new AnsiScreen();
  private final TypedKeys keys = new TypedKeys();
  private boolean isRestored;

  private RawConsole(Terminal host, Streams streams) {
    this.streams = streams;
    this.host = host;
    original = host.getAttributes();
  }

  /** The terminal, if both standard input and standard output are one. */
  @SuppressWarnings("SystemConsoleNull") // Only spares a batch job the loading of JLine.
  public static Optional<Console> open(Streams streams) {
    if (!(streams.in() instanceof FileInputStream) || System.console() == null) {
      return Optional.empty();
    }
    try {
      Terminal host =
          TerminalBuilder.builder()
              .system(true)
              .systemOutput(TerminalBuilder.SystemOutput.SysOut)
              .dumb(false)
              // Asking the terminal about that leaves a reader behind, which may swallow a key.
              .graphemeCluster(false)
              .build();
      RawConsole console = new RawConsole(host, streams);
      console.start();
      return Optional.of(console);
    } catch (IOException | IllegalStateException notATerminal) {
      return Optional.empty();
    }
  }

  private void start() {
    Runtime.getRuntime().addShutdownHook(new Thread(this::restore));
    enterRawMode();
    // What the window showed goes up into its history, so that row 1 is the top of the window.
    send("\r\n".repeat(host.getRows()) + AnsiScreen.HOME + AnsiScreen.CONFINE);
    send(HOW_TO_LEAVE + sizeWarning());
    host.handle(Terminal.Signal.WINCH, resized -> send(AnsiScreen.CONFINE));
    Thread reader = new Thread(this::readKeys, "keyboard");
    reader.setDaemon(true);
    reader.start();
  }

  private void enterRawMode() {
    host.enterRawMode();
    Attributes raw = host.getAttributes();
    raw.setLocalFlag(LocalFlag.ISIG, false);
    raw.setInputFlag(InputFlag.IXON, false);
    raw.setOutputFlag(OutputFlag.OPOST, false);
    raw.setControlChar(ControlChar.VMIN, 1);
    raw.setControlChar(ControlChar.VTIME, 0);
    host.setAttributes(raw);
  }

  private String sizeWarning() {
    boolean isSmall = host.getRows() < AnsiScreen.ROWS || host.getColumns() < AnsiScreen.COLUMNS;
    return isSmall && host.getRows() > 0 ? "Enlarge this window to 24 rows of 80.\r\n" : "";
  }

  private void readKeys() {
    AnsiKeyboard keyboard = new AnsiKeyboard();
    try {
      for (int character = streams.in().read(); character >= 0; character = streams.in().read()) {
        keys.add(keyboard.press((char) character));
        if (keys.isLeft()) {
          return;
        } else if (keyboard.isInSequence() && !moreFollows()) {
          keys.add(keyboard.pause());
        }
      }
      keys.leave();
    } catch (IOException | InterruptedException hungUp) {
      keys.leave();
    }
  }

  private boolean moreFollows() throws IOException, InterruptedException {
    for (long waited = 0; waited < SEQUENCE_MILLIS; waited += GLANCE_MILLIS) {
      if (streams.in().available() > 0) {
        return true;
      }
      Thread.sleep(GLANCE_MILLIS);
    }
    return false;
  }

  @Override
  public boolean hasKey() {
    return keys.hasKey();
  }

  @Override
  public int takeKey() {
    return keys.take();
  }

  @Override
  public void display(int character) {
    screen.display(character);
  }

  @Override
  public void flush() {
    send(screen.drain());
  }

  @Override
  public boolean awaitKey() {
    return keys.await();
  }

  @Override
  public boolean isLeft() {
    return keys.isLeft();
  }

  @Override
  public void close() {
    flush();
    restore();
  }

  private synchronized void send(String text) {
    if (!text.isEmpty() && !isRestored) {
      try {
        streams.out().write(text.getBytes(ISO_8859_1));
      } catch (IOException hungUp) {
        keys.leave();
      }
    }
  }

  private synchronized void restore() {
    if (!isRestored) {
      send(AnsiScreen.RELEASE + screen.stepBelow());
      isRestored = true;
      try {
        host.setAttributes(original);
      } catch (IllegalStateException | IOError gone) {
        // The line has been hung up, or JLine's own shutdown hook has restored the modes first.
      }
    }
  }
}
