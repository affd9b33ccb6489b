package edison.panel.front;

import static edison.panel.front.Paints.disc;
import static edison.panel.front.Paints.downwards;
import static edison.panel.front.Paints.lit;
import static edison.panel.front.Paints.shaded;
import static edison.panel.front.Paints.veil;

import edison.panel.machine.Switches;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;

/** Draws the switches, the knobs and the key where they stand, lit from above. */
final class PartPainter {
  private static final int KNOB_FLUTES = 18;
  private static final double MARK_RADIUS = 4.5;

  private final Graphics2D g;
  private final Switches switches;

  PartPainter(Graphics2D g, Switches switches) {
    this.g = g;
    this.switches = switches;
  }

  void paint() {
    slot(Plan.LEFT, Plan.REGISTER_RIGHT);
    slot(Plan.CONTROL_LEFT, Plan.RIGHT);
    for (Part part : Part.all()) {
      if (part instanceof Part.RegisterSwitch digit) {
        paddle(part.bounds(), Paints.ofBit(digit.bit()), switches.isUp(digit.bit()));
      } else if (part instanceof Part.ControlSwitch handle) {
        paddle(part.bounds(), Paints.of(handle.control()), handle.isUp(switches));
      }
    }
    knob(Dial.ADDRESS);
    knob(Dial.DATA);
    key();
  }

  private void slot(double left, double right) {
    double top = Plan.SWITCH_TOP + 20;
    double height = Plan.SWITCH_HEIGHT - 42;
    g.setColor(lit(Paints.FACE, 0.14));
    g.fill(new RoundRectangle2D.Double(left - 2, top + 1.2, right - left + 4, height, 6, 6));
    g.setColor(Color.BLACK);
    g.fill(new RoundRectangle2D.Double(left - 2, top, right - left + 4, height, 6, 6));
  }

  /**
   * A wedge that points at the viewer. Raised, it shows its tip and the shaded face below; lowered,
   * the lit face above and then its tip.
   */
  private void paddle(Rectangle2D place, Color colour, boolean up) {
    double top = place.getMinY() + (up ? 3 : 25);
    double bottom = place.getMaxY() - (up ? 27 : 5);
    double tipTop = up ? top + 6 : bottom - 21;
    double tipBottom = tipTop + 15;
    double middle = place.getCenterX();
    double tip = place.getWidth() / 2 - 1.6;
    double root = tip - 2.2;

    g.setPaint(downwards(bottom - 4, veil(Color.BLACK, 0.8), bottom + 14, veil(Color.BLACK, 0)));
    g.fill(new RoundRectangle2D.Double(middle - tip, bottom - 8, 2 * tip, 22, 8, 8));
    g.setPaint(downwards(top, shaded(colour, up ? 0 : 0.42), tipTop, lit(colour, 0.1)));
    g.fill(taper(middle, top, up ? tip - 1.2 : root, tipTop + 2, tip));
    g.setPaint(downwards(tipBottom, shaded(colour, 0.22), bottom, shaded(colour, 0.62)));
    g.fill(taper(middle, tipBottom - 2, tip, bottom, up ? root : tip - 1.2));
    g.setPaint(downwards(tipTop, lit(colour, 0.3), tipBottom, colour));
    g.fill(new RoundRectangle2D.Double(middle - tip, tipTop, 2 * tip, tipBottom - tipTop, 4, 4));
    g.setColor(veil(Color.WHITE, 0.42));
    g.fill(new RoundRectangle2D.Double(middle - tip + 2, tipTop + 0.8, 2 * tip - 4, 1.4, 2, 2));
  }

  private static Path2D taper(double x, double top, double upper, double bottom, double lower) {
    Path2D face = new Path2D.Double();
    face.moveTo(x - upper, top);
    face.lineTo(x + upper, top);
    face.lineTo(x + lower, bottom);
    face.lineTo(x - lower, bottom);
    face.closePath();
    return face;
  }

  private void knob(Dial dial) {
    for (int position = 0; position < dial.legends().size(); position++) {
      boolean chosen = position == dial.position(switches) && switches.key() != Switches.Key.OFF;
      LampPainter.paint(g, dial.mark(position), MARK_RADIUS, chosen ? 1 : 0);
    }
    double radius = Plan.KNOB_RADIUS;
    rim(dial.centre(), radius, new Color(0x55535a));
    Graphics2D turned = turned(dial);
    turned.setColor(veil(Color.BLACK, 0.55));
    turned.setStroke(new BasicStroke(2.4f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    for (int flute = 0; flute < KNOB_FLUTES; flute++) {
      turned.draw(new Line2D.Double(radius - 5, 0, radius - 1, 0));
      turned.rotate(2 * Math.PI / KNOB_FLUTES);
    }
    cap(dial.centre(), radius - 9);
    turned.setStroke(new BasicStroke(3.6f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    turned.setColor(Paints.RED);
    turned.draw(new Line2D.Double(3, 0, radius - 11, 0));
    turned.setColor(Paints.LEGEND);
    turned.draw(new Line2D.Double(radius - 7, 0, radius - 2, 0));
    turned.dispose();
  }

  private void key() {
    rim(Dial.KEY.centre(), Plan.KEY_RADIUS, lit(Paints.STEEL, 0.6));
    cap(Dial.KEY.centre(), Plan.KEY_RADIUS - 5);
    Graphics2D turned = turned(Dial.KEY);
    turned.setColor(veil(Color.BLACK, 0.6));
    turned.fill(new RoundRectangle2D.Double(-17, -4.6, 39, 9.2, 8, 8));
    turned.setPaint(downwards(-3, new Color(0xf6e2a4), 3, new Color(0xa67c2c)));
    turned.fill(new RoundRectangle2D.Double(-16, -3.2, 37, 6.4, 6, 6));
    turned.dispose();
  }

  private void rim(Point2D centre, double radius, Color colour) {
    double y = centre.getY();
    g.setColor(veil(Color.BLACK, 0.55));
    g.fill(disc(centre.getX(), y + 3, radius + 2));
    g.setPaint(downwards(y - radius, colour, y + radius, shaded(colour, 0.62)));
    g.fill(disc(centre, radius));
  }

  private void cap(Point2D centre, double radius) {
    double y = centre.getY();
    g.setColor(veil(Color.BLACK, 0.6));
    g.fill(disc(centre, radius + 1));
    g.setPaint(
        downwards(y - radius, lit(Paints.STEEL, 0.75), y + radius, shaded(Paints.STEEL, 0.3)));
    g.fill(disc(centre, radius));
  }

  /** Graphics whose x axis leads from the dial's centre to the position that it stands at. */
  private Graphics2D turned(Dial dial) {
    Point2D centre = dial.centre();
    Point2D mark = dial.mark(dial.position(switches));
    Graphics2D turned = (Graphics2D) g.create();
    turned.translate(centre.getX(), centre.getY());
    turned.rotate(Math.atan2(mark.getY() - centre.getY(), mark.getX() - centre.getX()));
    return turned;
  }
}
