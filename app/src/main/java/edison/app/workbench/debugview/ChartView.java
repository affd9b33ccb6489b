package edison.app.workbench.debugview;

import edison.app.session.debug.DebugSnapshot;
import edison.app.session.report.Words;
import edison.app.workbench.debug.DebugControl;
import edison.app.workbench.layout.Placeholder;
import edison.app.workbench.look.Prompts;
import edison.app.workbench.look.Widgets;
import edison.app.workbench.scene.Scene;
import edison.app.workbench.scene.SceneCanvas;
import edison.vm.debug.Timeline;
import java.awt.BorderLayout;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.function.LongSupplier;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollBar;
import javax.swing.JScrollPane;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;

/**
 * The sequence chart, which follows the present step. A click, a drag or an arrow key goes to
 * another. Only the steps in sight are laid out, so its scroll bar counts steps and not pixels.
 */
public final class ChartView {
  /** More would not be legible on a slide. */
  private static final int EXPORTED_STEPS = 60;

  private final DebugControl debugging;
  private final SceneCanvas canvas = new SceneCanvas("Chart", false);
  private final JScrollPane scroller = Widgets.scrolling(canvas);
  private final JScrollBar stretch = new JScrollBar(JScrollBar.HORIZONTAL);
  private final JLabel position = Widgets.named("Moment", Widgets.quietLabel(""));
  private final Placeholder view;
  private Timeline timeline = Timeline.EMPTY;
  private SequenceChart chart = SequenceChart.between(timeline, 0, 0);
  private long now;
  private int mover;
  private boolean isAdjusting;

  public ChartView(DebugControl debugging, Prompts prompts) {
    this.debugging = debugging;
    scroller.setHorizontalScrollBarPolicy(JScrollPane.HORIZONTAL_SCROLLBAR_NEVER);
    scroller.getVerticalScrollBar().setUnitIncrement((int) SequenceChart.LANE);
    scroller
        .getViewport()
        .addComponentListener(
            new ComponentAdapter() {
              @Override
              public void componentResized(ComponentEvent event) {
                follow();
              }
            });
    canvas.addPropertyChangeListener("font", event -> follow());
    Widgets.named("Steps in the chart", Widgets.styled("track: $Panel.background", stretch));
    stretch.addAdjustmentListener(
        event -> {
          if (!isAdjusting) {
            display(SequenceChart.after(timeline, timeline.first() + event.getValue(), width()));
          }
        });
    takeOrders();

    JPanel footer = new JPanel(new MigLayout("insets 0 10 0 4, gap 10", "[][grow, fill][]"));
    footer.add(position);
    footer.add(stretch, "wmin 0");
    footer.add(new PictureExport("Chart", this::forExport, prompts).buttons());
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

  private void takeOrders() {
    MouseAdapter pointing =
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            canvas.requestFocusInWindow();
            mouseDragged(event);
          }

          @Override
          public void mouseDragged(MouseEvent event) {
            debugging.goTo(chart.momentAt(canvas.inScene(event.getPoint()).getX()));
          }
        };
    canvas.addMouseListener(pointing);
    canvas.addMouseMotionListener(pointing);
    canvas.setFocusable(true);
    goOnKey(KeyEvent.VK_LEFT, () -> now - 1);
    goOnKey(KeyEvent.VK_RIGHT, () -> now + 1);
    goOnKey(KeyEvent.VK_HOME, () -> timeline.first());
    goOnKey(KeyEvent.VK_END, () -> timeline.last());
  }

  private void goOnKey(int key, LongSupplier moment) {
    Widgets.onKey(canvas, key, 0, () -> debugging.goTo(moment.getAsLong()));
  }

  private void refresh() {
    if (debugging.snapshot().isEmpty()) {
      timeline = Timeline.EMPTY;
      now = 0;
      follow();
      view.showInstead("While you debug, each process has a lane here.");
      return;
    }
    DebugSnapshot snapshot = debugging.snapshot().get();
    timeline = snapshot.timeline();
    now = snapshot.view().moment();
    mover = snapshot.view().step().lane();
    position.setText("Step " + Words.number(now) + " of " + Words.number(timeline.last()));
    follow();
    view.showContent();
  }

  private void follow() {
    display(SequenceChart.showing(timeline, now, chart.from(), width()));
    int from = (int) (chart.from() - timeline.first());
    int shown = (int) (chart.to() - chart.from());
    isAdjusting = true;
    // The last steps may be wide ones, so the bar lets every step come to the left edge.
    stretch.setValues(from, shown, 0, (int) (timeline.last() - timeline.first()) + shown - 1);
    stretch.setBlockIncrement(Math.max(1, shown - 1));
    isAdjusting = false;
    SwingUtilities.invokeLater(() -> chart.headOf(mover).ifPresent(canvas::bringIntoSight));
  }

  private void display(SequenceChart next) {
    chart = next;
    canvas.display(chart.scene(now), 1);
  }

  private double width() {
    return scroller.getViewport().getWidth() / canvas.zoom();
  }

  private Scene forExport() {
    long from = Math.max(timeline.first(), now - EXPORTED_STEPS);
    return SequenceChart.between(timeline, from, now).scene(now);
  }
}
