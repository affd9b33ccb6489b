package edison.panel.terminal;

import edison.panel.machine.TerminalLine;
import edison.panel.swing.Ink;
import edison.panel.swing.Lettering;
import edison.vm.vt52.Screen;
import edison.vm.vt52.Vt52;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;

/** The terminal's screen with its scrollback above it. */
final class Glass extends Sheet {
  private static final long serialVersionUID = 1;
  private static final String WAITING = "Waiting for a key";

  /** The type shrinks to show the whole screen, but not below this share of its usual size. */
  private static final float SMALLEST = 0.7f;

  /** What of the screen is kept in sight, and in which colours. */
  enum Fit {
    LINES_IN_USE(Ink.SCREEN, Ink.SCREEN_SELECTION, Ink.PHOSPHOR, Ink.QUIET, Ink.CURSOR),
    WHOLE_SCREEN(Ink.TUBE, Ink.TUBE_SELECTION, Ink.TUBE_PHOSPHOR, Ink.TUBE_QUIET, Ink.TUBE_CURSOR);

    private final Ink ground;
    private final Ink highlight;
    private final Ink letters;
    private final Ink quiet;
    private final Ink cursor;

    Fit(Ink ground, Ink highlight, Ink letters, Ink quiet, Ink cursor) {
      this.ground = ground;
      this.highlight = highlight;
      this.letters = letters;
      this.quiet = quiet;
      this.cursor = cursor;
    }
  }

  private final Fit fit;
  private transient Screen screen;
  private boolean waiting;
  private transient Cells wholeCells = Cells.of(Lettering.monospaced());

  Glass(Screen first, Fit fit) {
    super("Terminal", fit.ground, fit.highlight, fit.letters);
    this.fit = fit;
    screen = first;
    display(first, false);
  }

  void display(Screen newScreen, boolean waitsForKey) {
    screen = newScreen;
    waiting = waitsForKey;
    int inUse = isWhole() || screen.addressed() ? screen.lines().size() : screen.linesInUse();
    setLines(screen.lines().subList(0, inUse), screen.firstLine());
    String line = screen.lines().get(screen.cursorLine());
    getAccessibleContext().setAccessibleDescription(waiting ? WAITING + ": " + line : line);
  }

  Screen screen() {
    return screen;
  }

  boolean isWhole() {
    return fit == Fit.WHOLE_SCREEN;
  }

  boolean isWaiting() {
    return waiting;
  }

  /**
   * Sizes the type so that the whole screen fills this room, and tells how much of it that takes.
   */
  Dimension fill(Dimension room) {
    wholeCells = Cells.filling(Lettering.monospaced(), room, Vt52.COLUMNS, Vt52.ROWS);
    return new Dimension(wholeCells.widthOf(Vt52.COLUMNS), wholeCells.heightOf(Vt52.ROWS));
  }

  @Override
  Cells cellsFor(Dimension window) {
    if (isWhole()) {
      return wholeCells;
    }
    Font usual = Lettering.monospaced();
    Cells cells = Cells.of(usual);
    for (float size = usual.getSize() - 1f;
        size >= SMALLEST * usual.getSize() && !fits(cells, window);
        size--) {
      cells = Cells.of(usual.deriveFont(size));
    }
    return cells;
  }

  private boolean fits(Cells cells, Dimension window) {
    if (screen.addressed()) {
      return cells.widthOf(Vt52.COLUMNS) <= window.width
          && cells.heightOf(Vt52.ROWS) <= window.height;
    }
    return screen.rows().stream().allMatch(row -> cells.widthOf(columnsOf(row)) <= window.width);
  }

  @Override
  Ink inkOf(String line) {
    return isRule(line) ? fit.quiet : fit.letters;
  }

  /** A rule is not worth smaller type or a scroll bar. */
  @Override
  int columnsOf(String line) {
    return isRule(line) ? 0 : line.length();
  }

  private static boolean isRule(String line) {
    return line.startsWith(TerminalLine.RULE);
  }

  @Override
  int activeLine() {
    return screen.cursorLine();
  }

  @Override
  void paintOver(Graphics2D g) {
    paintCursor(g);
    if (waiting) {
      paintSign(g, isFocusOwner() ? WAITING : WAITING + ": click here");
    }
  }

  /** It does not blink, so that a waiting program leaves the host at rest. */
  private void paintCursor(Graphics2D g) {
    int column = screen.cursorColumn();
    Rectangle2D box = cells().box(screen.cursorLine(), column, 1);
    g.setColor(waiting ? fit.cursor.colour() : fit.quiet.colour());
    if (!waiting) {
      double thickness = box.getHeight() / 9;
      g.fill(
          new Rectangle2D.Double(box.getX(), box.getMaxY() - thickness, box.getWidth(), thickness));
    } else if (!isFocusOwner()) {
      g.draw(box);
    } else {
      g.fill(box);
      String line = screen.lines().get(screen.cursorLine());
      if (column < line.length()) {
        g.setColor(fit.ground.colour());
        cells().draw(g, line.substring(column, column + 1), screen.cursorLine(), column);
      }
    }
  }

  /** The sign is left out where it would cover text; the cursor still tells. */
  private void paintSign(Graphics2D g, String words) {
    Font font = Lettering.label().deriveFont(0.88f * Lettering.label().getSize2D());
    float height = 1.8f * font.getSize2D();
    float width = Lettering.width(font, words) + height;
    Rectangle window = getVisibleRect();
    float left = window.x + window.width - width - cells().margin() - 1;
    float top = window.y + window.height - height - cells().margin() - 1;
    int last = Math.min(lines().size() - 1, cells().rowAt((int) (top + height)));
    for (int index = Math.max(0, cells().rowAt((int) top)); index <= last; index++) {
      if (cells().widthOf(lines().get(index).length()) > left) {
        return;
      }
    }
    g.setColor(fit.cursor.colour());
    g.draw(new RoundRectangle2D.Float(left, top, width, height, height, height));
    g.setFont(font);
    g.drawString(words, left + height / 2, top + 0.7f * height);
  }
}
