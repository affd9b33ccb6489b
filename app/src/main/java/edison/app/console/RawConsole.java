package edison.app.console;

import edison.app.io.Streams;
import edison.app.session.run.Console;
import edison.vm.Machine;
import edison.vm.vt52.Vt52;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Optional;

/** The user's terminal, in raw mode and acting as a VT52 until it is closed or the process ends. */
public final class RawConsole implements Console {
  private static final String HOW_TO_LEAVE = "To leave, press control-]";

  private final HostTerminal host;
  private final AnsiScreen screen;
  private final Optional<DriveMenu> menu;
  private final Dialogue dialogue;
  private final TypedKeys keys = new TypedKeys();
  private final Vt52 vt52 = new Vt52(keys::add);
  private int unpainted;
  private boolean isRestored;

  private RawConsole(HostTerminal host, Optional<DriveMenu> menu, Charset encoding) {
    this.host = host;
    this.menu = menu;
    dialogue = new Dialogue(keys, this::send, encoding);
    screen = new AnsiScreen(host.isDumb());
  }

  /** The terminal, if both standard input and standard output are one. */
  public static Optional<Console> open(Streams streams) {
    return open(streams, Optional.empty());
  }

  /** Likewise, with a key that opens a menu. */
  static Optional<Console> open(Streams streams, DriveMenu menu) {
    return open(streams, Optional.of(menu));
  }

  private static Optional<Console> open(Streams streams, Optional<DriveMenu> menu) {
    Optional<HostTerminal> host = HostTerminal.open(streams);
    if (host.isEmpty()) {
      return Optional.empty();
    }
    RawConsole console = new RawConsole(host.get(), menu, streams.outCharset());
    console.start();
    return Optional.of(console);
  }

  private void start() {
    Runtime.getRuntime().addShutdownHook(new Thread(this::restore));
    host.enterRawMode();
    send(screen.begin(host.rows()));
    String greeting = HOW_TO_LEAVE + " (or control-C twice).";
    if (menu.isPresent()) {
      keys.offerMenu();
      if (!menu.get().isForEdison()) {
        keys.passControlC();
        greeting = HOW_TO_LEAVE + ".";
      }
      greeting += " For the disks, F4 or control-_.";
    }
    vt52.note(greeting + sizeWarning());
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
        // A VT52 has no key beyond ASCII, but the name of a file may need one.
        keys.add(
            character > '\177'
                ? String.valueOf((char) character)
                : keyboard.press((char) character));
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
    boolean goesOn = keys.await();
    serveMenu(true);
    return goesOn;
  }

  @Override
  public boolean keepPace(Machine machine) {
    long rest = machine.restNanos(System.nanoTime());
    if (rest > 0) {
      keys.rest(rest);
    }
    serveMenu(rest > 0);
    return true;
  }

  private void serveMenu(boolean machineWaits) {
    if (keys.isInMenu()) {
      send(screen.end());
      dialogue.say("");
      menu.orElseThrow().serve(dialogue, machineWaits);
      keys.closeMenu();
      send(screen.resume(host.rows()));
      paint();
    }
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
