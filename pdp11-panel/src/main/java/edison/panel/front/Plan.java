package edison.panel.front;

import edison.panel.machine.Control;
import edison.panel.machine.Lamps;
import edison.panel.machine.StatusLamp;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** Where everything lies on the panel, in units that are scaled to the size on the screen. */
final class Plan {
  static final double WIDTH = 1120;
  static final double HEIGHT = 600;
  static final double BEZEL = 20;

  static final double LEFT = 54;
  static final double PITCH = 32;
  static final double REGISTER_RIGHT = LEFT + Lamps.ADDRESS_LAMPS * PITCH;
  static final double CONTROL_LEFT = REGISTER_RIGHT + 12;
  static final double CONTROL_PITCH = 37;
  static final double RIGHT = CONTROL_LEFT + Control.values().length * CONTROL_PITCH;

  static final double STATUS_ROW = 196;
  static final double ADDRESS_ROW = 282;
  static final double DATA_ROW = 368;
  static final double LEGEND_TOP = 412;
  static final double SWITCH_TOP = 456;
  static final double SWITCH_HEIGHT = 102;

  static final double LAMP_RADIUS = 8.5;
  static final double KNOB_RADIUS = 27;
  static final double KEY_RADIUS = 19;

  private Plan() {}

  /** The middle of the column that a bit's switch and lamps share. */
  static double column(int bit) {
    return REGISTER_RIGHT - (bit + 0.5) * PITCH;
  }

  static Rectangle2D registerSwitch(int bit) {
    return new Rectangle2D.Double(column(bit) - PITCH / 2, SWITCH_TOP, PITCH, SWITCH_HEIGHT);
  }

  static Rectangle2D controlSwitch(Control control) {
    double left = CONTROL_LEFT + List.of(Control.values()).indexOf(control) * CONTROL_PITCH;
    return new Rectangle2D.Double(left, SWITCH_TOP, CONTROL_PITCH, SWITCH_HEIGHT);
  }

  static Point2D statusLamp(StatusLamp lamp) {
    double pitch = (REGISTER_RIGHT - LEFT) / StatusLamp.values().length;
    return new Point2D.Double(
        LEFT + (List.of(StatusLamp.values()).indexOf(lamp) + 0.5) * pitch, STATUS_ROW);
  }

  static Point2D addressLamp(int bit) {
    return new Point2D.Double(column(bit), ADDRESS_ROW);
  }

  static Point2D dataLamp(int bit) {
    return new Point2D.Double(column(bit), DATA_ROW);
  }

  /** Byte 0 is the low one. The pair stands a little apart from the data. */
  static Point2D parityLamp(int byteNumber) {
    return new Point2D.Double(column(Lamps.DATA_LAMPS + byteNumber) - 12, DATA_ROW);
  }

  static Rectangle2D around(Point2D centre, double radius) {
    return new Rectangle2D.Double(
        centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius);
  }
}
