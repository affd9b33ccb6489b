package edison.panel.terminal;

import edison.panel.swing.Ink;
import edison.panel.swing.Lettering;
import edison.panel.terminal.Selection.Place;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import javax.swing.JPanel;
import javax.swing.Scrollable;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;

/** Lines of monospaced text that the mouse can select. Only those in sight are drawn. */
abstract class Sheet extends JPanel implements Scrollable {
  private static final long serialVersionUID = 1;

  private final Ink ground;
  private final Ink highlight;
  private final Ink letters;
  private transient List<String> lines = List.of("");
  private transient Selection selection = Selection.NONE;
  private transient Cells cells = Cells.of(Lettering.monospaced());
  private long firstLine;
  private int columns;

  Sheet(String name, Ink ground, Ink highlight, Ink letters) {
    this.ground = ground;
    this.highlight = highlight;
    this.letters = letters;
    setName(name);
    getAccessibleContext().setAccessibleName(name);
    setFocusable(true);
    setAutoscrolls(true);
    setCursor(Cursor.getPredefinedCursor(Cursor.TEXT_CURSOR));
    Selector selector = new Selector();
    addMouseListener(selector);
    addMouseMotionListener(selector);
  }

  /** The grid to use in a window of this size. */
  abstract Cells cellsFor(Dimension window);

  /** The index of the line that is being written, which is kept in sight. */
  abstract int activeLine();

  /** How many columns of a line should be within reach. */
  int columnsOf(String line) {
    return line.length();
  }

  Ink inkOf(String line) {
    return letters;
  }

  /** Draws what lies under the text of a line. */
  void paintUnder(Graphics2D g, int index) {}

  final void setLines(List<String> newLines, long newFirstLine) {
    lines = newLines;
    firstLine = newFirstLine;
    columns = lines.stream().mapToInt(this::columnsOf).max().orElse(0);
    repaint();
  }

  final List<String> lines() {
    return lines;
  }

  final long firstLine() {
    return firstLine;
  }

  final Cells cells() {
    return cells;
  }

  final void fitTo(Dimension window) {
    cells = cellsFor(window);
  }

  final void select(Selection newSelection) {
    selection = newSelection;
    repaint();
  }

  final void selectAll() {
    select(Selection.ofLines(firstLine, firstLine + lines.size() - 1));
  }

  final String selectedText() {
    return selection.textIn(lines, firstLine);
  }

  @Override
  public final Dimension getPreferredSize() {
    return new Dimension(cells.widthOf(columns), cells.heightOf(lines.size()));
  }

  @Override
  public final Dimension getPreferredScrollableViewportSize() {
    Cells usual = Cells.of(Lettering.monospaced());
    return new Dimension(usual.widthOf(82), usual.heightOf(24));
  }

  @Override
  public final int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
    return cells.height();
  }

  @Override
  public final int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
    int extent = orientation == SwingConstants.VERTICAL ? visible.height : visible.width;
    return Math.max(cells.height(), extent - cells.height());
  }

  @Override
  public final boolean getScrollableTracksViewportWidth() {
    return getParent() != null && getParent().getWidth() >= getPreferredSize().width;
  }

  @Override
  public final boolean getScrollableTracksViewportHeight() {
    return getParent() != null && getParent().getHeight() >= getPreferredSize().height;
  }

  @Override
  protected final void paintComponent(Graphics graphics) {
    Graphics2D g = Lettering.smooth(graphics);
    Rectangle clip = g.getClipBounds();
    g.setColor(ground.colour());
    g.fill(clip);
    g.setFont(cells.font());
    int last = cells.rowAt(clip.y + clip.height);
    for (int index = Math.max(0, cells.rowAt(clip.y)); index <= last; index++) {
      paintUnder(g, index);
      if (index < lines.size()) {
        paintSelection(g, index);
        g.setColor(inkOf(lines.get(index)).colour());
        cells.draw(g, lines.get(index).replace('\f', ' '), index, 0);
      }
    }
    paintOver(g);
    g.dispose();
  }

  /** Draws what lies over all the text. */
  void paintOver(Graphics2D g) {}

  private void paintSelection(Graphics2D g, int index) {
    long line = firstLine + index;
    if (selection.touches(line)) {
      int end = Math.min(selection.endColumn(line), lines.get(index).length() + 1);
      int start = Math.min(selection.firstColumn(line), end);
      g.setColor(highlight.colour());
      g.fill(cells.box(index, start, end - start));
    }
  }

  private int indexAt(Point point) {
    return Math.max(0, Math.min(lines.size() - 1, cells.rowAt(point.y)));
  }

  private Place placeAt(Point point) {
    boolean belowAll = cells.rowAt(point.y) >= lines.size();
    int column = belowAll ? lines.get(lines.size() - 1).length() : cells.gapAt(point.x);
    return new Place(firstLine + indexAt(point), column);
  }

  private final class Selector extends MouseAdapter {
    @Override
    public void mousePressed(MouseEvent event) {
      requestFocusInWindow();
      if (!SwingUtilities.isLeftMouseButton(event) || event.isPopupTrigger()) {
        return;
      }
      Place place = placeAt(event.getPoint());
      select(
          switch (event.getClickCount()) {
            case 1 -> event.isShiftDown() ? selection.extendedTo(place) : Selection.at(place);
            case 2 -> Selection.ofWord(place, lines.get(indexAt(event.getPoint())));
            default -> Selection.ofLines(place.line(), place.line());
          });
    }

    @Override
    public void mouseDragged(MouseEvent event) {
      if (SwingUtilities.isLeftMouseButton(event)) {
        select(selection.extendedTo(placeAt(event.getPoint())));
        scrollRectToVisible(new Rectangle(event.getPoint(), new Dimension(1, 1)));
      }
    }
  }
}
