package edison.panel;

import java.awt.Component;
import java.awt.Container;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;

/** Gives a component keys as Swing would, with or without a window. */
public final class Events {
  private Events() {}

  public static void onEventThread(Runnable action) {
    CompletableFuture.runAsync(action, SwingUtilities::invokeLater).join();
  }

  /** Opens a window around a view. The caller disposes of it. */
  public static JFrame show(Component view) {
    JFrame window = new JFrame();
    onEventThread(
        () -> {
          window.add(view);
          window.pack();
          window.setVisible(true);
        });
    return window;
  }

  /** Presses and releases the key of each character. */
  public static void type(Component target, String keys) {
    for (int index = 0; index < keys.length(); index++) {
      char key = keys.charAt(index);
      strike(target, KeyEvent.getExtendedKeyCodeForChar(key), key, 0);
    }
  }

  /** Gives whether the component kept the key to itself. */
  public static boolean strike(Component target, int code, char character, int modifiers) {
    boolean consumed = send(target, KeyEvent.KEY_PRESSED, code, character, modifiers);
    if (character != KeyEvent.CHAR_UNDEFINED) {
      send(target, KeyEvent.KEY_TYPED, KeyEvent.VK_UNDEFINED, character, modifiers);
    }
    send(target, KeyEvent.KEY_RELEASED, code, character, modifiers);
    return consumed;
  }

  public static boolean strike(Component target, int code) {
    return strike(target, code, KeyEvent.CHAR_UNDEFINED, 0);
  }

  public static boolean send(Component target, int id, int code, char character, int modifiers) {
    KeyEvent event = new KeyEvent(target, id, 0, modifiers, code, character);
    onEventThread(
        () -> KeyboardFocusManager.getCurrentKeyboardFocusManager().redispatchEvent(target, event));
    return event.isConsumed();
  }

  /** The descendant that has a name. */
  public static Component find(Component root, String name) {
    return all(root).filter(each -> name.equals(each.getName())).findFirst().orElseThrow();
  }

  private static Stream<Component> all(Component root) {
    Stream<Component> children =
        root instanceof Container parent ? Stream.of(parent.getComponents()) : Stream.empty();
    return Stream.concat(Stream.of(root), children.flatMap(Events::all));
  }
}
