package edison.app.workbench.look;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.event.ActionEvent;
import java.awt.event.InputEvent;
import javax.swing.AbstractAction;
import javax.swing.KeyStroke;

/** Something the user can ask for, from a menu, a button or the keyboard. */
public final class Command extends AbstractAction {
  private static final long serialVersionUID = 1;

  /** The platform's modifier for shortcuts: Command on macOS, Ctrl elsewhere. */
  public static final int MENU =
      SystemInfo.isMacOS ? InputEvent.META_DOWN_MASK : InputEvent.CTRL_DOWN_MASK;

  public static final int SHIFT = InputEvent.SHIFT_DOWN_MASK;

  private final transient Runnable effect;

  /** An ampersand in the label marks the letter that picks the command in its menu. */
  public Command(String label, Runnable effect) {
    this.effect = effect;
    relabel(label);
  }

  /** Gives the command another label, in the same notation. */
  public Command relabel(String label) {
    int marker = label.indexOf('&');
    putValue(NAME, label.replace("&", ""));
    if (marker >= 0) {
      putValue(MNEMONIC_KEY, (int) Character.toUpperCase(label.charAt(marker + 1)));
      putValue(DISPLAYED_MNEMONIC_INDEX_KEY, marker);
    }
    return this;
  }

  public Command icon(Icons icon) {
    putValue(SMALL_ICON, icon.icon());
    return this;
  }

  public Command key(int keyCode, int modifiers) {
    putValue(ACCELERATOR_KEY, KeyStroke.getKeyStroke(keyCode, modifiers));
    return this;
  }

  public Command key(int keyCode) {
    return key(keyCode, 0);
  }

  /** Makes this a command that shows a tick or a pressed button, and sets it. */
  public Command selected(boolean selected) {
    putValue(SELECTED_KEY, selected);
    return this;
  }

  /** Does what the command does, unless it is disabled. */
  public void perform() {
    if (isEnabled()) {
      effect.run();
    }
  }

  @Override
  public void actionPerformed(ActionEvent event) {
    perform();
  }
}
