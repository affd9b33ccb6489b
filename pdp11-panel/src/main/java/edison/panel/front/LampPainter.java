package edison.panel.front;

import static edison.panel.front.Paints.disc;
import static edison.panel.front.Paints.mix;
import static edison.panel.front.Paints.veil;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.RadialGradientPaint;
import java.awt.geom.Point2D;

/** Draws a lamp behind its red lens. */
final class LampPainter {
  /** How far the halo reaches, in radii. */
  static final double HALO = 2.6;

  private static final Color DARK_LENS = new Color(0x40151b);
  private static final Color DARK_EDGE = new Color(0x230b0f);
  private static final Color BRIGHT_LENS = new Color(0xff4530);
  private static final Color BRIGHT_EDGE = new Color(0xd8141c);
  private static final Color FILAMENT = new Color(0xffe2b8);

  private LampPainter() {}

  /** The brightness is the eye's, from 0 to 1. */
  static void paint(Graphics2D g, Point2D centre, double radius, double brightness) {
    double y = centre.getY();
    g.setPaint(Paints.downwards(y - radius, Color.BLACK, y + radius, Paints.lit(Paints.FACE, 0.2)));
    g.fill(disc(centre, radius * 1.22));
    g.setPaint(
        outwards(
            centre,
            radius * HALO,
            veil(BRIGHT_LENS, 0.95 * brightness),
            veil(BRIGHT_EDGE, 0.26 * brightness),
            veil(BRIGHT_EDGE, 0)));
    g.fill(disc(centre, radius * HALO));
    Color lens = mix(DARK_LENS, BRIGHT_LENS, brightness);
    Color core = mix(lens, FILAMENT, brightness * brightness);
    g.setPaint(outwards(centre, radius, core, lens, mix(DARK_EDGE, BRIGHT_EDGE, brightness)));
    g.fill(disc(centre, radius));
    g.setColor(veil(Color.WHITE, 0.22));
    g.fill(disc(centre.getX() - 0.32 * radius, y - 0.42 * radius, 0.2 * radius));
  }

  private static Paint outwards(Point2D centre, double radius, Color... colours) {
    return new RadialGradientPaint(centre, (float) radius, new float[] {0, 0.56f, 1}, colours);
  }
}
