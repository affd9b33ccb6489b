package edison.panel.inspect;

import edison.panel.swing.Ink;
import edison.panel.swing.Lettering;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.JPanel;

/** As many rows of figures as there is room for. */
final class Readout extends JPanel {
  private static final long serialVersionUID = 1;
  private static final float TYPE_SIZE = 0.92f;
  private static final int LINE_HEIGHT = 17;

  private transient List<Row> rows = List.of();

  Readout(String name) {
    setName(name);
    getAccessibleContext().setAccessibleName(name);
  }

  void display(List<Row> newRows) {
    if (!newRows.equals(rows)) {
      Dimension needed = getPreferredSize();
      rows = newRows;
      getAccessibleContext()
          .setAccessibleDescription(rows.stream().map(Row::text).collect(Collectors.joining("\n")));
      if (!needed.equals(getPreferredSize())) {
        firePropertyChange("preferredSize", needed, getPreferredSize());
      }
      repaint();
    }
  }

  int rowsInSight() {
    return getHeight() / Lettering.scaled(LINE_HEIGHT);
  }

  int columnsInSight() {
    return (int) (getWidth() / Lettering.width(type(), "0"));
  }

  @Override
  public Dimension getPreferredSize() {
    int columns = rows.stream().mapToInt(row -> row.text().length()).max().orElse(0);
    return new Dimension(
        (int) Math.ceil(columns * Lettering.width(type(), "0")),
        rows.size() * Lettering.scaled(LINE_HEIGHT));
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = Lettering.smooth(graphics);
    g.setColor(Ink.READOUT.colour());
    g.fillRect(0, 0, getWidth(), getHeight());
    g.setFont(type());
    float cell = Lettering.width(g.getFont(), "0");
    int height = Lettering.scaled(LINE_HEIGHT);
    int columns = columnsInSight();
    for (int index = 0; index < Math.min(rows.size(), rowsInSight()); index++) {
      int column = 0;
      int top = index * height;
      for (Row.Piece piece : rows.get(index).pieces()) {
        String text = shortened(piece.text(), columns - column);
        if (piece.marked()) {
          g.setColor(Ink.CURRENT.colour());
          g.fill(new Rectangle2D.Float(column * cell - 1, top, text.length() * cell + 2, height));
        }
        if (!text.isBlank()) {
          g.setColor(piece.ink().colour());
          g.drawString(text, column * cell, top + Math.round(0.76f * height));
        }
        column += text.length();
      }
    }
    g.dispose();
  }

  private static String shortened(String text, int room) {
    if (text.length() <= room) {
      return text;
    }
    return room < 1 ? "" : text.substring(0, room - 1) + "…";
  }

  private static Font type() {
    Font usual = Lettering.monospaced();
    return usual.deriveFont((float) Math.round(TYPE_SIZE * usual.getSize()));
  }
}
