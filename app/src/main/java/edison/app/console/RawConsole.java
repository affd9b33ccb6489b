package edison.app.console;

import edison.app.io.Streams;
import edison.app.session.run.Console;
import edison.vm.vt52.Vt52;
import java.io.IOException;
import java.util.Optional;

/** The user's terminal, in raw mode and acting as a VT52 until it is closed or the process ends. */
public final class RawConsole implements Console {
  private static final String HOW_TO_LEAVE = "To leave, press control-] (or control-C twice).";

  private final HostTerminal host;
  private final AnsiScreen screen;
  private final TypedKeys keys = new TypedKeys();
  private final Vt52 vt52 = new Vt52(keys::add);
  private int unpainted;
  private boolean isRestored;

  private RawConsole(HostTerminal host) {
    this.host = host;
    screen = new AnsiScreen(host.isDumb());
  }

  /** The terminal, if both standard input and standard output are one. */
  public static Optional<Console> open(Streams streams) {
    Optional<HostTerminal> host = HostTerminal.open(streams);
    if (host.isEmpty()) {
      return Optional.empty();
    }
    RawConsole console = new RawConsole(host.get());
    console.start();
    return Optional.of(console);
  }

  private void start() {
    Runtime.getRuntime().addShutdownHook(new Thread(this::restore));
    host.enterRawMode();
    send(screen.begin(host.rows()));
    vt52.note(HOW_TO_LEAVE + sizeWarning());
    paint();
    host.onResize(() -> send(screen.afterResize()));
    Thread reader = new Thread(this::readKeys, "keyboard");
    reader.setDaemon(true);
    reader.start();
  }

  private String sizeWarning() {
    boolean isSmall = host.rows() < Vt52.ROWS || host.columns() < Vt52.COLUMNS;
    return isSmall && host.rows() > 0 ? "\nEnlarge this window to 24 rows of 80." : "";
  }

  private void readKeys() {
    AnsiKeyboard keyboard = new AnsiKeyboard(host.erasesWithBackspace());
    try {
      for (int character = host.read(); character >= 0; character = host.read()) {
        keys.add(keyboard.press((char) character));
        if (keys.isLeft()) {
          return;
        } else if (keyboard.isInSequence() && !host.moreFollows()) {
          keys.add(keyboard.pause());
        }
      }
      keys.leave();
    } catch (IOException | InterruptedException hungUp) {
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
    vt52.receive(character);
    // Each character may scroll a line off, and the VT52 remembers only so many.
    if (++unpainted == Vt52.SCROLLBACK) {
      paint();
    }
  }

  @Override
  public void flush() {
    if (unpainted > 0) {
      paint();
    }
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

  private synchronized void paint() {
    unpainted = 0;
    send(screen.paint(vt52.screen()));
  }

  private synchronized void send(String text) {
    if (!text.isEmpty() && !isRestored) {
      try {
        host.write(text);
      } catch (IOException hungUp) {
        keys.leave();
      }
    }
  }

  private synchronized void restore() {
    if (!isRestored) {
      send(screen.end());
      isRestored = true;
      host.restoreModes();
    }
  }
}
