package edison.panel.front;

import edison.panel.machine.MachineThread;
import edison.panel.machine.Switches;
import java.awt.Cursor;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import javax.swing.SwingUtilities;

/** Works the panel with the mouse. A sweep along the register sets every switch like the first. */
final class Hand extends MouseAdapter {
  private final MachineThread machine;
  private final UnaryOperator<Point2D> toPlan;
  private final List<Part> parts = Part.all();
  private final BitSet swept = new BitSet();
  private Optional<Part> held = Optional.empty();
  private boolean sweepsUp;

  Hand(MachineThread machine, UnaryOperator<Point2D> toPlan) {
    this.machine = machine;
    this.toPlan = toPlan;
  }

  /** The part at a point of the plan; a dial includes its legends. */
  Optional<Part> partAt(Point2D point) {
    return parts.stream()
        .filter(part -> part.bounds().contains(point) || legendAt(part, point).isPresent())
        .findFirst();
  }

  @Override
  public void mousePressed(MouseEvent event) {
    event.getComponent().requestFocusInWindow();
    if (SwingUtilities.isLeftMouseButton(event)) {
      Point2D point = toPlan.apply(event.getPoint());
      held = partAt(point);
      held.ifPresent(part -> press(part, point));
    }
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    Optional<Part> under = partAt(toPlan.apply(event.getPoint()));
    if (!swept.isEmpty() && under.isPresent() && under.get() instanceof Part.RegisterSwitch next) {
      // A quick mouse jumps over switches.
      int from = Math.min(next.bit(), swept.nextSetBit(0));
      int to = Math.max(next.bit(), swept.length() - 1);
      for (int bit = from; bit <= to; bit++) {
        if (!swept.get(bit) && switches().isUp(bit) != sweepsUp) {
          machine.console().toggle(bit);
        }
        swept.set(bit);
      }
    }
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    held.ifPresent(part -> part.release(machine.console()));
    held = Optional.empty();
    swept.clear();
  }

  @Override
  public void mouseMoved(MouseEvent event) {
    boolean overPart = partAt(toPlan.apply(event.getPoint())).isPresent();
    int cursor = overPart ? Cursor.HAND_CURSOR : Cursor.DEFAULT_CURSOR;
    event.getComponent().setCursor(Cursor.getPredefinedCursor(cursor));
  }

  private void press(Part part, Point2D point) {
    OptionalInt legend = legendAt(part, point);
    if (part instanceof Dial dial && legend.isPresent()) {
      dial.turnTo(machine.console(), legend.getAsInt());
      return;
    }
    if (part instanceof Part.RegisterSwitch first) {
      swept.set(first.bit());
      sweepsUp = !switches().isUp(first.bit());
    }
    part.press(machine.console(), switches());
  }

  private static OptionalInt legendAt(Part part, Point2D point) {
    if (part instanceof Dial dial && !dial.bounds().contains(point)) {
      for (int position = 0; position < dial.legends().size(); position++) {
        if (dial.legendBounds(position).contains(point)) {
          return OptionalInt.of(position);
        }
      }
    }
    return OptionalInt.empty();
  }

  private Switches switches() {
    return machine.snapshot().switches();
  }
}
