package edison.app.workbench.window;

import edison.app.workbench.layout.CentreTabs;
import edison.app.workbench.layout.Edge;
import edison.app.workbench.layout.ToolTabs;
import edison.app.workbench.look.Command;
import edison.app.workbench.look.Icons;
import edison.app.workbench.settings.Settings;
import java.awt.Component;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import javax.swing.JComponent;

/**
 * How the window is divided: the sidebar, the open tabs above a program's output, and the machine.
 * Panes make way for a tab that needs their room, for as long as it is in front.
 */
final class Panes {
  private static final int MENU_SHIFT = Command.MENU | Command.SHIFT;

  final CentreTabs centre = new CentreTabs();
  final ToolTabs sidebar;
  final ToolTabs output;
  final ToolTabs machine;

  final Command showSidebar;
  final Command showOutput;
  final Command showMachine;

  private final List<ToolTabs> all;
  private final Map<Component, List<ToolTabs>> displaced = new WeakHashMap<>();

  Panes(Settings settings) {
    output = new ToolTabs("Output", Edge.Side.BOTTOM, 0.36, centre.component(), settings);
    sidebar = new ToolTabs("Sidebar", Edge.Side.LEFT, 0.245, output.edge().component(), settings);
    machine = new ToolTabs("Machine", Edge.Side.RIGHT, 0.315, sidebar.edge().component(), settings);
    all = List.of(sidebar, output, machine);
    showSidebar =
        toggle("&Sidebar", sidebar.edge()).icon(Icons.SIDEBAR).key(KeyEvent.VK_B, Command.MENU);
    showOutput =
        toggle("O&utput Pane", output.edge()).icon(Icons.BOTTOM_BAR).key(KeyEvent.VK_T, MENU_SHIFT);
    showMachine =
        toggle("&Machine Pane", machine.edge())
            .icon(Icons.FRONT_PANEL)
            .key(KeyEvent.VK_P, MENU_SHIFT);
    centre.onSelection(this::makeWay);
    // Whoever turns to another tab wants to see it, more than the whole of the terminal.
    centre.onSelection(() -> output.edge().setLeastSize(0));
  }

  JComponent component() {
    return machine.edge().component();
  }

  /** Shows a tab that takes the machine's room as well. */
  void showWide(String title, JComponent view) {
    show(title, view, List.of(machine));
  }

  /** Shows a tab that takes the whole window. */
  void showAlone(String title, JComponent view) {
    show(title, view, all);
  }

  void reset() {
    all.forEach(pane -> pane.edge().reset());
  }

  private void show(String title, JComponent view, List<ToolTabs> panes) {
    displaced.put(view, panes);
    centre.show(title, view);
    makeWay();
  }

  private void makeWay() {
    List<ToolTabs> panes = centre.selected().map(displaced::get).orElse(List.of());
    all.forEach(pane -> pane.edge().setMakingWay(panes.contains(pane)));
  }

  private static Command toggle(String label, Edge edge) {
    Command command = new Command(label, () -> edge.setShown(!edge.isShown()));
    edge.onShown(command::selected);
    return command.selected(edge.isShown());
  }
}
