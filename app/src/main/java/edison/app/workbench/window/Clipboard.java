package edison.app.workbench.window;

import edison.app.workbench.look.Command;
import edison.panel.terminal.PrinterView;
import edison.panel.terminal.TerminalView;
import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.event.ActionEvent;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.JTable;
import javax.swing.TransferHandler;
import javax.swing.text.JTextComponent;

/** Cut, copy, paste and select all, for whichever view has the keyboard. */
final class Clipboard {
  private Clipboard() {}

  static List<Action> commands() {
    return List.of(
        new Command("Cu&t", Clipboard::cut).key(KeyEvent.VK_X, Command.MENU),
        new Command("&Copy", Clipboard::copy).key(KeyEvent.VK_C, Command.MENU),
        new Command("&Paste", Clipboard::paste).key(KeyEvent.VK_V, Command.MENU),
        new Command("Select &All", Clipboard::selectAll).key(KeyEvent.VK_A, Command.MENU));
  }

  private static void cut() {
    focused(JTextComponent.class).ifPresent(JTextComponent::cut);
  }

  private static void copy() {
    focused(JTextComponent.class).ifPresent(JTextComponent::copy);
    focused(TerminalView.class).ifPresent(TerminalView::copy);
    focused(PrinterView.class).ifPresent(PrinterView::copy);
    focused(JTable.class)
        .ifPresent(
            table ->
                TransferHandler.getCopyAction()
                    .actionPerformed(new ActionEvent(table, ActionEvent.ACTION_PERFORMED, "")));
  }

  private static void paste() {
    focused(JTextComponent.class).ifPresent(JTextComponent::paste);
    focused(TerminalView.class).ifPresent(TerminalView::paste);
  }

  private static void selectAll() {
    focused(JTextComponent.class).ifPresent(JTextComponent::selectAll);
    focused(TerminalView.class).ifPresent(TerminalView::selectAll);
    focused(PrinterView.class).ifPresent(PrinterView::selectAll);
    focused(JTable.class).ifPresent(JTable::selectAll);
  }

  private static <V> Optional<V> focused(Class<V> kind) {
    Component owner =
        KeyboardFocusManager.getCurrentKeyboardFocusManager().getPermanentFocusOwner();
    return Stream.iterate(owner, Objects::nonNull, Component::getParent)
        .filter(kind::isInstance)
        .map(kind::cast)
        .findFirst();
  }
}
