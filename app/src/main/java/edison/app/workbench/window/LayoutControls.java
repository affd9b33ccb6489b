package edison.app.workbench.window;

import edison.app.workbench.layout.Layout;
import edison.app.workbench.look.Command;
import edison.app.workbench.look.Widgets;
import java.awt.event.KeyEvent;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javax.swing.JComponent;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;

/** The commands that choose a layout and hide its panes. */
final class LayoutControls {
  private static final int MENU_SHIFT = Command.MENU | Command.SHIFT;

  final Command sidebar;
  final Command lowerPane;
  final Command restore;

  private final Panes panes;
  private final Map<Layout, Command> choices = new EnumMap<>(Layout.class);

  LayoutControls(Panes panes) {
    this.panes = panes;
    addChoice(Layout.WRITE, "&Write Layout", KeyEvent.VK_1);
    addChoice(Layout.DEBUG, "De&bug Layout", KeyEvent.VK_2);
    addChoice(Layout.MACHINE, "&Machine Layout", KeyEvent.VK_3);
    sidebar = new Command("&Sidebar", this::toggleSidebar).key(KeyEvent.VK_B, Command.MENU);
    lowerPane =
        new Command("Lower Pa&ne", () -> panes.lowerEdge().setShown(!panes.lowerEdge().isShown()))
            .key(KeyEvent.VK_T, MENU_SHIFT);
    restore = new Command("&Restore Layout", panes::reset);
    panes.layouts.addListener(this::showState);
    panes.onShown(this::showState);
    showState();
  }

  List<Command> choices() {
    return List.copyOf(choices.values());
  }

  /** The three choices as one row of buttons. */
  JComponent switcher() {
    JPanel row = new JPanel(new MigLayout("insets 2, gap 2"));
    Widgets.styled("arc: 10; background: $Workbench.switcherBackground", row);
    for (Command choice : choices.values()) {
      row.add(
          Widgets.styled(
              "toolbar.selectedBackground: $Workbench.switcherSelectedBackground;"
                  + " toolbar.margin: 3,10,3,10",
              Widgets.labelledToolButton(choice)));
    }
    return row;
  }

  private void addChoice(Layout layout, String label, int key) {
    choices.put(layout, new Command(label, () -> choose(layout)).key(key, MENU_SHIFT));
  }

  private void choose(Layout layout) {
    panes.layouts.show(layout);
    // A second click has let the button up.
    showState();
    panes.focus();
  }

  private void toggleSidebar() {
    boolean wanted = !showsSidebar();
    panes.layouts.show(Layout.WRITE);
    panes.sidebarEdge().setShown(wanted);
  }

  private boolean showsSidebar() {
    return panes.layouts.current() == Layout.WRITE && panes.sidebarEdge().isShown();
  }

  private void showState() {
    choices.forEach((layout, command) -> command.selected(layout == panes.layouts.current()));
    sidebar.selected(showsSidebar());
    lowerPane.selected(panes.lowerEdge().isShown());
  }
}
