package edison.panel.terminal;

import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.event.InputEvent;
import java.io.IOException;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;

/** A sheet's context menu with the keys of its items, and the clipboard behind them. */
final class SheetMenu {
  /** The platform's modifier for shortcuts. The toolkit's own answer needs a display. */
  static final int SHORTCUT =
      System.getProperty("os.name").startsWith("Mac")
          ? InputEvent.META_DOWN_MASK
          : InputEvent.CTRL_DOWN_MASK;

  private final Sheet sheet;
  private final JPopupMenu menu = new JPopupMenu();

  SheetMenu(Sheet sheet) {
    this.sheet = sheet;
    sheet.setComponentPopupMenu(menu);
    sheet.addPropertyChangeListener("UI", event -> SwingUtilities.updateComponentTreeUI(menu));
  }

  void add(String label, int key, Runnable effect) {
    KeyStroke stroke = KeyStroke.getKeyStroke(key, SHORTCUT);
    add(new JMenuItem(label), effect).setAccelerator(stroke);
    sheet.registerKeyboardAction(event -> effect.run(), stroke, JComponent.WHEN_FOCUSED);
  }

  JMenuItem add(JMenuItem item, Runnable effect) {
    item.addActionListener(event -> effect.run());
    return menu.add(item);
  }

  void addSeparator() {
    menu.addSeparator();
  }

  void copy() {
    String text = sheet.selectedText();
    try {
      if (!text.isEmpty()) {
        sheet.getToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
      }
    } catch (IllegalStateException heldByAnotherProgram) {
      sheet.getToolkit().beep();
    }
  }

  static Optional<String> clipboardText() {
    try {
      return Optional.of(
          (String)
              Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor));
    } catch (UnsupportedFlavorException | IOException | IllegalStateException noText) {
      return Optional.empty();
    }
  }
}
