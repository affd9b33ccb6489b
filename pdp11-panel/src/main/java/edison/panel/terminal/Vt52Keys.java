package edison.panel.terminal;

import java.awt.event.KeyEvent;
import java.util.Optional;

/** What the keys of today's keyboards that type no letter send on a VT52. */
final class Vt52Keys {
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
