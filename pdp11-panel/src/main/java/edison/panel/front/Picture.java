package edison.panel.front;

import edison.panel.machine.Lamps;
import edison.panel.machine.Switches;
import edison.panel.swing.Lettering;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The panel at one size in the screen's own pixels. The vectors are drawn once for that size, so a
 * frame of a running machine costs only the copying of small pictures.
 */
final class Picture {
  private final double scale;
  private final BufferedImage face;
  private final BufferedImage faceWithParts;
  private final Map<Integer, BufferedImage> lamps = new HashMap<>();
  private Optional<Switches> drawn = Optional.empty();

  /** The scale is in pixels to a unit of the {@link Plan}. */
  Picture(double scale) {
    this.scale = scale;
    face = blank(Plan.WIDTH, Plan.HEIGHT);
    faceWithParts = blank(Plan.WIDTH, Plan.HEIGHT);
    drawOn(face, g -> new FacePainter(g).paint());
  }

  double scale() {
    return scale;
  }

  /** Draws on graphics whose units are pixels. */
  void paint(Graphics2D g, Switches switches, Lamps lit) {
    if (!drawn.equals(Optional.of(switches))) {
      drawn = Optional.of(switches);
      faceWithParts.setData(face.getRaster());
      drawOn(faceWithParts, parts -> new PartPainter(parts, switches).paint());
    }
    g.drawImage(faceWithParts, 0, 0, null);
    Light.all(lit).forEach(light -> lamp(g, light.centre(), light.shade()));
  }

  private void lamp(Graphics2D g, Point2D centre, int shade) {
    BufferedImage lamp = lamps.computeIfAbsent(shade, this::drawLamp);
    int x = (int) Math.round(centre.getX() * scale - lamp.getWidth() / 2.0);
    int y = (int) Math.round(centre.getY() * scale - lamp.getHeight() / 2.0);
    if (g.hitClip(x, y, lamp.getWidth(), lamp.getHeight())) {
      g.drawImage(lamp, x, y, null);
    }
  }

  private BufferedImage drawLamp(int shade) {
    double side = 2 * LampPainter.HALO * Plan.LAMP_RADIUS;
    BufferedImage lamp = blank(side, side);
    double middle = lamp.getWidth() / scale / 2;
    Point2D centre = new Point2D.Double(middle, middle);
    drawOn(
        lamp, g -> LampPainter.paint(g, centre, Plan.LAMP_RADIUS, (double) shade / Light.SHADES));
    return lamp;
  }

  private BufferedImage blank(double width, double height) {
    return new BufferedImage(
        (int) Math.ceil(width * scale),
        (int) Math.ceil(height * scale),
        BufferedImage.TYPE_INT_ARGB_PRE);
  }

  private void drawOn(BufferedImage image, Consumer<Graphics2D> drawing) {
    Graphics2D g = Lettering.smooth(image.getGraphics());
    g.scale(scale, scale);
    drawing.accept(g);
    g.dispose();
  }
}
