package edison.app.workbench.window;

import java.awt.AWTEvent;
import java.awt.Component;
import java.awt.event.AWTEventListener;
import java.awt.event.KeyEvent;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import javax.swing.InputMap;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JMenuItem;
import javax.swing.KeyStroke;
import javax.swing.MenuElement;
import javax.swing.SwingUtilities;

/**
 * Lets a menu's shortcut work wherever the keyboard is. Swing gives tables, tabs and fields keys of
 * their own, such as Ctrl+H to rub out, and asks them first. Such a key is unbound as it is
 * pressed, so views that are built later need not know of this.
 */
record ShortcutPriority(JFrame frame) implements AWTEventListener {
  /** With Ctrl these edit or select, which each view does in its own way. */
  private static final Set<Integer> KEYS_OF_VIEWS =
      Set.of(
          KeyEvent.VK_A,
          KeyEvent.VK_C,
          KeyEvent.VK_V,
          KeyEvent.VK_X,
          KeyEvent.VK_Y,
          KeyEvent.VK_Z,
          KeyEvent.VK_SPACE);

  void begin() {
    frame.getToolkit().addAWTEventListener(this, AWTEvent.KEY_EVENT_MASK);
  }

  void end() {
    frame.getToolkit().removeAWTEventListener(this);
  }

  @Override
  public void eventDispatched(AWTEvent event) {
    if (event instanceof KeyEvent press
        && press.getID() == KeyEvent.KEY_PRESSED
        && !KEYS_OF_VIEWS.contains(press.getKeyCode())
        && frame.equals(SwingUtilities.getWindowAncestor(press.getComponent()))) {
      KeyStroke key = KeyStroke.getKeyStrokeForEvent(press);
      if (hasShortcut(frame.getJMenuBar(), key)) {
        unbindFrom(press.getComponent(), key);
      }
    }
  }

  private static boolean hasShortcut(MenuElement menu, KeyStroke key) {
    return (menu instanceof JMenuItem item && key.equals(item.getAccelerator()))
        || Arrays.stream(menu.getSubElements()).anyMatch(part -> hasShortcut(part, key));
  }

  private static void unbindFrom(Component focused, KeyStroke key) {
    for (Component each = focused; each instanceof JComponent view; each = each.getParent()) {
      for (int when :
          List.of(JComponent.WHEN_FOCUSED, JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT)) {
        InputMap keys = view.getInputMap(when);
        // Swing's bindings are in the map's parent; one that a view has made itself is meant.
        if (keys.get(key) != null && (keys.size() == 0 || !List.of(keys.keys()).contains(key))) {
          keys.put(key, "none");
        }
      }
    }
  }
}
