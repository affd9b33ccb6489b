package edison.app.workbench.window;

import com.formdev.flatlaf.util.SystemInfo;
import edison.app.workbench.look.Command;
import java.awt.KeyEventDispatcher;
import java.awt.event.KeyEvent;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.KeyStroke;

/**
 * Makes shortcuts work under any keyboard layout. Under X11, a key that types a Greek or Cyrillic
 * letter has no key code, so it is given that of its place on an American keyboard, as Windows and
 * macOS do themselves.
 */
final class KeyboardLayouts implements KeyEventDispatcher {
  /** The rows of letters, by X11's number for the first key of each. */
  private static final Map<Integer, String> ROWS =
      Map.of(24, "QWERTYUIOP", 38, "ASDFGHJKL", 52, "ZXCVBNM,.");

  /** Java tells a key's number nowhere but in the event's description. */
  private static final Pattern KEY_NUMBER = Pattern.compile("rawCode=(\\d+)");

  @Override
  public boolean dispatchKeyEvent(KeyEvent event) {
    if (event.getID() != KeyEvent.KEY_PRESSED) {
      return false;
    }
    Optional<KeyStroke> meant = meant(event, keyNumber(event));
    meant.ifPresent(
        key ->
            event
                .getComponent()
                .dispatchEvent(
                    new KeyEvent(
                        event.getComponent(),
                        KeyEvent.KEY_PRESSED,
                        event.getWhen(),
                        key.getModifiers(),
                        key.getKeyCode(),
                        KeyEvent.CHAR_UNDEFINED)));
    return meant.isPresent();
  }

  /** The shortcut that a press stands for, if that is not the one that Swing would see. */
  static Optional<KeyStroke> meant(KeyEvent press, int keyNumber) {
    int held = press.getModifiersEx();
    // Many layouts need Shift for a slash.
    if (press.getKeyChar() == '/' && (held & ~Command.SHIFT) == Command.MENU) {
      return Optional.of(KeyStroke.getKeyStroke(KeyEvent.VK_SLASH, Command.MENU));
    }
    if (press.getKeyCode() != KeyEvent.VK_UNDEFINED || press.isControlDown() == press.isAltDown()) {
      return Optional.empty();
    }
    return ROWS.entrySet().stream()
        .filter(row -> keyNumber >= row.getKey())
        .filter(row -> keyNumber - row.getKey() < row.getValue().length())
        .map(row -> (int) row.getValue().charAt(keyNumber - row.getKey()))
        .map(keyCode -> KeyStroke.getKeyStroke(keyCode, held))
        .findAny();
  }

  private static int keyNumber(KeyEvent event) {
    Matcher number = KEY_NUMBER.matcher(event.paramString());
    return SystemInfo.isLinux && number.find() ? Integer.parseInt(number.group(1)) : 0;
  }
}
