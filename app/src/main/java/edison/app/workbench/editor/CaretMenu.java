package edison.app.workbench.editor;

import edison.app.workbench.look.PlainText;
import edison.app.workbench.look.Widgets;
import java.awt.Rectangle;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.MenuElement;
import javax.swing.MenuSelectionManager;

/** A menu below the caret, whose first item Enter chooses. */
final class CaretMenu {
  /** As many as fit the smallest window. More are put in submenus. */
  private static final int MOST_ROWS = 20;

  private static final int LONGEST_LABEL = 80;

  /** An item, whose label is shown literally. */
  record Choice(String label, Runnable effect) {}

  private CaretMenu() {}

  static void show(CodeArea area, String name, List<Choice> choices) {
    JPopupMenu menu = Widgets.named(name, new JPopupMenu());
    fill(menu, choices);
    Rectangle caret = area.placeOf(area.getCaretPosition()).orElseGet(area::getVisibleRect);
    menu.show(area, caret.x, caret.y + area.getLineHeight());
    MenuSelectionManager.defaultManager()
        .setSelectedPath(new MenuElement[] {menu, menu.getSubElements()[0]});
  }

  private static void fill(JComponent menu, List<Choice> choices) {
    int perRow = 1;
    while (choices.size() > perRow * MOST_ROWS) {
      perRow *= MOST_ROWS;
    }
    for (int first = 0; first < choices.size(); first += perRow) {
      Choice choice = choices.get(first);
      if (perRow == 1) {
        JMenuItem item = new JMenuItem(shown(choice.label()));
        item.addActionListener(event -> choice.effect().run());
        menu.add(item);
      } else {
        JMenu more = new JMenu(shown("From " + choice.label()));
        fill(more.getPopupMenu(), choices.subList(first, Math.min(first + perRow, choices.size())));
        menu.add(more);
      }
    }
  }

  private static String shown(String label) {
    return PlainText.of(
        label.length() > LONGEST_LABEL ? label.substring(0, LONGEST_LABEL) + "…" : label);
  }
}
