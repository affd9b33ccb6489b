package edison.app.console;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import edison.app.io.Streams;
import java.io.FileInputStream;
import java.io.IOException;
import java.util.Optional;
import org.jline.terminal.Attributes;
import org.jline.terminal.Attributes.InputFlag;
import org.jline.terminal.Attributes.LocalFlag;
import org.jline.terminal.Attributes.OutputFlag;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.NonBlockingReader;

/** The user's terminal, in raw mode and acting as a VT52 until it is closed or the process ends. */
public final class RawConsole implements Console {
  private static final String HOW_TO_LEAVE = "To leave, press control-] (or control-C twice).\r\n";

  /** The characters of one key arrive closer together than this, even over a network. */
  private static final long SEQUENCE_MILLIS = 100;

  private final Terminal host;
  private final Attributes original;
  private final AnsiScreen screen = new AnsiScreen();
  private final TypedKeys keys = new TypedKeys();
  private boolean isRestored;

  private RawConsole(Terminal host) {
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
              .encoding(ISO_8859_1)
              .build();
      RawConsole console = new RawConsole(host);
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
    host.setAttributes(raw);
  }

  private String sizeWarning() {
    boolean isSmall = host.getRows() < AnsiScreen.ROWS || host.getColumns() < AnsiScreen.COLUMNS;
    return isSmall && host.getRows() > 0 ? "Enlarge this window to 24 rows of 80.\r\n" : "";
  }

  private void readKeys() {
    AnsiKeyboard keyboard = new AnsiKeyboard();
    NonBlockingReader reader = host.reader();
    try {
      while (!keys.isLeft()) {
        int character = keyboard.isInSequence() ? reader.read(SEQUENCE_MILLIS) : reader.read();
        switch (character) {
          case NonBlockingReader.EOF -> keys.leave();
          case NonBlockingReader.READ_EXPIRED -> keys.add(keyboard.pause());
          default -> keys.add(keyboard.press((char) character));
        }
      }
    } catch (IOException hungUp) {
      keys.leave();
    }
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
      host.writer().write(text);
      host.flush();
    }
  }

  private synchronized void restore() {
    if (!isRestored) {
      send(AnsiScreen.RELEASE + "\r\n");
      isRestored = true;
      host.setAttributes(original);
    }
  }
}
