package edison.app.workbench.window;

import edison.app.workbench.layout.CentreTabs;
import edison.app.workbench.layout.Edge;
import edison.app.workbench.layout.Edge.Side;
import edison.app.workbench.layout.LateView;
import edison.app.workbench.layout.Layout;
import edison.app.workbench.layout.Layouts;
import edison.app.workbench.layout.ToolTabs;
import edison.app.workbench.look.Once;
import edison.app.workbench.settings.Settings;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import javax.swing.JComponent;
import javax.swing.JPanel;

/**
 * How each layout divides the window. The open tabs move between Write and Debug, and the manual
 * stands beside all three. Panes make way for a tab that needs their room, while it is in front.
 */
final class Panes {
  /** The room in which the terminal's 24 rows of 80 columns can still be read. */
  private static final Dimension LEGIBLE_SCREEN = new Dimension(530, 340);

  final Layouts layouts = new Layouts();
  final CentreTabs centre = new CentreTabs();

  final ToolTabs sidebar = new ToolTabs(Layout.WRITE, "Sidebar");
  final ToolTabs output = new ToolTabs(Layout.WRITE, "Output");

  final ToolTabs processes = new ToolTabs(Layout.DEBUG, "Debugger pane").untitled();
  final ToolTabs common = new ToolTabs(Layout.DEBUG, "Common pane");
  final ToolTabs diagram = new ToolTabs(Layout.DEBUG, "Diagram pane");
  final ToolTabs debugOutput = new ToolTabs(Layout.DEBUG, "Debug output");
  final ToolTabs trace = new ToolTabs(Layout.DEBUG, "Trace pane");
  final ToolTabs chart = new ToolTabs(Layout.DEBUG, "Chart pane");

  final ToolTabs screen = new ToolTabs(Layout.MACHINE, "Screen pane").untitled();
  final ToolTabs drives = new ToolTabs(Layout.MACHINE, "Drives pane");
  final ToolTabs console = new ToolTabs(Layout.MACHINE, "Console pane").untitled();

  final JPanel manual = new JPanel(new BorderLayout());

  private final Settings settings;
  private final Map<Layout, LateView> textPlaces = new EnumMap<>(Layout.class);
  private final Map<Layout, List<Edge>> edges = new EnumMap<>(Layout.class);
  private final Map<Layout, Edge> lowerEdges = new EnumMap<>(Layout.class);
  private final Set<Component> alone = Collections.newSetFromMap(new WeakHashMap<>());
  private final Edge sidebarEdge;
  private final Edge manualEdge;

  /** Kept so that a sidebar which the user has called back stays while tabs are turned. */
  private boolean makesWayAtSide;

  Panes(Settings settings) {
    this.settings = settings;
    Once<JComponent> tabs = Once.of(centre::component);
    for (Layout layout : List.of(Layout.WRITE, Layout.DEBUG)) {
      textPlaces.put(layout, new LateView(tabs));
    }
    sidebarEdge = arrangeWrite();
    arrangeDebug();
    arrangeMachine();
    manualEdge = new Edge("Manual", Side.RIGHT, 0.37, manual, layouts.component(), settings);
    manualEdge.setShown(false);
    layouts.addListener(this::placeText);
    centre.onSelection(this::makeWay);
    placeText();
  }

  JComponent component() {
    return manualEdge.component();
  }

  Edge sidebarEdge() {
    return sidebarEdge;
  }

  /** The pane along the foot of the layout that is in front. */
  Edge lowerEdge() {
    return lowerEdges.get(layouts.current());
  }

  /** Hears when the sidebar or a lower pane is shown or hidden. */
  void onShown(Runnable listener) {
    sidebarEdge.onShown(listener);
    lowerEdges.values().forEach(edge -> edge.onShown(listener));
  }

  /** Gives the keyboard to what the layout in front is for. */
  void focus() {
    if (layouts.current() == Layout.MACHINE) {
      screen.focus();
    } else {
      centre.cycle(0);
    }
  }

  /** Leaves the Machine layout, which has no room for the open tabs. */
  void showText() {
    if (layouts.current() == Layout.MACHINE) {
      layouts.show(Layout.WRITE);
    }
  }

  /** Shows a tab among the texts. */
  void show(String title, JComponent view) {
    layouts.show(Layout.WRITE);
    centre.show(title, view);
  }

  /** Shows a tab that takes the whole window. */
  void showAlone(String title, JComponent view) {
    alone.add(view);
    show(title, view);
    makeWay();
  }

  /** Opens or closes the manual's pane, for which the sidebar makes way. */
  void showManual(boolean shown) {
    if (shown != manualEdge.isShown()) {
      manualEdge.setShown(shown);
      makeWay();
      component().validate();
    }
  }

  /** Gives the panes of the layout that is in front their usual sizes. */
  void reset() {
    edges.get(layouts.current()).forEach(Edge::reset);
  }

  private Edge arrangeWrite() {
    Layout write = Layout.WRITE;
    Edge lower = lowerEdge(write, "Output", 0.35, output.tabs(), textPlaces.get(write));
    Edge left = edge(write, "Sidebar", Side.LEFT, 0.2, sidebar.tabs(), lower.component());
    layouts.add(write, left.component());
    return left;
  }

  private void arrangeDebug() {
    Layout debug = Layout.DEBUG;
    Edge why = edge(debug, "Debug diagram", Side.BOTTOM, 0.685, diagram.tabs(), common.tabs());
    Edge state = edge(debug, "Debug common", Side.RIGHT, 0.46, why.component(), processes.tabs());
    Edge upper =
        edge(debug, "Debug state", Side.RIGHT, 0.57, state.component(), textPlaces.get(debug));
    Edge steps = edge(debug, "Debug trace", Side.RIGHT, 0.66, trace.tabs(), debugOutput.tabs());
    Edge past = edge(debug, "Debug chart", Side.RIGHT, 0.45, chart.tabs(), steps.component());
    layouts.add(
        debug,
        lowerEdge(debug, "Debug history", 0.34, past.component(), upper.component()).component());
  }

  private void arrangeMachine() {
    Layout machine = Layout.MACHINE;
    Edge lower =
        lowerEdge(machine, "Machine drives", 0.3, drives.tabs(), screen.tabs())
            .leavingMain(LEGIBLE_SCREEN.height);
    layouts.add(
        machine,
        edge(machine, "Machine console", Side.RIGHT, 0.48, console.tabs(), lower.component())
            .leavingMain(LEGIBLE_SCREEN.width)
            .component());
  }

  private Edge lowerEdge(
      Layout layout, String name, double share, JComponent pane, JComponent main) {
    Edge edge = edge(layout, name, Side.BOTTOM, share, pane, main);
    lowerEdges.put(layout, edge);
    return edge;
  }

  private Edge edge(
      Layout layout, String name, Side side, double share, JComponent pane, JComponent main) {
    Edge edge = new Edge(name, side, share, pane, main, settings);
    edges.computeIfAbsent(layout, first -> new ArrayList<>()).add(edge);
    return edge;
  }

  private void placeText() {
    Optional.ofNullable(textPlaces.get(layouts.current())).ifPresent(LateView::fill);
  }

  private void makeWay() {
    boolean away = centre.selected().filter(alone::contains).isPresent();
    lowerEdges.get(Layout.WRITE).setMakingWay(away);
    if (makesWayAtSide != (away || manualEdge.isShown())) {
      makesWayAtSide = !makesWayAtSide;
      sidebarEdge.setMakingWay(makesWayAtSide);
    }
  }
}
