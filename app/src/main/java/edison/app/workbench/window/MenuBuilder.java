package edison.app.workbench.window;

import edison.app.workbench.look.Command;
import edison.app.workbench.look.PlainText;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.Action;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComboBox;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JRadioButtonMenuItem;
import javax.swing.event.MenuEvent;
import javax.swing.event.MenuListener;

/** Puts a menu together from groups of commands. */
final class MenuBuilder {
  private final JMenu menu;

  /** An ampersand in the title marks the letter that opens the menu. */
  MenuBuilder(String title) {
    menu = new JMenu(new Command(title, () -> {}));
  }

  /** A menu whose title is taken as it is. */
  static MenuBuilder literal(String title) {
    MenuBuilder builder = new MenuBuilder("");
    builder.menu.setText(PlainText.of(title));
    return builder;
  }

  /** A menu whose items are made anew each time that it opens. */
  static JMenu changing(String title, Consumer<MenuBuilder> filler) {
    MenuBuilder builder = new MenuBuilder(title);
    builder.menu.addMenuListener(
        new MenuListener() {
          @Override
          public void menuSelected(MenuEvent event) {
            builder.menu.removeAll();
            filler.accept(builder);
          }

          @Override
          public void menuDeselected(MenuEvent event) {}

          @Override
          public void menuCanceled(MenuEvent event) {}
        });
    return builder.menu;
  }

  /** The choices of a box on the tool bar, for those who keep to the menus. */
  static JMenu mirroring(String title, JComboBox<?> box) {
    return changing(title, builder -> builder.addChoices(box));
  }

  MenuBuilder group(Action... commands) {
    return group(List.of(commands));
  }

  MenuBuilder group(List<? extends Action> commands) {
    separate();
    commands.forEach(this::add);
    return this;
  }

  MenuBuilder separate() {
    if (menu.getItemCount() > 0) {
      menu.addSeparator();
    }
    return this;
  }

  MenuBuilder add(Action command) {
    boolean ticks = command.getValue(Action.SELECTED_KEY) != null;
    JMenuItem item = ticks ? new JCheckBoxMenuItem(command) : new JMenuItem(command);
    if (ticks) {
      item.setIcon(null);
    }
    return add(item);
  }

  MenuBuilder add(JMenuItem item) {
    menu.add(item);
    return this;
  }

  /** Adds an item whose label is a user's text. */
  MenuBuilder addLiteral(String label, Runnable effect) {
    JMenuItem item = new JMenuItem(PlainText.of(label));
    item.addActionListener(event -> effect.run());
    return add(item);
  }

  JMenu build() {
    return menu;
  }

  private void addChoices(JComboBox<?> box) {
    for (int index = 0; index < box.getItemCount(); index++) {
      int choice = index;
      JMenuItem item =
          new JRadioButtonMenuItem(
              box.getItemAt(choice).toString(), choice == box.getSelectedIndex());
      item.addActionListener(event -> box.setSelectedIndex(choice));
      add(item);
    }
  }
}
