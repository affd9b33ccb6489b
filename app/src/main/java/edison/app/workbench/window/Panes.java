package edison.app.workbench.window;

import edison.app.workbench.layout.CentreTabs;
import edison.app.workbench.layout.Edge;
import edison.app.workbench.layout.ToolTabs;
import edison.app.workbench.look.Command;
import edison.app.workbench.look.Icons;
import edison.app.workbench.settings.Settings;
import java.awt.event.KeyEvent;
import java.util.List;
import javax.swing.JComponent;

/**
 * How the window is divided. The machine's column is on the right; in the rest, a program's output
 * lies below the sidebar and the open tabs.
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

  Panes(Settings settings) {
    sidebar = new ToolTabs("Sidebar", Edge.Side.LEFT, 0.26, centre.component(), settings);
    output = new ToolTabs("Output", Edge.Side.BOTTOM, 0.38, sidebar.edge().component(), settings);
    machine = new ToolTabs("Machine", Edge.Side.RIGHT, 0.33, output.edge().component(), settings);
    showSidebar =
        toggle("&Sidebar", sidebar.edge()).icon(Icons.SIDEBAR).key(KeyEvent.VK_1, MENU_SHIFT);
    showOutput =
        toggle("O&utput Pane", output.edge()).icon(Icons.BOTTOM_BAR).key(KeyEvent.VK_2, MENU_SHIFT);
    showMachine =
        toggle("&Machine Pane", machine.edge())
            .icon(Icons.FRONT_PANEL)
            .key(KeyEvent.VK_3, MENU_SHIFT);
  }

  JComponent component() {
    return machine.edge().component();
  }

  void reset() {
    List.of(sidebar, output, machine).forEach(tabs -> tabs.edge().reset());
  }

  private static Command toggle(String label, Edge edge) {
    Command command = new Command(label, () -> edge.setShown(!edge.isShown()));
    edge.onShown(command::selected);
    return command.selected(edge.isShown());
  }
}
