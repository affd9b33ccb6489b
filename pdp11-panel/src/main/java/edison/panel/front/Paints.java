package edison.panel.front;

import edison.panel.machine.Control;
import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Paint;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;

/** The colours of the 11/70. They are the machine's own, so no theme changes them. */
final class Paints {
  static final Color BEZEL = new Color(0xebebe6);
  static final Color FACE = new Color(0x181317);
  static final Color LEGEND = new Color(0xf4f1ea);
  static final Color PURPLE = new Color(0x68264c);
  static final Color RED = new Color(0xca2344);
  static final Color STEEL = new Color(0xb9bbc0);

  private Paints() {}

  /** The colours alternate by octal digit. */
  static Color ofBit(int bit) {
    return bit / 3 % 2 == 0 ? PURPLE : RED;
  }

  static Color of(Control control) {
    return switch (control) {
      case LAMP_TEST -> BEZEL;
      case LOAD_ADDRESS, DEPOSIT, HALT, START -> RED;
      case EXAMINE, CONTINUE, BUS_CYCLE -> PURPLE;
    };
  }

  static Color mix(Color from, Color to, double share) {
    return new Color(
        (int) (from.getRed() + share * (to.getRed() - from.getRed())),
        (int) (from.getGreen() + share * (to.getGreen() - from.getGreen())),
        (int) (from.getBlue() + share * (to.getBlue() - from.getBlue())));
  }

  static Color lit(Color colour, double share) {
    return mix(colour, Color.WHITE, share);
  }

  static Color shaded(Color colour, double share) {
    return mix(colour, Color.BLACK, share);
  }

  static Color veil(Color colour, double opacity) {
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) (255 * opacity));
  }

  static Paint downwards(double top, Color upper, double bottom, Color lower) {
    return new GradientPaint(0, (float) top, upper, 0, (float) bottom, lower);
  }

  static Ellipse2D disc(Point2D centre, double radius) {
    return disc(centre.getX(), centre.getY(), radius);
  }

  static Ellipse2D disc(double x, double y, double radius) {
    return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
  }
}
