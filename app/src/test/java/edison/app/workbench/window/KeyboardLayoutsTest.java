package edison.app.workbench.window;

import static java.awt.event.InputEvent.ALT_DOWN_MASK;
import static java.awt.event.InputEvent.CTRL_DOWN_MASK;
import static org.assertj.core.api.Assertions.assertThat;

import edison.app.workbench.look.Command;
import java.awt.event.KeyEvent;
import java.util.Optional;
import javax.swing.JPanel;
import javax.swing.KeyStroke;
import org.junit.jupiter.api.Test;

class KeyboardLayoutsTest {
  @Test
  void aKeyWithoutALatinLetterCountsByItsPlace() {
    assertThat(meant(CTRL_DOWN_MASK, 0, 'ы', 39)).contains(KeyStroke.getKeyStroke("ctrl S"));
    assertThat(meant(CTRL_DOWN_MASK, 0, 'ω', 55)).contains(KeyStroke.getKeyStroke("ctrl V"));
    assertThat(meant(ALT_DOWN_MASK, 0, 'а', 41)).contains(KeyStroke.getKeyStroke("alt F"));
  }

  @Test
  void typingAndLatinLayoutsAreLeftAlone() {
    assertThat(meant(0, 0, 'ы', 39)).isEmpty();
    assertThat(meant(CTRL_DOWN_MASK, KeyEvent.VK_O, 'o', 39)).isEmpty();
  }

  @Test
  void aSlashMayNeedShift() {
    assertThat(meant(Command.MENU | Command.SHIFT, KeyEvent.VK_7, '/', 16))
        .contains(KeyStroke.getKeyStroke(KeyEvent.VK_SLASH, Command.MENU));
  }

  private static Optional<KeyStroke> meant(int held, int keyCode, char sign, int keyNumber) {
    return KeyboardLayouts.meant(
        new KeyEvent(new JPanel(), KeyEvent.KEY_PRESSED, 0, held, keyCode, sign), keyNumber);
  }
}
