package edison.app.workbench.debugview;

import com.formdev.flatlaf.ui.FlatUIUtils;
import com.formdev.flatlaf.util.UIScale;
import edison.app.session.report.Words;
import edison.app.workbench.look.Widgets;
import edison.vm.debug.Timeline;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.OptionalLong;
import java.util.function.LongConsumer;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;

/** The lanes of the timeline. A click, a drag or an arrow key goes to another moment. */
final class TimelineCanvas extends JPanel {
  private static final long serialVersionUID = 1L;

  private transient Timeline timeline = Timeline.EMPTY;
  private long now;

  TimelineCanvas(LongConsumer goTo) {
    Widgets.named("Timeline", Widgets.styled("background: $Editor.background", this));
    setFocusable(true);
    setToolTipText("");
    MouseAdapter pointing =
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            requestFocusInWindow();
            mouseDragged(event);
          }

          @Override
          public void mouseDragged(MouseEvent event) {
            goTo.accept(momentAt(event));
          }
        };
    addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            bringNowIntoSight();
          }
        });
    addMouseListener(pointing);
    addMouseMotionListener(pointing);
    addKeyListener(
        new KeyAdapter() {
          @Override
          public void keyPressed(KeyEvent event) {
            momentFor(event.getKeyCode())
                .ifPresent(
                    moment -> {
                      event.consume();
                      goTo.accept(moment);
                    });
          }
        });
  }

  void display(Timeline shown, long moment) {
    timeline = shown;
    now = moment;
    getAccessibleContext().setAccessibleDescription("At step " + moment + " of " + shown.last());
    revalidate();
    repaint();
    SwingUtilities.invokeLater(this::bringNowIntoSight);
  }

  @Override
  public Dimension getPreferredSize() {
    TimelineScale narrowest = TimelineScale.fitting(timeline.first(), timeline.last(), 0);
    return UIScale.scale(
        new Dimension(narrowest.width(), TimelineScale.height(timeline.lanes().size())));
  }

  @Override
  public String getToolTipText(MouseEvent event) {
    return "Go to step " + Words.number(momentAt(event));
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    Graphics2D g = (Graphics2D) graphics.create();
    FlatUIUtils.setRenderingHints(g);
    UIScale.scaleGraphics(g);
    new TimelinePainter(timeline, scale(), now).paint(g);
    g.dispose();
  }

  private TimelineScale scale() {
    return TimelineScale.fitting(timeline.first(), timeline.last(), UIScale.unscale(getWidth()));
  }

  private long momentAt(MouseEvent event) {
    return scale().momentAt(UIScale.unscale((float) event.getX()));
  }

  private OptionalLong momentFor(int key) {
    return switch (key) {
      case KeyEvent.VK_LEFT -> OptionalLong.of(now - 1);
      case KeyEvent.VK_RIGHT -> OptionalLong.of(now + 1);
      case KeyEvent.VK_HOME -> OptionalLong.of(timeline.first());
      case KeyEvent.VK_END -> OptionalLong.of(timeline.last());
      default -> OptionalLong.empty();
    };
  }

  private void bringNowIntoSight() {
    Rectangle sight = getVisibleRect();
    int x = UIScale.scale((int) scale().x(now));
    if (x < sight.x || x >= sight.getMaxX()) {
      sight.x = x - sight.width / 2;
      scrollRectToVisible(sight);
    }
  }
}
