package edison.panel.terminal;

import edison.panel.machine.MachineThread;
import edison.panel.machine.RunState;
import edison.panel.swing.WhileShowing;
import edison.vm.vt52.Screen;
import java.awt.BorderLayout;
import java.awt.KeyEventPostProcessor;
import java.awt.KeyboardFocusManager;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.Set;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.KeyStroke;

/** A VT52 with scrollback, selection and a clipboard. Tab is a key of it; Ctrl+Tab leaves it. */
public final class TerminalView extends JPanel {
  private static final long serialVersionUID = 1;
  private static final long NANOS_BETWEEN_BELLS = 250_000_000;

  private final transient MachineThread machine;
  private final Glass glass;
  private final Roll roll;
  private final transient SheetMenu menu;
  private final JCheckBoxMenuItem bell = new JCheckBoxMenuItem("Sound the Bell", true);
  private long rungAt = System.nanoTime() - NANOS_BETWEEN_BELLS;

  public TerminalView(MachineThread machine) {
    this(machine, Glass.Fit.LINES_IN_USE);
  }

  private TerminalView(MachineThread machine, Glass.Fit fit) {
    super(new BorderLayout());
    this.machine = machine;
    glass = new Glass(machine.terminal().screen(), fit);
    roll = new Roll(glass);
    menu = new SheetMenu(glass);
    add(fit == Glass.Fit.WHOLE_SCREEN ? new Cabinet(roll, glass) : roll);
    menu.add("Copy", KeyEvent.VK_C, this::copy);
    menu.add("Paste", KeyEvent.VK_V, this::paste);
    menu.add("Select All", KeyEvent.VK_A, this::selectAll);
    menu.addSeparator();
    menu.add(new JMenuItem("Clear"), machine.terminal()::clear);
    menu.add(bell, () -> {});
    listenToKeys();
    WhileShowing.follow(machine, this, this::refresh);
  }

  /** A terminal in its cabinet. All 24 rows of 80 columns are in sight, at whatever size fits. */
  public static TerminalView wholeScreen(MachineThread machine) {
    return new TerminalView(machine, Glass.Fit.WHOLE_SCREEN);
  }

  public void copy() {
    menu.copy();
  }

  /** Types the clipboard's text, of any length. */
  public void paste() {
    SheetMenu.clipboardText().ifPresent(machine.terminal()::type);
    roll.follow();
  }

  public void selectAll() {
    glass.selectAll();
  }

  @Override
  public boolean requestFocusInWindow() {
    return glass.requestFocusInWindow();
  }

  private void listenToKeys() {
    TerminalKeys keys = new TerminalKeys(machine, glass, roll);
    KeyEventPostProcessor leftovers = keys::unclaimed;
    glass.addKeyListener(keys);
    glass.setFocusTraversalKeys(
        KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS,
        Set.of(KeyStroke.getKeyStroke(KeyEvent.VK_TAB, InputEvent.CTRL_DOWN_MASK)));
    glass.addFocusListener(
        new FocusListener() {
          @Override
          public void focusGained(FocusEvent event) {
            focusManager().addKeyEventPostProcessor(leftovers);
            glass.repaint();
          }

          @Override
          public void focusLost(FocusEvent event) {
            focusManager().removeKeyEventPostProcessor(leftovers);
            glass.repaint();
          }
        });
  }

  private static KeyboardFocusManager focusManager() {
    return KeyboardFocusManager.getCurrentKeyboardFocusManager();
  }

  private void refresh() {
    Screen before = glass.screen();
    Screen now = machine.terminal().screen();
    boolean waiting = machine.state() == RunState.WAITING_FOR_KEY;
    if (!now.equals(before) || waiting != glass.isWaiting()) {
      roll.update(() -> glass.display(now, waiting));
      if (glass.isWhole()) {
        roll.follow();
      }
    }
    if (now.bells() != before.bells()) {
      ring();
    }
  }

  private void ring() {
    long now = System.nanoTime();
    if (bell.isSelected() && now - rungAt >= NANOS_BETWEEN_BELLS) {
      rungAt = now;
      getToolkit().beep();
    }
  }
}
