package edison.app.workbench.diskettes;

import java.awt.Component;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JPopupMenu;

/** Menus that are made as they open, and so always have the present theme and state. */
final class Popups {
  private Popups() {}

  static JPopupMenu filledBy(Supplier<List<JComponent>> items) {
    return new JPopupMenu() {
      private static final long serialVersionUID = 1;

      @Override
      public void show(Component invoker, int x, int y) {
        removeAll();
        updateUI();
        items.get().forEach(this::add);
        super.show(invoker, x, y);
      }
    };
  }
}
