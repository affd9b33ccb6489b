package edison.app.workbench.debugview;

import edison.app.workbench.debug.DebugControl;
import edison.app.workbench.layout.Placeholder;
import edison.app.workbench.look.Prompts;
import edison.app.workbench.look.Widgets;
import edison.app.workbench.scene.Scene;
import edison.app.workbench.scene.SceneCanvas;
import edison.vm.debug.WaitGraph;
import java.awt.BorderLayout;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import net.miginfocom.swing.MigLayout;

/** Who waits for whom. The diagram shrinks to fit while it can be read, and then scrolls. */
public final class DiagramView {
  /** The room that an exported diagram is laid out for, in the shape of a slide. */
  private static final double SLIDE_WIDTH = 800;

  private static final double SLIDE_HEIGHT = 450;
  private static final int SCROLL_STEP = 16;

  private final DebugControl debugging;
  private final SceneCanvas canvas = new SceneCanvas("Who Waits", true);
  private final JScrollPane scroller = Widgets.scrolling(canvas);
  private final JLabel legend = Widgets.named("Legend", Widgets.quietLabel(""));
  private final Placeholder view;
  private WaitGraph graph = WaitGraph.EMPTY;

  public DiagramView(DebugControl debugging, Prompts prompts) {
    this.debugging = debugging;
    scroller.getVerticalScrollBar().setUnitIncrement(SCROLL_STEP);
    scroller.getHorizontalScrollBar().setUnitIncrement(SCROLL_STEP);
    scroller.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            display();
          }
        });
    canvas.addPropertyChangeListener("font", event -> display());
    JPanel footer = new JPanel(new MigLayout("insets 0 10 0 4", "[grow][]"));
    footer.add(legend, "wmin 0");
    footer.add(
        new PictureExport(
                "Diagram", () -> WaitDiagram.lay(graph, SLIDE_WIDTH, SLIDE_HEIGHT), prompts)
            .buttons());
    JPanel content = new JPanel(new BorderLayout());
    content.add(scroller);
    content.add(footer, BorderLayout.SOUTH);
    view = new Placeholder(content);
    debugging.addListener(this::refresh);
    refresh();
  }

  public JComponent component() {
    return view.component();
  }

  private void refresh() {
    WaitGraph next =
        debugging.snapshot().map(snapshot -> snapshot.view().waits()).orElse(WaitGraph.EMPTY);
    if (!next.equals(graph)) {
      graph = next;
      legend.setText(legendOf(graph));
      legend.setToolTipText(legend.getText());
      display();
    }
    if (!graph.nodes().isEmpty()) {
      view.showContent();
    } else if (debugging.snapshot().flatMap(shown -> shown.view().end()).isPresent()) {
      view.showInstead("Every process has ended.");
    } else {
      view.showInstead("While you debug, this shows\nwho waits for whom.");
    }
  }

  private void display() {
    double width = Math.max(1, scroller.getWidth() / canvas.zoom());
    double height = Math.max(1, scroller.getHeight() / canvas.zoom());
    Scene scene = WaitDiagram.lay(graph, width, height);
    double fit = Math.min(width / scene.width(), height / scene.height());
    canvas.display(scene, Math.max(WaitDiagram.LEAST_SCALE, Math.min(1, fit)));
  }

  private static String legendOf(WaitGraph graph) {
    if (graph.edges().isEmpty()) {
      return "Nobody waits";
    }
    String dashed =
        graph.edges().stream()
            .filter(edge -> edge.from().kind() != WaitGraph.Kind.PROCESS)
            .map(edge -> edge.relation().text())
            .distinct()
            .collect(Collectors.joining(", "));
    return dashed.isEmpty() ? "Arrow: waits for" : "Dashed: " + dashed;
  }
}
