package edison.panel.front;

import edison.panel.machine.Console;
import edison.panel.machine.Switches;
import edison.panel.machine.Switches.AddressSelect;
import edison.panel.machine.Switches.DataSelect;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** The parts that turn. Their positions are numbered clockwise. */
enum Dial implements Part {
  ADDRESS("Address knob", "PROG PHY/KERNEL D/SUPER D/USER D/USER I/SUPER I/KERNEL I/CONS PHY"),
  DATA("Data knob", "BUS REG/DATA PATHS/µADRS/DISPLAY REG"),
  KEY("Key", "OFF/POWER/LOCK");

  private static final List<AddressSelect> ADDRESS_POSITIONS = List.of(AddressSelect.values());
  private static final List<DataSelect> DATA_POSITIONS = List.of(DataSelect.values());
  private static final List<Switches.Key> KEY_POSITIONS = List.of(Switches.Key.values());
  private static final double MARK_DISTANCE = 52;
  private static final double MARK_SPACING = 25;

  private final String title;
  private final String legends;

  Dial(String title, String legends) {
    this.title = title;
    this.legends = legends;
  }

  List<String> legends() {
    return List.of(legends.split("/", -1));
  }

  Point2D centre() {
    double middle = (Plan.CONTROL_LEFT + Plan.RIGHT) / 2;
    return switch (this) {
      case ADDRESS -> new Point2D.Double(middle, 216);
      case DATA -> new Point2D.Double(middle, 350);
      case KEY -> new Point2D.Double(Plan.LEFT + 54, Plan.DATA_ROW);
    };
  }

  /** Where the dial points in a position: at a knob's small lamp, or at a legend of the key. */
  Point2D mark(int position) {
    Point2D centre = centre();
    if (this == KEY) {
      int side = position - 1;
      return new Point2D.Double(centre.getX() + 38 * side, centre.getY() - (side == 0 ? 36 : 20));
    }
    int perSide = legends().size() / 2;
    boolean left = position < perSide;
    int row = left ? perSide - 1 - position : position - perSide;
    return new Point2D.Double(
        centre.getX() + (left ? -MARK_DISTANCE : MARK_DISTANCE),
        centre.getY() + (row - (perSide - 1) / 2.0) * MARK_SPACING);
  }

  /** The legend of a position, which can be clicked. */
  Rectangle2D legendBounds(int position) {
    Point2D mark = mark(position);
    if (this == KEY) {
      return new Rectangle2D.Double(mark.getX() - 20, mark.getY() - 9, 40, 18);
    }
    double left = mark.getX() < centre().getX() ? mark.getX() - 88 : mark.getX() - 8;
    return new Rectangle2D.Double(left, mark.getY() - MARK_SPACING / 2, 96, MARK_SPACING);
  }

  int position(Switches switches) {
    return switch (this) {
      case ADDRESS -> ADDRESS_POSITIONS.indexOf(switches.addressSelect());
      case DATA -> DATA_POSITIONS.indexOf(switches.dataSelect());
      case KEY -> KEY_POSITIONS.indexOf(switches.key());
    };
  }

  void turnTo(Console console, int position) {
    switch (this) {
      case ADDRESS -> console.turn(ADDRESS_POSITIONS.get(position));
      case DATA -> console.turn(DATA_POSITIONS.get(position));
      case KEY -> console.turn(KEY_POSITIONS.get(position));
    }
  }

  void turnBy(Console console, Switches switches, int clicks) {
    turnTo(console, Math.floorMod(position(switches) + clicks, legends().size()));
  }

  @Override
  public Rectangle2D bounds() {
    return Plan.around(centre(), this == KEY ? Plan.KEY_RADIUS : Plan.KNOB_RADIUS);
  }

  @Override
  public String describe(Switches switches) {
    return title + ", at " + legends().get(position(switches));
  }

  @Override
  public void press(Console console, Switches switches) {
    if (this == KEY) {
      // The way from LOCK back to POWER must not lead through OFF.
      boolean powered = switches.key() == Switches.Key.POWER;
      console.turn(powered ? Switches.Key.LOCK : Switches.Key.POWER);
    } else {
      turnBy(console, switches, 1);
    }
  }
}
