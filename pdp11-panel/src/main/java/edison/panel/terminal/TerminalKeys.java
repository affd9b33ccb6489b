package edison.panel.terminal;

import edison.panel.machine.MachineThread;
import edison.panel.machine.TerminalLine;
import edison.panel.machine.TerminalMode;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.util.Optional;

/**
 * Sends the keys that are pressed in the terminal down its line. Unless a program has the whole
 * terminal, Ctrl with a letter is left to the window's shortcuts first, and comes back through
 * {@link #unclaimed} if it is none of them.
 */
final class TerminalKeys extends KeyAdapter {
  private final MachineThread machine;
  private final TerminalLine line;
  private final Glass glass;
  private final Roll roll;
  private boolean pressWasSent;

  TerminalKeys(MachineThread machine, Glass glass, Roll roll) {
    this.machine = machine;
    this.line = machine.terminal();
    this.glass = glass;
    this.roll = roll;
  }

  @Override
  public void keyPressed(KeyEvent key) {
    int code = key.getKeyCode();
    if (key.isAltDown() || key.isMetaDown()) {
      pressWasSent = false;
    } else if (key.isControlDown()) {
      pressWasSent = isForProgram(key) && send(Vt52Keys.ofControl(key));
    } else if (code == KeyEvent.VK_PAGE_UP || code == KeyEvent.VK_PAGE_DOWN) {
      roll.turnPage(code == KeyEvent.VK_PAGE_UP ? -1 : 1);
      pressWasSent = true;
    } else if (code == KeyEvent.VK_F1 && (key.isShiftDown() || !takesSingleKeys())) {
      pressWasSent = false;
    } else if (code == KeyEvent.VK_BACK_SPACE) {
      line.rubOut();
      pressWasSent = returnToCursor();
    } else {
      pressWasSent = send(Vt52Keys.ofPlain(key, glass.screen().alternateKeypad()));
    }
    if (pressWasSent) {
      key.consume();
    }
  }

  @Override
  public void keyTyped(KeyEvent key) {
    // AltGr comes as Ctrl and Alt together; on macOS, Alt alone types brackets and the like.
    boolean altTypes = key.isControlDown() || SheetMenu.SHORTCUT == KeyEvent.META_DOWN_MASK;
    boolean isShortcut = key.isMetaDown() || (key.isAltDown() ? !altTypes : key.isControlDown());
    if (!pressWasSent && !isShortcut && !Character.isISOControl(key.getKeyChar())) {
      line.type(String.valueOf(key.getKeyChar()));
      returnToCursor();
      key.consume();
    }
    pressWasSent = false;
  }

  /** Takes a key that nothing else has wanted; false if the terminal does not want it either. */
  boolean unclaimed(KeyEvent key) {
    return key.getID() == KeyEvent.KEY_PRESSED
        && key.getComponent() instanceof Glass target
        && target.equals(glass)
        && !key.isConsumed()
        && key.isControlDown()
        && !key.isAltDown()
        && send(Vt52Keys.ofControl(key));
  }

  /** The system's editor needs nearly every letter; only copy and paste stay with the window. */
  private boolean isForProgram(KeyEvent key) {
    int code = key.getKeyCode();
    boolean clipboard =
        SheetMenu.SHORTCUT == KeyEvent.CTRL_DOWN_MASK
            && (code == KeyEvent.VK_C || code == KeyEvent.VK_V);
    boolean hasTerminal = line.mode() == TerminalMode.VT52 && machine.state().isRunning();
    return !key.isShiftDown() && (code == KeyEvent.VK_D || (hasTerminal && !clipboard));
  }

  /** Only such a program has a use for F1, which is otherwise the window's key for help. */
  private boolean takesSingleKeys() {
    return line.mode() != TerminalMode.LINES && machine.state().isRunning();
  }

  private boolean send(Optional<String> codes) {
    codes.ifPresent(line::sendKeys);
    return codes.isPresent() && returnToCursor();
  }

  private boolean returnToCursor() {
    glass.select(Selection.NONE);
    roll.follow();
    return true;
  }

  /** What the keys of today's keyboards that type no letter send on a VT52. */
  private static final class Vt52Keys {
    private static final String ESCAPE = "\033";

    private Vt52Keys() {}

    /** The codes for a key that was pressed with no modifier but perhaps Shift. */
    static Optional<String> ofPlain(KeyEvent key, boolean alternateKeypad) {
      int code = key.getKeyCode();
      if (alternateKeypad && key.getKeyLocation() == KeyEvent.KEY_LOCATION_NUMPAD) {
        if (code >= KeyEvent.VK_NUMPAD0 && code <= KeyEvent.VK_NUMPAD9) {
          return Optional.of(ESCAPE + "?" + (char) ('p' + code - KeyEvent.VK_NUMPAD0));
        } else if (code == KeyEvent.VK_DECIMAL || code == KeyEvent.VK_ENTER) {
          return Optional.of(ESCAPE + (code == KeyEvent.VK_ENTER ? "?M" : "?n"));
        }
      }
      return Optional.ofNullable(
          switch (code) {
            case KeyEvent.VK_ENTER -> "\r";
            case KeyEvent.VK_TAB -> "\t";
            case KeyEvent.VK_DELETE -> "\177";
            case KeyEvent.VK_ESCAPE -> ESCAPE;
            case KeyEvent.VK_UP, KeyEvent.VK_KP_UP -> ESCAPE + "A";
            case KeyEvent.VK_DOWN, KeyEvent.VK_KP_DOWN -> ESCAPE + "B";
            case KeyEvent.VK_RIGHT, KeyEvent.VK_KP_RIGHT -> ESCAPE + "C";
            case KeyEvent.VK_LEFT, KeyEvent.VK_KP_LEFT -> ESCAPE + "D";
            case KeyEvent.VK_F1 -> ESCAPE + "P";
            case KeyEvent.VK_F2 -> ESCAPE + "Q";
            case KeyEvent.VK_F3 -> ESCAPE + "R";
            default -> null;
          });
    }

    /** The control character of a letter that was pressed with Ctrl. */
    static Optional<String> ofControl(KeyEvent key) {
      int code = key.getKeyCode();
      return code >= KeyEvent.VK_A && code <= KeyEvent.VK_Z
          ? Optional.of(Character.toString(code - KeyEvent.VK_A + 1))
          : Optional.empty();
    }
  }
}
