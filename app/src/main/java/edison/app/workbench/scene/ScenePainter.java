package edison.app.workbench.scene;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;

/** Draws a scene, on the screen or into an image. */
public final class ScenePainter {
  /** Sharp on a projector, where a slide is about twice as wide as a pane. */
  private static final double IMAGE_SCALE = 2;

  /** An image takes four bytes of the heap for each. */
  private static final double MOST_PIXELS = 16e6;

  private ScenePainter() {}

  public static BufferedImage image(Scene scene) {
    double scale = Math.min(IMAGE_SCALE, Math.sqrt(MOST_PIXELS / (scene.width() * scene.height())));
    BufferedImage image =
        new BufferedImage(
            (int) Math.max(1, scene.width() * scale),
            (int) Math.max(1, scene.height() * scale),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.setColor(Ink.PAPER.colour());
    g.fillRect(0, 0, image.getWidth(), image.getHeight());
    g.scale(scale, scale);
    paint(scene, g);
    g.dispose();
    return image;
  }

  static void paint(Scene scene, Graphics2D g) {
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    for (Scene.Figure figure : scene.figures()) {
      if (figure instanceof Scene.Fill fill) {
        g.setColor(fill.ink().colour());
        g.fill(fill.shape());
      } else if (figure instanceof Scene.Line line) {
        g.setColor(line.ink().colour());
        g.setStroke(strokeOf(line));
        g.draw(line.shape());
      } else if (figure instanceof Scene.Label label) {
        Rectangle2D bounds = label.bounds();
        g.setColor(label.ink().colour());
        g.setFont(label.lettering().font());
        g.drawString(
            label.text(), (float) bounds.getX(), (float) (label.y() + label.lettering().drop()));
      }
    }
  }

  private static BasicStroke strokeOf(Scene.Line line) {
    float[] dashes = line.isDashed() ? new float[] {Scene.Line.DASH} : null;
    return new BasicStroke(
        line.thickness(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 4, dashes, 0);
  }
}
