package edison.panel.front;

import edison.panel.machine.Control;
import edison.panel.machine.MachineThread;
import edison.panel.machine.Switches;
import edison.panel.swing.Ink;
import edison.panel.swing.Lettering;
import edison.panel.swing.WhileShowing;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JPanel;

/** The switch register as an octal number, and the keys that work the panel. */
public final class KeyLegend extends JPanel {
  private static final long serialVersionUID = 1;
  private static final int ROW = 21;
  private static final int GAP = 11;

  private record Entry(String key, String meaning) {}

  private static final List<Entry> ENTRIES =
      Stream.concat(
              Stream.of(new Entry("0–7", "number")),
              Stream.of(Control.values())
                  .map(control -> new Entry("" + Keyboard.letterOf(control), meaning(control))))
          .toList();

  private String octal = "";

  public KeyLegend(MachineThread machine) {
    setName("Switches");
    getAccessibleContext().setAccessibleName(getName());
    setToolTipText("The switches in octal. Click the panel, and these keys work it.");
    display(machine.snapshot().switches());
    WhileShowing.follow(machine, this, () -> display(machine.snapshot().switches()));
  }

  /** The height of the rows that the keys take at this width. */
  public int heightFor(int width) {
    return (int) places(width).get(ENTRIES.size() - 1).getY() + Lettering.scaled(ROW);
  }

  /** A word has six digits; switches 21 to 18 add two more. */
  private void display(Switches switches) {
    String now =
        String.format(switches.register() < 1 << 18 ? "%06o" : "%08o", switches.register());
    if (!now.equals(octal)) {
      octal = now;
      getAccessibleContext().setAccessibleDescription(octal);
      repaint();
    }
  }

  private static String meaning(Control control) {
    return switch (control) {
      case LAMP_TEST -> "lamp test";
      case LOAD_ADDRESS -> "load address";
      case EXAMINE -> "examine";
      case DEPOSIT -> "deposit";
      case CONTINUE -> "continue";
      case HALT -> "halt";
      case BUS_CYCLE -> "bus cycle";
      case START -> "start";
    };
  }

  private static Font small() {
    return Lettering.label().deriveFont(0.88f * Lettering.label().getSize2D());
  }

  private static Font figures() {
    return Lettering.monospaced().deriveFont(1.4f * Lettering.label().getSize2D());
  }

  private static float capWidth(Entry entry) {
    return Math.max(
        Lettering.scaled(16), Lettering.width(small(), entry.key()) + Lettering.scaled(8));
  }

  /** The keys run on in rows, to the right of the number. */
  private static List<Point2D> places(int width) {
    float left = Lettering.width(figures(), "00000000") + Lettering.scaled(GAP);
    List<Point2D> places = new ArrayList<>();
    float x = left;
    int y = 0;
    for (Entry entry : ENTRIES) {
      float needed =
          capWidth(entry) + Lettering.scaled(4) + Lettering.width(small(), entry.meaning());
      if (x > left && x + needed > width) {
        x = left;
        y += Lettering.scaled(ROW);
      }
      places.add(new Point2D.Float(x, y));
      x += needed + Lettering.scaled(GAP);
    }
    if (y == 0) {
      // The number and its caption need two rows, however wide the panel is.
      places.replaceAll(place -> new Point2D.Double(place.getX(), Lettering.scaled(ROW) * 0.8));
    }
    return places;
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    Graphics2D g = Lettering.smooth(graphics);
    g.setFont(figures());
    g.setColor(Ink.FIGURE.colour());
    g.drawString(octal, 0, Lettering.scaled(33));
    g.setFont(small());
    g.setColor(Ink.QUIET.colour());
    g.drawString(getName(), 0, Lettering.scaled(13));
    List<Point2D> places = places(getWidth());
    for (int index = 0; index < ENTRIES.size(); index++) {
      paintKey(g, ENTRIES.get(index), places.get(index));
    }
    g.dispose();
  }

  private static void paintKey(Graphics2D g, Entry entry, Point2D place) {
    float x = (float) place.getX();
    float y = (float) place.getY();
    float cap = capWidth(entry);
    float baseline = y + Lettering.scaled(13);
    int arc = Lettering.scaled(6);
    Shape outline = new RoundRectangle2D.Float(x, y + 0.5f, cap, Lettering.scaled(17), arc, arc);
    g.setColor(Ink.READOUT.colour());
    g.fill(outline);
    g.setColor(Ink.DARK_LIGHT.colour());
    g.draw(outline);
    g.setColor(Ink.FIGURE.colour());
    g.drawString(entry.key(), x + (cap - Lettering.width(small(), entry.key())) / 2, baseline);
    g.setColor(Ink.QUIET.colour());
    g.drawString(entry.meaning(), x + cap + Lettering.scaled(4), baseline);
  }
}
