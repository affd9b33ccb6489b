package edison.app.workbench.look;

import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.util.Optional;
import javax.swing.JDialog;
import javax.swing.JOptionPane;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;

/** Asks for several lines. Enter begins a new one, so Ctrl+Enter or Tab leads to OK. */
final class LinesDialog extends JOptionPane {
  private static final long serialVersionUID = 1;
  private static final int ROWS = 8;
  private static final int COLUMNS = 48;

  private final JTextArea lines;

  private LinesDialog(String label, String initial) {
    lines = Widgets.named("Lines", new JTextArea(initial, ROWS, COLUMNS));
    Widgets.styled("font: $monospaced.font", lines);
    lines.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
    lines.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
    lines.selectAll();
    Widgets.onKey(lines, KeyEvent.VK_ENTER, Command.MENU, () -> setValue(OK_OPTION));
    setMessage(new Object[] {label, new JScrollPane(lines)});
    setOptionType(OK_CANCEL_OPTION);
  }

  static Optional<String> ask(Component owner, String title, String label, String initial) {
    LinesDialog pane = new LinesDialog(label, initial);
    JDialog dialog = pane.createDialog(owner, title);
    dialog.setVisible(true);
    dialog.dispose();
    return Integer.valueOf(OK_OPTION).equals(pane.getValue())
        ? Optional.of(pane.lines.getText())
        : Optional.empty();
  }

  @Override
  public void selectInitialValue() {
    super.selectInitialValue();
    lines.requestFocusInWindow();
  }
}
