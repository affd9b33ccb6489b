package edison.panel.terminal;

import edison.panel.swing.Lettering;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;

/** The grid of a monospaced font, inside a margin. */
record Cells(Font font, float width, int height, int margin) {
  private static final float LEADING = 1.3f;
  private static final float TIGHT_LEADING = 1.15f;
  private static final float WIDE_LEADING = 1.7f;
  private static final float BASELINE = 0.76f;

  static Cells of(Font font) {
    int height = Math.round(font.getSize2D() * LEADING);
    return new Cells(font, Lettering.width(font, "0"), height, Lettering.scaled(8));
  }

  /** The largest grid without a margin that has so many columns and rows in this room. */
  static Cells filling(Font face, Dimension room, int columns, int rows) {
    int tallest = Math.max(1, room.height / rows);
    float widthPerPoint = Lettering.width(face, "0") / face.getSize2D();
    float size = Math.min(tallest / TIGHT_LEADING, (room.width - 1f) / columns / widthPerPoint);
    Font font = face.deriveFont(Math.max(1, size));
    int height = Math.min(tallest, Math.round(font.getSize2D() * WIDE_LEADING));
    return new Cells(font, Lettering.width(font, "0"), height, 0);
  }

  int widthOf(int columns) {
    return (int) Math.ceil(columns * width) + 2 * margin;
  }

  int heightOf(int rows) {
    return rows * height + 2 * margin;
  }

  int top(int row) {
    return margin + row * height;
  }

  int rowAt(int y) {
    return Math.floorDiv(y - margin, height);
  }

  /** The nearest gap between two columns. */
  int gapAt(int x) {
    return Math.max(0, Math.round((x - margin) / width));
  }

  Rectangle2D box(int row, int column, int columns) {
    return new Rectangle2D.Float(margin + column * width, top(row), columns * width, height);
  }

  /** A character beyond ASCII may come from a font of another width, so it is placed by itself. */
  void draw(Graphics2D g, String text, int row, int column) {
    int start = 0;
    while (start < text.length()) {
      int end = start + 1;
      while (end < text.length() && text.charAt(end - 1) < 128) {
        end++;
      }
      float x = margin + (column + start) * width;
      g.drawString(text.substring(start, end), x, top(row) + Math.round(BASELINE * height));
      start = end;
    }
  }
}
