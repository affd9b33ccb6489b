package edison.app.workbench.debugview;

import com.formdev.flatlaf.ui.FlatUIUtils;
import com.formdev.flatlaf.util.ColorFunctions;
import edison.vm.debug.ProcessView;
import edison.vm.debug.Timeline;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.HashMap;
import java.util.Map;
import javax.swing.UIManager;

/** Draws the part of a timeline that lies in the clip, at normal zoom. */
record TimelinePainter(Timeline timeline, TimelineScale scale, long now) {
  private static final double BAR = 12;
  private static final double ARROW_HEAD = 3.5;
  private static final float FUTURE_VEIL = 0.5f;
  private static final float WAITING_TINT = 0.14f;

  void paint(Graphics2D g) {
    Rectangle clip = g.getClipBounds();
    long from = scale.momentAt(clip.x) - 1;
    long to = scale.momentAt(clip.getMaxX()) + 1;
    Map<Integer, Integer> rows = new HashMap<>();
    timeline.lanes().forEach(lane -> rows.put(lane.lane(), rows.size()));
    for (Timeline.Span span : timeline.spans(from, to)) {
      paintSpan(
          g,
          span.state(),
          ProcessDot.colour(span.lane()),
          scale.x(span.from()),
          scale.x(span.to()),
          TimelineScale.y(rows.get(span.lane())));
    }
    for (Timeline.Waking waking : timeline.wakings(from, to)) {
      if (rows.containsKey(waking.from())) {
        paintWaking(
            g,
            scale.x(waking.moment()),
            TimelineScale.y(rows.get(waking.from())),
            TimelineScale.y(rows.get(waking.to())));
      }
    }
    double x = scale.x(now);
    g.setColor(ColorFunctions.fade(UIManager.getColor("Editor.background"), FUTURE_VEIL));
    g.fill(new Rectangle2D.Double(x, clip.y, clip.getMaxX() - x, clip.height));
    g.setColor(UIManager.getColor("Component.accentColor"));
    g.fill(new Rectangle2D.Double(x - 1, clip.y, 2, clip.height));
  }

  /** Running is a solid bar, waiting a hollow one, and being ready a thin line. */
  static void paintSpan(
      Graphics2D g, ProcessView.State state, Color colour, double left, double right, double y) {
    Shape bar = new RoundRectangle2D.Double(left + 0.5, y - BAR / 2, right - left - 1, BAR, 4, 4);
    g.setStroke(new BasicStroke(1));
    g.setColor(colour);
    switch (state) {
      case RUNNING -> g.fill(bar);
      case READY -> g.fill(new Rectangle2D.Double(left, y - 0.75, right - left, 1.5));
      case WAITING -> {
        g.draw(bar);
        g.setColor(ColorFunctions.fade(colour, WAITING_TINT));
        g.fill(bar);
      }
      case ENDED -> {}
    }
  }

  static void paintWaking(Graphics2D g, double x, double fromY, double toY) {
    double back = toY - Math.signum(toY - fromY) * 2 * ARROW_HEAD;
    g.setColor(UIManager.getColor("Label.foreground"));
    g.setStroke(new BasicStroke(1));
    g.draw(new Line2D.Double(x, fromY, x, back));
    g.fill(FlatUIUtils.createPath(x, toY, x - ARROW_HEAD, back, x + ARROW_HEAD, back));
  }
}
