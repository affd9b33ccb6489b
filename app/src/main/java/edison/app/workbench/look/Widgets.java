package edison.app.workbench.look;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Component;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import javax.swing.JSeparator;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JToggleButton;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.Document;

/** Small pieces of Swing in the workbench's manner. */
public final class Widgets {
  private Widgets() {}

  /** Gives a component the name by which screen readers, and tests, know it. */
  public static <C extends JComponent> C named(String name, C component) {
    component.setName(name);
    component.getAccessibleContext().setAccessibleName(name);
    return component;
  }

  /** Styles a component with FlatLaf's style notation, which survives a change of theme. */
  public static <C extends JComponent> C styled(String style, C component) {
    component.putClientProperty(FlatClientProperties.STYLE, style);
    return component;
  }

  /** A label in the quieter of the two text colours. */
  public static JLabel quietLabel(String text) {
    return styled("foreground: $Workbench.quietForeground", new JLabel(PlainText.of(text)));
  }

  /** A hairline across the edge of a bar. */
  public static JSeparator rule() {
    return styled("height: 1; stripeIndent: 0", new JSeparator());
  }

  /** A scroll pane without a border of its own. */
  public static JScrollPane scrolling(JComponent view) {
    JScrollPane pane = new JScrollPane(view);
    pane.setBorder(BorderFactory.createEmptyBorder());
    return pane;
  }

  /** A flat button that shows only an action's icon, with its name and key as the tool tip. */
  public static AbstractButton toolButton(Action action) {
    boolean toggles = action.getValue(Action.SELECTED_KEY) != null;
    AbstractButton button = toggles ? new JToggleButton(action) : new JButton(action);
    button.setHideActionText(action.getValue(Action.SMALL_ICON) != null);
    button.setRequestFocusEnabled(false);

    button.putClientProperty(
        FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
    describe(button, action);
    // The button takes over a changed action's mnemonic, so this must come after it has.
    action.addPropertyChangeListener(
        event -> SwingUtilities.invokeLater(() -> describe(button, action)));
    return button;
  }

  /** A {@link #toolButton} that also shows the first word of the action's name. */
  public static AbstractButton labelledToolButton(Action action) {
    AbstractButton button = toolButton(action);
    button.setText(button.getName().split(" ", 2)[0]);
    return button;
  }

  private static void describe(AbstractButton button, Action action) {
    String name = (String) action.getValue(Action.NAME);
    button.setMnemonic(0);
    button.setToolTipText(name + keyHint(action));
    named(name, button);
  }

  /** Runs the effect when a key is pressed while the focus is within the component. */
  public static void onKey(JComponent component, int keyCode, int modifiers, Runnable effect) {
    KeyStroke key = KeyStroke.getKeyStroke(keyCode, modifiers);
    component.getInputMap(JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT).put(key, key);
    component.getActionMap().put(key, new Command(key.toString(), effect));
  }

  /** Runs the effect on Enter, and on the given number of clicks. */
  public static void onActivation(JComponent component, int clicks, Runnable effect) {
    onKey(component, KeyEvent.VK_ENTER, 0, effect);
    component.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            if (SwingUtilities.isLeftMouseButton(event) && event.getClickCount() == clicks) {
              effect.run();
            }
          }
        });
  }

  /** Hands each press of the main mouse button to the effect. */
  public static void onPress(JComponent component, Consumer<MouseEvent> effect) {
    component.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            if (SwingUtilities.isLeftMouseButton(event)) {
              effect.accept(event);
            }
          }
        });
  }

  /** Runs the effect whenever characters are put into the document or taken out. */
  public static void onEdit(Document document, Runnable effect) {
    document.addDocumentListener(
        new DocumentListener() {
          @Override
          public void insertUpdate(DocumentEvent event) {
            effect.run();
          }

          @Override
          public void removeUpdate(DocumentEvent event) {
            effect.run();
          }

          @Override
          public void changedUpdate(DocumentEvent event) {}
        });
  }

  /** Gives the keyboard to the largest component in a view that takes it. */
  public static void focusWithin(Component view) {
    keyboardTakers(view)
        .max(Comparator.comparingLong(taker -> (long) taker.getWidth() * taker.getHeight()))
        .ifPresent(Component::requestFocusInWindow);
  }

  private static Stream<Component> keyboardTakers(Component view) {
    if (!view.isVisible() || !(view instanceof JComponent parent)) {
      return Stream.empty();
    }
    boolean takesKeys =
        parent.getInputMap().allKeys() != null
            || parent.getKeyListeners().length > 0
            || parent instanceof JTable;
    return takesKeys && parent.isFocusable() && !(parent instanceof JTabbedPane)
        ? Stream.of(view)
        : Arrays.stream(parent.getComponents()).flatMap(Widgets::keyboardTakers);
  }

  private static String keyHint(Action action) {
    if (!(action.getValue(Action.ACCELERATOR_KEY) instanceof KeyStroke key)) {
      return "";
    }
    String modifiers = InputEvent.getModifiersExText(key.getModifiers());
    return " ("
        + (modifiers.isEmpty() ? "" : modifiers + "+")
        + KeyEvent.getKeyText(key.getKeyCode())
        + ")";
  }
}
